// Writes a voice out as the notes, rests and tuplets that are printed for it.
import { add, compare, fraction, gcd, min, multiply, subtract, toNumber, type Fraction } from "../../music/fraction.ts";
import { alternatingPairs, alternationOf, markedTupletOf } from "../../music/marked-note.ts";
import type { Bar, Note } from "../../score/index.ts";
import { beatAt, nearestValue, noteValueOf, splitByBeat, splitFreely, type NoteValue } from "./note-values.ts";

/** `actual` notes in the time of `normal`. The notes of one group share one object. */
export interface Tuplet {
  readonly actual: number;
  readonly normal: number;
}

/** A note, or a part of it, such as that which lies inside a tuplet. */
interface NoteSegment {
  readonly note: Note;
  readonly start: Fraction;
  readonly length: Fraction;
  /** Whether it is the first and the last part of its note. */
  readonly first: boolean;
  readonly last: boolean;
}

/** One printed note or rest. A note that needs several is tied through them. */
export interface WrittenNote extends NoteSegment, NoteValue {
  readonly tuplet: Tuplet | undefined;
  /** A rest that fills its bar, which is printed as a whole rest in any meter. */
  readonly wholeBar: boolean;
  /** It is printed as the sign that repeats a bar. */
  readonly isRepeatSign?: true;
  /** Its part in a two-note tremolo. Each of the two is printed with the value of both. */
  readonly alternation?: { readonly strokes: number; readonly starts: boolean };
}

/** What a bar's rhythm depends on. */
export type BarTiming = Pick<Bar, "meter" | "length" | "pickup">;

/** How far into the meter a bar starts: 0, except in a pickup. */
export const pickupOffset = ({ pickup, meter, length }: BarTiming): number =>
  pickup ? Math.max(0, toNumber(meter.length) - toNumber(length)) : 0;

function oddPart(n: number): number {
  while (n > 1 && n % 2 === 0) n /= 2;
  return n;
}

const isPlain = (time: Fraction): boolean => oddPart(time.d) === 1;
const isRest = (note: Note): boolean => note.kind === "rest" || note.kind === "silence";
const whole = (note: Note): NoteSegment => ({ note, start: note.start, length: note.length, first: true, last: true });

function cut(segment: NoteSegment, length: Fraction): [NoteSegment, NoteSegment] {
  return [
    { ...segment, length, last: false },
    { ...segment, start: add(segment.start, length), length: subtract(segment.length, length), first: false },
  ];
}

const tupletOf = (actual: number): Tuplet => ({ actual, normal: 2 ** Math.floor(Math.log2(actual)) });

/** The length of the tuplet groups that a length belongs to: a quarter for 1/12 or 5/12. */
const groupLength = (time: Fraction): Fraction => fraction(1, time.d / oddPart(time.d));

/** The multiple of `step` at or before `time`. */
const floorTo = (time: Fraction, step: Fraction): Fraction =>
  multiply(step, fraction(Math.floor((time.n * step.d) / (time.d * step.n))));

function push(out: WrittenNote[], segment: NoteSegment, portions: readonly number[], tuplet?: Tuplet): void {
  const { note } = segment;
  let { start, length: left } = segment;
  portions.forEach((portion, index) => {
    const last = index === portions.length - 1;
    const length = last ? left : fraction(portion * 1024 * (tuplet?.normal ?? 1), 1024 * (tuplet?.actual ?? 1));
    const { value, dots } = nearestValue(portion);
    const first = segment.first && index === 0;
    out.push({ note, start, length, value, dots, tuplet, first, last: last && segment.last, wholeBar: false });
    if (!last) [start, left] = [add(start, length), subtract(left, length)];
  });
}

function writePlain(out: WrittenNote[], segment: NoteSegment, bar: BarTiming): void {
  const { note } = segment;
  const start = toNumber(segment.start);
  const length = toNumber(segment.length);
  const value = noteValueOf(length);
  const cutByBarLine =
    note.continued || (value && value.dots > 0 && start + length === toNumber(bar.length) && note.heads[0]?.tie);
  const asTyped = value && segment.first && segment.last && !note.filler && !cutByBarLine;
  const portions =
    asTyped || note.grace ? [length] : splitByBeat(bar.meter, start + pickupOffset(bar), length, isRest(note));
  push(out, segment, portions);
}

function writeTuplet(out: WrittenNote[], group: readonly NoteSegment[]): void {
  let actual = 1;
  for (const { length, note } of group) {
    const odd = note.grace ? 1 : oddPart(length.d);
    if (actual < 1000) actual *= odd / gcd(actual, odd);
  }
  const tuplet = tupletOf(actual);
  for (const segment of group) {
    const { n, d } = segment.length;
    const shown = (n * actual) / (d * tuplet.normal);
    if (segment.note.grace) push(out, segment, [n / d]);
    else push(out, segment, noteValueOf(shown) && !segment.note.filler ? [shown] : splitFreely(shown), tuplet);
  }
}

