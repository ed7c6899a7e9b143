import type { MenuCommand, MenuItem } from "./command.ts";

export const EDIT_COMMANDS = {
  undo: { label: "Undo", keys: "CmdOrCtrl+Z", editorKeys: true },
  redo: { label: "Redo", keys: "CmdOrCtrl+Shift+Z", editorKeys: true },
  selectAll: { label: "Select All", keys: "CmdOrCtrl+A", editorKeys: true },
  find: { label: "Find…", keys: "CmdOrCtrl+F" },
  replace: { label: "Replace…", keys: "CmdOrCtrl+R" },
  nextProblem: { label: "Next Problem", keys: "F8" },
  quickFix: { label: "Quick Fix…", keys: "Alt+Enter", editorKeys: true },
  complete: { label: "Complete", keys: "Ctrl+Space", editorKeys: true },
  describe: { label: "Describe Chord or Note", keys: "CmdOrCtrl+I" },
  toggleComment: { label: "Toggle Comment", keys: "CmdOrCtrl+/", editorKeys: true },
  fold: { label: "Fold or Unfold", keys: "CmdOrCtrl+K" },
  foldAll: { label: "Fold All" },
  unfoldAll: { label: "Unfold All" },
} satisfies Record<string, MenuCommand>;

export const EDIT_MENU: readonly MenuItem<keyof typeof EDIT_COMMANDS>[] = [
  "undo",
  "redo",
  "-",
  { host: "clipboard" },
  "selectAll",
  "-",
  "find",
  "replace",
  "-",
  "nextProblem",
  "quickFix",
  "complete",
  "describe",
  "toggleComment",
  "-",
  { label: "Folding", items: ["fold", "foldAll", "unfoldAll"] },
];
