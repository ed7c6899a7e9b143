// Every command. Menus, shortcuts and buttons all read these tables, and some part of the page carries out each.
import type { MenuCommand, MenuItem } from "./command.ts";
import { EDIT_COMMANDS, EDIT_MENU } from "./edit.ts";
import { FILE_COMMANDS, FILE_MENU } from "./file.ts";
import { MUSIC_COMMANDS, MUSIC_MENU } from "./music.ts";
import { PANEL_COMMANDS, PANEL_MENU } from "./panel.ts";
import { PLAY_COMMANDS, PLAY_MENU } from "./play.ts";
import { VIEW_COMMANDS, VIEW_MENU } from "./view.ts";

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
export const commandOf = (name: CommandName): MenuCommand => COMMANDS[name];

export const MENUS: readonly { readonly label: string; readonly items: readonly MenuItem<CommandName>[] }[] = [
  { label: "File", items: FILE_MENU },
  { label: "Edit", items: EDIT_MENU },
  { label: "Music", items: MUSIC_MENU },
  { label: "View", items: [...VIEW_MENU, "-", ...PANEL_MENU, "-", { host: "fullScreen" }] },
  { label: "Play", items: PLAY_MENU },
  { label: "Help", items: [{ host: "examples" }] },
];
