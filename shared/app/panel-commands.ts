import type { Command, MenuItem } from "./command.ts";

export const PANEL_COMMANDS = {} satisfies Record<string, Command>;

export const PANEL_MENU: readonly MenuItem<keyof typeof PANEL_COMMANDS>[] = [];
