// The page in the desktop app.
import { desktopHost } from "./host/desktop.ts";
import { openPage } from "./page.ts";
import { mountStatusBar } from "./shell/status-bar.ts";
import { Song } from "./song.ts";

const song = new Song();
await openPage(desktopHost(), song, mountStatusBar(song));
