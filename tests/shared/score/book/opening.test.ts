import { expect, test } from "vitest";
import { openingOf, readScore, type Score } from "../../../../shared/score/index.ts";

const lines = (count: number, octave: number, from = 0) =>
  Array.from({ length: count }, (_, at) => `2${"CDEFGAB"[(from + at) % 7]}${octave} 4G${octave} 4A${octave} |\n`).join(
    "",
  );
const inTurns = (turn: (from: number) => string) => Array.from({ length: 250 }, (_, at) => turn(4 * at)).join("");

const firstBars = ({ bars }: Score) =>
  bars.slice(0, 60).map(({ staves }) => staves.map(({ voices }) => voices.flat().map(({ heads }) => heads[0]?.pitch)));

test.each([
  ["hands one after the other", `# Study\n# Piano\n##\n${lines(1000, 4)}##\n${lines(1000, 2)}`],
  ["a first hand with no heading", `# Piano\n${lines(1000, 4)}## { clef = bass }\n${lines(1000, 2)}`],
  ["hands in turns", inTurns((at) => `# Piano\n##\n${lines(4, 4, at)}##\n${lines(4, 2, at)}`)],
  ["parts in turns", inTurns((at) => `# Flute\n${lines(4, 5, at)}# Cello\n${lines(4, 3, at)}`)],
  ["parts with no names", `# Duet\n#\n${lines(1000, 4)}#\n${lines(1000, 3)}`],
  ["a long comment", `# Flute\n${lines(30, 5)}/*\n${lines(100, 4)}*/\n${lines(1000, 5)}`.replaceAll("\n", "\r\n")],
])("the opening of %s starts as the song does", (_, text) => {
  const [opening, whole] = [readScore(openingOf(text)!).score, readScore(text).score];
  expect(opening.bars.length).toBeLessThan(200);
  expect(firstBars(opening)).toEqual(firstBars(whole));
  expect(firstBars(opening)[59][0][0]).toBeDefined();
});

test.each([
  ["a short song", lines(100, 4)],
  ["a book", `${lines(1000, 4)}!piece\n1C`],
  ["one long line", lines(1000, 4).replaceAll("\n", " ")],
])("%s has no opening", (_, text) => expect(openingOf(text)).toBeUndefined());
