// The moments at which anything starts in a bar, on any staff, and the room that their time asks for.
import { toNumber } from "../../music/fraction.ts";
import type { PrintedBar } from "../notation/long-rests.ts";
import type { MeasuredStaffBar } from "./measure-staff-bar.ts";

/** The room that a length asks for: 35 for a quarter, and about half as much again for each doubling. */
const roomFor = (length: number): number => 35 * (length * 4) ** 0.55;
/** The same by 64ths, since a power is slow to work out. */
const ROOMS = Float64Array.from({ length: 65 }, (_, index) => roomFor(index / 64));

function merged(times: readonly number[], others: readonly number[]): number[] {
  const all: number[] = [];
  for (let i = 0, j = 0; i < times.length || j < others.length;) {
    const a = i < times.length ? (times[i] ?? 0) : Infinity;
    const b = j < others.length ? (others[j] ?? 0) : Infinity;
    all.push(Math.min(a, b));
    if (a <= b) i++;
    if (b <= a) j++;
  }
  return all;
}

export function mergedTimes(bar: PrintedBar, staves: readonly MeasuredStaffBar[]): readonly number[] {
  let times = staves[0]?.times ?? [0];
  for (let i = 1; i < staves.length; i++) times = merged(times, staves[i]?.times ?? []);
  if (bar.tempos) for (const { start } of bar.tempos) times = merged(times, [toNumber(start)]);
  return times;
}

/** The place in `times` of each of `own`. */
export function columnIndexes(own: readonly number[], times: readonly number[]): number[] {
  const columns = new Array<number>(own.length);
  for (let i = 0, at = 0; at < times.length && i < own.length; at++) if (times[at] === own[i]) columns[i++] = at;
  return columns;
}

/** Each gap is a share of the room for the shortest note that sounds through it, so cross-rhythms stay even. */
export function idealGaps(
  times: readonly number[],
  end: number,
  staves: readonly MeasuredStaffBar[],
  columns: readonly number[][],
): number[] {
  // Each first holds the length of that note.
  const gaps = new Array<number>(times.length + 1).fill(end);
  gaps[0] = 0;
  for (let index = 0; index < staves.length; index++) {
    const own = columns[index] as number[];
    for (let i = 0; i < own.length; i++) {
      const from = own[i] ?? 0;
      const to = i + 1 < own.length ? (own[i + 1] ?? 0) : times.length;
      const length = (to < times.length ? (times[to] ?? 0) : end) - (times[from] ?? 0);
      for (let at = from + 1; at <= to; at++) gaps[at] = Math.min(gaps[at] ?? end, length);
    }
  }
  for (let at = 1; at <= times.length; at++) {
    const length = gaps[at] ?? end;
    const room = length <= 1 && Number.isInteger(length * 64) ? (ROOMS[length * 64] ?? 0) : roomFor(length);
    const time = (at < times.length ? (times[at] ?? 0) : end) - (times[at - 1] ?? 0);
    gaps[at] = length > 0 ? (room * time) / length : 0;
  }
  return gaps;
}
