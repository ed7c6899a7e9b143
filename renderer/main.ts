// The page in the desktop app.
import { LateEditor } from "./editor/late-editor.ts";
import { desktopHost } from "./host/desktop.ts";
import { openPage } from "./page.ts";
import { mountStatusBar } from "./shell/status-bar.ts";
import { Song } from "./song.ts";

const song = new Song();
const editor = new LateEditor();
const host = editor.holdEvents(desktopHost());
const workspace = await openPage(host, song, mountStatusBar(song), () => editor.standIn(song));
await editor.load(workspace);
