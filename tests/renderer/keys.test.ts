import { expect, test } from "vitest";
import { isShortcut, shortcutLabel } from "../../renderer/shell/keys.ts";
import { COMMAND_NAMES, commandOf } from "../../shared/app/commands.ts";

const s = { key: "s", code: "KeyS", ctrlKey: false, metaKey: false, shiftKey: false, altKey: false };

test("the command key is the platform's", () => {
  expect(isShortcut({ ...s, ctrlKey: true }, "CmdOrCtrl+S", false)).toBe(true);
  expect(isShortcut({ ...s, ctrlKey: true }, "CmdOrCtrl+S", true)).toBe(false);
  expect(isShortcut({ ...s, metaKey: true }, "CmdOrCtrl+S", true)).toBe(true);
});

test("other modifiers must match, so AltGr still types", () => {
  expect(isShortcut({ ...s, key: "S", ctrlKey: true, shiftKey: true }, "CmdOrCtrl+S", false)).toBe(false);
  expect(isShortcut({ ...s, key: "S", ctrlKey: true, shiftKey: true }, "CmdOrCtrl+Shift+S", false)).toBe(true);
  expect(isShortcut({ ...s, key: "ś", ctrlKey: true, altKey: true }, "CmdOrCtrl+S", false)).toBe(false);
});

test("a Latin keyboard goes by the letter, and a Cyrillic one by the key", () => {
  expect(isShortcut({ ...s, key: "o", ctrlKey: true }, "CmdOrCtrl+S", false)).toBe(false);
  expect(isShortcut({ ...s, key: "ы", ctrlKey: true }, "CmdOrCtrl+S", false)).toBe(true);
});

test("shortcuts are printed in the platform's way", () => {
  expect([false, true].map((mac) => shortcutLabel("CmdOrCtrl+Shift+S", mac))).toEqual(["Ctrl+Shift+S", "⇧⌘S"]);
});

test("no two commands share a shortcut", () => {
  const keys = COMMAND_NAMES.flatMap((name) => commandOf(name).keys ?? []);
  expect(keys).toEqual([...new Set(keys)]);
});
