import type { Backup } from "../../files/backups.ts";
import { readSongFile } from "../../files/song-file.ts";
import type { WindowContent } from "../window/song-state.ts";

/** The song of a backup. If its file has changed or gone since, the window finds that out as it would at any time. */
export async function recoverBackup({ text, file: original }: Backup): Promise<WindowContent> {
  if (!original) return { text, unsaved: true };
  const file = await readSongFile(original.path, false, original.form.encoding).catch(() => undefined);
  if (file?.text === text) return { file };
  return { file: file && file.digest === original.digest ? file : { ...original, text: "" }, text, unsaved: true };
}
