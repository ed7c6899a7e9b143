import { expect, test } from "vitest";
import { cursorStatusAt } from "../../../renderer/shell/cursor-status.ts";
import { readScore } from "../../../shared/score/reader.ts";

const SONG =
  "# Air { key = Bb, sig = 3/4 }\n4F | 4Bb 8C 8D 4F |\n\n{ key = F#m, sig = 6/8, tempo = 4.=60 }\n4.A 4.B |\n";

test.each([
  [1, 0, ["", "B♭ major", "3/4", "♩ = 100"]],
  [2, 0, ["Pickup, beat 3", "B♭ major", "3/4", "♩ = 100"]],
  [2, 13, ["Bar 1, beat 2 1/2", "B♭ major", "3/4", "♩ = 100"]],
  [4, 0, ["", "F♯ minor", "6/8", "♩. = 60"]],
  [5, 5, ["Bar 2, beat 2", "F♯ minor", "6/8", "♩. = 60"]],
  [6, 0, ["", "F♯ minor", "6/8", "♩. = 60"]],
])("line %i, column %i", (line, column, words) => {
  expect(Object.values(cursorStatusAt(readScore(SONG), { line, column }))).toEqual(words);
});

test("an empty song has the defaults", () => {
  expect(Object.values(cursorStatusAt(readScore(""), { line: 1, column: 0 }))).toEqual([
    "",
    "C major",
    "4/4",
    "♩ = 100",
  ]);
});
