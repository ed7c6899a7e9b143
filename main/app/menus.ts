// The native menu bar, built from the command tables, and the two pop-up menus.
import { basename, dirname } from "node:path";
import { type BaseWindow, Menu, type MenuItemConstructorOptions as Item } from "electron";
import { type HostItem, type MenuItem, MENUS } from "../../shared/app/menus.ts";
import { type CommandName, COMMAND_NAMES, commandOf } from "../../shared/app/commands.ts";
import { type ExampleSong, examplesOf } from "../../shared/app/examples.ts";
import type { Settings } from "../../shared/app/settings.ts";
import { ENCODINGS, type Encoding } from "../../shared/formats/index.ts";
import { showAbout } from "./dialogs.ts";

/** The build puts the files in the bundle. */
const EXAMPLES = examplesOf(
  import.meta.glob<string>("../../assets/examples/*.nft", { query: "?raw", import: "default", eager: true }),
);
const SEPARATOR: Item = { type: "separator" };
const CLIPBOARD: Item[] = [{ role: "cut" }, { role: "copy" }, { role: "paste" }];
/** What the roles of these commands send on macOS, where a dialog's text field gets its keys from the menu bar. */
const MAC_ACTIONS: Partial<Record<CommandName, string>> = { undo: "undo:", redo: "redo:", selectAll: "selectAll:" };
const isMac = process.platform === "darwin";

/** What the menu bar shows and does. `window` is the one that the menu belongs to; macOS has menus with none. */
export interface MenuOwner {
  readonly recent: readonly string[];
  /** Those of the focused window. */
  readonly settings: Settings;
  run(name: CommandName, window: BaseWindow | undefined): void;
  openExample(example: ExampleSong, window: BaseWindow | undefined): void;
  openRecent(path: string, window: BaseWindow | undefined): void;
  clearRecent(): void;
}

/** In a label, a lone & would mark the next letter as its shortcut. */
const escapeMnemonics = (label: string): string => label.replaceAll("&", "&&");

function recentMenu(owner: MenuOwner): Item {
  const files = owner.recent.map((path): Item => ({
    label: escapeMnemonics(`${basename(path)} – ${dirname(path)}`),
    click: (_item, window) => owner.openRecent(path, window),
  }));
  const clear: Item = { label: "Clear Menu", enabled: files.length > 0, click: () => owner.clearRecent() };
  return { id: "recent", label: "Open Recent", submenu: files.length > 0 ? [...files, SEPARATOR, clear] : [clear] };
}

/** Ticks the items whose settings are on. */
export function showTicks(settings: Settings): void {
  for (const name of COMMAND_NAMES) {
    const { ticked } = commandOf(name);
    const item = ticked && Menu.getApplicationMenu()?.getMenuItemById(name);
    if (item) item.checked = ticked(settings);
  }
}

/** Builds the menu bar. Call it again when the recent files change. */
export function setMenus(owner: MenuOwner): void {
  const item = (name: CommandName): Item => ({
    id: name,
    label: commandOf(name).label,
    type: commandOf(name).ticked ? "checkbox" : "normal",
    checked: commandOf(name).ticked?.(owner.settings) ?? false,
    accelerator: commandOf(name).keys,
    // The page handles the keys, as it does on the web.
    registerAccelerator: false,
    click: (_item, window) => {
      // The role itself would bypass the editor, which keeps its own history and selection.
      const action = isMac && !window?.isFocused() && MAC_ACTIONS[name];
      if (action) return Menu.sendActionToFirstResponder(action);
      // A click flips a tick by itself, even if the command changes nothing.
      showTicks(owner.settings);
      owner.run(name, window);
    },
  });
  const examples: Item = {
    id: "examples",
    label: "Examples",
    submenu: EXAMPLES.map((example) => ({
      label: escapeMnemonics(example.title),
      click: (_item, window) => owner.openExample(example, window),
    })),
  };
  const hostItems: Record<HostItem, Item[]> = {
    clipboard: CLIPBOARD,
    recent: [recentMenu(owner)],
    examples: [examples],
    fullScreen: [{ role: "togglefullscreen" }],
  };
  const build = (items: readonly MenuItem[]): Item[] =>
    items.flatMap((each): Item | Item[] => {
      if (typeof each === "string") return each === "-" ? SEPARATOR : item(each);
      return "host" in each ? hostItems[each.host] : { label: each.label, submenu: build(each.items) };
    });
  const about: Item = { id: "about", label: "About Nifty", click: showAbout };
  const last: Record<string, Item[]> = isMac ? {} : { File: [{ role: "quit" }], Help: [SEPARATOR, about] };
  const menus = MENUS.map(({ label, items }): Item => ({
    label: `&${label}`,
    role: isMac && label === "Help" ? "help" : undefined,
    submenu: [...build(items), ...(last[label] ?? [])],
  }));
  const bar: Item[] = isMac ? [{ role: "appMenu" }, ...menus.toSpliced(-1, 0, { role: "windowMenu" })] : menus;
  Menu.setApplicationMenu(Menu.buildFromTemplate(bar));
}

export function showEncodingMenu(
  window: BaseWindow,
  current: Encoding | undefined,
  choose: (encoding: Encoding) => void,
): void {
  const items = (Object.keys(ENCODINGS) as Encoding[]).map((encoding): Item => ({
    label: ENCODINGS[encoding],
    // One of a group of radio items is always ticked.
    type: current ? "radio" : "normal",
    checked: encoding === current,
    click: () => choose(encoding),
  }));
  Menu.buildFromTemplate(items).popup({ window });
}

/** The menu of a right click in text. */
export function showTextMenu(window: BaseWindow): void {
  Menu.buildFromTemplate(CLIPBOARD).popup({ window });
}
