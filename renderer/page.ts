import "./shell/shell.css";
import welcome from "../assets/examples/welcome.nft?raw";
import type { Host } from "../shared/ipc.ts";
import { mountEditor } from "./editor/editor.ts";
import { mountPanels } from "./panels/panels.ts";
import { mountMusic } from "./music/music.ts";
import { mountPlayer } from "./player/player.ts";
import { Preferences } from "./preferences.ts";
import { loadTypecase } from "./preview/fonts.ts";
import { mountPreview } from "./preview/preview.ts";
import type { Workspace } from "./room.ts";
import { mountAreas } from "./shell/areas.ts";
import { bindCommands } from "./shell/commands.ts";
import { mountDivider } from "./shell/divider.ts";
import { mountFiles } from "./shell/files.ts";
import type { Song } from "./song.ts";

/** Mounts every room, and shows the song that the host starts with. */
export async function openPage(host: Host, song: Song, say: Workspace["say"]): Promise<void> {
  const [typecase, settings] = await Promise.all([loadTypecase(), host.settings()]);
  const workspace: Workspace = { song, host, preferences: new Preferences(host, settings), say };

  mountDivider(workspace);
  bindCommands(host, {
    ...mountPanels(workspace),
    ...mountAreas(workspace),
    ...mountPreview(workspace, typecase),
    ...mountFiles(workspace),
    ...mountEditor(workspace),
    ...mountMusic(workspace),
    ...mountPlayer(workspace),
  });

  const { text, file, unsaved } = (await host.start()) ?? { text: welcome };
  song.open(text, file, unsaved);
}
