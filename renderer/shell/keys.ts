type Keystroke = Pick<KeyboardEvent, "key" | "code" | "ctrlKey" | "metaKey" | "shiftKey" | "altKey">;

/** Whether a keystroke is the shortcut `keys`, which is written as Electron writes them: `CmdOrCtrl+Shift+S`. */
export function isShortcut(stroke: Keystroke, keys: string, mac: boolean): boolean {
  const parts = keys.split("+");
  const command = parts.includes("CmdOrCtrl");
  // On a Cyrillic or Greek keyboard, shortcuts go by the place of the key.
  const key = /^[ -~]+$/.test(stroke.key) ? stroke.key.replace(/^Arrow/, "") : stroke.code.replace(/^Key/, "");
  return (
    key.toLowerCase() === parts.at(-1)?.toLowerCase() &&
    stroke.metaKey === (command && mac) &&
    stroke.ctrlKey === (command && !mac) &&
    stroke.shiftKey === parts.includes("Shift") &&
    stroke.altKey === parts.includes("Alt")
  );
}

/** A shortcut as the platform's menus print it. */
export function shortcutLabel(keys: string, mac: boolean): string {
  if (!mac) return keys.replace("CmdOrCtrl", "Ctrl");
  const signs = Object.entries({ Alt: "⌥", Shift: "⇧", CmdOrCtrl: "⌘" }).filter(([name]) => keys.includes(`${name}+`));
  return signs.map(([, sign]) => sign).join("") + keys.slice(keys.lastIndexOf("+") + 1);
}
