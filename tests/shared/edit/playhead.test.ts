import { expect, test } from "vitest";
import {
  auditionOf,
  noteNear,
  noteTyped,
  playheadAt,
  rangeOfBars,
  rangesHeardAt,
  sectionBars,
  selectedBars,
} from "../../../shared/edit/playhead.ts";
import { readScore } from "../../../shared/score/reader.ts";

const SONG = readScore('[Verse]\n"Am" 2C 2D | 1E |\nla li lo\n[Chorus]\n1F | 1G |');

test("a moment leads to its note, word and symbol", () => {
  const ranges = rangesHeardAt(SONG.score, { bar: 0, start: 0.5, pass: 0, verse: 0 });
  expect(ranges.map(({ start }) => `${start.line}:${start.column}`)).toEqual(["2:8", "3:3", "2:0"]);
});

test("a loop is the selection's bars, or the section under a label", () => {
  expect(selectedBars(SONG.score, { start: { line: 2, column: 13 }, end: { line: 5, column: 2 } })).toEqual({
    from: 1,
    to: 2,
  });
  expect(sectionBars(SONG.score, noteNear(SONG, { line: 4, column: 0 })!.bar)).toEqual({ from: 2, to: 3 });
});

test("a typed note or symbol sounds, and a word does not", () => {
  const heard = (line: number, column: number) => {
    const note = noteTyped(SONG.score, { line, column });
    return note && auditionOf(SONG, note)?.pitches;
  };
  expect([heard(2, 7), heard(2, 3), heard(3, 2)]).toEqual([[60], [57, 60, 64], undefined]);
});

test("a word leads to its verse, whether or not the music is repeated for it", () => {
  const from = (music: string, line: number) => {
    const reading = readScore(`${music}\n1. one\n2. two\n3. three`);
    const playhead = playheadAt(reading.score, noteNear(reading, { line, column: 4 })!);
    return [playhead.pass, rangesHeardAt(reading.score, playhead)[1]?.start.line];
  };
  expect([from("1C", 3), from("1C :||", 3), from("1C :||", 4), from("1C :||", 1)]).toEqual([
    [0, 3],
    [1, 3],
    [1, 4],
    [0, 2],
  ]);
});

test.each([
  ["the next repeat, from a second pass", [1, 1], 2, 0],
  ["later in this repeat", [0, 1], 1, 1],
  ["earlier in this repeat", [1, 1], 0, 1],
  ["the repeat before", [2, 1], 1, 0],
  ["a first ending that has been played", [2, 1], 3, 0],
] as const)("a click in %s", (_, [bar, pass], clicked, expected) => {
  const reading = readScore("1C |\n1D :||\n||: 1E |\n[1.] 1F :||\n[2.] 1G");
  const note = noteNear(reading, { line: clicked + 1, column: 0 })!;
  expect(playheadAt(reading.score, note, { bar, start: 0, pass, verse: pass }).pass).toBe(expected);
});

test("the text of bars is that of one staff, or of the top one where it has none", () => {
  const { score } = readScore("# Flute\n1C | 2D 2E |\n1F\n# Cello\n1C3 | 1D3");
  const text = (from: number, to: number, staff: number) =>
    Object.values(rangeOfBars(score, { from, to }, staff)!).map(({ line, column }) => `${line}:${column}`);
  expect([text(1, 2, 0), text(1, 2, 1), text(2, 2, 1)].join(" ")).toBe("2:5,3:2 5:6,5:9 3:0,3:2");
});
