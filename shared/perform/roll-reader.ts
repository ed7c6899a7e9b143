import type { Moment, Practice } from "./cues.ts";
import { DRUM_CHANNEL } from "./performance.ts";
import { BAR, click, controlOf, HOLE, OWNERS, type Roll } from "./roll.ts";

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

  /** The bar to play after `bar`. A loop has its bars in the order played, repeats and endings included. */
  after(bar: number, loop: Practice["loop"]): number {
    if (!loop) return bar + 1;
    const isIn = (one: number): boolean => this.bar(one, "index") >= loop.from && this.bar(one, "index") <= loop.to;
    const firstFrom = (start: number): number | undefined => {
      for (let one = start; one < this.barCount; one++) if (isIn(one)) return one;
      return undefined;
    };
    // A loop that closes with a first ending is not followed on its way to the second.
    let ahead = bar + 1;
    const closes = this.bar(bar, "index") === loop.to;
    while (closes && isIn(ahead) && this.bar(ahead, "index") !== loop.to) ahead++;
    const goesOn = closes ? isIn(ahead) || ahead >= this.barCount : isIn(bar);
    return (goesOn ? firstFrom(bar + 1) : undefined) ?? firstFrom(0) ?? bar + 1;
  }

  /** The clicks that lead to a time in a bar: a full bar of them, and then the beats of that bar before the time. */
  countIn(bar: number, time: number): { time: number; message: number }[] {
    const [first, length] = [this.bar(bar, "time") - this.bar(bar, "lead"), this.bar(bar, "length")];
    const beats = this.roll.meters[this.bar(bar, "meter")] ?? [];
    return [first - length, first]
      .flatMap((start) => beats.map((beat) => ({ time: start + beat * length, message: click(beat === 0) })))
      .filter((beat) => beat.time < time - 1);
  }

  /** The notes before a hole that still sound at a time. A drum is not struck again. */
  heldOver(end: number, time: number): number[] {
    const { holes } = this.roll;
    const held: number[] = [];
    for (let row = 0; row < end * HOLE.size; row += HOLE.size) {
      if ((holes[row + HOLE.time] ?? 0) + (holes[row + HOLE.length] ?? 0) <= time) continue;
      const hole = row / HOLE.size;
      if (this.hole(hole, "owner") >= 0 && (this.hole(hole, "message") & 0x0f) !== DRUM_CHANNEL - 1) held.push(hole);
    }
    return held;
  }

  /** The last message of each controller of each channel before a hole, with the pedal up unless it is down. */
  controlsBefore(end: number): number[] {
    const state = new Map<number, number>();
    const set = (message: number): unknown => state.set(controlOf(message), message);
    const { holes } = this.roll;
    for (let hole = 0; hole < end; hole++) {
      if (holes[hole * HOLE.size + HOLE.owner] !== OWNERS.control) continue;
      const message = this.hole(hole, "message");
      const pedalUp = (message & 0xff) | (64 << 8);
      set(message);
      if ((message & 0xfff0) === 0x07b0 && !state.has(pedalUp)) set(pedalUp);
    }
    return [...state.values()];
  }
}
