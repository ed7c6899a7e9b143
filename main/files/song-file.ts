import { createHash } from "node:crypto";
import { readFile, stat } from "node:fs/promises";
import { basename } from "node:path";
import {
  decodeFile,
  encodeText,
  ENCODINGS,
  NEW_FILE_FORM,
  type Encoding,
  type TextForm,
} from "../../shared/formats/index.ts";
import type { FileInfo } from "../../shared/ipc.ts";
import { LIMITS } from "../../shared/syntax/index.ts";
import { writeAtomically } from "./atomic.ts";
import { errorCodeOf } from "./errors.ts";

/** A song as it was last read from the disk or written to it. */
export interface SongFile {
  readonly path: string;
  readonly text: string;
  readonly form: TextForm;
  /** It has bytes that could not be read, which a save would lose. */
  readonly damaged: boolean;
  /** Its encoding is a guess. */
  readonly guessed?: boolean;
  /** Of its bytes. Absent if there is no such file yet. */
  readonly digest?: string | undefined;
}

export const fileInfoOf = ({ path, form, guessed }: SongFile): FileInfo => ({
  name: basename(path),
  encoding: ENCODINGS[form.encoding],
  guessed,
});

const digestOf = (bytes: Uint8Array): string => createHash("sha256").update(bytes).digest("hex");

/** Tells one content of a file from another. A file that is not there has none. */
export async function digestAt(path: string): Promise<string | undefined> {
  try {
    const stats = await stat(path);
    return stats.isFile() && stats.size <= 4 * LIMITS.textBytes ? digestOf(await readFile(path)) : "not a song";
  } catch (error) {
    return ["ENOENT", "ENOTDIR"].includes(errorCodeOf(error) ?? "") ? undefined : "unreadable";
  }
}

/** Throws an error that `causeOf` puts in plain words. With `mayBeNew`, a file that is not there is an empty song. */
export async function readSongFile(path: string, mayBeNew = false, encoding?: Encoding): Promise<SongFile> {
  const stats = await stat(path).catch((error: unknown) => {
    if (mayBeNew && errorCodeOf(error) === "ENOENT") return undefined;
    throw error;
  });
  if (!stats) return { path, text: "", form: NEW_FILE_FORM, damaged: false, digest: undefined };
  // A pipe or a device might never end.
  if (!stats.isFile()) throw new Error(stats.isDirectory() ? "it is a folder, not a file" : "it is not a plain file");
  if (stats.size > LIMITS.textBytes)
    throw new Error(`it is over ${LIMITS.textBytes / 2 ** 20} MB, the limit for a song`);
  const bytes = await readFile(path);
  const decoded = await decodeFile(bytes, encoding);
  if ("error" in decoded) throw new Error(`${decoded.error.message}; ${decoded.error.hint}`);
  return { path, ...decoded, digest: digestOf(bytes) };
}

/** Saves in one step. If the encoding lacks some characters, it writes nothing and names them. */
export async function writeSongFile(
  path: string,
  text: string,
  form: TextForm,
  lastCheck?: () => Promise<void>,
): Promise<SongFile | { readonly lacking: readonly string[] }> {
  const encoded = encodeText(text, form);
  if ("lacking" in encoded) return encoded;
  await writeAtomically(path, encoded.bytes, lastCheck);
  return { path, text, form, damaged: false, digest: digestOf(encoded.bytes) };
}
