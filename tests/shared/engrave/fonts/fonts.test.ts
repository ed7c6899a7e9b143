import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { createNodeFonts } from "../../../../main/export/fonts.ts";
import { FONT_FILES, createFonts } from "../../../../shared/engrave/index.ts";
import type { TextStyle } from "../../../../shared/engrave/fonts/font-metrics.ts";

const metrics = createNodeFonts();
const runs = (text: string, style: TextStyle = "regular") =>
  metrics.typeset(text, style, 10).runs.map((run) => [run.text, run.font]);

/** As in a browser, which has no system font. */
function bundledOnly(asked: string[] = []) {
  return createFonts((font) => {
    asked.push(font);
    return font === "system" ? undefined : readFileSync(`node_modules/${FONT_FILES[font].source}`);
  });
}

test("a black notehead is 1.18 staff spaces wide and one high", () => {
  expect(metrics.measure("\ue0a4", "bravura", 40)).toEqual({
    width: expect.closeTo(11.8),
    ink: { left: 0, top: -5, right: expect.closeTo(11.8), bottom: 5 },
  });
});

test("a text is as wide as its characters, with no kerning or ligature, and spaces have no ink", () => {
  const width = (text: string) => metrics.typeset(text, "regular", 10).width;
  expect(width("AVfi")).toBeCloseTo(width("A") + width("V") + width("f") + width("i"));
  const [bare, spaced] = ["A", " A "].map((text) => metrics.typeset(text, "regular", 10).ink);
  expect(spaced.right).toBeCloseTo(bare.right + width(" "));
  expect(metrics.typeset("", "bold", 10)).toEqual({
    width: 0,
    ink: { left: 0, top: 0, right: 0, bottom: 0 },
    runs: [],
  });
});

test("an arrow needs no font of the machine, and a symbol that does has room for the widest", () => {
  for (const style of ["regular", "bold", "italic"] as const) expect(runs("→↓", style)).toEqual([["→↓", "noto-mono"]]);
  expect(bundledOnly().typeset("✈", "regular", 10).width).toBe(10);
});

test("words stay in one font where one has all their letters", () => {
  expect(runs("Łódź café")).toEqual([["Łódź café", "academico"]]);
  expect(runs("Tiếng Việt")).toEqual([["Tiếng Việt", "noto"]]);
  expect(runs("Во поле, Ελλάς", "bold")).toEqual([["Во поле, Ελλάς", "noto-bold"]]);
  expect(runs("dolce", "italic")).toEqual([["dolce", "noto-italic"]]);
  expect(runs("Go ♩ さくら")).toEqual([
    ["Go ", "academico"],
    ["♩", "bravura"],
    [" ", "academico"],
    ["さくら", "system"],
  ]);
});

test("text is composed, and what has no shape is left out", () => {
  expect(runs("cafe\u0301\u200b\u00a0a\tb\x07")).toEqual([["café a b", "academico"]]);
});

test("wide characters measure one em, with or without a system font", () => {
  expect(bundledOnly().typeset("さくら", "regular", 10)).toEqual(metrics.typeset("さくら", "regular", 10));
  expect(metrics.typeset("さくら", "regular", 10).width).toBe(30);
});

test("characters that no font has are listed once", () => {
  expect(bundledOnly().missing("Да ♩ さささ\u200d")).toEqual(["さ"]);
});

test("a font is asked for once, and only when it is needed", () => {
  const asked: string[] = [];
  const lazy = bundledOnly(asked);
  lazy.typeset("plain words, again", "regular", 10);
  lazy.typeset("more", "regular", 12);
  expect(asked).toEqual(["academico"]);
});
