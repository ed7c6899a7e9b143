import { expect, test } from "vitest";
import { barNumber, beatName, noteAt } from "../../../../shared/score/query/locate.ts";
import { readScore } from "../../../../shared/score/reader.ts";

const { score } = readScore("{ sig = 3/4 }\n     G        D\n4D | 4.G 8A 4B | 2.C5\nthe riv-er runs on");

test.each([
  ["a pickup", 3, 0, "0 3 62"],
  ["the end of a note", 3, 8, "1 1 67"],
  ["a note off the beat", 3, 9, "1 2 1/2 69"],
  ["a syllable", 4, 12, "1 3 71"],
  ["a symbol", 2, 5, "1 1 67"],
  ["the space before a line's first symbol", 2, 0, "1 1 67"],
])("%s leads to its bar, beat and pitch", (_, line, column, expected) => {
  const { bar, note } = noteAt(score, line, column);
  expect(`${barNumber(score, bar)} ${beatName(score.bars[bar], note.start)} ${note.heads[0].midi}`).toBe(expected);
});

test("a line with no music leads nowhere", () => {
  expect(noteAt(score, 1, 3)).toBeUndefined();
});
