import { expect, test } from "vitest";
import { formatFraction } from "../../../../../shared/music/fraction.ts";
import { readScore, ScoreReader } from "../../../../../shared/score/reader.ts";

const barsOf = (text: string) =>
  readScore(text)
    .score.bars.map(({ staves }) => staves[0]!.symbols.map((one) => `${one.chord.name}@${formatFraction(one.start)}`))
    .map((bar) => bar.join(" "))
    .join(" | ");
const codesOf = (text: string) => readScore(text).diagnostics.map(({ code }) => code);

test.each([
  ["Am  F  G  !beats 4 2 2", "Am@0 | F@0 G@1/2"],
  ["Am  F  !beats 3.5 4,5", "Am@0 F@7/8 | "],
  ["Am  F  !beats 4 2\nG  Em  !beats 2 4", "Am@0 | F@0 G@1/2 | Em@0"],
  ["Am  F  !beats 4 2\nG  Em", "Am@0 | F@0 | G@0 | Em@0"],
  ["[Am]One and [F]two  !beats 1 3", "Am@0 F@1/4"],
  ["here are the words   Am F  !beats 1 3", "Am@0 F@1/4"],
  ["{ sig = 6/8 }\nAm  F  !beats 3 3", "Am@0 F@3/8"],
  ["2Am  F  G  !beats 1 1", "Am@0 F@1/2 G@3/4"],
  ["c  g  !beats 2 2  !as-chords", "c@0 g@1/2"],
  ["Am F G  !beats 3 3 2\n1A4 | 1B4 |", "Am@0 F@3/4 | G@1/2"],
])("%j has the chords %j", (text, bars) => {
  expect(barsOf(text)).toBe(bars);
  expect(codesOf(text)).toEqual([]);
});

test("a bar line after the numbers cuts the last bar short", () => {
  const { score, diagnostics } = readScore("Am  F  !beats 4 2 |\nG  Em  !beats 4 4");
  expect(score.bars.map(({ length }) => formatFraction(length))).toEqual(["1", "1/2", "1", "1"]);
  expect(diagnostics).toEqual([]);
});

test.each(["Am  F  !beats 4", "Am  F  !beats 4 2 2", "Am  F  !beats 4 0", "Am  F\nsome words here  !beats 4 4"])(
  "%j gets one warning",
  (text) => expect(codesOf(text)).toEqual(["bad-beats"]),
);

test("an edit of the numbers alone is read", () => {
  const reader = new ScoreReader();
  reader.read("Am  F  !beats 2 2");
  expect(reader.read("Am  F  !beats 8 4").score.bars).toHaveLength(3);
});
