// From a place in the text to its note in the score.
import { add, compare, divide, formatFraction, fraction, subtract, ZERO, type Fraction } from "../../music/fraction.ts";
import type { LineId, Place } from "../../syntax/index.ts";
import type { Bar, Note, Score } from "../model.ts";
import { barsOnLine } from "./line-index.ts";

/** A note, and where it stands. `place` is the text that leads to it: its own, a word's or a symbol's. */
export interface LocatedNote {
  /** An index of `Score.bars`. */
  readonly bar: number;
  readonly staff: number;
  readonly voice: number;
  readonly note: Note;
  readonly place: Place;
}

function placesIn({ staves }: Bar, bar: number, line: LineId, found: LocatedNote[]): void {
  staves.forEach(({ voices, symbols }, staff) => {
    voices.forEach((notes, voice) => {
      for (const note of notes) {
        if (note.filler || note.continued) continue;
        if (note.place.line === line) found.push({ bar, staff, voice, note, place: note.place });
        note.lyrics?.forEach((syllable) => {
          if (syllable?.place.line === line) found.push({ bar, staff, voice, note, place: syllable.place });
        });
      }
    });
    for (const { start, place } of symbols) {
      const note = place.line === line && voices[0]?.findLast((one) => compare(one.start, start) <= 0);
      if (note && note.place !== place) found.push({ bar, staff, voice: 0, note, place });
    }
  });
}

/** All that was typed on a line, counted from 1, in the order of the score. */
export function notesOnLine({ bars, lineIds, linesAbove = 0 }: Score, line: number): LocatedNote[] {
  const id = lineIds ? (lineIds[line - linesAbove - 1] ?? -1) : line;
  const found: LocatedNote[] = [];
  for (const index of barsOnLine(bars, id)) placesIn(bars[index] as Bar, index, id, found);
  return found;
}

/** The note at a column, counted from 0; else the one before it on its line, or the line's first. */
export function noteAt(score: Score, line: number, column: number): LocatedNote | undefined {
  const all = notesOnLine(score, line);
  const from = all.reduce((latest, { place }) => (place.from <= column ? Math.max(latest, place.from) : latest), -1);
  return all.find(({ place }) => place.from === from) ?? all[0];
}

/** A bar's number as it is printed. A pickup is bar 0. */
export const barNumber = ({ bars }: Score, index: number): number => (bars[0]?.pickup ? index : index + 1);

/** The beat on which a time in a bar falls, as a musician counts it: `2`, or `2 1/2` for halfway through it. */
export function beatName({ meter, length, pickup }: Bar, start: Fraction): string {
  let left = add(start, pickup && compare(length, meter.length) < 0 ? subtract(meter.length, length) : ZERO);
  for (let count = 0; ; count++) {
    const beat = meter.beats[count % meter.beats.length] ?? fraction(1, meter.unit);
    if (compare(left, beat) < 0) return `${count + 1}${left.n > 0 ? ` ${formatFraction(divide(left, beat))}` : ""}`;
    left = subtract(left, beat);
  }
}
