// Saves in place where the browser can write a file, and else as a download.
import { encodeText, fileNameFromTitle, NEW_FILE_FORM, type TextForm } from "../../../../shared/formats/index.ts";
import type { FileInfo } from "../../../../shared/ipc.ts";
import { messageOf } from "../../../../shared/syntax/index.ts";
import { askFor, confirmLoss, showMessage, textField } from "../dialogs.ts";
import { type BrowserTab, draftFileInfo, type Source } from "../tab.ts";
import { download } from "./downloads.ts";
import { isCancelled } from "./pickers.ts";

const CAUSES: Readonly<Record<string, string>> = {
  NotAllowedError: "the browser was not allowed to write it",
  NotFoundError: "its folder is no longer there",
  NoModificationAllowedError: "it is read-only, or another program is using it",
  QuotaExceededError: "the disk is full",
};

const defaultName = (tab: BrowserTab, title: string): string => tab.file?.name ?? `${fileNameFromTitle(title)}.nft`;

/** The text in the form that its file had, or else as UTF-8 if the user agrees. */
async function encode(
  text: string,
  name: string,
  form: TextForm = NEW_FILE_FORM,
): Promise<{ bytes: Uint8Array<ArrayBuffer>; form: TextForm } | undefined> {
  const encoded = encodeText(text, form);
  if ("bytes" in encoded) return { bytes: encoded.bytes as Uint8Array<ArrayBuffer>, form };
  const detail = `Its encoding, ${draftFileInfo({ name, form }).encoding}, cannot hold ${encoded.lacking.slice(0, 12).join(" ")}`;
  const agreed = await confirmLoss(`Save “${name}” as UTF-8?`, detail, "Save as UTF-8");
  return agreed ? encode(text, name, { ...form, encoding: "utf-8" }) : undefined;
}

async function saveAsDownload(tab: BrowserTab, text: string, name: string): Promise<FileInfo | undefined> {
  const encoded = await encode(text, name, tab.file?.form);
  if (!encoded) return undefined;
  download(name, encoded.bytes);
  [tab.file, tab.downloaded] = [{ name, form: encoded.form }, true];
  return { ...draftFileInfo(tab.file), downloaded: true };
}

/** Asks before a save loses what the file holds and the page does not. */
async function mayOverwrite({ file, damaged }: Source, handle: FileSystemFileHandle): Promise<boolean> {
  const unread = "Some of its bytes could not be read, and are shown as �. Saving puts that sign in their place.";
  if (damaged && !(await confirmLoss(`Save over “${file.name}”?`, unread, "Save"))) return false;
  const current = await handle.getFile().catch(() => file);
  if (current.lastModified === file.lastModified && current.size === file.size) return true;
  const changed = "Another program or tab has changed it. Saving puts your text in place of those changes.";
  return confirmLoss(`Replace the changed “${file.name}”?`, changed, "Replace");
}

/** Writes the file that `choose` gives. The song is in the file only once the stream has closed. */
async function saveInPlace(
  tab: BrowserTab,
  text: string,
  name: string,
  choose: () => Promise<FileSystemFileHandle | undefined>,
): Promise<FileInfo | undefined> {
  const { openCount } = tab;
  let handle: FileSystemFileHandle | undefined;
  try {
    // First, since the picker empties the file that is chosen in it.
    const encoded = await encode(text, name, tab.file?.form);
    handle = encoded && (await choose());
    if (!encoded || !handle) return undefined;
    const stream = await handle.createWritable();
    await stream.write(encoded.bytes);
    await stream.close();
    const source = { file: await handle.getFile(), handle };
    if (tab.openCount !== openCount) return undefined;
    [tab.file, tab.source, tab.downloaded] = [{ name: handle.name, form: encoded.form }, source, false];
    return draftFileInfo(tab.file);
  } catch (error) {
    if (!handle && isCancelled(error)) return undefined;
    // A page in another site's frame is refused the picker.
    if (!handle) return saveAsDownload(tab, text, name);
    const cause = (error instanceof DOMException && CAUSES[error.name]) || messageOf(error);
    await showMessage(`Could not save “${handle.name}”`, cause, "Your text is still here. Try File > Save As");
    return undefined;
  }
}

async function saveToOwnFile(tab: BrowserTab, text: string, title: string): Promise<FileInfo | undefined> {
  const { source } = tab;
  const [name, handle] = [defaultName(tab, title), source?.handle];
  if (source && handle)
    return saveInPlace(tab, text, name, async () => ((await mayOverwrite(source, handle)) ? handle : undefined));
  return window.showSaveFilePicker ? saveAs(tab, text, title) : saveAsDownload(tab, text, name);
}

let lastSave: Promise<unknown> = Promise.resolve();

/** Saves wait their turn, or one would take the one before for another program's change. */
export function save(tab: BrowserTab, text: string, title: string): Promise<FileInfo | undefined> {
  const { openCount } = tab;
  const saving = lastSave.then(() => (tab.openCount === openCount ? saveToOwnFile(tab, text, title) : undefined));
  lastSave = saving.catch(() => undefined);
  return saving;
}

export async function saveAs(tab: BrowserTab, text: string, title: string): Promise<FileInfo | undefined> {
  const suggestedName = defaultName(tab, title);
  if (window.showSaveFilePicker)
    return saveInPlace(tab, text, suggestedName, async () => window.showSaveFilePicker?.({ suggestedName }));
  const typed = await askFor("Save as", textField("Name", suggestedName), "Save");
  if (typed === undefined) return undefined;
  const [, stem = "", extension = ".nft"] = /^(.*?)(\.nft|\.txt)?$/i.exec(typed.trim()) ?? [];
  return saveAsDownload(tab, text, fileNameFromTitle(stem) + extension);
}
