import { type Stats, constants } from "node:fs";
import { access, open, readlink, realpath, rename, rm, stat, writeFile } from "node:fs/promises";
import { dirname, join, resolve } from "node:path";
import { errorCodeOf } from "./errors.ts";
import { tempFileName, removeStaleTempFiles } from "./temp-files.ts";

const RENAME_TRIES = 10;

/** Some virtual drives on Windows cannot give a real path. A folder that is truly unusable fails at the next step. */
const realFolderOf = (path: string): Promise<string> => realpath(dirname(path)).catch(() => dirname(path));

/** Where a chain of symbolic links ends, even if nothing is there yet. */
async function followLinks(path: string): Promise<string> {
  const target = await readlink(path).catch(() => undefined);
  return target === undefined ? path : followLinks(resolve(await realFolderOf(path), target));
}

async function writeTempFile(path: string, bytes: Uint8Array, old: Stats | undefined): Promise<void> {
  const file = await open(path, "wx", old ? old.mode & 0o777 : 0o666);
  try {
    await file.writeFile(bytes);
    if (old) {
      // Only root may give a file away, and some disks have neither owners nor permissions.
      await file.chown(old.uid, old.gid).catch(() => undefined);
      await file.chmod(old.mode & 0o7777).catch(() => undefined);
    }
    await file.sync();
  } finally {
    await file.close();
  }
}

/** On Windows, a virus scanner or an indexer often holds a new file for a moment. */
async function replace(tempFile: string, target: string): Promise<void> {
  for (let tries = 1; ; tries++) {
    try {
      return await rename(tempFile, target);
    } catch (error) {
      const held = process.platform === "win32" && ["EPERM", "EACCES", "EBUSY"].includes(errorCodeOf(error) ?? "");
      if (!held || tries === RENAME_TRIES) throw error;
      await new Promise((done) => setTimeout(done, 20 * tries));
    }
  }
}

/**
 * Replaces a file in one step, keeping its permissions and any symbolic link to it. If it fails, the old file is whole
 * and nothing is left behind. A read-only file is refused, and a missing folder is not made. `lastCheck` runs just
 * before the old file goes, and may throw to keep it.
 */
export async function writeAtomically(path: string, bytes: Uint8Array, lastCheck?: () => Promise<void>): Promise<void> {
  const old = await stat(path).catch((error: unknown) => {
    if (errorCodeOf(error) !== "ENOENT") throw error;
    return undefined;
  });
  // A pipe or a device is written to, never replaced. For a folder, this gives the right error.
  if (old && !old.isFile()) return writeFile(path, bytes);
  if (old) await access(path, constants.W_OK);
  const target = await followLinks(path);
  const folder = await realFolderOf(target);
  await removeStaleTempFiles(folder);
  const tempFile = join(folder, tempFileName());
  try {
    await writeTempFile(tempFile, bytes, old);
    await lastCheck?.();
    await replace(tempFile, target);
  } catch (error) {
    await rm(tempFile, { force: true }).catch(() => undefined);
    throw error;
  }
}
