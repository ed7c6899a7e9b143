import { expect, test } from "vitest";
import {
  auditionOf,
  noteNear,
  noteTyped,
  rangesHeardAt,
  sectionBars,
  selectedBars,
} from "../../../shared/edit/playhead.ts";
import { readScore } from "../../../shared/score/reader.ts";

const SONG = readScore('[Verse]\n"Am" 2C 2D | 1E |\nla li lo\n[Chorus]\n1F | 1G |');

test("a moment leads to its note, word and symbol", () => {
  const ranges = rangesHeardAt(SONG.score, { bar: 0, start: 0.5, pass: 0 });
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
