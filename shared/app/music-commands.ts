import type { Command, MenuItem } from "./command.ts";

export const MUSIC_COMMANDS = {} satisfies Record<string, Command>;

export const MUSIC_MENU: readonly MenuItem<keyof typeof MUSIC_COMMANDS>[] = [];
