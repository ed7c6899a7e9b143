import { basename } from "node:path";
import { describeError } from "../../files/errors.ts";
import { importFormatOfFile } from "../../files/file-format.ts";
import { fileInfoOf, readSongFile } from "../../files/song-file.ts";
import { encodingDoubts } from "../../../shared/app/added-songs.ts";
import type { AddedSong } from "../../../shared/ipc.ts";
import { showError, showWarning } from "../dialogs.ts";
import type { PageWindow } from "../window/page-window.ts";
import { importSong } from "./import.ts";

async function readSong(path: string): Promise<{ text: string; warnings: readonly string[] }> {
  const format = await importFormatOfFile(path);
  if (format) return importSong(path, format);
  const file = await readSongFile(path);
  return { text: file.text, warnings: encodingDoubts(fileInfoOf(file), file.damaged) };
}

/** Hands a page the songs of some files, in any format that opens. One that cannot be read does not stop the others. */
export async function addSongs(page: PageWindow, paths: readonly string[]): Promise<void> {
  const songs: AddedSong[] = [];
  const [failures, losses]: [string[], string[]] = [[], []];
  for (const path of paths) {
    const name = basename(path);
    page.send("adding", name);
    try {
      const { text, warnings } = await readSong(path);
      songs.push({ name, text });
      losses.push(...warnings.map((warning) => `“${name}”: ${warning}`));
    } catch (error) {
      failures.push(`“${name}”: ${describeError(error)}`);
    }
  }
  if (paths.length > 0) page.send("songsAdded", songs);
  if (failures.length > 0) await showError(page.window, "Some files were not added", failures.join("\n"));
  if (losses.length > 0) await showWarning(page.window, "Added, with a warning", losses.join("\n"));
}
