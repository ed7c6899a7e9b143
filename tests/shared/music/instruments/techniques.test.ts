import { expect, test } from "vitest";
import { bendMarks, bendOf, findHarmonic, harmonicAbove } from "../../../../shared/music/instruments/techniques.ts";

const GUITAR = [64, 59, 55, 50, 45, 40];

test.each([
  [["bend1"], { semitones: 1, rise: "struck", released: false }],
  [["bend", "release"], { semitones: 2, rise: "struck", released: true }],
  [["prebend"], { semitones: 2, rise: "before", released: false }],
  [["prebend", "bend3"], { semitones: 3, rise: "before", released: false }],
  [["release"], { semitones: 2, rise: "held", released: true }],
])("%j are one bend, and that bend has these marks", (marks, bend) => {
  expect(bendOf(marks)).toEqual(bend);
  expect(bendMarks(bend)).toEqual(marks);
});

test("other marks make no bend, and a width with no mark gets the nearest", () => {
  expect(bendOf(["accent"])).toBeUndefined();
  expect([0.5, 6].flatMap((semitones) => bendMarks({ semitones, rise: "struck" }))).toEqual(["bend1", "bend4"]);
});

test("a harmonic sounds at its node's pitch, and is found on a string that has it", () => {
  expect([12, 7, 5, 10].map(harmonicAbove)).toEqual([12, 19, 24, 10]);
  expect(findHarmonic(76, GUITAR, [1, 6])).toEqual({ string: 1, fret: 12 });
  expect(findHarmonic(64, GUITAR, [1, 6])).toEqual({ string: 6, fret: 5 });
  expect(findHarmonic(65, GUITAR, [1, 6])).toBeUndefined();
});
