import { stat } from "node:fs/promises";
import type { Encoding, ImportFormatName } from "../../../shared/formats/index.ts";
import { LIMIT_MESSAGES, LIMITS } from "../../../shared/syntax/index.ts";
import { runJobInProcess } from "./export.ts";

/** The text of a file in another format, and what was left out of it. It throws an error in plain words. */
export async function importSong(
  path: string,
  format: ImportFormatName,
  encoding?: Encoding,
): Promise<{ text: string; warnings: readonly string[] }> {
  const stats = await stat(path);
  if (!stats.isFile()) throw new Error("it is not a plain file");
  if (stats.size > LIMITS.unpackedBytes) throw new Error(LIMIT_MESSAGES.unpackedBytes[0]);
  const { files, warnings } = await runJobInProcess({ path, format, encoding });
  return { text: new TextDecoder().decode(files[0]?.bytes), warnings };
}
