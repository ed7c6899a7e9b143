import { expect, test } from "vitest";
import { inForceAt, TICKS_PER_QUARTER } from "../../../../shared/perform/index.ts";
import { performText } from "../../../support/midi.ts";

/** How loud the first note is on each beat, and the last as it starts: velocity, held back by expression. */
function levels(instrument, music) {
  const { notes, controls } = performText(`# ${instrument}\n${music}`);
  const swells = controls.filter(({ kind }) => kind === "expression");
  const level = ({ velocity }, tick) => (velocity * (inForceAt(swells, tick)?.value ?? 127)) / 127;
  const held = [0, 1, 2, 3].map((beat) => level(notes[0], beat * TICKS_PER_QUARTER));
  return [...held, level(notes.at(-1), notes.at(-1).tick)];
}

test.each([
  ["Violin", "1C!p!cresc | 1D!/cresc!f |", [50, 62, 73, 85, 96]],
  ["Voice", "1C!f!dim | 1D!/dim!p |", [96, 85, 73, 62, 50]],
  ["Piano", "1C!p!cresc | 1D!/cresc!f |", [50, 50, 50, 50, 96]],
  ["Violin", "1C!p | 1D!f |", [50, 50, 50, 50, 96]],
])("a held note on the %s in %j", (instrument, music, expected) => {
  levels(instrument, music).forEach((level, index) => expect(Math.abs(level - expected[index])).toBeLessThan(1.5));
});
