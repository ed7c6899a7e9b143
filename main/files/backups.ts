import { randomUUID } from "node:crypto";
import { readdir, readFile, rename } from "node:fs/promises";
import { isAbsolute, join } from "node:path";
import { ENCODINGS, type TextForm } from "../../shared/formats/index.ts";
import { removeStaleTempFiles } from "./temp-files.ts";
import type { SongFile } from "./song-file.ts";
import { fieldsOf, isRecord } from "./stored-file.ts";

const VERSION = 1;

/** The file that unsaved text began from. Its digest tells later whether another program has changed it. */
export type OriginalFile = Omit<SongFile, "text">;

export interface Backup {
  /** Of the backup itself. */
  readonly path: string;
  readonly text: string;
  readonly file?: OriginalFile;
}

export const newBackupPath = (folder: string): string => join(folder, `${Date.now()}-${randomUUID()}.json`);

/** What a backup's file holds. */
export const backupOf = (text: string, file: OriginalFile | undefined): object => ({
  version: VERSION,
  file: file && { path: file.path, form: file.form, digest: file.digest, damaged: file.damaged },
  text,
});

const isForm = (form: unknown): form is TextForm =>
  isRecord(form) &&
  Object.keys(ENCODINGS).some((each) => each === form.encoding) &&
  typeof form.bom === "boolean" &&
  ["\n", "\r\n", "\r"].some((each) => each === form.lineEnd);

function readOrigin(stored: unknown): OriginalFile | undefined {
  const { path, form, digest, damaged } = isRecord(stored) ? stored : {};
  if (typeof path !== "string" || !isAbsolute(path) || !isForm(form)) return undefined;
  return { path, form, digest: typeof digest === "string" ? digest : undefined, damaged: damaged === true };
}

/** The backups in a folder, oldest first. A newer version's are left alone, and damaged ones are set aside. */
export async function readBackups(folder: string): Promise<{ backups: Backup[]; damaged: string[] }> {
  await removeStaleTempFiles(folder);
  const backups: Backup[] = [];
  const damaged: string[] = [];
  for (const name of (await readdir(folder).catch(() => [])).filter((each) => each.endsWith(".json")).sort()) {
    const path = join(folder, name);
    const { version, text, file } = fieldsOf(await readFile(path, "utf8").catch(() => ""));
    if (typeof version === "number" && version > VERSION) continue;
    if (typeof text === "string") backups.push({ path, text, file: readOrigin(file) });
    else {
      const aside = `${path}.damaged`;
      damaged.push(
        await rename(path, aside).then(
          () => aside,
          () => path,
        ),
      );
    }
  }
  return { backups, damaged };
}
