import { type CommandName, COMMAND_NAMES, commandOf } from "../../shared/app/commands.ts";
import type { Host } from "../../shared/ipc.ts";
import type { Actions } from "../workspace.ts";
import { isShortcut, shortcutLabel } from "./shortcuts.ts";

export const isMac = /Mac|iPhone|iPad/.test(navigator.userAgent);

/** Runs each command from its menu item, its shortcut, and any button that names it in `data-command`. */
export function bindCommands(host: Host, actions: Actions<CommandName>): void {
  const run = (name: CommandName): void => void actions[name]();
  host.on("command", run);

  const shortcuts: { name: CommandName; keys: string }[] = [];
  for (const name of COMMAND_NAMES) {
    const { label, keys, editorKeys } = commandOf(name);
    const hasKeys = keys !== undefined && !host.browser?.reservedKeys.includes(keys);
    if (hasKeys && !editorKeys) shortcuts.push({ name, keys });
    for (const button of document.querySelectorAll<HTMLElement>(`[data-command="${name}"]`)) {
      button.title = label.replace("…", "") + (hasKeys ? ` (${shortcutLabel(keys, isMac)})` : "");
      button.addEventListener("click", () => run(name));
      // The caret stays in the text, as it does under a native toolbar.
      button.addEventListener("mousedown", (event) => event.preventDefault());
    }
  }

  const onKey = (event: KeyboardEvent): void => {
    const shortcut = shortcuts.find(({ keys }) => isShortcut(event, keys, isMac));
    if (!shortcut) return;
    event.preventDefault();
    event.stopPropagation();
    if (!event.repeat) run(shortcut.name);
  };
  window.addEventListener("keydown", onKey, { capture: true });
}
