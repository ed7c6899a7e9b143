// Turns files of other formats into text.
import { fileError, type Diagnostic } from "../../syntax/index.ts";
import { fromJson } from "../json/read.ts";
import { Losses, type WrittenText } from "../losses.ts";
import type { NeutralScore } from "../neutral/form.ts";
import { writeBookNft } from "../nft/book.ts";
import { Refusal } from "../refusal.ts";
import type { Encoding } from "../text/encodings.ts";
import { readText } from "../text/read.ts";
import type { ImportFormatName } from "./formats.ts";

async function readJson(text: string): Promise<WrittenText> {
  const { book, diagnostics } = fromJson(text);
  if (diagnostics[0]) throw new Refusal(diagnostics[0].message);
  return { text: writeBookNft(book), warnings: [] };
}

/** For a format whose reader fills the neutral form. */
async function fromNeutral(
  read: (bytes: Uint8Array, losses: Losses, encoding?: Encoding) => NeutralScore,
  bytes: Uint8Array,
  encoding?: Encoding,
): Promise<WrittenText> {
  const losses = new Losses();
  const text = (await import("../neutral/to-nft.ts")).neutralToNft(read(bytes, losses, encoding), losses);
  return { text, warnings: losses.warnings };
}

type Reader = (bytes: Uint8Array, encoding?: Encoding) => Promise<WrittenText>;

/** Each loads its code when it is called. */
const READERS: Readonly<Record<ImportFormatName, Reader>> = {
  musicxml: async (bytes, encoding) => fromNeutral((await import("../musicxml/read.ts")).readMusicXml, bytes, encoding),
  mid: async (bytes, encoding) => (await import("../midi/read.ts")).readMidi(bytes, encoding),
  gp: async (bytes, encoding) => fromNeutral((await import("../guitar-pro/read.ts")).readGuitarPro, bytes, encoding),
  chordpro: async (bytes, encoding) => readText(bytes, encoding, (await import("../chordpro/read.ts")).readChordPro),
  json: (bytes, encoding) => readText(bytes, encoding, readJson),
  docx: async (bytes) => (await import("../document/word/read.ts")).readWord(bytes),
  pdf: async (bytes) => (await import("../document/pdf/read.ts")).readPdf(bytes),
  html: async (bytes, encoding) => readText(bytes, encoding, (await import("../html/read.ts")).readHtml),
  abc: async (bytes, encoding) => readText(bytes, encoding, (await import("../abc/read.ts")).readAbc),
};

/**
 * Turns a file into text. It rejects with a `Refusal` if the file is cut off, of another kind or past a limit.
 * `encoding` is that of its words, and overrules both a guess and what the file declares.
 */
export const importFile = (format: ImportFormatName, bytes: Uint8Array, encoding?: Encoding): Promise<WrittenText> =>
  READERS[format](bytes, encoding);

/** The error for a file that was refused. */
export const importError = ({ message }: Refusal): Diagnostic =>
  fileError("bad-file", message, "check that the file is whole, and that its extension is right");
