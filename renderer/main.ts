import "./shell/shell.css";
import welcome from "../assets/examples/welcome.nft?raw";
import { mountEditor } from "./editor/editor.ts";
import { desktopHost } from "./host/desktop.ts";
import { mountPlayer } from "./player/player.ts";
import { Preferences } from "./preferences.ts";
import { loadTypecase } from "./preview/fonts.ts";
import { mountPreview } from "./preview/preview.ts";
import type { Workspace } from "./room.ts";
import { bindCommands } from "./shell/commands.ts";
import { mountFiles } from "./shell/files.ts";
import { mountStatusBar } from "./shell/status-bar.ts";
import { Song } from "./song.ts";

const host = desktopHost();
const song = new Song();
const [typecase, settings] = await Promise.all([loadTypecase(), host.settings()]);
const workspace: Workspace = { song, host, preferences: new Preferences(host, settings), say: mountStatusBar(song) };

bindCommands(host, {
  ...mountPreview(workspace, typecase),
  ...mountFiles(workspace),
  ...mountEditor(workspace, typecase),
  ...mountPlayer(workspace),
});

const { text, file } = (await host.start()) ?? { text: welcome };
song.open(text, file);
