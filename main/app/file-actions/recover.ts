import type { Backup } from "../../files/backups.ts";
import { readSongFile } from "../../files/song-file.ts";
import type { WindowContent } from "../window/song-state.ts";

/** The song of a backup. If its file has changed or gone since, the window finds that out as it would at any time. */
export async function recoverBackup({ text, file: origin }: Backup): Promise<WindowContent> {
  if (!origin) return { text, unsaved: true };
  const file = await readSongFile(origin.path, false, origin.form.encoding).catch(() => undefined);
  if (file?.text === text) return { file };
  return { file: file && file.digest === origin.digest ? file : { ...origin, text: "" }, text, unsaved: true };
}
