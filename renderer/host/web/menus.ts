// The desktop's menus, with what a browser adds and without what it cannot do.
import { type HostItem, type Menu, MENUS } from "../../../shared/app/menus.ts";
import { type CommandName, commandOf } from "../../../shared/app/commands.ts";
import { examplesOf } from "../../../shared/app/examples.ts";
import type { Settings } from "../../../shared/app/settings.ts";
import { isMac } from "../../shell/bind-commands.ts";
import { shortcutLabel } from "../../shell/shortcuts.ts";
import { showDrafts } from "./drafts-dialog.ts";
import type { MenuBarEntry, MenuBarItem, MenuBarMenu } from "./menu-bar.ts";
import { copyLink, useClipboard } from "./sharing/sharing.ts";
import type { BrowserTab } from "./tab.ts";

/** A page cannot have the first four, and should not take Reload or the address bar. */
export const RESERVED_KEYS = ["N", "W", "T", "Shift+T", "R", "L"].map((key) => `CmdOrCtrl+${key}`);

const EXAMPLES = examplesOf(
  import.meta.glob<string>("../../../assets/examples/*.nft", { query: "?raw", import: "default", eager: true }),
);

function fullScreen(): MenuBarItem {
  const ticked = Boolean(document.fullscreenElement);
  const run = (): Promise<void> => (ticked ? document.exitFullscreen() : document.documentElement.requestFullscreen());
  return { label: "Full Screen", ticked, ...(document.fullscreenEnabled && { run }) };
}

export function webMenus(tab: BrowserTab, settings: () => Settings, run: (name: CommandName) => void): MenuBarMenu[] {
  const examples = EXAMPLES.map(({ title, text }): MenuBarItem => ({ label: title, run: () => tab.show({ text }) }));
  const hostItems: Record<HostItem, () => MenuBarEntry[]> = {
    clipboard: () =>
      (["Cut", "Copy", "Paste"] as const).map((label) => ({ label, run: () => useClipboard(tab.song, label) })),
    recent: () => [{ label: "Drafts…", run: () => showDrafts(tab) }],
    examples: () => [
      { label: "Examples", entries: () => examples },
      { label: "Licences", run: () => window.open("THIRD-PARTY-NOTICES.txt") },
    ],
    fullScreen: () => [fullScreen()],
  };

  function itemOf(name: CommandName): MenuBarItem {
    // The browser closes a tab, and the link takes that command's place.
    if (name === "close") return { label: "Copy Link", run: () => copyLink(tab, settings()) };
    const { label, keys, ticked } = commandOf(name);
    return {
      // A download asks nothing.
      label: name.startsWith("export:") ? label.replace("…", "") : label,
      aside: keys && !RESERVED_KEYS.includes(keys) ? shortcutLabel(keys, isMac) : undefined,
      ticked: ticked?.(settings()),
      run: () => run(name),
    };
  }
  const menuOf = ({ label, items }: Menu): MenuBarMenu => ({
    label,
    entries: () =>
      items.flatMap((each): MenuBarEntry | MenuBarEntry[] => {
        if (typeof each === "string") return each === "-" ? each : itemOf(each);
        return "host" in each ? hostItems[each.host]() : menuOf(each);
      }),
  });
  return MENUS.map(menuOf);
}
