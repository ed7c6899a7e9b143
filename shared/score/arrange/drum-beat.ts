import { add, compare, divide, fraction, min, subtract, ZERO, type Fraction } from "../../music/fraction.ts";
import { DRUM_NAMES } from "../../music/instruments/drums.ts";
import type { Meter } from "../../music/meter.ts";
import type { Place } from "../../syntax/index.ts";
import { drumHead } from "../bars/heads.ts";
import type { Note } from "../model.ts";

const { kick, snare, hihat } = DRUM_NAMES;

/** A plain beat: the hi-hat divides each beat, and kick and snare take turns, or in a waltz the snare has the last two. */
export function drumBeat(meter: Meter, length: Fraction, place: Place): Note[] {
  const notes: Note[] = [];
  let start = ZERO;
  for (let index = 0; compare(start, length) < 0; index++) {
    const count = index % meter.beats.length;
    const beat = meter.beats[count] ?? meter.length;
    const drum = count % 2 === 1 || (meter.beats.length === 3 && count > 0) ? snare : kick;
    const strokes = beat.n === 3 ? 3 : 2;
    for (let stroke = 0; stroke < strokes && compare(start, length) < 0; stroke++) {
      const step = min(divide(beat, fraction(strokes)), subtract(length, start));
      const heads = (stroke === 0 ? [drum, hihat] : [hihat]).map(drumHead);
      notes.push({ kind: "note", start, length: step, heads, place });
      start = add(start, step);
    }
  }
  return notes;
}
