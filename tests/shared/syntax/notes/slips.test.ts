import fc from "fast-check";
import { expect, test } from "vitest";
import { NOTE_NAMINGS } from "../../../../shared/music/chords/chord.ts";
import { readChord } from "../../../../shared/music/chords/chord-name.ts";
import { readScore } from "../../../../shared/score/reader.ts";

const found = (text: string) =>
  readScore(text).diagnostics.map(({ code, line, column }) => `${code} ${line}:${column}`);

const RHYTHMS = ["4 4 4 4", "2 2", "2 4 4", "4. 8 2", "8 8 4 2", "2. 4", "16 16 8 4 2"];
const PITCHES = "C D E F G A B R F# Bb C5 G3 Eb5 {C,E,G} {D,F#,A} E!accent".split(" ");
const bar = fc
  .tuple(fc.constantFrom(...RHYTHMS), fc.array(fc.constantFrom(...PITCHES), { minLength: 5, maxLength: 5 }))
  .map(
    ([rhythm, pitches]) =>
      `${rhythm
        .split(" ")
        .map((length, index) => length + pitches[index])
        .join(" ")} |`,
  );
const line = fc.array(bar, { minLength: 1, maxLength: 2 }).map((bars) => bars.join(" "));
const key = fc.constantFrom(..."ABCDEFGHRXQabcdefghmnxz0123456789#.,;:'\"!?(){}[]|/~*&%-=+<> ");

/** A character left out, typed twice, added or mistaken. */
const slipped = fc.tuple(line, fc.nat(), fc.nat(3), key).map(([valid, index, kind, other]) => {
  const at = index % valid.length;
  const typed = ["", valid[at].repeat(2), other + valid[at], other][kind];
  return { text: valid.slice(0, at) + typed + valid.slice(at + 1), at };
});

/** `4Am`, `4G7` and letters with no lengths are chords, and a line that starts with # or > is a heading or words. */
const spellsSomethingElse = (text: string): boolean =>
  /^[#>]/.test(text) ||
  !/\d\.*[A-G{]/.test(text) ||
  text.split(/[ |]+/).some((token) => {
    const name = token.replace(/^[\d./]+|!\w+$/g, "");
    return (
      !/^[A-G][#b]?[0-68]?$/.test(name) &&
      NOTE_NAMINGS.some((naming) => readChord(name, { naming, plusIsMajor: false }))
    );
  });

test("a line of notes with one slip is still notes, with at most one error, which is at the slip", () => {
  const law = fc.property(slipped, ({ text, at }) => {
    fc.pre(!spellsSomethingElse(text));
    const { lines, diagnostics } = readScore(`4C 4D 4E 4F |\n${text}\n1C |`);
    expect(lines[1].kind).toBe("notes");
    const errors = diagnostics.filter(({ severity }) => severity === "error");
    expect(errors.length).toBeLessThan(2);
    for (const { line, column, length } of errors) {
      expect([line, diagnostics.length]).toEqual([2, 1]);
      const between = text.slice(at, column - 1) + text.slice(column - 1 + length, at);
      expect(between.trim()).not.toContain(" ");
    }
  });
  fc.assert(law, { seed: 14, numRuns: 1500 });
});

test.each([
  ["2{C,E,G 2{D,F,A} |", "unknown-token 2:1"],
  ["4G 4A 4BB 4C5 |", "unknown-token 2:7"],
  ["4G 4A 4B 4X |", "unknown-token 2:10"],
  ["4G 4A 4B 4C 4X", "count-or-note 2:13"],
  ["4G 4A B 4C5 |", "missing-length 2:7"],
  ["G 4A 2B |", "missing-length 2:1"],
  ["{ kye = G }", "unknown-option 2:3"],
])("%s gets one diagnostic", (text, expected) => {
  expect(found(`4C 4D 4E 4F |\n${text}\n1C |`)).toEqual([expected]);
});

test.each(["4C 4D 4E 4F | 4X", "4C 4D 4E 4F x4 |", "2C D 2E |", "2Am 2G7 |", "{ tag = folk }", '"INTRO:" "Slow" 1C |'])(
  "%s is no slip",
  (text) => expect(found(text)).toEqual([]),
);
