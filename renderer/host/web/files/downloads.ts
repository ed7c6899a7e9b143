// Saving and exporting, both as downloads.
import { exportOf } from "../../../../shared/app/export-menu.ts";
import type { ExportJob } from "../../../../shared/app/jobs.ts";
import { encodeText, EXPORT_FORMATS, fileNameFromTitle, NEW_FILE_FORM } from "../../../../shared/formats/index.ts";
import type { FileInfo } from "../../../../shared/ipc.ts";
import { messageOf } from "../../../../shared/syntax/index.ts";
import { createElement } from "../../../workspace.ts";
import { askFor, showMessage, textField } from "../dialogs.ts";
import { runJobInWorker } from "./run-job.ts";
import { draftFileInfo, type BrowserTab } from "../tab.ts";

/** In milliseconds. The browser may ask where to put a download before it reads it. */
const URL_LIFETIME = 60_000;

function download(name: string, content: BlobPart): void {
  // As text, a phone would add .txt to the name.
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  createElement("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), URL_LIFETIME);
}

const defaultName = (tab: BrowserTab, title: string): string => tab.file?.name ?? `${fileNameFromTitle(title)}.nft`;

/** Downloads the text in the form that its file had, or else as UTF-8. */
export function save(tab: BrowserTab, text: string, title: string, name = defaultName(tab, title)): FileInfo {
  let form = tab.file?.form ?? NEW_FILE_FORM;
  const encoded = encodeText(text, form);
  if ("lacking" in encoded) {
    const detail = `Its encoding, ${draftFileInfo({ name, form }).encoding}, cannot hold ${encoded.lacking.slice(0, 12).join(" ")}`;
    void showMessage(`Saved “${name}” as UTF-8`, detail);
    form = NEW_FILE_FORM;
  }
  download(name, "bytes" in encoded ? (encoded.bytes as Uint8Array<ArrayBuffer>) : text);
  tab.file = { name, form };
  return draftFileInfo(tab.file);
}

export async function saveAs(tab: BrowserTab, text: string, title: string): Promise<FileInfo | undefined> {
  const typed = await askFor("Save as", textField("Name", defaultName(tab, title)), "Save");
  if (typed === undefined) return undefined;
  const [, stem = "", extension = ".nft"] = /^(.*?)(\.nft|\.txt)?$/i.exec(typed.trim()) ?? [];
  return save(tab, text, title, fileNameFromTitle(stem) + extension);
}

export async function downloadExport(tab: BrowserTab, asked: ExportJob, title: string): Promise<string | undefined> {
  const stem = fileNameFromTitle(tab.file?.name.replace(/\.[^.]*$/, "") ?? title);
  const [extension] = EXPORT_FORMATS[exportOf(asked.kind).format].extensions;
  const wanted = `${stem}.${extension}`;
  try {
    tab.showStatus(`Exporting ${wanted}…`);
    const job = { ...asked, stem, extension, site: document.baseURI };
    const { name, blob, warnings } = await runJobInWorker(job, (percent) =>
      tab.showStatus(`Exporting ${wanted}… ${percent}%`),
    );
    download(name, blob);
    if (warnings.length > 0) void showMessage(`Exported “${name}”, with a warning`, ...warnings);
    return name;
  } catch (error) {
    void showMessage(`Could not export “${wanted}”`, messageOf(error));
    return undefined;
  }
}
