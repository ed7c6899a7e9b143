import type { MenuCommand, MenuItem } from "./command.ts";

export const PANEL_COMMANDS = {
  outline: { label: "Outline", keys: "CmdOrCtrl+Shift+O", ticked: ({ panel }) => panel === "outline" },
  problems: { label: "Problems", keys: "CmdOrCtrl+Shift+M", ticked: ({ panel }) => panel === "problems" },
  cheatSheet: { label: "Cheat Sheet", keys: "F1", ticked: ({ panel }) => panel === "cheatSheet" },
  nextArea: { label: "Next Area", keys: "F6" },
  previousArea: { label: "Previous Area", keys: "Shift+F6" },
} satisfies Record<string, MenuCommand>;

export const PANEL_MENU: readonly MenuItem<keyof typeof PANEL_COMMANDS>[] = [
  "outline",
  "problems",
  "cheatSheet",
  "-",
  "nextArea",
  "previousArea",
];
