import { type BaseWindow, Menu, type MenuItemConstructorOptions as Item } from "electron";
import { type CommandName, commandOf } from "../../shared/ipc.ts";

const LINE: Item = { type: "separator" };
const CLIPBOARD: Item[] = [{ role: "cut" }, { role: "copy" }, { role: "paste" }];
const mac = process.platform === "darwin";

/** Sets the menu bar. `run` gets the window that the menu belongs to; macOS has menus with no window. */
export function setMenus(run: (name: CommandName, window: BaseWindow | undefined) => void): void {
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
  const exports = menu("Export", { ...item("exportPdf"), label: "PDF…" }, { ...item("exportMidi"), label: "MIDI…" });
  const quit: Item[] = mac ? [] : [{ role: "quit" }];

  const menus = [
    menu("&File", "new", "open", LINE, "save", "saveAs", exports, LINE, "close", ...quit),
    menu("&Edit", "undo", "redo", LINE, ...CLIPBOARD, "selectAll", LINE, "find", "replace", "nextProblem"),
    menu("&View", { role: "zoomIn" }, { role: "zoomOut" }, { role: "resetZoom" }, LINE, { role: "togglefullscreen" }),
    menu("&Play", "play", "stop"),
  ];
  const bar: Item[] = mac
    ? [{ role: "appMenu" }, ...menus, { role: "windowMenu" }]
    : [...menus, menu("&Help", { role: "about" })];
  Menu.setApplicationMenu(Menu.buildFromTemplate(bar));
}

/** The menu of a right click in text. */
export function showTextMenu(window: BaseWindow): void {
  Menu.buildFromTemplate(CLIPBOARD).popup({ window });
}
