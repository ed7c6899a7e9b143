import type { ExportName } from "../../shared/app/export-menu.ts";
import { elementById, type Workspace } from "../workspace.ts";

/** A page is not told whether a download arrives. */
export const downloadMessage = (name: string): string => `Asked the browser to download ${name}`;

/** Shows exports in the status bar, with a button that cancels them. Gives the action of each. */
export function mountExports({ song, host, showStatus }: Workspace): (kind: ExportName) => () => Promise<void> {
  const cancel = elementById("cancel-export", HTMLButtonElement);
  let [running, cancels] = [0, 0];
  cancel.addEventListener("click", () => {
    cancels++;
    void host.cancelExports();
  });
  // A click leaves the keyboard where it was, since the button then goes.
  cancel.addEventListener("mousedown", (event) => event.preventDefault());
  host.on("exporting", (what) => {
    // The host's answer may overtake its events, when the page is busy.
    if (running === 0) return;
    cancel.hidden = false;
    showStatus(`Exporting ${what}…`);
  });

  return (kind) => async () => {
    const cancelsBefore = cancels;
    running++;
    const name = await host.export(song.text, kind, song.title).finally(() => running--);
    if (running === 0) cancel.hidden = true;
    if (name === undefined) showStatus(cancels > cancelsBefore ? "Export cancelled" : "");
    else showStatus(host.browser ? downloadMessage(name) : `Exported ${name}`);
  };
}
