// Writes a voice out as the notes, rests and tuplets that are printed for it.
import { add, compare, fraction, gcd, min, multiply, subtract, toNumber, type Fraction } from "../../music/fraction.ts";
import type { Bar, Note } from "../../score/model.ts";
import { nearestValue, splitByBeat, splitFreely, valueOf, type NoteValue } from "./values.ts";

/** `actual` notes in the time of `normal`. The notes of one group share one object. */
export interface Tuplet {
  readonly actual: number;
  readonly normal: number;
}

/** One printed note or rest. A note that needs several is tied through them. */
export interface Written extends NoteValue {
  readonly note: Note;
  readonly start: Fraction;
  readonly length: Fraction;
  readonly tuplet: Tuplet | undefined;
  /** Whether it is the first and the last that is printed for its note. */
  readonly first: boolean;
  readonly last: boolean;
  /** A rest that fills its bar, which is printed as a whole rest in any meter. */
  readonly wholeBar: boolean;
}

/** What a bar's rhythm depends on. */
export type Timing = Pick<Bar, "meter" | "length" | "pickup">;

/** How far into the meter a bar starts: 0, except in a pickup. */
export const offsetOf = ({ pickup, meter, length }: Timing): number =>
  pickup ? Math.max(0, toNumber(meter.length) - toNumber(length)) : 0;

/** A note, or the part of it that lies inside or outside a tuplet. */
interface Stretch {
  readonly note: Note;
  readonly start: Fraction;
  readonly length: Fraction;
  readonly first: boolean;
  readonly last: boolean;
}

function oddPart(n: number): number {
  while (n > 1 && n % 2 === 0) n /= 2;
  return n;
}

const isPlain = (time: Fraction): boolean => oddPart(time.d) === 1;
const isRest = (note: Note): boolean => note.kind === "rest" || note.kind === "silence";
const whole = (note: Note): Stretch => ({ note, start: note.start, length: note.length, first: true, last: true });

function cut(stretch: Stretch, length: Fraction): [Stretch, Stretch] {
  return [
    { ...stretch, length, last: false },
    { ...stretch, start: add(stretch.start, length), length: subtract(stretch.length, length), first: false },
  ];
}

function tupletOf(actual: number): Tuplet {
  return { actual, normal: 2 ** Math.floor(Math.log2(actual)) };
}

/** The length of the tuplet groups that a length belongs to: a quarter for 1/12 or 5/12. */
const groupLength = (time: Fraction): Fraction => fraction(1, time.d / oddPart(time.d));

/** The multiple of `step` at or before `time`. */
const floorTo = (time: Fraction, step: Fraction): Fraction =>
  multiply(step, fraction(Math.floor((time.n * step.d) / (time.d * step.n))));

function push(out: Written[], stretch: Stretch, pieces: readonly number[], tuplet?: Tuplet): void {
  let { start, length: left } = stretch;
  pieces.forEach((piece, index) => {
    const last = index === pieces.length - 1;
    const length = last ? left : fraction(piece * 1024 * (tuplet?.normal ?? 1), 1024 * (tuplet?.actual ?? 1));
    const { value, dots } = nearestValue(piece);
    const first = stretch.first && index === 0;
    out.push({
      note: stretch.note,
      start,
      length,
      value,
      dots,
      tuplet,
      first,
      last: last && stretch.last,
      wholeBar: false,
    });
    if (!last) [start, left] = [add(start, length), subtract(left, length)];
  });
}

function writePlain(out: Written[], stretch: Stretch, bar: Timing): void {
  const { note } = stretch;
  const start = toNumber(stretch.start);
  const length = toNumber(stretch.length);
  const value = valueOf(length);
  const cutByBarLine =
    note.continued || (value && value.dots > 0 && start + length === toNumber(bar.length) && note.heads[0]?.tie);
  const asTyped = value && stretch.first && stretch.last && !note.filler && !cutByBarLine;
  const pieces = asTyped || note.grace ? [length] : splitByBeat(bar.meter, start + offsetOf(bar), length, isRest(note));
  push(out, stretch, pieces);
}

