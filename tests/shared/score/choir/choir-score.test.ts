import { expect, test } from "vitest";
import { withChoirStaves } from "../../../../shared/score/choir/choir-score.ts";
import { typedNoteOf } from "../../../../shared/score/choir/singers.ts";
import { readScore } from "../../../../shared/score/reader.ts";

const SATB = "# Soprano\n2G 2A |\nSing now\n# Alto\n2E 2F |\n# Tenor\n2C4 2C4 |\n# Bass\n2C3 2F3 |";
const printed = (options) => withChoirStaves(readScore(`# Hymn { ${options} }\n${SATB}`).score);
const shown = ({ bars }) =>
  bars[0].staves.map(({ setting, voices }) =>
    [setting.clef, ...voices.flat().map(({ heads, lyrics }) => heads[0].midi + (lyrics?.[0].text ?? ""))].join(" "),
  );

test("an open score gives each singer the words", () => {
  expect(shown(printed("choir = open"))).toEqual([
    "treble 67Sing 69now",
    "treble 64Sing 65now",
    "treble8 60Sing 60now",
    "bass 48Sing 53now",
  ]);
});

test("a closed score and its reduction have two singers to a staff", () => {
  const score = printed("choir = closed, reduction = true");
  expect(shown(score)).toEqual([
    "treble 67Sing 69now 64 65",
    "bass 60 60 48 53",
    "treble 67 69 64 65",
    "bass 60 60 48 53",
  ]);
  expect(score.staves.map(({ part }) => part)).toEqual([0, 1, 2, 2]);
  expect(typedNoteOf(score.bars[0].staves[1].voices[1][0])).toMatchObject({ staff: 3, voice: 0 });
});
