import { expect, test } from "vitest";
import type { Page, TextOperation } from "../../../../../shared/engrave/pages.ts";
import { partsOf, readScore, scoreOfPart } from "../../../../../shared/score/index.ts";
import { engrave, inkOf, systemsOf, wordsOf } from "../../support/pages.ts";

const chart = (text: string) => engrave(text, { layout: "chart" });
const texts = (pages: readonly Page[], role: string) => inkOf(pages, role) as TextOperation[];

/** The text of each block under the title block and the diagrams. */
const rows = (text: string) =>
  chart(text)
    .flatMap(({ blocks }) => blocks.map(({ block }) => block.draw().operations))
    .filter((ink) => !ink.some(({ role }) => role === "diagram" || role === "rule"))
    .map((ink) => ink.flatMap((one) => (one.kind === "text" ? one.text : [])).join(" "));

const facts = (text: string) => wordsOf(chart(text), "credit").join("");
const TAB = "e|--0--<12>--|\nB|-----------|\nG|-----------|\nD|-----------|\nA|-----------|\nE|--3--------|";

test.each([
  ["Slowly Am F C G", ["Slowly Am F C G"]],
  ["Intro(x4):|Am|F|", ["Intro(x4) | Am | F |"]],
  [`C${" ".repeat(70)}G${" ".repeat(70)}Am`, ["C G Am"]],
  ["G Em\n\n||||\n|o||\n||||", ["G Em", "|||| |o|| ||||"]],
  ["[Chorus]\nG D\n\n[Verse]\nC D\n\n[Chorus]", ["Chorus", "G D", "Verse", "C D", "Chorus"]],
  ["G Em // softly\n// not printed\nC !dc", ["G Em // softly", "C D.C."]],
  ["{ key = G }\nG Em\n{ key = A }\nA E", ["G Em", "Key A", "A E"]],
  ["so [G] low and [Em]slow", ["G Em so low and slow"]],
  ["G Em !as-chords\nA day in May !as-words", ["G Em A day in May"]],
  ["{ transpose = 2 }\n[G] [C] x2", ["A D x2"]],
  ["# Guitar\nG Em\n\n# Bass\n2G2 2D3 | 1G2", ["G Em"]],
])("%j prints as %j", (text, expected) => expect(rows(text)).toEqual(expected));

test("a chord over the gap before indented words stays ahead of them", () => {
  const pages = chart("Am     C\n    down the road");
  expect(texts(pages, "chord").at(-2)!.box.right).toBeLessThan(texts(pages, "lyric")[0]!.box.left);
});

test("a tab keeps its columns, under its chords and over its words", () => {
  const pages = chart(`    G  C\n${TAB}\n    go home`);
  const [top] = texts(pages, "text");
  expect([top!.text, top!.font]).toEqual(["e|--0--<12>--|", "noto-mono"]);
  const columnOf = ({ x }: TextOperation) => Math.round((x - top!.x) / (top!.size * 0.6));
  expect(texts(pages, "chord").slice(-2).map(columnOf)).toEqual([4, 7]);
  expect(texts(pages, "text").slice(-1).map(columnOf)).toEqual([4]);
  expect(systemsOf(pages)[0]!.block.draw().notes.length).toBeGreaterThan(0);
});

test("a transposed tab has its new frets", () => {
  expect(wordsOf(chart(`{ transpose = 2 }\n${TAB}`), "fret")).toContain("5");
});

test("the lines of a section stand for each time that it is played", () => {
  const [chorus] = systemsOf(chart("[Chorus]\nG D\n\n[Verse]\nC\n\n[Chorus]"));
  expect(chorus!.block.draw().notes.map(({ bar }) => chorus!.firstBar + bar)).toEqual([0, 1, 3, 4]);
});

test("a song of under 60 long lines takes one page", () => {
  const line =
    "G                     C                       D\nThe willow is bending low and the river is running wide tonight\n";
  expect(chart(`Willow\n\n${`${line.repeat(4)}\n`.repeat(6)}`)).toHaveLength(1);
});

test("a capo after the first chords is printed", () => {
  const text = "G D G\n\nCapo 2\n\nG C G";
  expect([facts(text), ...rows(text)].join()).toContain("Capo 2");
});