function writeTuplet(out: Written[], group: readonly Stretch[]): void {
  let actual = 1;
  for (const { length, note } of group) {
    const odd = note.grace ? 1 : oddPart(length.d);
    if (actual < 1000) actual *= odd / gcd(actual, odd);
  }
  const tuplet = tupletOf(actual);
  for (const stretch of group) {
    const { n, d } = stretch.length;
    const shown = (n * actual) / (d * tuplet.normal);
    if (stretch.note.grace) push(out, stretch, [n / d]);
    else push(out, stretch, valueOf(shown) && !stretch.note.filler ? [shown] : splitFreely(shown), tuplet);
  }
}

/** Makes a sextuplet of the last six values, if they are two triplets of sixteenths that fill a quarter-note beat. */
function joinSextuplet(out: Written[], bar: Timing): void {
  const six = out.slice(-6);
  const [first] = six;
  if (!first || six.length < 6 || bar.meter.unit > 4 || (toNumber(first.start) + offsetOf(bar)) % 0.25 !== 0) return;
  if (out.at(-7)?.tuplet === first.tuplet) return;
  if (!six.every(({ value, dots, tuplet }) => value === 16 && dots === 0 && tuplet?.actual === 3)) return;
  const tuplet = tupletOf(6);
  out.splice(-6, 6, ...six.map((written) => ({ ...written, tuplet })));
}

/** The printed values of one voice of a bar, in order. Each note gives at least one. */
export function writeVoice(notes: readonly Note[], bar: Timing): Written[] {
  const only = notes[0];
  if (only && notes.length === 1 && isRest(only) && compare(bar.length, bar.meter.length) >= 0) {
    const { start, length } = only;
    return [
      { note: only, start, length, value: 1, dots: 0, tuplet: undefined, first: true, last: true, wholeBar: true },
    ];
  }
  const out: Written[] = [];
  let group: Stretch[] = [];
  const close = (): void => {
    writeTuplet(out, group);
    joinSextuplet(out, bar);
    group = [];
  };
  for (const note of notes) {
    const opening = group[0];
    const typed = opening || note.filler || note.continued ? undefined : valueOf(toNumber(note.length));
    if (typed?.dots === 0) {
      const { start, length } = note;
      out.push({
        note,
        start,
        length,
        value: typed.value,
        dots: 0,
        tuplet: undefined,
        first: true,
        last: true,
        wholeBar: false,
      });
      continue;
    }
    let stretch = whole(note);
    if (opening && !note.grace) {
      // A note that runs past the end of its group is tied out of it.
      const elapsed = subtract(stretch.start, opening.start);
      const step = group.map(({ length }) => groupLength(length)).reduce(min);
      const toEnd = subtract(add(floorTo(elapsed, step), step), elapsed);
      if (compare(toEnd, stretch.length) < 0 && (note.filler || !showsInGroup(note.length))) {
        const [inside, outside] = cut(stretch, toEnd);
        group.push(inside);
        close();
        stretch = outside;
      }
    }
    if (group.length === 0 && (note.grace || isPlain(stretch.length))) {
      writePlain(out, stretch, bar);
      continue;
    }
    if (group.length === 0 && (note.filler || !stretch.first || !showsInGroup(stretch.length))) {
      const lead = floorTo(stretch.length, groupLength(stretch.length));
      if (lead.n > 0) {
        const [outside, inside] = cut(stretch, lead);
        writePlain(out, outside, bar);
        stretch = inside;
      }
    }
    group.push(stretch);
    if (!note.grace && isPlain(add(stretch.start, stretch.length))) close();
  }
  if (group.length > 0) close();
  return out;
}

/** Whether a length is one undotted value of a tuplet. */
function showsInGroup(length: Fraction): boolean {
  const { actual, normal } = tupletOf(oddPart(length.d));
  return actual > 1 && valueOf((length.n * actual) / (length.d * normal))?.dots === 0;
}
