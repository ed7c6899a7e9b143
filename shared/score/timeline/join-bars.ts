import { mapInSteps, type Steps } from "../../util/steps.ts";
import type { Meter } from "../../music/meter.ts";
import type { Fraction } from "../../music/fraction.ts";
import type { Bar, StaffBar } from "../model.ts";
import type { Timeline } from "./timeline.ts";

/** Joins the staves into the bars of the score. */
export type BarJoiner = (timeline: Timeline, staves: readonly (readonly StaffBar[])[]) => Steps<readonly Bar[]>;

/** The bar of the score at an index of the timeline. */
export function joinBar(
  { meters, lengths, pickups, signs }: Timeline,
  staves: readonly (readonly StaffBar[])[],
  index: number,
): Bar {
  const [meter, length] = [meters[index] as Meter, lengths[index] as Fraction];
  const own = signs.at(index);
  const pickup = pickups.size > 0 && pickups.has(index);
  const column = staves.map((staff) => staff[index] as StaffBar);
  return own || pickup
    ? { meter, length, ...(pickup && { pickup }), ...own, staves: column }
    : { meter, length, staves: column };
}

export const joinBars: BarJoiner = (timeline, staves) =>
  mapInSteps(timeline.lengths, (_, index) => joinBar(timeline, staves, index));
