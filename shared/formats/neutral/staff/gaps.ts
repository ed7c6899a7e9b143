// Makes each lane fill its bar with lengths that the language can write.
import {
  add,
  compare,
  fraction,
  max,
  min,
  subtract,
  toNumber,
  tupletFactor,
  ZERO,
  type Fraction,
} from "../../../music/fraction.ts";
import type { Losses } from "../../losses.ts";
import type { NeutralBar } from "../bars.ts";
import { isWritable, rounded, tupletEdge } from "../../musicxml/read/clock.ts";
import { endOf, groupBy, neutralNote, type NeutralPart, type NeutralNote } from "../form.ts";

/** Gives a rest that stands for its bar the bar's length, and rounds the times of a bar that are too fine to write. */
export function fitToBars(part: NeutralPart, scoreBars: readonly NeutralBar[], losses: Losses): void {
  for (const [bar, notes] of groupBy(part.notes, (note) => note.bar)) {
    const whole = scoreBars[bar]?.length ?? ZERO;
    for (const note of notes) if (note.fillsBar) note.length = whole;
    // The silence before and after a sound may have to be written too.
    const isExact = (note: NeutralNote): boolean =>
      isWritable(note.length) &&
      note.start.d <= 1024 &&
      compare(endOf(note), whole) <= 0 &&
      subtract(whole, endOf(note)).d <= 1024;
    if (notes.every(isExact)) continue;
    losses.add("bars with lengths finer than Nifty's were rounded");
    for (const note of notes) {
      const end = min(rounded(toNumber(endOf(note))), whole);
      note.start = rounded(toNumber(note.start));
      note.length = max(subtract(end, note.start), ZERO);
    }
  }
  const kept = part.notes.filter(({ length }) => length.n > 0);
  losses.add("notes with no length were left out", part.notes.length - kept.length);
  part.notes = kept;
}

/** The points at which to cut a gap, so that it completes the tuplets on either side. */
function cutsOf(from: Fraction, to: Fraction, wanted: readonly Fraction[]): Fraction[] {
  const cuts = [tupletEdge(from, Math.ceil), tupletEdge(to, Math.floor), ...wanted];
  const inside = cuts.filter((cut) => compare(from, cut) < 0 && compare(cut, to) < 0).sort(compare);
  return [...inside, to].filter((cut, at, all) => at === 0 || compare(all[at - 1] as Fraction, cut) < 0);
}

/** A plain length ends a tuplet, unless it is a triplet's dotted note, so it is written as two of the tuplet's own. */
function inTuplet(note: NeutralNote): NeutralNote[] {
  const factor = tupletFactor(note.start);
  if (factor === 1 || note.chord || tupletFactor(note.length) > 1) return [note];
  if (factor === 3 && toNumber(endOf(note)) < 1) return [note];
  const length = fraction(1, note.length.d * factor);
  if (!isWritable(length)) return [note];
  note.length = subtract(note.length, length);
  const rest = neutralNote({ ...note, start: endOf(note), length });
  rest.heads = note.heads.map((head) => ({ ...head, finger: undefined, tiedFrom: true }));
  for (const head of note.heads) head.tie = true;
  return [note, rest];
}

/** Fills the gaps of a lane with silence, which is cut wherever `wanted` needs something to stand on. */
export function fillVoice(
  notes: readonly NeutralNote[],
  empty: NeutralNote,
  wanted: readonly Fraction[],
): NeutralNote[] {
  const filled: NeutralNote[] = [];
  let at = ZERO;
  const fillTo = (end: Fraction): void => {
    for (const cut of compare(at, end) < 0 ? cutsOf(at, end, wanted) : []) {
      filled.push(...inTuplet(neutralNote({ ...empty, start: at, length: subtract(cut, at) })));
      at = cut;
    }
  };
  for (const note of notes) {
    fillTo(note.start);
    at = add(note.start, note.length);
    filled.push(...inTuplet(note));
  }
  fillTo(empty.length);
  return filled;
}
