import { expect, test } from "vitest";
import { findFrets, TUNINGS } from "../../../../shared/music/instruments/tuning.ts";

const fingering = (...midis) =>
  findFrets(
    midis.map((midi) => ({ midi })),
    TUNINGS.standard,
  ).map((found) => found && `${found.string}:${found.fret}`);

test("a stack takes the frets that lie low and close together", () => {
  expect(fingering(48, 52, 55, 60, 64)).toEqual(["5:3", "4:2", "3:0", "2:1", "1:0"]);
  expect(fingering(60, 64, 67)).toEqual(["3:5", "2:5", "1:3"]);
});

test("a note under the lowest string has no fret", () => {
  expect(fingering(39, 40)).toEqual([undefined, "6:0"]);
});
