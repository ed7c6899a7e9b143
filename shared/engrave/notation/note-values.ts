// Turns lengths into the note values that show them.
import { toNumber } from "../../music/fraction.ts";
import type { Meter } from "../../music/meter.ts";

export interface NoteValue {
  /** 4 for a quarter note, 1 for a whole, 0.5 for a breve. At most 128. */
  readonly value: number;
  readonly dots: number;
}

const SHORTEST = 1 / 128;

/** Every length that one note can show. Sums of powers of two are exact as plain numbers. */
const VALUES = new Map<number, NoteValue>();
for (let value = 0.5; value <= 128; value *= 2) {
  for (let dots = 0; dots <= 3; dots++) VALUES.set((2 - 2 ** -dots) / value, { value, dots });
}

/** The one note value of this length, if there is one. */
export const noteValueOf = (length: number): NoteValue | undefined => VALUES.get(length);

/** The value of this length, or else the longest plain value within it. */
export const nearestValue = (length: number): NoteValue =>
  noteValueOf(length) ?? { value: 1 / plainWithin(length), dots: 0 };

/** How many flags or beams a value has. */
export const flagCount = (value: number): number => (value < 8 ? 0 : 29 - Math.clz32(value));

function plainWithin(length: number): number {
  let plain = 2;
  while (plain > length && plain > SHORTEST) plain /= 2;
  return plain;
}

const hasAtMostDots = (length: number, dots: number): boolean => (noteValueOf(length)?.dots ?? Infinity) <= dots;

/** Splits a length into values with no regard to beats, longest first. What no value can show is left out. */
export function splitFreely(length: number): number[] {
  const portions: number[] = [];
  do {
    const portion = hasAtMostDots(length, 1) ? length : plainWithin(length);
    portions.push(portion);
    length -= portion;
  } while (length >= SHORTEST);
  return portions;
}

/** The beat that a time falls in. Beats go on past the meter's end, for a bar that is longer. */
export function beatAt(meter: Meter, time: number): { index: number; start: number; length: number } {
  const bar = toNumber(meter.length);
  let start = Math.floor(time / bar) * bar;
  let index = 0;
  for (const beat of meter.beats) {
    const length = toNumber(beat);
    if (time < start + length) return { index, start, length };
    start += length;
    index++;
  }
  return { index: 0, start, length: bar };
}

/** The longest run of whole beats from this one that reads as one value, or 0. */
function wholeBeats(meter: Meter, index: number, within: number, rest: boolean): number {
  const count = meter.beats.length;
  // Five beats are felt as three and two, and seven as four and three.
  const uneven = count === 5 || count === 7;
  const middle = count % 2 === 0 || uneven ? Math.ceil(count / 2) : count;
  const end = (index > 0 || uneven) && index < middle ? middle : count;
  let best = 0;
  let sum = 0;
  for (const [i, beat] of meter.beats.slice(index, end).entries()) {
    sum += toNumber(beat);
    if (sum > within) break;
    const joins = !rest || i === 0 || (count !== 3 && index % (i + 1) === 0 && (i & (i + 1)) === 0);
    if (joins && hasAtMostDots(sum, 1)) best = sum;
  }
  return best;
}

function nextPortion(meter: Meter, time: number, left: number, rest: boolean): number {
  const beat = beatAt(meter, time);
  const into = time - beat.start;
  const beats = into === 0 ? wholeBeats(meter, beat.index, left, rest) : 0;
  if (beats > 0) return !rest && beats * 1.5 === left && beats === beat.length && noteValueOf(left) ? left : beats;
  const within = Math.min(left, beat.length - into);
  if (!rest && hasAtMostDots(within, 1)) return within;
  let portion = plainWithin(within);
  while (portion > SHORTEST && into % portion !== 0) portion /= 2;
  return portion;
}

/** Splits a length that starts at `time` in the meter into values that show the beat. */
export function splitByBeat(meter: Meter, time: number, length: number, rest: boolean): number[] {
  const portions: number[] = [];
  do {
    const portion = nextPortion(meter, time, length, rest);
    portions.push(portion);
    time += portion;
    length -= portion;
  } while (length >= SHORTEST);
  return portions;
}
