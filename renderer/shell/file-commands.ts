import type { FileCommand } from "../../shared/app/commands.ts";
import { type ExportName, forEachExport } from "../../shared/app/export-menu.ts";
import type { Host } from "../../shared/ipc.ts";
import { titleOfBook } from "../../shared/score/index.ts";
import type { Actions, Workspace } from "../workspace.ts";
import type { Song } from "../song.ts";
import { reloadSong } from "./reload.ts";

/** In milliseconds. Typing does not put a backup off, so that one is made even if it never pauses. */
const BACKUP_INTERVAL = 250;
/** In characters. An edit that changes the length by more is backed up before it is read, which may take long. */
const LARGE_EDIT = 2000;

function keepBackedUp(song: Song, host: Host): void {
  let hostHasBackup = false;
  let timer: number | undefined;
  const syncBackup = (): void => {
    clearTimeout(timer);
    timer = undefined;
    hostHasBackup = song.edited;
    void (hostHasBackup ? host.backUp(song.text) : host.dropBackup());
  };
  const changed = (): void => {
    if (song.edited !== hostHasBackup) syncBackup();
    else if (song.edited) timer ??= window.setTimeout(syncBackup, BACKUP_INTERVAL);
  };
  let length = 0;
  song.on("edited", () => {
    if (song.edited && Math.abs(song.text.length - length) > LARGE_EDIT) syncBackup();
    length = song.text.length;
    // A reload is an edit and a save in one task, and only its outcome counts.
    queueMicrotask(changed);
  });
  song.on("saved", () => queueMicrotask(syncBackup));
}

/** A page is not told whether a download arrives. */
const downloadMessage = (name: string): string => `Asked the browser to download ${name}`;

/** Keeps the host and the song in step, and carries out the File menu. */
export function mountFileCommands({ song, host, showStatus }: Workspace): Actions<Exclude<FileCommand, "print">> {
  const title = (): string => titleOfBook(song.book) ?? "";
  keepBackedUp(song, host);
  host.on("opened", ({ text, file, unsaved }) => song.open(text, file, unsaved));
  host.on("reloaded", ({ text, file, over = song.text }) => {
    if (song.text === over || song.text === text) {
      reloadSong(song, text, file);
      showStatus(`Reloaded ${file.name}`);
    }
    void host.replyWithText(song.text, title());
  });
  host.on("fileLost", (why) => {
    song.markSaved(undefined, song.file);
    showStatus(why);
  });
  host.on("fileFound", ({ text, file }) => {
    song.markSaved(text, file);
    showStatus("");
  });
  host.on("textWanted", () => void host.replyWithText(song.text, title()));

  async function save(write: Host["save"]): Promise<void> {
    const { text } = song;
    const file = await write(text, title());
    if (!file) return;
    song.markSaved(text, file);
    showStatus(file.downloaded ? downloadMessage(file.name) : `Saved ${file.name}`);
  }

  const exportAs = (kind: ExportName) => async (): Promise<void> => {
    const name = await host.export(song.text, kind, title());
    if (name === undefined) showStatus("");
    else showStatus(host.browser ? downloadMessage(name) : `Exported ${name}`);
  };
  host.on("exporting", (name) => showStatus(`Exporting ${name}…`));

  return {
    new: host.newSong,
    open: host.open,
    reopenWithEncoding: () =>
      song.file ? host.reopenWithEncoding() : showStatus("This song has no file to reopen yet"),
    save: () => save(host.save),
    saveAs: () => save(host.saveAs),
    ...forEachExport(exportAs),
    close: host.close,
  };
}
