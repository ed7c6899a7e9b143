import { type CommandName, COMMAND_NAMES, commandOf, worksInTextField } from "../../shared/app/commands.ts";
import type { Host } from "../../shared/ipc.ts";
import type { Actions } from "../workspace.ts";
import { isShortcut, shortcutLabel } from "./shortcuts.ts";

export const isMac = /Mac|iPhone|iPad/.test(navigator.userAgent);

/** Whether keys are going to a text field other than the song's, or to the Find box's buttons. */
const isInTextField = ({ target }: KeyboardEvent): boolean =>
  target instanceof Element &&
  target.closest('.find-widget, input:is([type="text"], [type="search"], :not([type]))') !== null;

/** Whether the part that has the keyboard uses a shortcut itself, and says so in `data-own-keys`. */
const isOwnKey = ({ target }: KeyboardEvent, keys: string): boolean =>
  target instanceof Element && target.closest(`[data-own-keys~="${CSS.escape(keys)}"]`) !== null;

/** Keys that Monaco takes while it has the keyboard, and that mean the same in the score, a panel or the toolbar. */
const EDITOR_KEYS = [
  ...(["undo", "redo", "selectAll", "toggleComment"] as const).map((name) => ({ name, keys: commandOf(name).keys })),
  ...(isMac ? [] : [{ name: "redo", keys: "CmdOrCtrl+Y" } as const]),
];

/** Runs the command of an editor's key that was pressed outside the editor. The keyboard stays where it was. */
function runEditorKey(event: KeyboardEvent, run: (name: CommandName) => void): void {
  const { target } = event;
  if (!(target instanceof HTMLElement) || target.closest("#editor, dialog") || isInTextField(event)) return;
  const shortcut = EDITOR_KEYS.find(({ keys = "" }) => isShortcut(event, keys, isMac));
  if (!shortcut) return;
  event.preventDefault();
  run(shortcut.name);
  target.focus();
}

/** Runs each command from its menu item, its shortcut, and any button that names it in `data-command`. */
export function bindCommands(host: Host, actions: Actions<CommandName>): void {
  const run = (name: CommandName): void => {
    // A dialog asks about the song as it is, and neither keys nor a native menu are held back by it.
    // One that lets some commands through names them.
    if (!document.querySelector(`dialog:modal:not([data-commands~="${name}"])`)) void actions[name]();
  };
  host.on("command", run);

  const shortcuts: { name: CommandName; keys: string }[] = [];
  for (const name of COMMAND_NAMES) {
    const { label, keys, otherKeys, editorKeys } = commandOf(name);
    const hasKeys = keys !== undefined && !host.browser?.reservedKeys.includes(keys);
    if (hasKeys && !editorKeys) shortcuts.push({ name, keys });
    if (otherKeys) shortcuts.push({ name, keys: otherKeys });
    for (const button of document.querySelectorAll<HTMLElement>(`[data-command="${name}"]`)) {
      button.title = label.replace("…", "") + (hasKeys ? ` (${shortcutLabel(keys, isMac)})` : "");
      button.addEventListener("click", () => run(name));
      // The caret stays in the text, as it does under a native toolbar.
      button.addEventListener("mousedown", (event) => event.preventDefault());
    }
  }

  const onKey = (event: KeyboardEvent): void => {
    const shortcut = shortcuts.find(({ keys }) => isShortcut(event, keys, isMac));
    if (!shortcut || isOwnKey(event, shortcut.keys)) return;
    event.preventDefault();
    event.stopPropagation();
    if (!event.repeat && (worksInTextField(shortcut.name) || !isInTextField(event))) run(shortcut.name);
  };
  window.addEventListener("keydown", onKey, { capture: true });
  window.addEventListener("keydown", (event) => runEditorKey(event, run));
}
