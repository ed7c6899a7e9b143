// Every command. Menus, shortcuts and buttons all read these tables, and some room of the page carries out each.
import type { Command, MenuItem } from "./command.ts";
import { EDIT_COMMANDS, EDIT_MENU } from "./edit-commands.ts";
import { FILE_COMMANDS, FILE_MENU } from "./file-commands.ts";
import { MUSIC_COMMANDS, MUSIC_MENU } from "./music-commands.ts";
import { PANEL_COMMANDS, PANEL_MENU } from "./panel-commands.ts";
import { PLAY_COMMANDS, PLAY_MENU } from "./play-commands.ts";
import { VIEW_COMMANDS, VIEW_MENU } from "./view-commands.ts";

const COMMANDS = {
  ...FILE_COMMANDS,
  ...EDIT_COMMANDS,
  ...MUSIC_COMMANDS,
  ...VIEW_COMMANDS,
  ...PANEL_COMMANDS,
  ...PLAY_COMMANDS,
};

export type CommandName = keyof typeof COMMANDS;
export const COMMAND_NAMES = Object.keys(COMMANDS) as readonly CommandName[];
export const commandOf = (name: CommandName): Command => COMMANDS[name];

export const MENUS: readonly { readonly label: string; readonly items: readonly MenuItem<CommandName>[] }[] = [
  { label: "File", items: FILE_MENU },
  { label: "Edit", items: EDIT_MENU },
  { label: "Music", items: MUSIC_MENU },
  { label: "View", items: [...VIEW_MENU, "-", ...PANEL_MENU, "-", { host: "fullScreen" }] },
  { label: "Play", items: PLAY_MENU },
  { label: "Help", items: [{ host: "examples" }] },
];
