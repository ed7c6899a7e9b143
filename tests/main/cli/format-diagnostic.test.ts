import { expect, test } from "vitest";
import { formatDiagnostic } from "../../../main/cli/format-diagnostic.ts";

const mistake = { severity: "warning", code: "odd", line: 12, message: "it is odd", hint: "mend it" } as const;

const show = (source: string, word: string, more = {}) =>
  formatDiagnostic(
    "song.nft",
    source,
    { ...mistake, column: source.indexOf(word) + 1, length: word.length, ...more },
    String,
  )
    .trimEnd()
    .split("\n");

test("a diagnostic has its place, its line, carets and a hint", () => {
  expect(show("4C 4D 4E 4F 4G |", "4G")).toEqual([
    "song.nft:12:13: warning: it is odd [odd]",
    "   12 | 4C 4D 4E 4F 4G |",
    "      |             ^^ mend it",
  ]);
});

test("carets allow for tabs, wide characters and combining marks", () => {
  expect(show("C\tG x", "x").slice(1)).toEqual(["   12 | C       G x", "      |           ^ mend it"]);
  expect(show("さくら 空 x", "空")[2]).toBe("      |        ^^ mend it");
  expect(show("e\u0301😀 x", "x")[2]).toBe("      |     ^ mend it");
});

test("something missing at the end of a line is pointed at", () => {
  expect(show("(4C", "", { column: 4 })[2]).toBe("      |    ^ mend it");
});

test("control characters never reach the terminal", () => {
  const lines = show("a\x1b[2J\x9b\u202e x", "x", { message: "no \x1b]0;x\x07", hint: "a\rb" });
  expect(lines.join("")).not.toMatch(/[\p{Cc}\u202e]/u);
  expect(lines[2].indexOf("^")).toBe(lines[1].indexOf("x"));
});

test("a very long line is cut round the mistake", () => {
  const [, line, carets] = show(`${"4C ".repeat(50_000)}oops ${"4D ".repeat(50_000)}`, "oops");
  expect(line).toMatch(/^ {3}12 \| ….{100}…$/);
  expect(carets.indexOf("^^^^ ")).toBe(line.indexOf("oops"));
});

test("a mistake of the whole file quotes no line", () => {
  expect(show("C G", "", { line: 1 })).toEqual(["song.nft:1:1: warning: it is odd [odd]", "      = mend it"]);
});
