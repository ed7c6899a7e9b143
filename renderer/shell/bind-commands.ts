import { type CommandName, COMMAND_NAMES, commandOf } from "../../shared/app/commands.ts";
import type { Host } from "../../shared/ipc.ts";
import type { Actions } from "../workspace.ts";
import { isShortcut, shortcutLabel } from "./shortcuts.ts";

type KeysOf = (name: CommandName) => string | undefined;

export const isMac = /Mac|iPhone|iPad/.test(navigator.userAgent);

/** Runs each command from its menu item, its shortcut, and any button that names it in `data-command`. */
export function bindCommands(host: Host, actions: Actions<CommandName>): void {
  const run = (name: CommandName): void => void actions[name]();
  host.on("command", run);
  const keysOf: KeysOf = (name) => {
    const { keys } = commandOf(name);
    return keys && !host.browser?.reservedKeys.includes(keys) ? keys : undefined;
  };
  bindShortcuts(keysOf, run);
  for (const name of COMMAND_NAMES) bindButtons(name, keysOf(name), run);
}

function bindShortcuts(keysOf: KeysOf, run: (name: CommandName) => void): void {
  const onKey = (event: KeyboardEvent): void => {
    const name = COMMAND_NAMES.find((name) => {
      const keys = keysOf(name);
      return keys !== undefined && !commandOf(name).editorKeys && isShortcut(event, keys, isMac);
    });
    if (!name) return;
    event.preventDefault();
    event.stopPropagation();
    if (!event.repeat) run(name);
  };
  window.addEventListener("keydown", onKey, { capture: true });
}

function bindButtons(name: CommandName, keys: string | undefined, run: (name: CommandName) => void): void {
  const { label } = commandOf(name);
  for (const button of document.querySelectorAll<HTMLElement>(`[data-command="${name}"]`)) {
    button.title = label.replace("…", "") + (keys ? ` (${shortcutLabel(keys, isMac)})` : "");
    button.addEventListener("click", () => run(name));
    // The caret stays in the text, as it does under a native toolbar.
    button.addEventListener("mousedown", (event) => event.preventDefault());
  }
}
