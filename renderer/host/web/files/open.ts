// Opens the files that the user picks or drops.
import { encodingDoubts, titledText } from "../../../../shared/app/added-songs.ts";
import {
  decodeFile,
  ENCODINGS,
  IMPORT_FORMATS,
  importFormatOf,
  NEW_FILE_FORM,
  START_BYTES,
  type Encoding,
  type ImportFormatName,
} from "../../../../shared/formats/index.ts";
import type { AddedSong } from "../../../../shared/ipc.ts";
import { joinPieces } from "../../../../shared/score/index.ts";
import { LIMIT_MESSAGES, LIMITS, messageOf } from "../../../../shared/syntax/index.ts";
import { createElement, elementById } from "../../../workspace.ts";
import { askFor, showMessage } from "../dialogs.ts";
import { draftAt } from "../storage/drafts.ts";
import { type BrowserTab, draftFileInfo, draftName, type SongToShow, type Source } from "../tab.ts";
import { droppedSources, pickSources } from "./pickers.ts";
import { runJobInWorker } from "./run-job.ts";

interface ReadFile {
  readonly name: string;
  readonly song: SongToShow;
  readonly warnings: readonly string[];
}

const DAMAGED = "Some bytes could not be read, and are shown as �. Try File > Reopen with Encoding";

async function readText({ file, handle }: Source, encoding?: Encoding): Promise<ReadFile> {
  if (file.size > LIMITS.textBytes) throw new Error(LIMIT_MESSAGES.textBytes.join("; "));
  const decoded = await decodeFile(new Uint8Array(await file.arrayBuffer()), encoding);
  if ("error" in decoded) throw new Error(`${decoded.error.message}; ${decoded.error.hint}`);
  const [{ name }, { text, form, guessed, damaged }] = [file, decoded];
  const song = { text, file: { name, form }, source: { file, handle, damaged }, guessed };
  return { name, song, warnings: damaged ? [DAMAGED] : [] };
}

/** It becomes unsaved text that is named after its file. It has no source, so a save never writes over that file. */
async function readImport(file: File, format: ImportFormatName, encoding?: Encoding): Promise<ReadFile> {
  if (file.size > LIMITS.unpackedBytes) throw new Error(LIMIT_MESSAGES.unpackedBytes[0]);
  const imported = { format, file, encoding };
  const { blob, warnings } = await runJobInWorker(imported);
  const name = `${file.name.replace(/\.[^.]*$/, "")}.nft`;
  const song = { text: await blob.text(), file: { name, form: NEW_FILE_FORM }, imported, unsaved: true };
  return { name: file.name, song, warnings };
}

/** A line that stays under the toolbar, since typing would clear a message, and would answer a dialog. */
function offerSong(tab: BrowserTab, song: SongToShow, key: string | undefined): void {
  const words = `“${draftName(song)}” is ready${key ? ", and is kept in File > Drafts" : ""}.`;
  const open = async (): Promise<void> => {
    if (await tab.show((key && draftAt(key)) || song)) offer.remove();
  };
  const offer = createElement(
    "p",
    { id: "set-aside", role: "status" },
    createElement("span", {}, words),
    createElement("button", { onclick: open }, "Open"),
    createElement("button", { onclick: () => offer.remove() }, "Dismiss"),
  );
  document.getElementById(offer.id)?.remove();
  elementById("toolbar", HTMLElement).append(offer);
}

type Message = [heading: string, ...details: string[]];
type AddSongs = (songs: readonly AddedSong[]) => void;

/** Reads files of any format that opens. One that cannot be read gives a message, and does not stop the others. */
async function readFiles(
  tab: BrowserTab,
  sources: readonly Source[],
  encoding?: Encoding,
): Promise<[ReadFile[], Message[]]> {
  const read: ReadFile[] = [];
  const messages: Message[] = [];
  for (const source of sources) {
    const { name } = source.file;
    tab.showStatus(`Opening ${name}…`);
    try {
      const format = importFormatOf(name, new Uint8Array(await source.file.slice(0, START_BYTES).arrayBuffer()));
      read.push(await (format ? readImport(source.file, format, encoding) : readText(source, encoding)));
    } catch (error) {
      messages.push([`Could not open “${name}”`, messageOf(error)]);
    }
    tab.showStatus("");
  }
  return [read, messages];
}

