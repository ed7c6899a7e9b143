import { readFileSync } from "node:fs";
import { beforeAll, expect, test } from "vitest";
import { lettersIn, unspacedWords } from "../../../../shared/engrave/fonts/scripts.ts";
import { ALL_FONT_FILES, createFonts } from "../../../../shared/engrave/index.ts";
import { engrave, inkOf, loadScriptsOf, metrics } from "../support/pages.ts";

beforeAll(() => loadScriptsOf("א ب क ก"));

const runsOf = (text: string) => metrics.typeset(text, "regular", 10).runs;
const glyphsOf = (text: string) => runsOf(text).flatMap(({ shaping }) => shaping.glyphs.map(({ id }) => id));

test("right-to-left text is turned, its brackets too, but not its numbers", () => {
  expect(glyphsOf("אב")).toEqual([...glyphsOf("ב"), ...glyphsOf("א")]);
  expect(runsOf("שיר (12)!").map(({ text }) => text)).toEqual(["!(", "12", ")", "שיר "]);
});

test("Arabic letters join, unless a non-joiner parts them", () => {
  expect(glyphsOf("سم")).not.toContain(glyphsOf("س")[0]);
  expect(glyphsOf("س\u200cم")).toEqual([...glyphsOf("م"), ...glyphsOf("س")]);
});

test("Devanagari forms conjuncts, and puts a short i before its consonant", () => {
  expect(glyphsOf("क्ष")).toHaveLength(1);
  expect(glyphsOf("कि")[1]).toBe(glyphsOf("क")[0]);
});

test("text is never cut inside a conjunct or a Thai syllable's vowels", () => {
  expect(lettersIn("कृष्ण")).toEqual(["कृ", "ष्ण"]);
  expect(lettersIn("น้ำใจ")).toEqual(["น้ำ", "ใจ"]);
  expect(unspacedWords("รักเจ้า,")).toEqual(["รัก", "เจ้า,"]);
});

test.each([
  ["Hebrew", "[C]הבה [G]נגילה"],
  ["Arabic", "[C]لما [G]بدا"],
])("in a chart, %s starts at the right, and a chord ends where its word starts", (_, line) => {
  const pages = engrave(`{ layout = chart }\n${line}`);
  const [chords, words] = [inkOf(pages, "chord").slice(-2), inkOf(pages, "lyric")];
  expect(words[0].box.left).toBeGreaterThan(Math.max(words[1].box.right, pages[0].width * 0.75));
  for (const at of [0, 1]) expect(Math.abs(chords[at].box.right - words[at].box.right)).toBeLessThan(2);
});

/** As on the web. */
function fetching(isOnline = true) {
  const fetched: string[] = [];
  const read = (font) => ALL_FONT_FILES[font] && readFileSync(`node_modules/${ALL_FONT_FILES[font].source}`);
  const fetch = async (font) => {
    if (!isOnline) throw new Error("cannot load it");
    fetched.push(font);
  };
  return { fetched, fonts: createFonts(read, { fetch, hasCjk: true }) };
}

test.each([
  ["Tiếng Việt, Ελλάς", []],
  ["שלום", ["hebrew", "hebrew-bold"]],
  ["春のさくら", ["japanese"]],
  ["아리랑", ["korean"]],
  ["茉莉花，满园", ["chinese"]],
])("only the fonts for %s are fetched, once", async (text, expected) => {
  const { fonts, fetched } = fetching();
  for (const isNew of [expected.length > 0, false]) {
    fonts.typeset(text, "regular", 10);
    expect(await fonts.loadWanted()).toBe(isNew);
  }
  expect(fetched).toEqual(expected);
  expect(fonts.missing(runsText(fonts.typeset(text, "regular", 10).runs))).toEqual([]);
});

function runsText(runs) {
  return runs.flatMap(({ font, text }) => (font === "system" ? text : [])).join("");
}

test("a font that cannot be fetched leaves its characters missing, and says why", async () => {
  const { fonts } = fetching(false);
  fonts.typeset("さ", "regular", 10);
  expect(await fonts.loadWanted()).toBe(false);
  expect(fonts.missing("さ")).toEqual(["さ"]);
  expect(fonts.advice).toBe("cannot load it; check the connection, and try again");
});
