// Reads a text file, and words the warnings about its encoding.
import { fileError, type Diagnostic } from "../../syntax/index.ts";
import type { WrittenText } from "../losses.ts";
import { Refusal } from "../refusal.ts";
import type { DecodedText, DecodeResult } from "./decode.ts";
import { ENCODINGS, type Encoding } from "./encodings.ts";

/** Reads a text file in the given encoding, or else in the likeliest. A file that is not text gives an error. */
export const decodeFile = async (bytes: Uint8Array, encoding?: Encoding): Promise<DecodeResult> =>
  (await import("./decode.ts")).decodeText(bytes, encoding);

/** The warnings of a guessed encoding and of bad bytes, each at its first trace in the text that the file became. */
export function encodingWarnings({ form, guessed, damaged }: DecodedText, text = ""): Diagnostic[] {
  const warnings: Diagnostic[] = [];
  const warn = (trace: RegExp, code: string, message: string, hint: string): void => {
    const at = text.search(trace);
    const lines = text.slice(0, Math.max(0, at)).split("\n");
    const place = { line: lines.length, column: (lines.at(-1)?.length ?? 0) + 1, length: at < 0 ? 0 : 1 };
    warnings.push({ ...fileError(code, message, hint), severity: "warning", ...place });
  };
  if (guessed) {
    const hint = "if letters look wrong, save the file as UTF-8, or name its encoding with nft --encoding";
    warn(/\P{ASCII}/u, "guessed-encoding", `the encoding was guessed to be ${ENCODINGS[form.encoding]}`, hint);
  }
  if (damaged) {
    const hint = "type each \ufffd again, and save the file as UTF-8";
    warn(/\ufffd/, "damaged-text", "some bytes of this file are not characters in its encoding", hint);
  }
  return warnings;
}

/** Has `read` make a song of a file's text. It rejects with a `Refusal` if the file is not text. */
export async function readText<Song extends WrittenText>(
  bytes: Uint8Array,
  encoding: Encoding | undefined,
  read: (text: string) => Song | Promise<Song>,
): Promise<Song> {
  const decoded = await decodeFile(bytes, encoding);
  if ("error" in decoded) throw new Refusal(decoded.error.message);
  const song = await read(decoded.text);
  return { ...song, warnings: [...encodingWarnings(decoded, song.text), ...song.warnings] };
}
