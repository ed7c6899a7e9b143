import { exportOf } from "../../../../shared/app/export-menu.ts";
import type { ExportJob } from "../../../../shared/app/jobs.ts";
import { EXPORT_FORMATS, fileNameFromTitle } from "../../../../shared/formats/index.ts";
import { messageOf } from "../../../../shared/syntax/index.ts";
import { createElement } from "../../../workspace.ts";
import { showMessage } from "../dialogs.ts";
import { runJobInWorker } from "./run-job.ts";
import type { BrowserTab } from "../tab.ts";

/** In milliseconds. The browser may ask where to put a download before it reads it. */
const URL_LIFETIME = 60_000;

/** The page is never told whether the user or the browser then refuses it. */
export function download(name: string, content: BlobPart): void {
  // As text, a phone would add .txt to the name.
  const href = URL.createObjectURL(new Blob([content], { type: "application/octet-stream" }));
  createElement("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), URL_LIFETIME);
}

/** `tell` is given the file's name, and then that with how far it has come. */
export async function downloadExport(
  tab: BrowserTab,
  asked: ExportJob,
  title: string,
  tell: (what: string) => void,
  signal: AbortSignal,
): Promise<string | undefined> {
  const stem = fileNameFromTitle(tab.file?.name.replace(/\.[^.]*$/, "") ?? title);
  const [extension] = EXPORT_FORMATS[exportOf(asked.kind).format].extensions;
  const wanted = `${stem}.${extension}`;
  try {
    tell(wanted);
    const job = { ...asked, stem, extension, site: document.baseURI };
    const { name, blob, warnings } = await runJobInWorker(job, {
      signal,
      onProgress: (progress) => tell(`${wanted} (${progress})`),
    });
    download(name, blob);
    if (warnings.length > 0) void showMessage(`Exported “${name}”, with a warning`, ...warnings);
    return name;
  } catch (error) {
    if (!signal.aborted) void showMessage(`Could not export “${wanted}”`, messageOf(error));
    return undefined;
  }
}
