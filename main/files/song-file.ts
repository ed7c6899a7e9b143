import { readFile, stat } from "node:fs/promises";
import { basename } from "node:path";
import { decodeText } from "../../shared/formats/text/decode.ts";
import { encodeText } from "../../shared/formats/text/encode.ts";
import { ENCODINGS, type Encoding, type TextForm } from "../../shared/formats/text/encodings.ts";
import type { FileInfo } from "../../shared/ipc.ts";
import { LIMITS } from "../../shared/syntax/limits.ts";
import { writeAtomically } from "./atomic.ts";
import { codeOf } from "./causes.ts";

/** A song as it was last read from the disk or written to it. */
export interface SongFile {
  readonly path: string;
  readonly text: string;
  readonly form: TextForm;
  /** It has bytes that could not be read, which a save would lose. */
  readonly damaged: boolean;
}

export const NEW_FORM: TextForm = { encoding: "utf-8", bom: false, lineEnd: "\n" };

export const infoOf = ({ path, form }: SongFile): FileInfo => ({
  name: basename(path),
  encoding: ENCODINGS[form.encoding],
});

/** Throws an error that `causeOf` puts in plain words. With `mayBeNew`, a file that is not there is an empty song. */
export async function readSongFile(path: string, mayBeNew = false, encoding?: Encoding): Promise<SongFile> {
  const stats = await stat(path).catch((error: unknown) => {
    if (mayBeNew && codeOf(error) === "ENOENT") return undefined;
    throw error;
  });
  if (!stats) return { path, text: "", form: NEW_FORM, damaged: false };
  // A pipe or a device might never end.
  if (!stats.isFile()) throw new Error(stats.isDirectory() ? "it is a folder, not a file" : "it is not a plain file");
  if (stats.size > LIMITS.textBytes)
    throw new Error(`it is over ${LIMITS.textBytes / 2 ** 20} MB, the limit for a song`);
  const decoded = decodeText(await readFile(path), encoding);
  if ("error" in decoded) throw new Error(`${decoded.error.message}; ${decoded.error.hint}`);
  const { text, damaged, ...form } = decoded;
  return { path, text, form, damaged };
}

/** Saves in one step. If the encoding lacks some characters, it writes nothing and names them. */
export async function writeSongFile(
  path: string,
  text: string,
  form: TextForm,
): Promise<SongFile | { readonly lacking: readonly string[] }> {
  const encoded = encodeText(text, form);
  if ("lacking" in encoded) return encoded;
  await writeAtomically(path, encoded.bytes);
  return { path, text, form, damaged: false };
}
