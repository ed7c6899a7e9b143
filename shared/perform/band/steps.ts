// Times the signs of a style's row.
import type { TickRange } from "../performance.ts";
import { slotsIn } from "../time/slots.ts";
import { ticksOf } from "../time/ticks.ts";
import type { BandBar } from "./form.ts";
import { seededChoice } from "./seeded.ts";
import { bandSwings, type Segment } from "./segments.ts";
import type { Row } from "./style.ts";

/** A sign of a row, for as long as it is held. */
export interface Step extends TickRange {
  readonly sign: string;
}

/** A note of one of the band's players, before the dynamics. */
export interface BandNote extends TickRange {
  readonly pitch: number;
  readonly velocity: number;
  readonly segment: Segment;
}

function signsOf(row: Row, { played, count }: BandBar): string {
  const chosen = typeof row === "string" ? row : (seededChoice(row, played.index, played.pass, row.length) ?? "");
  const bars = chosen.replaceAll(" ", "").split("|");
  return bars[count % bars.length] ?? "";
}

/** The steps of a row during a segment. If it starts while an earlier sign is held, the first step's sign is `-`. */
export function stepsIn(row: Row, segment: Segment): Step[] {
  const { played } = segment.bar;
  const signs = signsOf(row, segment.bar);
  const length = ticksOf(played.bar.meter.length) / signs.length;
  const steps: Step[] = [];
  for (const slot of slotsIn(played, segment, signs.length, length, bandSwings(played))) {
    const typed = signs.charAt(slot.index);
    if (typed === ".") continue;
    const [last, end] = [steps.at(-1), Math.min(slot.end, segment.end)];
    if (typed === "-" && last) steps.splice(-1, 1, { ...last, end });
    else steps.push({ sign: slot.tick < segment.tick ? "-" : typed, tick: Math.max(slot.tick, segment.tick), end });
  }
  return steps;
}

/** The steps with one at the very start of the segment: its own, or else `sign` until the next. */
export function struckAtStart(steps: readonly Step[], { tick, end }: Segment, sign: string): Step[] {
  const [first, ...others] = steps;
  if (first?.tick !== tick) return [{ sign, tick, end: first?.tick ?? end }, ...steps];
  return [first.sign === "-" ? { ...first, sign } : first, ...others];
}
