import { type BaseWindow, Menu, type MenuItemConstructorOptions as Item } from "electron";
import type { HostItem, MenuItem } from "../../shared/app/command.ts";
import { type CommandName, commandOf, MENUS } from "../../shared/app/commands.ts";
import { ENCODINGS, type Encoding } from "../../shared/formats/text/encodings.ts";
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
  const examples: Item = {
    id: "examples",
    label: "Examples",
    submenu: EXAMPLES.map((example) => ({
      // A lone & would mark a menu's key.
      label: example.title.replaceAll("&", "&&"),
      click: (_item, window) => openExample(example, window),
    })),
  };
  const own: Record<HostItem, Item[]> = {
    clipboard: CLIPBOARD,
    recent: [],
    examples: [examples],
    fullScreen: [{ role: "togglefullscreen" }],
  };
  const build = (items: readonly MenuItem<CommandName>[]): Item[] =>
    items.flatMap((each): Item | Item[] => {
      if (typeof each === "string") return each === "-" ? LINE : item(each);
      return "host" in each ? own[each.host] : { label: each.label, submenu: build(each.items) };
    });
  const last: Record<string, Item[]> = mac ? {} : { File: [{ role: "quit" }], Help: [LINE, { role: "about" }] };
  const menus = MENUS.map(({ label, items }): Item => ({
    label: `&${label}`,
    role: mac && label === "Help" ? "help" : undefined,
    submenu: [...build(items), ...(last[label] ?? [])],
  }));
  const bar: Item[] = mac ? [{ role: "appMenu" }, ...menus.toSpliced(-1, 0, { role: "windowMenu" })] : menus;
  Menu.setApplicationMenu(Menu.buildFromTemplate(bar));
}

export function showEncodingMenu(window: BaseWindow, current: Encoding, choose: (encoding: Encoding) => void): void {
  const items = (Object.keys(ENCODINGS) as Encoding[]).map((encoding): Item => ({
    label: ENCODINGS[encoding],
    type: "radio",
    checked: encoding === current,
    click: () => choose(encoding),
  }));
  Menu.buildFromTemplate(items).popup({ window });
}

/** The menu of a right click in text. */
export function showTextMenu(window: BaseWindow): void {
  Menu.buildFromTemplate(CLIPBOARD).popup({ window });
}
