// Fills the gaps of a voice with rests, so that it adds up to its bar.
import { add, compare, equal, subtract, ZERO, type Fraction } from "../../music/fraction.ts";
import type { Place } from "../../syntax/index.ts";
import type { Note } from "../model.ts";

/** One empty list for all, since most lists of most bars are empty. */
export const EMPTY: readonly never[] = [];

/** A rest that nobody typed. Only the first voice prints its rests. */
export const fillerRest = (voice: number, start: Fraction, end: Fraction, place: Place): Note => ({
  kind: voice === 0 ? "rest" : "silence",
  start,
  length: subtract(end, start),
  heads: EMPTY,
  place,
  filler: true,
});

/** Where a note ends in its bar. A grace note takes no time. */
export const noteEnd = (note: Note): Fraction => (note.grace ? note.start : add(note.start, note.length));

/** Fills the gaps of a voice up to `length`. */
export function padWithRests(notes: readonly Note[], voice: number, length: Fraction, place: Place): Note[] {
  let at = ZERO;
  let joined = 0;
  for (let note = notes[0]; note && equal(note.start, at); note = notes[++joined]) at = noteEnd(note);
  const filled = notes.slice(0, joined);
  for (const note of joined < notes.length ? notes.slice(joined) : EMPTY) {
    if (!equal(note.start, at)) filled.push(fillerRest(voice, at, note.start, note.place));
    filled.push(note);
    at = noteEnd(note);
  }
  if (compare(at, length) < 0) filled.push(fillerRest(voice, at, length, notes.at(-1)?.place ?? place));
  return filled;
}
