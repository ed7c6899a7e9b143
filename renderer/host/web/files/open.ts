// Opens the files that the user picks or drops.
import {
  decodeFile,
  ENCODINGS,
  importFormatOf,
  START_BYTES,
  type Encoding,
  type ImportFormatName,
} from "../../../../shared/formats/index.ts";
import { LIMIT_MESSAGES, LIMITS, messageOf } from "../../../../shared/syntax/index.ts";
import { createElement } from "../../../workspace.ts";
import { askFor, showMessage } from "../dialogs.ts";
import { runJobInWorker } from "./run-job.ts";
import type { BrowserTab } from "../tab.ts";

async function openText(tab: BrowserTab, source: File, encoding?: Encoding): Promise<void> {
  if (source.size > LIMITS.textBytes) throw new Error(LIMIT_MESSAGES.textBytes.join("; "));
  const decoded = await decodeFile(new Uint8Array(await source.arrayBuffer()), encoding);
  if ("error" in decoded) throw new Error(`${decoded.error.message}; ${decoded.error.hint}`);
  const { text, form, guessed, damaged } = decoded;
  if ((await tab.show({ text, file: { name: source.name, form }, source, guessed })) && damaged)
    tab.showStatus("Some bytes could not be read, and are shown as �. Try File > Reopen with Encoding");
}

async function openImport(tab: BrowserTab, file: File, format: ImportFormatName): Promise<void> {
  if (file.size > LIMITS.unpackedBytes) throw new Error(LIMIT_MESSAGES.unpackedBytes[0]);
  tab.showStatus(`Opening ${file.name}…`);
  const { blob, warnings } = await runJobInWorker({ format, file }).finally(() => tab.showStatus(""));
  if ((await tab.show({ text: await blob.text(), unsaved: true })) && warnings.length > 0)
    await showMessage(`Opened “${file.name}”, with a warning`, ...warnings);
}

async function openFile(tab: BrowserTab, file: File, encoding?: Encoding): Promise<void> {
  try {
    const format = importFormatOf(file.name, new Uint8Array(await file.slice(0, START_BYTES).arrayBuffer()));
    await (format ? openImport(tab, file, format) : openText(tab, file, encoding));
  } catch (error) {
    await showMessage(`Could not open “${file.name}”`, messageOf(error));
  }
}

/** Of several, the last is shown and the others are among the drafts. */
async function openFiles(tab: BrowserTab, files: FileList | null): Promise<void> {
  for (const file of [...(files ?? [])]) await openFile(tab, file);
}

export function pickFile(tab: BrowserTab): void {
  // With a list of extensions, a phone would offer no .nft file, since it does not know the type.
  const input = createElement("input", { id: "picker", type: "file", hidden: true });
  input.addEventListener("change", () => void openFiles(tab, input.files));
  // Outside the document, it might be collected while the user chooses.
  document.getElementById(input.id)?.remove();
  document.body.appendChild(input).click();
}

export function acceptDrops(tab: BrowserTab): void {
  const take = (event: DragEvent): void => {
    if (!event.dataTransfer?.types.includes("Files")) return;
    event.preventDefault();
    event.stopPropagation();
    if (event.type === "drop") void openFiles(tab, event.dataTransfer.files);
  };
  for (const type of ["dragover", "drop"] as const) window.addEventListener(type, take, { capture: true });
}

export async function reopenWithEncoding(tab: BrowserTab): Promise<void> {
  const { source, file } = tab;
  if (!source)
    return showMessage("Open the file again first", "A browser lets a page read a file only until it is reloaded.");
  const options = Object.entries(ENCODINGS).map(([value, label]) => new Option(label, value));
  const list = createElement("select", { ariaLabel: "Encoding" }, ...options);
  list.value = file?.form.encoding ?? "utf-8";
  const encoding = await askFor(`Reopen “${source.name}” with an encoding`, list, "Reopen");
  if (encoding) await openFile(tab, source, encoding as Encoding);
}
