// What the marks of a note say, where several stages have to agree.
import { equal, type Fraction } from "./fraction.ts";
import { ALTERNATIONS, HEAD_SHAPES, MARKED_TUPLETS, MARKS, type HeadShape, type Mark } from "./marks.ts";
import { midiNumber, modulo, staffStep, type Pitch } from "./pitch/pitch.ts";

interface Marked {
  readonly marks?: readonly Mark[];
}

export const hasMark = ({ marks }: Marked, mark: Mark): boolean => marks?.includes(mark) ?? false;

/** Whether a note is a slash for a hit that is tied to the one before, and so is not struck. */
export const isTiedHit = (note: Marked & { readonly kind: string; readonly continued?: true }): boolean =>
  note.kind === "slash" && hasMark(note, "hit") && (note.continued === true || hasMark(note, "tied"));

export const isSmall = (note: Marked): boolean => hasMark(note, "cue") || hasMark(note, "small");

/** -1 for a note that is printed on the staff above its own, 1 for the staff below, else 0. */
export const crossingOf = (note: Marked): number => (hasMark(note, "up") ? -1 : Number(hasMark(note, "down")));

/** A head's own shape, else that of its note. */
export const headShapeOf = (note: Marked, head: Marked): HeadShape | undefined =>
  (head.marks ?? note.marks) &&
  (HEAD_SHAPES.find((shape) => hasMark(head, shape)) ?? HEAD_SHAPES.find((shape) => hasMark(note, shape)));

/** 2 in a duplet, 4 in a quadruplet. */
export const markedTupletOf = ({ marks }: Marked): number | undefined =>
  marks?.map((mark) => MARKED_TUPLETS[mark]).find(Boolean);

export const alternationOf = ({ marks }: Marked): number | undefined =>
  marks?.map((mark) => ALTERNATIONS[mark]).find(Boolean);

/** The index of the first note of each two-note tremolo in a voice: two neighbours that are marked and equally long. */
export function alternatingPairs(
  notes: readonly (Marked & { length: Fraction; kind: string; grace?: true })[],
): number[] {
  const firsts: number[] = [];
  for (let index = 0; index < notes.length - 1; index++) {
    const [one, next] = [notes[index], notes[index + 1]];
    if (!one?.marks || !next || !equal(one.length, next.length)) continue;
    if ([one, next].every((note) => alternationOf(note) && note.kind === "note" && !note.grace)) firsts.push(index++);
  }
  return firsts;
}

const UPPER_ALTERS: Partial<Record<Mark, number>> = { sharp: 1, flat: -1, natural: 0 };
const LOWER_ALTERS: Partial<Record<Mark, number>> = { lowsharp: 1, lowflat: -1, lownatural: 0 };

/** The accidentals of an ornament's two neighbouring notes. A mordent has only the lower, so either mark is for that. */
export function ornamentAlters({ marks = [] }: Marked): { upper?: number; lower?: number } {
  const [upper, lower] = [UPPER_ALTERS, LOWER_ALTERS].map((alters) =>
    marks.map((mark) => alters[mark]).find((alter) => alter !== undefined),
  );
  return marks.includes("mordent") ? { lower: lower ?? upper } : { upper, lower };
}

/** The marks of a note that is moved from one pitch to another, with its ornament's neighbours as far from it as they were. */
export function movedMarks(marks: readonly Mark[], from: Pitch, to: Pitch): Mark[] {
  return marks.flatMap((mark) => {
    const alters = mark in LOWER_ALTERS ? LOWER_ALTERS : UPPER_ALTERS;
    const alter = alters[mark];
    if (alter === undefined) return mark;
    const way = alters === LOWER_ALTERS || marks.includes("mordent") ? -1 : 1;
    const toNatural = (pitch: Pitch): number => {
      const line = staffStep(pitch) + way;
      return midiNumber({ step: modulo(line, 7), octave: Math.floor(line / 7), alter: 0 }) - midiNumber(pitch);
    };
    // There is no mark for a double sharp or flat, so that ornament goes by the key.
    return MARKS.find((one) => alters[one] === alter + toNatural(from) - toNatural(to)) ?? [];
  });
}
