// Turns files of other formats into text.
import { fromJson } from "../json/read.ts";
import { writeNft } from "../nft/write.ts";
import type { Score } from "../../score/index.ts";
import { fileError, type Diagnostic } from "../../syntax/index.ts";
import type { ImportFormatName } from "./formats.ts";
import { Refusal } from "../refusal.ts";
import { readText } from "../text/read.ts";

export interface ImportResult {
  readonly text: string;
  /** What the language cannot say, once for each kind. */
  readonly warnings: readonly Diagnostic[];
}

/** What a reader makes of a file that holds notes. */
export interface ImportedScore {
  readonly score: Score;
  readonly warnings: readonly Diagnostic[];
}

async function asText({ score, warnings }: ImportedScore): Promise<ImportResult> {
  return { text: writeNft(score), warnings };
}

async function readJson(text: string): Promise<ImportResult> {
  const { score, diagnostics } = fromJson(text);
  if (diagnostics[0]) throw new Refusal(diagnostics[0].message);
  return asText({ score, warnings: [] });
}

/** Each loads its code when it is called. */
const READERS: Readonly<Record<ImportFormatName, (bytes: Uint8Array) => Promise<ImportResult>>> = {
  musicxml: async (bytes) => asText((await import("../musicxml/read.ts")).readMusicXml(bytes)),
  mid: async (bytes) => asText((await import("../midi/read.ts")).readMidi(bytes)),
  chordpro: async (bytes) => readText(bytes, (await import("../chordpro/read.ts")).readChordPro),
  json: (bytes) => readText(bytes, readJson),
};

/** Turns a file into text. It rejects with a `Refusal` if the file is cut off, of another kind or past a limit. */
export const importFile = (format: ImportFormatName, bytes: Uint8Array): Promise<ImportResult> =>
  READERS[format](bytes);

/** The error for a file that was refused. */
export const importError = ({ message }: Refusal): Diagnostic =>
  fileError("bad-file", message, "check that the file is whole, and that its extension is right");
