import { expect, test } from "vitest";
import type { TextOperation } from "../../../../../shared/engrave/pages.ts";
import { engrave, inkOf } from "../../support/pages.ts";

const inkIn = (text: string, role: string, layout: "chart" | "score" = "chart") =>
  inkOf(engrave(`{ diagrams = false }\n${text}`, { layout }), role) as TextOperation[];
/** Each run of words, with a B or an I in front if it is bold or italic. */
const runs = (...args: Parameters<typeof inkIn>) =>
  inkIn(...args).map(({ text, font }) => (/bold/i.test(font) ? "B:" : /italic/i.test(font) ? "I:" : "") + text);

test.each([
  "G          Em      D7\nDown the **gravel road**, *slowly*",
  "[G]Down the **[Em]gravel road**[D7], *slowly*",
])("%j has bold and italics, under its chords", (text) => {
  const words = inkIn(text, "lyric");
  expect(runs(text, "lyric")).toEqual(["Down the", "B:gravel road", ",", "I:slowly"]);
  expect(inkIn(text, "chord").find((one) => one.text.startsWith("E"))!.x).toBeCloseTo(words[1]!.x, 0);
});

test("a remark among chords, and a section's name", () => {
  expect(runs("G  Em  (very **loud**)", "remark")).toEqual(["I:(very", "B:loud", "I:)"]);
  expect(runs("**Chorus** x2\nG  Em", "section").join(" ")).not.toContain("*");
});

test.each(["* sing it 2*3 times *", "oh _so_ lo___ng", "d*** the r***", "*or else play G*", "la *-*-* la la"])(
  "%j stays as typed",
  (words) => expect(runs(`G     Em\n> ${words}`, "lyric").join(" ")).toBe(words),
);

test("starred chords keep their stars", () => expect(runs("G*  Em*  *D7", "sign").join("")).toBe("***"));

test.each(["chart", "score"] as const)("a title has italics in a %s", (layout) =>
  expect(runs("# Air from *Rinaldo*\nG Em", "title", layout)).toEqual(["B:Air", "B:from", "I:Rinaldo"]),
);
