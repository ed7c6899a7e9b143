// Orders the points of a neutral score, and rounds times to those that the language can write.
import { add, compare, fraction, toNumber, tupletFactor, type Fraction } from "../../music/fraction.ts";
import { groupBy } from "../../util/lists.ts";
import { firstIndex } from "../../util/search.ts";
import { Refusal } from "../refusal.ts";
import type { NeutralHead, NeutralNote, StaffPoint } from "./form.ts";

/** In whole notes. */
const LONGEST_BAR = 256;
/** The finest division of a whole note that the language can write, with room for triplets. */
export const FINEST_GRID = 768;

/** Refuses a time that lies past the end of the longest bar. */
export function checkBarTime(time: Fraction): Fraction {
  if (toNumber(time) <= LONGEST_BAR) return time;
  throw new Refusal(`a bar is over the limit of ${LONGEST_BAR} whole notes`);
}

/** A number that puts the points of a score in order. */
export const timeOf = ({ bar, start }: Omit<StaffPoint, "staff">): number => bar * 2 * LONGEST_BAR + toNumber(start);

export const byTime = (a: StaffPoint, b: StaffPoint): number => a.bar - b.bar || compare(a.start, b.start);

export const groupByBar = <T extends { readonly bar: number }>(items: readonly T[]): Map<number, T[]> =>
  groupBy(items, ({ bar }) => bar);

/** The same for heads that strike one pitch at one time. */
export const soundOf = ({ owner, midi }: NeutralHead): string => `${timeOf(owner)} ${midi}`;

export const endOf = ({ start, length }: NeutralNote): Fraction => add(start, length);

/** How many of a list in order of time start before `time`. */
export const countBefore = (list: readonly StaffPoint[], time: number): number =>
  firstIndex(list.length, (index) => timeOf(list[index] as StaffPoint) >= time);

/** The index of the last of a list in order of time that does not start after `point`, or -1. */
export const indexAt = (list: readonly StaffPoint[], point: StaffPoint): number =>
  countBefore(list, timeOf(point) + 1e-6) - 1;

/** Whether the language can write a length. */
export const isWritable = ({ n, d }: Fraction): boolean => d <= 1024 && n < 10_000;

/** `time` is in whole notes. */
export const roundTime = (time: number): Fraction => fraction(Math.round(time * FINEST_GRID), FINEST_GRID);

/** The nearest point before or after a time at which a tuplet that it lies in could be complete. */
export function tupletEdge(time: Fraction, round: (count: number) => number): Fraction {
  const grid = Math.max(4, time.d / tupletFactor(time));
  return fraction(round((time.n * grid) / time.d), grid);
}