test("the title block names the key as the chords do, a tempo by its note, and no key in doubt", () => {
  expect(facts("La Re Mi7 La\nuna strada lunga")).toBe("Key La");
  expect(facts("{ tempo = 4.=56, key = G }\nG Em")).toMatch(/Tempo \uECA5\. = 56$/);
  expect([facts("Am Dm E7 Am"), facts("G C D7 G"), facts("Am F C G")]).toEqual(["Key Am", "Key G", ""]);
});

test("a key that is printed with its remark is not in the title block too, unless it has moved", () => {
  const text = "Key: G (the record is higher)\n\nG C D7 G";
  expect([facts(text), rows(text)[0]]).toEqual(["", "Key: G (the record is higher)"]);
  expect(facts(`{ transpose = 2 }\n${text}`)).toBe("Key A");
});

test("chords line up with their words past a remark, and with their tab past a blank line", () => {
  expect(rows("G      Em\n(softly) !as-remark\nsweet rain falling")).toEqual(["G Em (softly) sweet rain falling"]);
  expect(rows(`    G  Em\n\n${TAB}`)).toHaveLength(1);
});

test("a part's sheet has only the lines that it plays", () => {
  const { score } = readScore("# Guitar\nG Em\nsweet rain\n\n# Piano\nC Am\nsoft snow");
  const { groups } = scoreOfPart(score, partsOf(score)[1]!).sheet!;
  expect(groups.filter(({ style }) => style === "sung").map(({ lines }) => lines[1]![0]!.text)).toEqual(["soft snow"]);
});

test("a Russian word of one letter is in the font of the others", () => {
  expect(texts(chart("Am   Em\nи я пою"), "lyric").map(({ font }) => font)).toEqual(["noto"]);
});

test("a remark that is too long for its row goes under the words, which stay whole", () => {
  const remark = `(${"let it ring and ".repeat(6)}stop)`;
  expect(rows(`G        Em                ${remark}\nDown the gravel road we go`)).toEqual([
    "G Em Down the gravel road we go",
    remark,
  ]);
});

test("dashes between chords do not space out a word", () =>
  expect(wordsOf(chart("Am ------- Dm ----- G\nMoonrise, wandering slow"), "lyric").join(" ")).toBe(
    "Moonrise, wandering slow",
  ));

test("words have one indent, with or without chords after them", () => {
  const pages = chart("        Down the gravel road | G Em\n        Home before the rain");
  const starts = [...texts(pages, "lyric"), ...texts(pages, "text")].filter(({ text }) => /^(?:Down|Home)/.test(text));
  expect(starts[0]!.x).toBeCloseTo(starts[1]!.x, 0);
});

test("chords that are grouped after the words stay in their groups", () => {
  const lefts = texts(chart("Am     E D  E A  E C\nSo far"), "chord").map(({ x }) => x);
  const [e = 0, d = 0, next = 0] = lefts.slice(-6);
  expect(next - d).toBeGreaterThan(1.3 * (d - e));
});

test("wide chords in a row of their own stay in their groups", () => {
  const lefts = texts(chart("{ diagrams = false }\nAm Am Am  Am Am Am"), "chord").filter(({ text }) => text[0] === "A");
  const [first = 0, second = 0, third = 0, fourth = 0] = lefts.map(({ x }) => x);
  expect(fourth - third).toBeGreaterThan(1.15 * (second - first));
});

test("chords that are typed in a string of a tab do not push it out of line", () => {
  const strings = ["Bm Bm Bm D e|--------|", ..."GDA".split("").map((name) => `${" ".repeat(11)}${name}|---2----|`)];
  const pages = chart(`G Em C D7\n\n${strings.join("\n")}`);
  const lefts = ["text", "remark", "sign"]
    .flatMap((role) => texts(pages, role))
    .filter(({ text }) => /^[eGDA]/.test(text));
  expect(lefts).toHaveLength(4);
  expect(Math.max(...lefts.map(({ x }) => x)) - Math.min(...lefts.map(({ x }) => x))).toBeLessThan(1);
});

test("a rule never ends a page", () => {
  const stanza = (lines: number) =>
    "G        Em\nDown the gravel road and over the hill and home before the rain\n".repeat(lines);
  for (let lines = 20; lines < 28; lines++) {
    const pages = chart(`{ pages = 3 }\n${stanza(lines)}\n${"-".repeat(30)}\n\n${stanza(12)}`);
    for (const { blocks } of pages) {
      const inked = blocks.map(({ block }) => block.draw().operations.map(({ role }) => role));
      expect(inked.findLast((roles) => roles.includes("rule") || roles.includes("lyric"))).toContain("lyric");
    }
  }
});
