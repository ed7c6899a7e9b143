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
  ['"Am" (2C!f 2D!trill) |', '"Am"(!f!C4 TD4) |]'],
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

test("what ABC cannot hold is counted", () => {
  const { warnings } = writeAbc(readBook("2C!doit 2D!doit |"));
  expect(warnings.map(({ message }) => message)).toEqual(["marks that ABC has no sign for were left out (2)"]);
});