/** Adds the songs of some files to the one that is shown. If another has been opened meanwhile, they are set aside. */
export async function addFiles(tab: BrowserTab, sources: readonly Source[], add: AddSongs): Promise<void> {
  const { openCount } = tab;
  const [read, messages] = await readFiles(tab, sources);
  const songs = read.map(({ name, song: { text } }) => ({ name, text }));
  if (tab.openCount === openCount) add(songs);
  else if (songs.length > 0) {
    const book = { text: joinPieces(songs.map(titledText)), title: "Added songs", unsaved: true };
    offerSong(tab, book, tab.setAside(book));
  }
  const losses = read.flatMap(({ name, warnings, song: { file, source, guessed } }) => {
    const doubts = file && source ? encodingDoubts({ ...draftFileInfo(file), guessed }, !!source.damaged) : warnings;
    return doubts.map((doubt) => `“${name}”: ${doubt}`);
  });
  if (losses.length > 0) messages.push(["Added, with a warning", ...losses]);
  for (const message of messages) await showMessage(...message);
}

/** Of several, the last is shown and the others go among the drafts. None displaces work that was begun meanwhile. */
async function openFiles(tab: BrowserTab, sources: readonly Source[], encoding?: Encoding): Promise<void> {
  const [{ openCount }, { text }] = [tab, tab.song];
  const [read, messages] = await readFiles(tab, sources, encoding);
  const others = read.slice(0, -1).map(({ name, song }) => ({ name, key: tab.setAside(song) }));
  const last = read.at(-1)?.song;
  if (last && (tab.openCount !== openCount || tab.song.text !== text)) offerSong(tab, last, tab.setAside(last));
  else if (last) await tab.show(last);

  const lost = others.filter(({ key }) => !key || !draftAt(key)).map(({ name }) => name);
  if (lost.length > 0) messages.push(["Some files were not opened", `The browser cannot keep ${lost.join(", ")}`]);
  else if (others.length > 0) tab.showStatus(`Opened ${read.length} files. The others are in File > Drafts`);
  for (const { name, warnings } of read)
    if (warnings.length > 0) messages.push([`Opened “${name}”, with a warning`, ...warnings]);
  for (const message of messages) await showMessage(...message);
}

export const pickFiles = async (tab: BrowserTab): Promise<void> => openFiles(tab, await pickSources());

/** One dropped file is opened. Several are added, as pieces. */
export function acceptDrops(tab: BrowserTab, add: AddSongs): void {
  const use = (sources: Source[]): Promise<void> =>
    sources.length > 1 ? addFiles(tab, sources, add) : openFiles(tab, sources);
  const take = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.type === "drop") void droppedSources(event.dataTransfer).then(use);
  };
  for (const type of ["dragover", "drop"] as const) window.addEventListener(type, take, { capture: true });
}

/** False if the song has no file whose encoding can be chosen. */
export async function reopenWithEncoding(tab: BrowserTab): Promise<boolean> {
  const { file } = tab;
  const imported = tab.source ? undefined : tab.imported;
  if (!file || (imported && IMPORT_FORMATS[imported.format].hasOneEncoding)) return false;
  const source = tab.source ?? imported;
  if (!source) {
    const detail = "The page can read only a text file that was opened since it was last loaded.";
    await showMessage("Open the file again first", detail);
    return true;
  }
  const options = Object.entries(ENCODINGS).map(([value, label]) => new Option(label, value));
  const list = createElement("select", { ariaLabel: "Encoding" }, ...options);
  list.value = imported?.encoding ?? file.form.encoding;
  const encoding = await askFor(`Reopen “${source.file.name}” with an encoding`, list, "Reopen");
  if (encoding) await openFiles(tab, [source], encoding as Encoding);
  return true;
}
