// The ticks that a MIDI import counts in, and helpers for lists of things in time.
import { fraction, type Fraction } from "../../../music/fraction.ts";

/** An import counts in ticks of its own, which divide evenly into every tuplet that it writes. */
export const QUARTER_TICKS = 10_080;
export const WHOLE_TICKS = 4 * QUARTER_TICKS;

export const ticksToLength = (ticks: number): Fraction => fraction(ticks, WHOLE_TICKS);
export const lengthToTicks = ({ n, d }: Fraction): number => (n * WHOLE_TICKS) / d;
export const roundTo = (tick: number, step: number): number => Math.round(tick / step) * step;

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
