import { equal } from "../music/fraction.ts";
import type { Bar, StaffBar } from "./model.ts";
import type { Timeline } from "./timeline.ts";

/** Joins the staves into the bars of the score, keeping each bar that is as it was after the last edit. */
export class Columns {
  private bars: readonly Bar[] = [];
  /** Each bar's signs as text, to compare them by. */
  private signs: readonly string[] = [];

  join({ meters, lengths, pickups, signs }: Timeline, staves: readonly (readonly StaffBar[])[]): readonly Bar[] {
    const moved = this.bars.length - lengths.length;
    const [bars, keys]: [Bar[], string[]] = [[], []];
    lengths.forEach((length, index) => {
      const [meter, own] = [meters[index], signs.at(index)];
      if (!meter) return;
      const pickup = pickups.size > 0 && pickups.has(index);
      const key = (own ? JSON.stringify(own) : "") + (pickup ? "pickup" : "");
      const kept = (at: number): Bar | undefined => {
        const bar = this.bars[at];
        if (
          bar?.staves.length !== staves.length ||
          this.signs[at] !== key ||
          bar.meter.name !== meter.name ||
          !equal(bar.length, length)
        )
          return undefined;
        for (let staff = 0; staff < staves.length; staff++)
          if (bar.staves[staff] !== staves[staff]?.[index]) return undefined;
        return bar;
      };
      keys.push(key);
      bars.push(
        kept(index) ??
          kept(index + moved) ?? {
            meter,
            length,
            ...(pickup && { pickup }),
            ...own,
            staves: staves.flatMap((staff) => staff[index] ?? []),
          },
      );
    });
    [this.bars, this.signs] = [bars, keys];
    return bars;
  }
}
