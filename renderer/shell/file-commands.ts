import welcome from "../../assets/examples/welcome.nft?raw";
import { titledText } from "../../shared/app/added-songs.ts";
import type { FileCommand } from "../../shared/app/commands.ts";
import { forEachExport } from "../../shared/app/export-menu.ts";
import { appendPieces, rangeOf } from "../../shared/edit/index.ts";
import type { AddedSong, Host } from "../../shared/ipc.ts";
import type { Actions, Workspace } from "../workspace.ts";
import type { Song } from "../song.ts";
import { downloadMessage, mountExports } from "./exports.ts";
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

/** Puts songs at the end as pieces, in one edit, and says how many. The song that Nifty starts with gives way to them. */
function addSongs(song: Song, files: readonly AddedSong[]): string {
  const songs = files.filter(({ text }) => /\S/.test(text)).map(titledText);
  const empty = files.length - songs.length;
  const leftOut = empty > 0 ? `${empty} ${empty === 1 ? "file was" : "files were"} empty` : "";
  if (songs.length === 0) return leftOut;
  const { edits, line } = appendPieces(song.text, songs, !song.file && song.text === welcome);
  song.editing?.change(edits);
  song.editing?.select(rangeOf({ line, from: 0, to: 0 }));
  song.editing?.focus();
  const added = song.book.pieces.length - song.book.pieces.indexOf(song.reading);
  return [`Added ${added} ${added === 1 ? "piece" : "pieces"}`, leftOut].filter(Boolean).join(". ");
}

/** Keeps the host and the song in step, and carries out the File menu. */
export function mountFileCommands(workspace: Workspace): Actions<Exclude<FileCommand, "print">> {
  const { song, host, showStatus } = workspace;
  keepBackedUp(song, host);
  host.on("opened", ({ text, file, unsaved }) => song.open(text, file, unsaved));
  host.on("reloaded", ({ text, file, over = song.text }) => {
    if (song.text === over || song.text === text) {
      reloadSong(song, text, file);
      showStatus(`Reloaded ${file.name}`);
    }
    void host.replyWithText(song.text, song.title);
  });
  host.on("adding", (name) => showStatus(`Opening ${name}…`));
  host.on("songsAdded", (files) => showStatus(addSongs(song, files)));
  host.on("fileLost", (why) => {
    song.markSaved(undefined, song.file);
    showStatus(why);
  });
  host.on("fileFound", ({ text, file }) => {
    song.markSaved(text, file);
    showStatus("");
  });
  host.on("textWanted", () => void host.replyWithText(song.text, song.title));

  async function save(write: Host["save"]): Promise<void> {
    const { text } = song;
    const file = await write(text, song.title);
    if (!file) return;
    song.markSaved(text, file);
    showStatus(file.downloaded ? downloadMessage(file.name) : `Saved ${file.name}`);
  }

  return {
    new: host.newSong,
    open: host.open,
    addSongs: host.addSongs,
    async reopenWithEncoding() {
      if (!(await host.reopenWithEncoding())) showStatus("This song has no text file to reopen");
    },
    save: () => save(host.save),
    saveAs: () => save(host.saveAs),
    ...forEachExport(mountExports(workspace)),
    close: host.close,
  };
}
