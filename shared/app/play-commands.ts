import type { Command, MenuItem } from "./command.ts";

export const PLAY_COMMANDS = {
  play: { label: "Play", keys: "CmdOrCtrl+Enter" },
  stop: { label: "Stop", keys: "CmdOrCtrl+." },
} satisfies Record<string, Command>;

export const PLAY_MENU: readonly MenuItem<keyof typeof PLAY_COMMANDS>[] = ["play", "stop"];
