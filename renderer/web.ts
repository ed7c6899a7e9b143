// The page in a browser.
import { openPage } from "./page.ts";
import { showMessage } from "./host/web/dialogs.ts";
import { webHost } from "./host/web/host.ts";
import { workOffline } from "./host/web/offline.ts";
import { mountStatusBar } from "./shell/status-bar.ts";
import { Song } from "./song.ts";

// Safari has none.
window.requestIdleCallback ??= (work): number =>
  window.setTimeout(() => work({ didTimeout: false, timeRemaining: () => 0 }), 50);

const song = new Song();
const showStatus = mountStatusBar(song);
openPage(webHost(song, showStatus), song, showStatus).then(workOffline, (error: unknown) => {
  reportError(error);
  return showMessage("Nifty could not start", "Check your connection, and reload the page.");
});
