type Keystroke = Pick<KeyboardEvent, "key" | "code" | "ctrlKey" | "metaKey" | "shiftKey" | "altKey">;

/** What an American keyboard types, by each key's `code`. */
const PUNCTUATION_BY_CODE: Partial<Record<string, string>> = {
  BracketLeft: "[",
  BracketRight: "]",
  Backslash: "\\",
  Period: ".",
  Minus: "-",
  Equal: "=",
  Digit0: "0",
};

/** Where a key types no ASCII, as on a Cyrillic keyboard or under a Mac's Option, shortcuts go by its place. */
function nameOf({ key, code, ctrlKey, altKey }: Keystroke): string {
  if (/^[ -~]+$/.test(key)) return key === "+" ? "=" : key.replace(/^Arrow/, "");
  // Windows gives AltGr as Ctrl and Alt.
  return ctrlKey && altKey ? key : (PUNCTUATION_BY_CODE[code] ?? code.replace(/^Key/, ""));
}

/** Whether a keystroke is the shortcut `keys`, which is written as Electron writes them: `CmdOrCtrl+Shift+S`. */
export function isShortcut(stroke: Keystroke, keys: string, mac: boolean): boolean {
  const parts = keys.split("+");
  const command = parts.includes("CmdOrCtrl");
  // Some keyboards need Shift for a sign or a digit.
  const isSign = /^[!-@[-`]$/.test(stroke.key);
  return (
    nameOf(stroke).toLowerCase() === parts.at(-1)?.toLowerCase() &&
    stroke.metaKey === (command && mac) &&
    stroke.ctrlKey === (command && !mac) &&
    (isSign || stroke.shiftKey === parts.includes("Shift")) &&
    stroke.altKey === parts.includes("Alt")
  );
}

/** A shortcut as the platform's menus print it. */
export function shortcutLabel(keys: string, mac: boolean): string {
  if (!mac) return keys.replace("CmdOrCtrl", "Ctrl");
  const signs = Object.entries({ Alt: "⌥", Shift: "⇧", CmdOrCtrl: "⌘" }).filter(([name]) => keys.includes(`${name}+`));
  return signs.map(([, sign]) => sign).join("") + keys.slice(keys.lastIndexOf("+") + 1);
}
