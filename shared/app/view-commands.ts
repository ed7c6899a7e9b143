import type { Command, MenuItem } from "./command.ts";

export const VIEW_COMMANDS = {} satisfies Record<string, Command>;

export const VIEW_MENU: readonly MenuItem<keyof typeof VIEW_COMMANDS>[] = [];
