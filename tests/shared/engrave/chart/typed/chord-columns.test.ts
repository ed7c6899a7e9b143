// Whatever else stands in its row, a chord starts over the letter that it was typed over.
import { expect, test } from "vitest";
import type { Page, TextOperation } from "../../../../../shared/engrave/pages.ts";
import { findCollisions } from "../../support/collisions.ts";
import { engrave, inkOf, metrics } from "../../support/pages.ts";
import { RandomScores } from "../../support/random-score.ts";

const WORDS = "we will wander in the little meadow till morning is lit by a warm summer mist".split(" ");
const CHORDS = ["C", "D", "Em", "Am7", "G", "Dsus4", "F"];
/** Each makes what stands in a gap of so many columns. */
const FILLERS: readonly ((columns: number) => string)[] = [
  (columns) => " ".repeat(columns),
  (columns) => "-".repeat(columns),
  (columns) => ".".repeat(columns),
  (columns) => ` ${"-".repeat(columns - 2)} `,
  (columns) => `${"-".repeat(columns - 1)}>`,
  (columns) => " ->".padEnd(columns),
  (columns) => " -".padEnd(columns),
  (columns) => "↓".padEnd(columns),
  (columns) => (columns > 7 ? " (hold)" : "").padEnd(columns),
];
/** In points. Two rows that line up are set in fixed width, where a bold name may push the next a little. */
const HALF_A_LETTER = 3;

const chart = (text: string) => engrave(`{ diagrams = false }\n${text}`, { layout: "chart" });
const texts = (pages: readonly Page[], role: string) => inkOf(pages, role) as TextOperation[];

/** A row of chords for some words, with at most one chord over a word. */
function chordRow(random: RandomScores, words: string, fillers: typeof FILLERS): string {
  const pick = <T>(list: readonly T[]): T => list[random.below(list.length)]!;
  let row = "";
  for (const { 0: word, index } of words.matchAll(/\S+/g)) {
    const column = index + random.below(word.length);
    if (column >= row.length + 4)
      row += (row ? pick(fillers) : pick(fillers.slice(0, 2)))(column - row.length) + pick(CHORDS);
  }
  return row;
}

/** How far each chord is printed from its letter, in the order typed. */
function distances(pages: readonly Page[], rows: readonly string[], words: string): number[] {
  const letters = texts(pages, "lyric").flatMap(({ text, font, size, x }) =>
    [...text].flatMap((letter, at) => (letter === " " ? [] : x + metrics.measure(text.slice(0, at), font, size).width)),
  );
  const roots = texts(pages, "chord").filter(({ text }) => /^[A-G]/.test(text));
  const columns = rows.flatMap((row) => [...row.matchAll(/[A-G]/g)].map(({ index }) => index));
  expect(roots).toHaveLength(columns.length);
  return columns.map((column, at) => roots[at]!.x - letters[words.slice(0, column).replaceAll(" ", "").length]!);
}

const randomWords = (random: RandomScores) =>
  Array.from({ length: 9 }, () => WORDS[random.below(WORDS.length)]).join(" ");

test("each chord starts over its letter, whatever fills its row", () => {
  for (let seed = 1; seed <= 120; seed++) {
    const random = new RandomScores(seed);
    const words = randomWords(random);
    const row = chordRow(random, words, FILLERS);
    const pages = chart(`${row} !as-chords\n${words}`);
    for (const distance of distances(pages, [row], words)) expect(distance, `\n${row}\n${words}`).toBeCloseTo(0, 0);
    expect(findCollisions(pages), `\n${row}\n${words}`).toEqual([]);
  }
});

test("the upper of two rows of chords keeps its letters too", () => {
  for (let seed = 1; seed <= 100; seed++) {
    const random = new RandomScores(seed);
    const words = randomWords(random);
    const rows = [chordRow(random, words, FILLERS.slice(0, 2)), chordRow(random, words, FILLERS)];
    const text = `${rows.map((row) => `${row} !as-chords\n`).join("")}${words}`;
    const pages = chart(text);
    for (const distance of distances(pages, rows, words))
      expect(Math.abs(distance), `\n${text}`).toBeLessThan(HALF_A_LETTER);
    expect(findCollisions(pages), `\n${text}`).toEqual([]);
  }
});

test("dashes reach from one chord to the next, and those after the last stay as typed", () => {
  const pages = chart("C-----------G----\nwarm summer meadow");
  const [[between, last], [, second]] = [texts(pages, "sign"), texts(pages, "chord")];
  expect(second!.x - between!.box.right).toBeLessThan(between!.size / 2);
  expect(last!.text).toBe("----");
});

test.each(["(G)     C", "C       (G)"])("a bracket stays against its chord over a wide letter: %j", (row) => {
  const pages = chart(`${row}\nWarm and mellow`);
  const bracket = texts(pages, "sign").find(({ text }) => text === "(")!;
  const chord = texts(pages, "chord").find(({ text }) => text === "G")!;
  expect(chord.x - bracket.box.right).toBeLessThan(2);
});

test.each([
  ["dashes", `C${"-".repeat(60)}G${"-".repeat(70)}D`],
  ["a long remark", `C (${"till it is lit ".repeat(9)}still)`.padEnd(150) + "D"],
])("a row with %s stays within the margin where it wraps", (_, row) => {
  const pages = chart(`${row} !as-chords\n${"warm summer meadow ".repeat(9)}`);
  const lefts = ["chord", "sign", "remark"].flatMap((role) => texts(pages, role)).map(({ x }) => x);
  expect(Math.min(...lefts)).toBeGreaterThan(texts(pages, "lyric")[0]!.x - 1);
});

test("a list of chords over a verse does not move its words apart", () => {
  const verse = "C        G\nit is lit in a mist";
  const lefts = (text: string) => texts(chart(text), "lyric").map(({ x }) => x);
  expect(lefts(`Am7 Dsus4 Am7 Dsus4\n${verse}`)).toEqual(lefts(verse));
});

test("lines with one indent keep one margin when the longest gives it up", () => {
  const indent = " ".repeat(24);
  const lines = ["Down the road", `Down ${"the long road and ".repeat(4)}home`];
  const pages = chart(lines.map((line) => `${indent}G    C\n${indent}${line}`).join("\n"));
  const [short, long] = texts(pages, "lyric").filter(({ text }) => text.startsWith("Down"));
  expect(short!.x).toBeCloseTo(long!.x, 1);
  expect(long!.x).toBeLessThan(texts(chart(`${indent}G    C\n${indent}${lines[0]}`), "lyric")[0]!.x);
});
