import type { Fraction } from "../../music/fraction.ts";
import { firstIndex } from "../../util/search.ts";
import { TICKS_PER_QUARTER, type PlayedTempo } from "../performance.ts";

/** A length or a time, to the nearest tick. */
export const ticksOf = ({ n, d }: Fraction): number => Math.round((n * 4 * TICKS_PER_QUARTER) / d);

/** Orders things by time. Sorting is stable, so things at one tick keep their order. */
export const byTick = (a: { readonly tick: number }, b: { readonly tick: number }): number => a.tick - b.tick;

/** How many items pass `test`, where those that do all come first. */
export const countWhile = <T>(items: readonly T[], test: (item: T) => boolean): number =>
  firstIndex(items.length, (index) => !test(items[index] as T));

/** The last of `items`, which are in order of time, that is not after `tick`. */
export const inForceAt = <T extends { readonly tick: number }>(items: readonly T[], tick: number): T | undefined =>
  items[countWhile(items, (item) => item.tick <= tick) - 1];

const ticksPerSecond = (tempo: PlayedTempo): number => (tempo.quartersPerMinute * TICKS_PER_QUARTER) / 60;

/** When a tick is reached. */
export function secondsAt(tempos: readonly PlayedTempo[], tick: number): number {
  const tempo = inForceAt(tempos, tick);
  return tempo ? tempo.seconds + (tick - tempo.tick) / ticksPerSecond(tempo) : 0;
}

/** How many ticks pass in `seconds` at the tempo of `tick`: fingers move no faster in a quick piece. */
export function ticksIn(tempos: readonly PlayedTempo[], tick: number, seconds: number): number {
  const tempo = inForceAt(tempos, tick);
  return tempo ? Math.max(1, Math.round(seconds * ticksPerSecond(tempo))) : 1;
}
