// Cuts the notes of a bar into the values and tuplets that can be printed.
import {
  add,
  compare,
  equal,
  fraction,
  gcd,
  multiply,
  subtract,
  tupletFactor,
  type Fraction,
} from "../../../music/fraction.ts";
import type { Note } from "../../../score/index.ts";

/** The shortest value that can be printed is a 128th. */
export const FINEST_VALUE = 128;

export interface Value {
  readonly note: Note;
  readonly start: Fraction;
  /** As printed. */
  readonly length: Fraction;
  readonly isFirst: boolean;
  readonly isLast: boolean;
  /** The sign of a tuplet that starts here. */
  tuplet?: string;
}

/** A length in eighths, which is the `L:` of every export. */
export function lengthInEighths(length: Fraction): string {
  const { n, d } = multiply(length, fraction(8));
  return `${n === 1 ? "" : n}${d === 1 ? "" : d === 2 ? "/" : `/${d}`}`;
}

/** Plain, dotted and double-dotted values that add up to a length, the longest first. */
function plainValues(length: Fraction): Fraction[] {
  const values: Fraction[] = [];
  for (let left = length; left.n > 0;) {
    const plain = Math.min(2 * left.d, 2 ** Math.floor(Math.log2(left.n)));
    const isWhole = [1, 1.5, 1.75].includes(left.n / plain) && left.n < 2 * left.d;
    const value = isWhole ? left : fraction(Math.min(plain, left.d), left.d);
    values.push(value);
    left = subtract(left, value);
  }
  return values;
}

/** The notes in runs that each end on a plain time, so that a tuplet is one run. */
function runsOf(notes: readonly Note[]): Note[][] {
  const runs: Note[][] = [];
  for (const note of notes) {
    const last = runs.at(-1);
    if (last && tupletFactor(note.start) > 1) last.push(note);
    else runs.push([note]);
  }
  return runs;
}

/** A note is also cut at each of `cuts`, since ABC puts a sign only at the start of a note. Grace notes stay whole. */
export function valuesOf(notes: readonly Note[], cuts: readonly Fraction[]): Value[] {
  return runsOf(notes).flatMap((run) => {
    const count = run
      .map(({ length, grace }) => (grace ? 1 : tupletFactor(length)))
      .reduce((a, b) => (a * b) / gcd(a, b));
    const time = 2 ** Math.floor(Math.log2(count));
    const values = run.flatMap((note): Value[] => {
      let { start } = note;
      if (note.grace) return [{ note, start, length: note.length, isFirst: true, isLast: true }];
      const end = add(start, note.length);
      const inside = cuts.filter(
        (cut) => FINEST_VALUE % cut.d === 0 && compare(cut, start) > 0 && compare(cut, end) < 0,
      );
      const lengths = [...inside, end].flatMap((to, at) =>
        plainValues(multiply(subtract(to, inside[at - 1] ?? start), fraction(count, time))),
      );
      return lengths.map((length, at) => {
        const value = { note, start, length, isFirst: at === 0, isLast: at === lengths.length - 1 };
        start = add(start, multiply(length, fraction(time, count)));
        return value;
      });
    });
    const timed = values.filter(({ note }) => !note.grace);
    const isEven = values.every(({ note, length }) => !note.grace && equal(length, timed[0]?.length ?? length));
    if (count > 1 && timed[0])
      timed[0].tuplet = count === 3 && timed.length === 3 && isEven ? "(3" : `(${count}:${time}:${timed.length}`;
    return values;
  });
}
