import { expect, test } from "vitest";
import { CountIn } from "../../../../shared/edit/timing/count-in.ts";
import { readScore } from "../../../../shared/score/reader.ts";

/** It starts at 1000, and a quarter note takes 500. */
const countIn = (meter = "4/4") => new CountIn(1000, readScore(`{ sig = ${meter} }\nC`).score.bars[0].meter, 2000);

test.each([
  ["4/4", [999, 1000, 1499, 1500, 2999, 3000], [0, 1, 1, 2, 4, undefined]],
  ["6/8", [1000, 1749, 1750, 2500], [1, 1, 2, undefined]],
])("the clicks of %s are counted until the song begins", (meter, times, counts) => {
  expect(times.map((time) => countIn(meter).countAt(time))).toEqual(counts);
});

test.each([
  ["an early first tap is on the beat", [2700, 4000], [3000, 4000]],
  ["a late one keeps its time", [3060, 4000], [3060, 4000]],
  ["beating along strikes nothing", [2010, 2590, 3020], [undefined, undefined, 3020]],
  ["an early tap and one on the beat are one", [2700, 3050, 4000], [3000, undefined, 4000]],
  ["a first chord of half a beat is kept", [2950, 3250], [3000, 3250]],
])("%s", (_, times, meant) => {
  const count = countIn();
  expect(times.map((time) => count.tap(time))).toEqual(meant);
});
