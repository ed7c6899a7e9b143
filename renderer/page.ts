// The page, which is the same on the desktop and the web. Its parts are the `editor/`, the `preview/` of the score, the
// `player/`, the `panels/`, the `music/` menu, the `stand/` and the `shell/` round them. They share one `Song`, and reach files,
// printers and MIDI devices only through a `Host`, which comes from `host/`.
import "./shell/shell.css";
import "./shell/small-screens.css";
import welcome from "../assets/examples/welcome.nft?raw";
import type { EditCommand } from "../shared/app/commands.ts";
import type { Host } from "../shared/ipc.ts";
import { mountPanels } from "./panels/panels.ts";
import { mountMusicCommands } from "./music/music-commands.ts";
import { mountPlayer } from "./player/player.ts";
import { Preferences } from "./preferences.ts";
import { loadFonts, PageFonts } from "./preview/fonts.ts";
import { mountPreview } from "./preview/preview.ts";
import type { Actions, Workspace } from "./workspace.ts";
import { mountFocusAreas } from "./shell/focus-areas.ts";
import { bindCommands } from "./shell/bind-commands.ts";
import { mountDivider } from "./shell/divider.ts";
import { mountFileCommands } from "./shell/file-commands.ts";
import { mountPaneTabs } from "./shell/pane-tabs.ts";
import type { Song } from "./song.ts";
import { mountStand } from "./stand/stand.ts";

/** Mounts every part of the page, and shows the song that the host starts with. */
export async function openPage(
  host: Host,
  song: Song,
  showStatus: Workspace["showStatus"],
  mountEditor: (workspace: Workspace) => Actions<EditCommand>,
): Promise<Workspace> {
  const [makeFonts, settings] = await Promise.all([loadFonts(), host.settings()]);
  const fonts = new PageFonts(makeFonts());
  const workspace: Workspace = { song, host, preferences: new Preferences(host, settings), showStatus };

  mountDivider(workspace);
  bindCommands(host, {
    ...mountPanels(workspace),
    ...mountFocusAreas(workspace),
    ...mountPreview(workspace, fonts),
    ...mountFileCommands(workspace),
    ...mountEditor(workspace),
    ...mountMusicCommands(workspace),
    ...mountPlayer(workspace),
    ...mountStand(workspace, fonts),
  });
  // After the editor, which takes the keyboard when a song is opened.
  mountPaneTabs(workspace);

  const { text, file, unsaved } = (await host.start()) ?? { text: welcome };
  song.open(text, file, unsaved);
  return workspace;
}
