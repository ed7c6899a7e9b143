import type { Moment, Practice } from "./cues.ts";
import { BAR, HOLE, OWNERS, type Roll } from "./roll.ts";

/** Finds things in a roll. A `bar` here counts the bars as they are played. */
export class RollReader {
  readonly barCount: number;
  readonly holeCount: number;

  constructor(readonly roll: Roll) {
    this.barCount = roll.bars.length / BAR.size;
    this.holeCount = roll.holes.length / HOLE.size;
  }

  hole(index: number, field: keyof typeof HOLE): number {
    return this.roll.holes[index * HOLE.size + HOLE[field]] ?? Infinity;
  }

  bar(bar: number, field: keyof typeof BAR): number {
    return this.roll.bars[bar * BAR.size + BAR[field]] ?? (field === "time" ? this.roll.end : -1);
  }

  /** The first hole that is not before a time. */
  holeAt(time: number): number {
    let [low, high] = [0, this.holeCount];
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (this.hole(middle, "time") < time) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** Where a bar of the score is played for the given time, or else for the last; past the end if it never is. */
  find({ bar: index, pass }: Omit<Moment, "start">): number {
    let [found, later] = [-1, this.barCount];
    for (let bar = 0; bar < this.barCount; bar++) {
      if (this.bar(bar, "index") === index && this.bar(bar, "pass") <= pass) found = bar;
      if (this.bar(bar, "index") > index) later = Math.min(later, bar);
    }
    return found < 0 ? later : found;
  }

  /** When the last note or rest of a bar begins that is not after `start`. */
  timeIn(bar: number, start: number): number {
    let time = this.bar(bar, "time");
    for (let hole = this.holeAt(time); start > 0 && this.hole(hole, "time") < this.bar(bar + 1, "time"); hole++)
      if (this.hole(hole, "owner") === OWNERS.moment && this.hole(hole, "length") <= start + 1e-9)
        time = this.hole(hole, "time");
    return time;
  }

  /** The bar to play after `bar`. A loop goes back to where the music came into it, repeats and all. */
  after(bar: number, loop: Practice["loop"]): number {
    const isIn = (one: number): boolean =>
      loop !== undefined && this.bar(one, "index") >= loop.from && this.bar(one, "index") <= loop.to;
    if (!loop || isIn(bar + 1)) return bar + 1;
    if (!isIn(bar)) {
      const first = this.find({ bar: loop.from, pass: 0 });
      return isIn(first) ? first : bar + 1;
    }
    while (isIn(bar - 1)) bar--;
    return bar;
  }

  /** The last message of each controller of each channel before a hole, with the pedal up unless it is down. */
  controlsBefore(end: number): number[] {
    const state = new Map<number, number>();
    const set = (message: number): unknown => state.set(message & ((message & 0xf0) === 0xb0 ? 0xffff : 0xff), message);
    for (let hole = 0; hole < end; hole++) {
      if (this.hole(hole, "owner") !== OWNERS.control) continue;
      const message = this.hole(hole, "message");
      const pedalUp = (message & 0xff) | (64 << 8);
      set(message);
      if ((message & 0xfff0) === 0x07b0 && !state.has(pedalUp)) set(pedalUp);
    }
    return [...state.values()];
  }
}
