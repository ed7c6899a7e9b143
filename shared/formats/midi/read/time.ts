// The ticks that a MIDI import counts in, and helpers for lists of things in time.
import { fraction, type Fraction } from "../../../music/fraction.ts";

/** An import counts in ticks of its own, which divide evenly into every tuplet that it writes. */
export const QUARTER_TICKS = 10_080;
export const WHOLE_TICKS = 4 * QUARTER_TICKS;

export const ticksToLength = (ticks: number): Fraction => fraction(ticks, WHOLE_TICKS);
export const lengthToTicks = ({ n, d }: Fraction): number => (n * WHOLE_TICKS) / d;
export const roundTo = (tick: number, step: number): number => Math.round(tick / step) * step;
export const mean = (values: readonly number[]): number =>
  values.reduce((sum, value) => sum + value, 0) / values.length;

/** Something that holds from a tick on. */
export interface Timed<T> {
  readonly tick: number;
  readonly value: T;
}

/** Keeps the last word at each tick, if it says something new. */
export function changesOf<T>(list: readonly Timed<T>[], name: (value: T) => unknown = (value) => value): Timed<T>[] {
  const last = list.filter(({ tick }, index) => tick !== list[index + 1]?.tick);
  return last.filter(({ value }, index) => index === 0 || name(value) !== name((last[index - 1] as Timed<T>).value));
}

/** The item that costs least: the first, on a tie. There must be one. */
export function cheapest<T>(items: readonly T[], cost: (item: T) => number): T {
  let [best, least] = [items[0] as T, Infinity];
  for (const item of items) {
    const own = cost(item);
    if (own < least) [best, least] = [item, own];
  }
  return best;
}

/** Cuts a list wherever an item does not go on from the run before it. */
export function runsOf<T>(items: readonly T[], goesOn: (item: T, last: T, run: readonly T[]) => boolean): T[][] {
  const runs: T[][] = [];
  for (const item of items) {
    const run = runs.at(-1);
    if (run && goesOn(item, run.at(-1) as T, run)) run.push(item);
    else runs.push([item]);
  }
  return runs;
}
