// One staff's bars on the timeline, with a record of how they were filled.
import type { Meter } from "../../music/meter.ts";
import type { Problem } from "../../syntax/index.ts";
import type { BarConstraint, Carryover, FinishedBar, PassageBars } from "../bars/bar-draft.ts";
import { endOpenBar, fillBars } from "../bars/fill-bars.ts";
import type { Passage } from "../structure/passages.ts";
import type { StaffSetup } from "../structure/staff-state.ts";

/** What the staves have to agree on, as far as it is known. */
export interface TimelineConstraints {
  readonly firstMeter: Meter;
  /** A new meter or a length of its own, and the staff that it comes from: -1 for several. */
  readonly byBar: ReadonlyMap<number, BarConstraint & { readonly staff: number }>;
  /** Bars that a staff which opens with a full bar comes in after. */
  readonly pickups: ReadonlySet<number>;
}

/** One step of filling a staff's bars, kept so that it can be run again after an edit. */
export interface BarFill {
  /** Absent where a bar or the staff is only ended. */
  readonly passage: Passage | undefined;
  /** A `trial` only finds out whether the staff has a pickup. */
  readonly purpose: "music" | "trial" | "close" | "end";
  /** The score's bar at which it starts. */
  readonly start: number;
  readonly carryover: Carryover;
  readonly result: PassageBars;
}

export interface StaffTrack {
  readonly staff: number;
  readonly setup: StaffSetup;
  readonly constraints: TimelineConstraints;
  /** By the score's bar. There is a hole wherever the staff has no music. */
  readonly bars: readonly (FinishedBar | undefined)[];
  readonly fills: readonly BarFill[];
}

/** What the other staves ask of a bar of this one. */
export function constraintOn({ staff, constraints: { byBar } }: StaffTrack, bar: number): BarConstraint | undefined {
  const constraint = byBar.size ? byBar.get(bar) : undefined;
  return constraint?.staff === staff ? undefined : constraint;
}

/** Works out the result of a fill. It does not change the track. */
export function runFill(
  track: StaffTrack,
  { passage, purpose, start, carryover }: Omit<BarFill, "result">,
): PassageBars {
  const { setup, bars } = track;
  if (!passage) return endOpenBar(setup, carryover, purpose === "end");
  const constraintAt = (bar: number): BarConstraint | undefined => constraintOn(track, start + bar);
  return purpose === "trial"
    ? fillBars(passage, setup, carryover, undefined, (bar) => ({ meter: constraintAt(bar)?.meter }))
    : fillBars(passage, setup, carryover, start > 0 ? bars[start - 1] : undefined, constraintAt);
}

/** The mistakes that were met while the bars were filled. */
export function trackProblems({ fills }: StaffTrack): Problem[] {
  return fills
    .filter(({ purpose, result }) => result.problems.length > 0 && purpose !== "trial")
    .flatMap(({ result }) => result.problems);
}
