// Fills the gaps of a voice, so that it lasts for its whole bar and its tuplets are complete.
import { compare, fraction, subtract, toNumber, tupletFactor, ZERO, type Fraction } from "../../../music/fraction.ts";
import { isStyle } from "../../../music/marks.ts";
import { bareNote, type NeutralNote } from "../form.ts";
import { endOf, isWritable, tupletEdge } from "../time.ts";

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
  const rest = bareNote({ ...note, start: endOf(note), length });
  for (const head of note.heads) {
    rest.heads.push({ ...head, owner: rest, finger: undefined, marks: head.marks?.filter(isStyle), tiedFrom: true });
    head.tie = true;
  }
  [rest.marks, rest.gracesAfter, note.gracesAfter] = [note.marks.filter(isStyle), note.gracesAfter, undefined];
  return [note, rest];
}

/** The gaps become copies of `empty`, which lasts the bar. They are cut at `wanted`, where signs need a note. */
export function fillVoice(
  notes: readonly NeutralNote[],
  empty: NeutralNote,
  wanted: readonly Fraction[],
): NeutralNote[] {
  const filled: NeutralNote[] = [];
  let at = ZERO;
  const fillTo = (end: Fraction): void => {
    for (const cut of compare(at, end) < 0 ? cutsOf(at, end, wanted) : []) {
      filled.push(...inTuplet(bareNote({ ...empty, start: at, length: subtract(cut, at) })));
      at = cut;
    }
  };
  for (const note of notes) {
    fillTo(note.start);
    at = endOf(note);
    filled.push(...inTuplet(note));
  }
  fillTo(empty.length);
  return filled;
}
