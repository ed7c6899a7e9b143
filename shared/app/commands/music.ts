import type { MenuCommand, MenuItem } from "./command.ts";

export const MUSIC_COMMANDS = {
  transposeUp: { label: "Transpose Up", keys: "CmdOrCtrl+U" },
  transposeDown: { label: "Transpose Down", keys: "CmdOrCtrl+D" },
  transposeToKey: { label: "Transpose to Key…", keys: "CmdOrCtrl+T" },
  noteUp: { label: "Note Up a Semitone", keys: "Alt+Up" },
  noteDown: { label: "Note Down a Semitone", keys: "Alt+Down" },
  alignBarLines: { label: "Align Bar Lines", keys: "CmdOrCtrl+Shift+L" },
} satisfies Record<string, MenuCommand>;

export const MUSIC_MENU: readonly MenuItem<keyof typeof MUSIC_COMMANDS>[] = [
  "transposeUp",
  "transposeDown",
  "transposeToKey",
  "-",
  "noteUp",
  "noteDown",
  "-",
  "alignBarLines",
];
