// The moments at which anything starts in a bar, on any staff, and the room that their time asks for.
import { toNumber } from "../../music/fraction.ts";
import type { PrintedBar } from "../notation/long-rests.ts";
import type { MeasuredStaffBar } from "./measure-staff-bar.ts";
import { printedTempos } from "../notation/tempos.ts";

/** The room that a length asks for: 35 for a quarter, and about half as much again for each doubling. */
const roomFor = (length: number): number => 35 * (length * 4) ** 0.55;

/** The times of two rising lists, each once. A set and a sort take several times as long. */
function merge(a: readonly number[], b: readonly number[]): number[] {
  const times: number[] = [];
  for (let i = 0, j = 0; i < a.length || j < b.length;) {
    const time = Math.min(a[i] ?? Infinity, b[j] ?? Infinity);
    times.push(time);
    if (a[i] === time) i++;
    if (b[j] === time) j++;
  }
  return times;
}

/** The moments of all the staves and of the tempos, in order. */
export function mergedTimes(bar: PrintedBar, staves: readonly MeasuredStaffBar[]): readonly number[] {
  const tempos = printedTempos(bar).map(({ start }) => toNumber(start));
  const first = tempos.reduce((times, time) => merge(times, [time]), [0]);
  return staves.reduce((times, staff) => merge(times, staff.times), first);
}

/** Each gap is a share of the room for the shortest note that sounds through it, so cross-rhythms stay even. */
export function idealGaps(times: readonly number[], end: number, columns: readonly number[][]): number[] {
  const timeAt = (column: number): number => (column < times.length ? (times[column] ?? 0) : end);
  // At first each gap holds the length of that note.
  const gaps = new Array<number>(times.length + 1).fill(end);
  gaps[0] = 0;
  for (const own of columns) {
    for (let i = 0; i < own.length; i++) {
      const from = own[i] ?? 0;
      const to = i + 1 < own.length ? (own[i + 1] ?? 0) : times.length;
      const length = timeAt(to) - timeAt(from);
      for (let at = from + 1; at <= to; at++) gaps[at] = Math.min(gaps[at] ?? end, length);
    }
  }
  for (let at = 1; at <= times.length; at++) {
    const length = gaps[at] ?? end;
    const time = timeAt(at) - timeAt(at - 1);
    gaps[at] = length > 0 ? (roomFor(length) * time) / length : 0;
  }
  return gaps;
}
