import { expect, test } from "vitest";
import { readAbc } from "../../../../shared/formats/abc/read.ts";
import { writeAbc } from "../../../../shared/formats/abc/write.ts";
import { perform } from "../../../../shared/perform/index.ts";
import { readBook } from "../../../../shared/score/index.ts";

const abcOf = (text: string): string => writeAbc(readBook(text)).text;
const heard = (text: string) =>
  readBook(text).pieces.map(({ score }) => perform(score).notes.map(({ tick, pitch }) => [tick, pitch]));

test.each([
  ["4C# 4C5 4C# 4C |", "^C2=c2 ^C2=C2 |]"],
  ["6C 6D 6E 2F |", "(3C2D2E2 F4 |]"],
  ["1C :||", "|: C8 :|"],
  ['"Am" (2C!f 2D!trill) |', '("Am"!f!C4 TD4) |]'],
  ["2C!fermata 2D!3!tenuto |", "C4 D4 |]\ns:!fermata! !3!\ns:* !tenuto!"],
  ["!segno 1C | 1D | !ds", 'SC8 | D8 "^D.S."|]'],
  ["(4C (4D 4E) 4F) |", "(C2D2 E2F2) |]"],
  ["4G | 1C | 2.C :||", "|: G2 | C8 | C6 :|"],
  ["||: 1C | { sig = 3/4 } 2.C :||", "|: [M:4/4]C8 | [M:3/4]C6 :|"],
  ["2C 2D |\nhel-lo", "w:hel- lo"],
  ['# Meta { title = "50% off" }\n1C |', "T:50\\% off"],
  ["1C |\n\n> Source: a fiddler", "S:a fiddler"],
])("%j is written as ABC", (text, wanted) => expect(abcOf(text)).toContain(wanted));

test.each([
  "{ key = E dorian, sig = 3/4 }\n4B | ||: 2.{E,G,B}~ | [1.] 2.{E,G,B} :|| [2.] 2.C#5 |",
  "20C 20D 20E 20F 20G 4A 2B & 1C3 | { key = F } 1Bb |",
  "# Duet\n# Clarinet { pitch = -2 }\n2C5 2F5 |\n# Tenor { clef = treble8 }\n2C3 2G3 |",
  "!piece\n# One\n1C |\n!piece\n# Two\n1D |",
])("%j sounds the same after a round trip", (text) => {
  expect(heard(text).flat().length).toBeGreaterThan(1);
  expect(heard(readAbc(abcOf(text)).text)).toEqual(heard(text));
});

test("marks, jumps and words come back from an export", () => {
  const music = "!segno 4C!fermata 4D!3!tenuto 4E!cresc 4F!tremolo!/cresc | 1G | !ds";
  const notesOf = (text: string) =>
    readBook(text).pieces[0].score.bars.map(({ jumps, staves }) => [
      jumps,
      staves[0].voices[0].map(({ marks, closes, heads }) => [marks, closes?.length, heads[0].finger]),
    ]);
  expect(notesOf(readAbc(abcOf(music)).text)).toEqual(notesOf(music));
});

test("what ABC cannot hold is counted", () => {
  const { warnings } = writeAbc(readBook("2C!doit 2D!doit |"));
  expect(warnings.map(({ message }) => message)).toEqual(["marks that ABC has no sign for were left out (2)"]);
});
