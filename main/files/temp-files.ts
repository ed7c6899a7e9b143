import { readdir, rm } from "node:fs/promises";
import { hostname } from "node:os";
import { join } from "node:path";
import { errorCodeOf } from "./errors.ts";

/** A folder may be shared with other machines, whose process numbers mean nothing here. */
const MACHINE = [...hostname()].reduce((hash, letter) => (hash * 31 + letter.charCodeAt(0)) >>> 0, 0).toString(36);
const TEMP_FILE_NAME = new RegExp(`^\\.nifty-${MACHINE}-(\\d+)-[0-9a-z]+$`);
const cleanedFolders = new Set<string>();

/** A name for the file that a save fills before it takes the old one's place. */
export const tempFileName = (pid = process.pid): string =>
  `.nifty-${MACHINE}-${pid}-${Math.random().toString(36).slice(2)}`;

function hasEnded(pid: number): boolean {
  try {
    // Signal 0 only asks.
    return !process.kill(pid, 0);
  } catch (error) {
    return errorCodeOf(error) === "ESRCH";
  }
}

/** Removes the temporary files of processes that were killed while saving. A folder may be huge, so each is read once. */
export async function removeStaleTempFiles(folder: string): Promise<void> {
  if (cleanedFolders.has(folder)) return;
  cleanedFolders.add(folder);
  for (const name of await readdir(folder).catch(() => [])) {
    const pid = TEMP_FILE_NAME.exec(name)?.[1];
    if (pid && hasEnded(Number(pid))) await rm(join(folder, name)).catch(() => undefined);
  }
}
