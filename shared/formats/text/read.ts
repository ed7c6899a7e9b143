// A file's bytes as text, with a warning of those that are not characters.
import type { Diagnostic } from "../../syntax/index.ts";
import type { ImportResult } from "../import/import-file.ts";
import { Refusal } from "../refusal.ts";
import { type Decoded, decodeUnicode } from "./unicode.ts";

/** The detector of code pages is loaded only for a file that needs it. */
export async function decode(bytes: Uint8Array): Promise<Decoded> {
  return decodeUnicode(bytes) ?? (await import("./decode.ts")).decodeText(bytes);
}

/** The warning for a damaged file, at the first trace of it in the text that the file became. */
export function damageIn(text: string): Diagnostic {
  const at = text.indexOf("\ufffd");
  const lines = text.slice(0, Math.max(0, at)).split("\n");
  return {
    severity: "warning",
    code: "damaged-text",
    line: lines.length,
    column: (lines.at(-1)?.length ?? 0) + 1,
    length: at < 0 ? 0 : 1,
    message: "some bytes of this file are not characters in its encoding",
    hint: "type each \ufffd again, and save the file as UTF-8",
  };
}

/** Has `read` make a song of a file's text. It rejects with a `Refusal` if the file is not text. */
export async function readText<Song extends ImportResult>(
  bytes: Uint8Array,
  read: (text: string) => Song | Promise<Song>,
): Promise<Song> {
  const decoded = await decode(bytes);
  if ("error" in decoded) throw new Refusal(decoded.error.message);
  const song = await read(decoded.text);
  return decoded.damaged ? { ...song, warnings: [damageIn(song.text), ...song.warnings] } : song;
}
