import { expect, test } from "vitest";
import { isShortcut, shortcutLabel } from "../../../renderer/shell/shortcuts.ts";
import { COMMAND_NAMES, commandOf } from "../../../shared/app/commands.ts";

const allKeys = COMMAND_NAMES.flatMap((name) => [commandOf(name).keys ?? [], commandOf(name).otherKeys ?? []].flat());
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

test.each([
  ["the keypad's plus", { key: "+", code: "NumpadAdd", ctrlKey: true }, "CmdOrCtrl+="],
  ["a German equals sign", { key: "=", code: "Digit0", ctrlKey: true, shiftKey: true }, "CmdOrCtrl+="],
  ["a French full stop", { key: ".", code: "Comma", ctrlKey: true, shiftKey: true }, "CmdOrCtrl+."],
  ["a Russian key in the place of [", { key: "х", code: "BracketLeft", ctrlKey: true }, "CmdOrCtrl+["],
  ["a Mac's Option and =", { key: "≠", code: "Equal", metaKey: true, altKey: true }, "CmdOrCtrl+Alt+="],
  ["a German slash", { key: "/", code: "Digit7", ctrlKey: true, shiftKey: true }, "CmdOrCtrl+/"],
  ["AltGr and 0", { key: "’", code: "Digit0", ctrlKey: true, altKey: true }, undefined],
])("signs are found on any keyboard: %s", (_, stroke, wanted) => {
  expect(allKeys.find((keys) => isShortcut({ ...s, ...stroke }, keys, "metaKey" in stroke))).toBe(wanted);
});

test.each([
  ["faster", "F", "KeyF"],
  ["slower", "D", "KeyD"],
  ["normalSpeed", "A", "KeyQ"],
])("%s needs no key that a German, French or Spanish keyboard lacks", (name, key, code) => {
  expect(isShortcut({ ...s, key, code, ctrlKey: true, shiftKey: true }, commandOf(name).keys, false)).toBe(true);
});

test("no shortcut is one that Linux takes for typing a character by its number", () => {
  expect(COMMAND_NAMES.map((name) => commandOf(name).keys)).not.toContain("CmdOrCtrl+Shift+U");
});

test("shortcuts are printed in the platform's way", () => {
  expect([false, true].map((mac) => shortcutLabel("CmdOrCtrl+Shift+S", mac))).toEqual(["Ctrl+Shift+S", "⇧⌘S"]);
});

test("no two commands share a shortcut", () => {
  expect(allKeys).toEqual([...new Set(allKeys)]);
});
