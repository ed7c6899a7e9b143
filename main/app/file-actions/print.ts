import type { BrowserWindow } from "electron";
import type { Paper } from "../../../shared/ipc.ts";
import { showError } from "../dialogs.ts";

const PAGE_SIZES = { a4: "A4", a5: "A5", letter: "Letter" } as const;

/** Prints what a window's page has laid out for print, through the system's dialog. */
export async function printWindow(window: BrowserWindow, paper: Paper): Promise<void> {
  const failure = await new Promise<string | undefined>((resolve) => {
    // The pages have their own margins.
    const options = { pageSize: PAGE_SIZES[paper], margins: { marginType: "none" } } as const;
    window.webContents.print(options, (printed, reason) => resolve(printed ? undefined : reason));
  });
  if (failure === undefined || /cancel/i.test(failure)) return;
  await showError(window, "Could not print", `${failure || "the system refused"}. You can export a PDF instead`);
}
