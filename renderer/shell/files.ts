import { type ExportCommand, type ExportName, forEachExport } from "../../shared/app/file-commands.ts";
import type { FileInfo } from "../../shared/ipc.ts";
import type { Actions, Workspace } from "../room.ts";

type FileCommand = "new" | "open" | "reopenWithEncoding" | "save" | "saveAs" | ExportCommand | "close";

/** Keeps the host and the song in step, and carries out the File menu. */
export function mountFiles({ song, host, say }: Workspace): Actions<FileCommand> {
  const title = (): string => song.reading.score.options.title ?? "";
  let toldEdited = false;
  const tellEdited = (): void => {
    if (song.edited !== toldEdited) void host.setEdited((toldEdited = song.edited));
  };
  song.on("edited", tellEdited);
  song.on("saved", tellEdited);
  host.on("opened", ({ text, file }) => song.open(text, file));
  host.on("textWanted", () => void host.giveText(song.text, title()));

  async function save(write: (text: string, title: string) => Promise<FileInfo | undefined>): Promise<void> {
    const { text } = song;
    const file = await write(text, title());
    if (!file) return;
    song.markSaved(text, file);
    say(`Saved ${file.name}`);
  }

  async function exportAs(kind: ExportName): Promise<void> {
    const name = await host.export(song.text, kind, title());
    say(name === undefined ? "" : `Exported ${name}`);
  }
  host.on("exporting", (name) => say(`Exporting ${name}…`));

  return {
    new: host.newSong,
    open: host.open,
    reopenWithEncoding: () => (song.file ? host.reopenWithEncoding() : say("This song has no file to reopen yet")),
    save: () => save(host.save),
    saveAs: () => save(host.saveAs),
    ...forEachExport((kind) => () => exportAs(kind)),
    close: host.close,
  };
}
