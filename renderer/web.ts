// The page in a browser.
import { openPage } from "./page.ts";
import { mountEditor } from "./editor/editor.ts";
import { showMessage } from "./host/web/dialogs.ts";
import { webHost } from "./host/web/host.ts";
import { workOffline } from "./host/web/offline.ts";
import { mountStatusBar } from "./shell/status-bar.ts";
import { Song } from "./song.ts";
import type { Workspace } from "./workspace.ts";

// Safari has none.
window.requestIdleCallback ??= (work): number =>
  window.setTimeout(() => work({ didTimeout: false, timeRemaining: () => 0 }), 50);

const song = new Song();
const showStatus = mountStatusBar(song);
// A view waits for the first song, since opening one puts the view back.
const host = webHost(song, showStatus, (view) => void page.then(({ preferences }) => preferences.change(view)));
const page: Promise<Workspace> = openPage(host, song, showStatus, mountEditor);
page.then(workOffline, (error: unknown) => {
  reportError(error);
  return showMessage("Nifty could not start", "Check your connection, and reload the page.");
});