/** Makes a sextuplet of the last six values, if they are two triplets of sixteenths that fill a quarter-note beat. */
function joinSextuplet(out: WrittenNote[], bar: BarTiming): void {
  const six = out.slice(-6);
  const [first] = six;
  if (!first || six.length < 6 || bar.meter.unit > 4 || (toNumber(first.start) + pickupOffset(bar)) % 0.25 !== 0)
    return;
  if (out.at(-7)?.tuplet === first.tuplet) return;
  if (!six.every(({ value, dots, tuplet }) => value === 16 && dots === 0 && tuplet?.actual === 3)) return;
  const tuplet = tupletOf(6);
  out.splice(-6, 6, ...six.map((written) => ({ ...written, tuplet })));
}

/** Gives a function that writes a note if it belongs to a duplet or quadruplet, and says whether it did. */
function markedTupletWriter(out: WrittenNote[], bar: BarTiming): (note: Note) => boolean {
  let tuplet: Tuplet | undefined;
  let count = 0;
  return (note) => {
    if (note.grace) return false;
    const actual = markedTupletOf(note);
    const shown = actual && (note.length.n * actual) / (note.length.d * 3);
    if (!actual || !shown || !noteValueOf(shown)) {
      tuplet = undefined;
      return false;
    }
    const time = toNumber(note.start) + pickupOffset(bar);
    if (tuplet?.actual !== actual || (count >= actual && beatAt(bar.meter, time).start === time))
      [tuplet, count] = [{ actual, normal: 3 }, 0];
    count++;
    push(out, whole(note), [shown], tuplet);
    return true;
  };
}

function joinAlternations(out: WrittenNote[]): void {
  for (const index of alternatingPairs(out.map(({ note }) => note))) {
    const pair = out.slice(index, index + 2);
    if (!pair.every(({ first, last, value }) => first && last && value >= 1)) continue;
    const strokes = alternationOf((pair[0] as WrittenNote).note) ?? 0;
    out.splice(
      index,
      2,
      ...pair.map((one, at) => ({ ...one, value: one.value / 2, alternation: { strokes, starts: at === 0 } })),
    );
  }
}

/** The printed values of one voice of a bar, in order. Each note gives at least one. */
export function notateVoice(notes: readonly Note[], bar: BarTiming): WrittenNote[] {
  const [note] = notes;
  if (note && notes.length === 1 && isRest(note) && compare(bar.length, bar.meter.length) >= 0) {
    const { start, length } = note;
    return [{ note, start, length, value: 1, dots: 0, tuplet: undefined, first: true, last: true, wholeBar: true }];
  }
  const out: WrittenNote[] = [];
  let group: NoteSegment[] = [];
  const close = (): void => {
    writeTuplet(out, group);
    joinSextuplet(out, bar);
    group = [];
  };
  const writeMarked = markedTupletWriter(out, bar);
  for (const note of notes) {
    if (group.length === 0 && writeMarked(note)) continue;
    const opening = group[0];
    let segment = whole(note);
    if (opening && !note.grace) {
      // A note that runs past the end of its group is tied out of it.
      const elapsed = subtract(segment.start, opening.start);
      const step = group.map(({ length }) => groupLength(length)).reduce(min);
      const toEnd = subtract(add(floorTo(elapsed, step), step), elapsed);
      if (compare(toEnd, segment.length) < 0 && (note.filler || !showsInGroup(note.length))) {
        const [inside, outside] = cut(segment, toEnd);
        group.push(inside);
        close();
        segment = outside;
      }
    }
    if (group.length === 0 && (note.grace || isPlain(segment.length))) {
      writePlain(out, segment, bar);
      continue;
    }
    if (group.length === 0 && (note.filler || !segment.first || !showsInGroup(segment.length))) {
      const lead = floorTo(segment.length, groupLength(segment.length));
      if (lead.n > 0) {
        const [outside, inside] = cut(segment, lead);
        writePlain(out, outside, bar);
        segment = inside;
      }
    }
    group.push(segment);
    if (!note.grace && isPlain(add(segment.start, segment.length))) close();
  }
  if (group.length > 0) close();
  if (notes.some(({ marks }) => marks)) joinAlternations(out);
  return out;
}

/** Whether a length is one undotted value of a tuplet. */
function showsInGroup(length: Fraction): boolean {
  const { actual, normal } = tupletOf(oddPart(length.d));
  return actual > 1 && noteValueOf((length.n * actual) / (length.d * normal))?.dots === 0;
}
