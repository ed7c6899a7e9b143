import { describe, expect, test } from "vitest";
import { AccidentalState } from "../../../../shared/engrave/notation/accidentals.ts";
import { beamGroups } from "../../../../shared/engrave/notation/beam-groups.ts";
import { notateVoice } from "../../../../shared/engrave/notation/rhythm.ts";
import { add, parseFraction, ZERO } from "../../../../shared/music/fraction.ts";
import { parseKey } from "../../../../shared/music/pitch/key.ts";
import { parseMeter } from "../../../../shared/music/meter.ts";
import { midiNumber, parsePitch } from "../../../../shared/music/pitch/pitch.ts";
import type { Note } from "../../../../shared/score/model.ts";
import { RandomScores } from "../support/random-score.ts";

/** Writes lengths such as `1/4 r3/4` as one bar, where `r` is a rest that fills it up. */
function write(meterName: string, lengths: string) {
  let start = ZERO;
  const notes = lengths.split(" ").map((word): Note => {
    const length = parseFraction(word.replace("r", ""))!;
    const note = { start, length, heads: [], place: { line: 1, from: 0, to: 1 } };
    start = add(start, length);
    return word.startsWith("r") ? { ...note, kind: "rest", filler: true } : { ...note, kind: "note" };
  });
  const meter = parseMeter(meterName)!;
  const bar = {
    meter,
    length: start,
    pickup: start.n * meter.length.d < meter.length.n * start.d || undefined,
  } as const;
  return { bar, written: notateVoice(notes, bar) };
}

describe("values", () => {
  test.each([
    ["4/4", "1/8 3/4 1/8", "8 2. 8"],
    ["4/4", "5/8 3/8", "2~ 8 4."],
    ["4/4", "3/8 5/8", "4. 8~ 2"],
    ["4/4", "1/4 r3/4", "4 4~ 2"],
    ["4/4", "1/16 r15/16", "16 16~ 8~ 4~ 2"],
    ["3/4", "1/4 r1/2", "4 4~ 4"],
    ["6/8", "5/8 1/8", "4.~ 4 8"],
    ["6/8", "1/8 r5/8", "8 8~ 8~ 4."],
    ["9/8", "9/8", "2.~ 4."],
    ["5/4", "5/4", "2.~ 2"],
    ["3/4", "r3/4", "1"],
    ["4/4", "r3/8", "8~ 4"],
    ["2/4", "1/12 1/12 1/12 1/6 1/12", "8:3 8:3 8:3 4:3 8:3"],
    ["1/4", "1/24 1/24 1/24 1/24 1/24 1/24", "16:6 16:6 16:6 16:6 16:6 16:6"],
    ["4/4", "1/3 1/3 1/3", "2:3 2:3 2:3"],
    ["1/4", "1/20 1/20 1/20 1/10", "16:5 16:5 16:5 8:5"],
    ["4/4", "1/12 1/12 r5/6", "8:3 8:3 8:3~ 4~ 2"],
    ["2/4", "1/12 1/4 1/6", "8:3 4:3~ 8:3 4:3"],
  ])("in %s, %s is written %s", (meter, lengths, expected) => {
    const shown = write(meter, lengths).written.map(
      ({ value, dots, tuplet, last }) =>
        `${value}${".".repeat(dots)}${tuplet ? `:${tuplet.actual}` : ""}${last ? "" : "~"}`,
    );
    expect(shown.join(" ")).toBe(expected);
  });

  test("the values of any voice follow each other and fill its bar", () => {
    for (const bar of new RandomScores(7).score(150).bars) {
      for (const voice of bar.staves.flatMap((staff) => staff.voices)) {
        let time = ZERO;
        for (const { note, start, length } of notateVoice(voice, bar)) {
          expect(start).toEqual(time);
          if (!note.grace) time = add(time, length);
        }
        expect(time).toEqual(bar.length);
      }
    }
  });
});

test.each([
  ["4/4", "1/8 ".repeat(8), "0123 4567"],
  ["4/4", "1/4 1/8 1/8 1/8 1/16 1/16 1/8 1/8", "12 345 67"],
  ["3/4", "1/8 ".repeat(6), "012345"],
  ["3/4", "3/8 1/8 1/8 1/8", "23"],
  ["3/4", "1/4 1/8 1/8 1/8 1/8", "1234"],
  ["3/4", "1/8 1/8 1/8 1/8 1/4", "0123"],
  ["6/8", "1/8 ".repeat(6), "012 345"],
  ["3+2/8", "1/8 ".repeat(5), "012 34"],
  ["2/4", "1/12 ".repeat(6), "012 345"],
  ["2/4", "1/8 r1/8 1/8 1/8", "23"],
  ["4/4", "1/8 ".repeat(3), "012"],
  ["4/4", "1/8 ".repeat(5), "1234"],
])("in %s, %s is beamed %s", (meter, lengths, expected) => {
  const { bar, written } = write(meter, lengths.trim());
  expect(
    beamGroups(written, bar)
      .map((group) => group.join(""))
      .join(" "),
  ).toBe(expected);
});

test.each([
  ["G", "", "F4 F4 F#4 F#4", "0 - 1 -"],
  ["C", "", "C#4 C#5 C4", "1 1 0"],
  ["C", "", "C#4 C5", "1 0"],
  ["C", "3", "F4 F4 G4", "0 - -"],
  ["C", "3", "~F#4 F#4", "- 1"],
  ["Bb", "", "Bb4 Eb4 Ab4", "- - -1"],
])("in %s, after a bar that altered letters '%s', %s gets the accidentals %s", (key, carried, names, expected) => {
  const accidentals = new AccidentalState(parseKey(key)!, carried ? 1 << Number(carried) : 0);
  const signs = names.split(" ").map((name) => {
    const pitch = parsePitch(name.replace("~", ""))!;
    const head = { pitch, midi: midiNumber(pitch), tiedFrom: name.startsWith("~") || undefined } as const;
    return accidentals.neededSign(head, [head]) ?? "-";
  });
  expect(signs.join(" ")).toBe(expected);
});
