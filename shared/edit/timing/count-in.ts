// The bar of clicks before the tapping starts, and what a tap in it means. Times are in milliseconds.
import { toNumber } from "../../music/fraction.ts";
import type { Meter } from "../../music/meter.ts";
import { sumOf } from "../../util/lists.ts";

/** In beats: a tap so soon after the last click beats along with it, and a later one is early for the first chord. */
const WITH_THE_CLICK = 1 / 4;

export class CountIn {
  /** The first beat of the song. */
  readonly end: number;
  readonly #clicks: readonly number[];
  readonly #lastBeat: number;
  #wasTappedEarly = false;

  /** `whole` is how long a whole note takes. */
  constructor(start: number, { beats, length }: Meter, whole: number) {
    this.#clicks = beats.map((_, count) => start + sumOf(beats.slice(0, count), toNumber) * whole);
    this.end = start + toNumber(length) * whole;
    this.#lastBeat = toNumber(beats.at(-1) ?? length) * whole;
  }

  /** How many clicks have been heard, or nothing once the song has begun. */
  countAt(time: number): number | undefined {
    return time < this.end ? this.#clicks.filter((click) => click <= time).length : undefined;
  }

  /** The time that a tap stands for, or nothing if it strikes no chord. */
  tap(time: number): number | undefined {
    const beatsEarly = (this.end - time) / this.#lastBeat;
    if (beatsEarly > 1 - WITH_THE_CLICK) return undefined;
    // A hand that came in early may strike the same chord again on the beat.
    if (this.#wasTappedEarly && beatsEarly > -WITH_THE_CLICK) return undefined;
    this.#wasTappedEarly = beatsEarly > 0;
    return Math.max(time, this.end);
  }
}
