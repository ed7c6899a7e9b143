import { type BaseWindow, Menu, type MenuItemConstructorOptions as Item } from "electron";
import { type CommandName, commandOf, EXPORT_NAMES, exportOf } from "../../shared/ipc.ts";
import { EXAMPLES, type Example } from "./examples.ts";

const LINE: Item = { type: "separator" };
const CLIPBOARD: Item[] = [{ role: "cut" }, { role: "copy" }, { role: "paste" }];
const mac = process.platform === "darwin";

/** Sets the menu bar. Each listener gets the window that the menu belongs to; macOS has menus with no window. */
export function setMenus(
  run: (name: CommandName, window: BaseWindow | undefined) => void,
  openExample: (example: Example, window: BaseWindow | undefined) => void,
): void {
  const item = (name: CommandName): Item => ({
    id: name,
    label: commandOf(name).label,
    accelerator: commandOf(name).keys,
    // The page handles the keys, as it does on the web.
    registerAccelerator: false,
    click: (_item, window) => run(name, window),
  });
  const menu = (label: string, ...items: (CommandName | Item)[]): Item => ({
    label,
    submenu: items.map((each) => (typeof each === "string" ? item(each) : each)),
  });
  const exports = menu(
    "Export",
    ...EXPORT_NAMES.map((name) => ({ ...item(`export:${name}`), label: `${exportOf(name).label}…` })),
  );
  const examples: Item = {
    id: "examples",
    label: "Examples",
    submenu: EXAMPLES.map((example) => ({
      // A lone & would mark a menu's key.
      label: example.title.replaceAll("&", "&&"),
      click: (_item, window) => openExample(example, window),
    })),
  };
  const quit: Item[] = mac ? [] : [{ role: "quit" }];

  const menus = [
    menu("&File", "new", "open", LINE, "save", "saveAs", LINE, exports, "print", LINE, "close", ...quit),
    menu("&Edit", "undo", "redo", LINE, ...CLIPBOARD, "selectAll", LINE, "find", "replace", "nextProblem"),
    menu("&View", { role: "zoomIn" }, { role: "zoomOut" }, { role: "resetZoom" }, LINE, { role: "togglefullscreen" }),
    menu("&Play", "play", "stop"),
  ];
  const bar: Item[] = mac
    ? [{ role: "appMenu" }, ...menus, { role: "windowMenu" }, { ...menu("Help", examples), role: "help" }]
    : [...menus, menu("&Help", examples, LINE, { role: "about" })];
  Menu.setApplicationMenu(Menu.buildFromTemplate(bar));
}

/** The menu of a right click in text. */
export function showTextMenu(window: BaseWindow): void {
  Menu.buildFromTemplate(CLIPBOARD).popup({ window });
}
