import { equal, type Fraction } from "../../music/fraction.ts";
import type { Meter } from "../../music/meter.ts";
import { eachInSteps, type Steps } from "../../util/steps.ts";
import type { Bar, StaffBar } from "../model.ts";
import type { Timeline } from "./timeline.ts";

/** Joins the staves into the bars of the score, keeping each bar that is as it was after the last edit. */
export class BarJoiner {
  private bars: readonly Bar[] = [];
  /** Each bar's signs as text, to compare them by. */
  private signs: readonly string[] = [];

  /** Takes note of bars that were patched without a join. Their number and their signs must be as they were. */
  keep(bars: readonly Bar[]): void {
    this.bars = bars;
  }

  *join(
    { meters, lengths, pickups, signs }: Timeline,
    staves: readonly (readonly StaffBar[])[],
  ): Steps<readonly Bar[]> {
    const moved = this.bars.length - lengths.length;
    const [bars, keys]: [Bar[], string[]] = [[], []];
    const kept = (at: number, index: number, key: string, meter: Meter, length: Fraction): Bar | undefined => {
      const bar = at >= 0 && at < this.bars.length ? this.bars[at] : undefined;
      if (bar?.staves.length !== staves.length) return undefined;
      for (let staff = 0; staff < staves.length; staff++)
        if (bar.staves[staff] !== staves[staff]?.[index]) return undefined;
      return this.signs[at] === key && bar.meter.name === meter.name && equal(bar.length, length) ? bar : undefined;
    };
    yield* eachInSteps(lengths, (length, index) => {
      const meter = meters[index];
      if (!meter) return;
      const own = signs.at(index);
      const pickup = pickups.size > 0 && pickups.has(index);
      const key = (own ? JSON.stringify(own) : "") + (pickup ? "pickup" : "");
      let bar = kept(index, index, key, meter, length) ?? kept(index + moved, index, key, meter, length);
      if (!bar) {
        const column = staves.map((staff) => staff[index] as StaffBar);
        bar = key
          ? { meter, length, ...(pickup && { pickup }), ...own, staves: column }
          : { meter, length, staves: column };
      }
      keys.push(key);
      bars.push(bar);
    });
    [this.bars, this.signs] = [bars, keys];
    return bars;
  }
}
