import { randomUUID } from "node:crypto";
import { readdir, readFile, rename } from "node:fs/promises";
import { join } from "node:path";
import * as v from "valibot";
import { isNewerThan, parseStored, textFormSchema } from "../../shared/app/stored.ts";
import { absolutePathSchema } from "./paths.ts";
import { removeStaleTempFiles } from "./temp-files.ts";

const VERSION = 1;

/** The file that unsaved text began from. Its digest tells later whether another program has changed it. */
const originalFileSchema = v.object({
  path: absolutePathSchema,
  form: textFormSchema,
  digest: v.fallback(v.optional(v.string()), undefined),
  damaged: v.fallback(v.boolean(), false),
});

/** The text is worth having even if what is said of its file is damaged. */
const backupSchema = v.object({ text: v.string(), file: v.fallback(v.optional(originalFileSchema), undefined) });

type OriginalFile = v.InferOutput<typeof originalFileSchema>;

/** `path` is that of the backup itself. */
export type Backup = Readonly<v.InferOutput<typeof backupSchema> & { path: string }>;

export const newBackupPath = (folder: string): string => join(folder, `${Date.now()}-${randomUUID()}.json`);

/** What a backup's file holds. */
export const backupOf = (text: string, file: OriginalFile | undefined): object => ({
  version: VERSION,
  file: file && { path: file.path, form: file.form, digest: file.digest, damaged: file.damaged },
  text,
});

/** Renames a damaged backup so that it is reported only once, and gives the path that it ends up with. */
const setAside = (path: string): Promise<string> =>
  rename(path, `${path}.damaged`).then(
    () => `${path}.damaged`,
    () => path,
  );

/** The backups in a folder, oldest first. A newer version's are left alone, and damaged ones are set aside. */
export async function readBackups(folder: string): Promise<{ backups: Backup[]; damaged: string[] }> {
  await removeStaleTempFiles(folder);
  const backups: Backup[] = [];
  const damaged: string[] = [];
  for (const name of (await readdir(folder).catch(() => [])).filter((each) => each.endsWith(".json")).sort()) {
    const path = join(folder, name);
    const stored = parseStored(await readFile(path, "utf8").catch(() => undefined));
    if (isNewerThan(VERSION, stored)) continue;
    const { success, output } = v.safeParse(backupSchema, stored);
    if (success) backups.push({ path, ...output });
    else damaged.push(await setAside(path));
  }
  return { backups, damaged };
}
