import { expect, test } from "vitest";
import { readChord } from "../../../../shared/music/chords/chord-name.ts";
import { readScore } from "../../../../shared/score/reader.ts";
import { chordsOf } from "../read-sheet.ts";

const tones = (name: string) => readChord(name, { naming: "english", plusIsMajor: false })?.tones;
const groupsOf = (text: string) => readScore(text).score.sheet?.groups ?? [];

test.each(
  Object.entries({
    G6th: "G6",
    Dsus2nd: "Dsus2",
    "Em/9add": "Emadd9",
    B7dim: "Bdim7",
    CMin7: "Cm7",
    CMa7: "Cmaj7",
    Cdom7: "C7",
    D7s4: "D7sus4",
    "C-dur": "C",
    Amoll: "Am",
  }),
)("%s is %s", (name, usual) => expect(tones(name) ?? []).toEqual(tones(usual)));

test.each([
  ["C9- G- C9- G- D--", "C9 G C9 G D"],
  ["Am- G- F", "Am G F"],
  ["A-   D-   E7", "A- D- E7"],
  ["Am   Bm5-   D-", "Am Bm5- D-"],
])("dashes in %s", (line, chords) => expect(chordsOf(`${line}\nWalking down the long road`)).toBe(chords));

test.each([
  ["C aug   D sus", "C aug D sus"],
  ["G   walk down to   Em", "G Em"],
  ["G   riff3", "G"],
  ["Em2x   C", "Em C"],
])("the chords of %s", (line, chords) => expect(chordsOf(`${line}\nWalking down the long road`)).toBe(chords));

test.each([
  [" - G C", "G C G C"],
  [" / a C", "a C a C"],
  ["  Sol Lam", "Sol Lam Sol Lam"],
])("every line may end in %j", (end, chords) =>
  expect(chordsOf(`Walking down the road${end}\nall the way back home${end}`)).toBe(chords),
);

test("one line of Latin names does not outweigh letters after the words", () =>
  expect(chordsOf("Walking down the road | a d a\nall the way back home | E E7 a\n\nRE")).toMatch(/^a d a E E7 a/));

test("chords after their own words stand over no others", () => {
  const text = "Walking down the road | C G\nHey sing it loud | C G F C\nall the night and all the day we sing along";
  expect(groupsOf(text).map(({ style }) => style)).toEqual(["chords", "chords", "words"]);
});

test("a chord at the end of words is over the words under it", () => {
  const text = "Em\nHello there             D4/G\nall the way back home and down the road";
  expect(chordsOf(text)).toBe("Em D4/G");
  expect(groupsOf(text).map(({ lines }) => lines.map(([first]) => first?.text))).toEqual([
    ["Em", "Hello there"],
    ["D4/G", "all the way back home and down the road"],
  ]);
});
