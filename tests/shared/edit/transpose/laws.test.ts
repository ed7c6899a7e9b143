import fc from "fast-check";
import { expect, test } from "vitest";
import { applyEdits } from "../../../../shared/edit/edits.ts";
import { transposeText } from "../../../../shared/edit/transpose/transpose.ts";
import { TransposeSteps } from "../../../../shared/edit/transpose/transpose-steps.ts";
import { readScore } from "../../../../shared/score/reader.ts";
import { songText } from "../../../support/random-text.ts";

const moved = (text, by) => applyEdits(text, transposeText(text, readScore(text), by).edits);
const sum = (steps) => steps.reduce((all, one) => all + one, 0);
const oneOf = (words) => fc.constantFrom(...words.split(" "));
const glued = (...parts) => fc.tuple(...parts).map((all) => all.join(""));
const line = (item) => fc.array(item, { minLength: 2, maxLength: 8 }).map((all) => all.join(" "));

const root = oneOf("C D E F G A B Bb Eb Ab Db F# C# G# A#");
const chord = glued(root, fc.constantFrom("", "", "m", "7", "m7", "dim", "sus4", "/G", "/F#"));
const note = glued(oneOf("4 8 2"), fc.oneof(root, oneOf("C5 A3 {C,E,G} {Ab,C,Eb}")));
const key = fc.oneof(
  fc.constant(""),
  oneOf("C G E Eb Am Dm").map((name) => `{ key = ${name} }\n`),
);
// A line of bare letters could be notes, so each has one chord that is sure.
const chords = glued(line(chord), fc.constant(" "), root, fc.constant("m7"));
const song = glued(
  key,
  fc.oneof(
    chords,
    line(note),
    line(
      glued(
        chord.map((name) => `"${name}" `),
        note,
      ),
    ),
  ),
);
const steps = fc.array(fc.integer({ min: -5, max: 5 }), { minLength: 2, maxLength: 4 });

test.each([
  ["4C 4C 4G 4G | 4A 4A 2G |", "4D 4D 4A 4A | 4B 4B 2A |"],
  ["E B C#m A", "F# C# D#m B"],
  ["C E7 F Fm", "D F#7 G Gm"],
  ["C  Bb F  Ab\nOh we go on", "D  C  G  Bb\nOh we go on"],
])("%j, twice up, is %j", (text, expected) => {
  expect(moved(moved(text, 1), 1)).toBe(expected);
});

test("steps that add up to n give the same text as one step of n", () => {
  const law = fc.property(song, steps, (text, steps) => {
    // Whole octaves keep the spelling that was typed.
    fc.pre(sum(steps) % 12 !== 0);
    expect(steps.reduce(moved, text)).toBe(moved(text, sum(steps)));
  });
  fc.assert(law, { seed: 14, numRuns: 150 });
});

test("a sheet gets no chord on Cb, Fb, E#, B# or a double sharp or flat", () => {
  const law = fc.property(key, chords, fc.integer({ min: 1, max: 11 }), (top, text, by) => {
    expect(moved(top + text, by)).not.toMatch(/[CF]b|[EB]#|[A-G](?:bb|##)/);
  });
  fc.assert(law, { seed: 14, numRuns: 100 });
});

test("steps that follow one another add up in any song, to the last space, and can be taken back", () => {
  const law = fc.property(songText, (text) => {
    const run = new TransposeSteps(text);
    run.step(-1);
    expect(run.step(3).text).toBe(moved(text, 2));
    expect(run.step(-2).text).toBe(text);
  });
  fc.assert(law, { seed: 14, numRuns: 12 });
});
