import { expect, test } from "vitest";
import { readScore, type Score } from "../../../../../shared/score/index.ts";

const under = (fret: string, text: string) => readScore(text, [["use_capo", fret]]);
const namesOf = ({ bars }: Score, staff = 0): string =>
  bars.flatMap(({ staves }) => staves[staff]?.symbols.map(({ chord }) => chord.name)).join(" ");
const headsOf = ({ bars }: Score) =>
  bars.flatMap(({ staves }) => staves.flatMap(({ voices }) => voices.flat().flatMap(({ heads }) => heads)));
const soundOf = (score: Score): number[] => headsOf(score).map(({ midi }) => midi);

const TAB = "e|--0--3--|\nB|--------|\nG|--------|\nD|--------|\nA|--------|\nE|-----0--|";

test.each([
  ["3", "Bb Gm Eb F7", "G Em C D7"],
  ["0", "Capo 2\nG Em", "A F#m"],
  ["5", "{ capo = 2 }\nG Em\n{ capo = 4 }\nG Em", "E C#m Gb Ebm"],
  ["auto", "Bb Gm Eb F7", "G Em C D7"],
  ["auto", "G Em C D7", "G Em C D7"],
  ["auto", "{ transpose = 1 }\nG Em C D7", "G Em C D7"],
])("use_capo = %s changes the shapes of %j, and no note that sounds", (fret, text, names) => {
  const { score } = under(fret, text);
  expect(namesOf(score)).toBe(names);
  expect(soundOf(score)).toEqual(soundOf(readScore(text).score));
});

test("only the guitar of a band takes the capo", () => {
  const { score } = under("3", "# Song\n# Piano\n# Guitar\nBb Gm");
  expect(score.staves.map(({ options }) => options.capo)).toEqual([0, 3]);
  expect([namesOf(score, 0), namesOf(score, 1)]).toEqual(["Bb Gm", "G Em"]);
});

test("a tab gets new frets, and a warning for a note under the capo", () => {
  const { score, diagnostics } = under("2", TAB);
  expect(soundOf(score)).toEqual(soundOf(readScore(TAB).score));
  expect(headsOf(score).map(({ string, fret }) => [string, fret])).toEqual([
    [2, 3],
    [4, 0],
    [1, 1],
  ]);
  expect(diagnostics.map(({ code }) => code)).toEqual(["off-the-neck"]);
});
