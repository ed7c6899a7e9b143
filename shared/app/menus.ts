import type { CommandName } from "./commands.ts";
import { EXPORT_NAMES } from "./export-menu.ts";
import { SHOW_FOR_GROUPS } from "./show-for-menu.ts";

/** Items that only the host can make. */
export type HostItem = "clipboard" | "recent" | "examples" | "fullScreen";

/** A command, a line (`-`), an item of the host's, or a menu inside the menu. */
export type MenuItem = CommandName | "-" | { readonly host: HostItem } | Menu;
export type Menu = { readonly label: string; readonly items: readonly MenuItem[] };

/** A menu with a line between one group of items and the next. */
const menu = (label: string, ...groups: MenuItem[][]): Menu => ({
  label,
  items: groups.flatMap((group): MenuItem[] => ["-", ...group]).slice(1),
});

const EXPORTS = EXPORT_NAMES.map((name) => `export:${name}` as const);

const SHOW_FOR_MENU = menu("Show For", ...Object.values(SHOW_FOR_GROUPS).map((items) => items.map(({ name }) => name)));

export const MENUS: readonly Menu[] = [
  menu(
    "File",
    ["new", "open", { host: "recent" }, "addSongs", "reopenWithEncoding"],
    ["save", "saveAs"],
    [menu("Export", EXPORTS), "print"],
    ["close"],
  ),
  menu(
    "Edit",
    ["undo", "redo"],
    [{ host: "clipboard" }, "selectAll"],
    ["find", "replace"],
    ["nextProblem", "quickFix", "complete", "describe", "toggleComment"],
    [menu("Folding", ["fold", "foldAll", "unfoldAll"])],
  ),
  menu("Music", ["transposeUp", "transposeDown", "transposeToKey"], ["noteUp", "noteDown"], ["alignBarLines"]),
  menu(
    "View",
    [
      "viewPages",
      "viewWidth",
      menu("Layout", ["layoutAuto", "layoutSheets", "layoutScore", "layoutChart", "layoutGrid"]),
      SHOW_FOR_MENU,
    ],
    ["zoomIn", "zoomOut", "zoomReset", menu("Text Size", ["textLarger", "textSmaller", "textReset"])],
    ["switchPane"],
    ["outline", "problems", "cheatSheet"],
    ["nextArea", "previousArea"],
    ["stand", { host: "fullScreen" }],
  ),
  menu(
    "Play",
    ["play", "playFromCursor", "stop"],
    ["loop", "countIn", "metronome"],
    ["slower", "faster", "normalSpeed"],
    ["tapTiming", "record"],
    ["mixer", "audition"],
  ),
  menu("Help", [{ host: "examples" }]),
];
