import { expect, test } from "vitest";
import { fraction } from "../../../../shared/music/fraction.ts";
import { type LocatedNote, noteAt } from "../../../../shared/score/query/locate.ts";
import { ScoreReader } from "../../../../shared/score/reader.ts";
import { spokenLength, spokenNote } from "../../../../shared/score/query/spoken.ts";
import { type NoteMove, neighbourNote } from "../../../../shared/score/query/neighbour-note.ts";

const scoreOf = (text: string) => new ScoreReader().read(text).score;

test.each([
  [3, 8, "dotted quarter"],
  [7, 8, "double dotted half"],
  [1, 12, "triplet eighth"],
  [1, 20, "quintuplet sixteenth"],
  [2, 1, "double whole"],
  [5, 8, "5/8 of a whole note"],
])("a length of %i/%i is a %s", (n, d, words) => expect(spokenLength(fraction(n, d))).toBe(words));

test.each([
  ["4C 4D 4E ^4Bb3 |", "bar 1, beat 4, B flat 3, quarter"],
  ["8C ^8R 2.E |", "bar 1, beat 1 1/2, rest, eighth"],
  ["^1{C,E,G} |", "bar 1, beat 1, C 4 and E 4 and G 4, whole"],
  ["2.C ^2D 2.E |", "bar 1, beat 4, D 4, half"],
  ["^1C~ | 1C |", "bar 1, beat 1, C 4, whole, tied"],
  ["| ^F#m7b5/A | G |", "bar 1, beat 1, F sharp minor 7 flat 5 over A chord, whole"],
  ["| ^Bbmaj7 | G |", "bar 1, beat 1, B flat major 7 chord, whole"],
  ["# Song\n# Drums\n2kick ^2hihat |", "bar 1, beat 3, hi-hat, half"],
])("%j is spoken as %s", (text, words) => {
  const before = text.slice(0, text.indexOf("^")).split("\n");
  const score = scoreOf(text.replace("^", ""));
  expect(spokenNote(score, noteAt(score, before.length, before.at(-1)!.length)!)).toBe(words);
});

test("a walk keeps to its voice while there is one, and stops at the ends", () => {
  const score = scoreOf("2C5 2D5 & 1E | 1F |");
  let at: LocatedNote | undefined;
  const steps: NoteMove[] = ["next", "previous", "up", "next", "down", "down", "next", "next", "first", "last"];
  const columns = steps.map((step) => (at = neighbourNote(score, at, step) ?? at)?.place.from);
  expect(columns).toEqual([0, 0, 0, 4, 10, 10, 15, 15, 0, 15]);
});
