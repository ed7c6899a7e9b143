// Lays a retyped line into the bars that it had, without going through all the others. That is right as long as the
// timeline could not tell the difference: each bar is as long and as full as it was, and has the same signs.
import { equal } from "../../music/fraction.ts";
import type { Problem } from "../../syntax/index.ts";
import type { PlannedStaff } from "../structure/plan-staves.ts";
import { checkBars } from "../checks/bar-checks.ts";
import { deepEqual, sameCarryover } from "./deep-equal.ts";
import { fitBar } from "../timeline/fit-bar.ts";
import type { PassageBars, FinishedBar } from "../bars/bar-draft.ts";
import { copiesBar } from "../bars/fill-bars.ts";
import type { Bar } from "../model.ts";
import type { LineSwap } from "./patch-lines.ts";
import type { Timeline } from "../timeline/timeline.ts";
import type { StaffTrack } from "../timeline/staff-track.ts";

/** The second half of a reading: the cast's music in bars. */
export interface ScoreBars {
  readonly timeline: Timeline;
  readonly bars: readonly Bar[];
  /** How many notes may be added before the score has to be counted against its limit again. */
  readonly room: number;
  readonly problems: readonly Problem[];
  /** Bars that do not add up. */
  readonly lengthProblems: readonly Problem[];
}

interface Refill {
  readonly start: number;
  readonly was: PassageBars;
  readonly now: PassageBars;
}

/** A chord's voicing leads to the next one's, so bars that have chords are never the same. */
const sameTiming = (a: FinishedBar, b: FinishedBar | undefined): boolean =>
  a.meter.name === b?.meter.name &&
  a.meterChange?.meter.name === b.meterChange?.meter.name &&
  equal(a.length, b.length) &&
  equal(a.filled, b.filled) &&
  a.hasOwnLength === b.hasOwnLength &&
  a.close?.upbeat === b.close?.upbeat &&
  !a.chordal &&
  !b.chordal &&
  deepEqual(a.state.changed, b.state.changed);

const takesSameBars = (a: PassageBars, b: PassageBars): boolean =>
  a.bars.length === b.bars.length &&
  a.bars.every((bar, index) => sameTiming(bar, b.bars[index])) &&
  !a.carryover.open === !b.carryover.open &&
  deepEqual(a.signs, b.signs);

/** Lays the line again, and what follows for as long as a tie, an open bar or a `%` hands the change on. */
function patchTrack(track: StaffTrack, { from, to }: LineSwap): Refill[] | undefined {
  const refills: Refill[] = [];
  let last: Refill | undefined;
  let changedUntil = -1;
  for (let index = 0, fill = track.fills[0]; fill; fill = track.fills[++index]) {
    const { passage, start } = fill;
    const isSwapped = passage?.music === from;
    if (!isSwapped && !last && start > changedUntil) continue;
    const isHandedOn = last !== undefined && !sameCarryover(last.was.carryover, last.now.carryover);
    if (last && fill.carryover === last.was.carryover) fill.carryover = last.now.carryover;
    else if (isHandedOn) return undefined;
    if (fill.purpose !== "trial") last = undefined;
    if (isSwapped) fill.passage = { ...passage, music: to };
    else if (!isHandedOn && !(passage && start <= changedUntil && copiesBar(passage))) continue;

    const [was, now] = [fill.laid, track.fill(fill)];
    if (!takesSameBars(was, now)) return undefined;
    fill.laid = now;
    if (fill.purpose === "trial") continue;
    now.bars.forEach((bar, at) => (track.bars[start + at] = bar));
    changedUntil = start + now.bars.length;
    refills.push((last = { start, was, now }));
  }
  return refills;
}

const isCounted = ({ close, meterChange: declared }: FinishedBar): boolean => Boolean(close ?? declared);

/** The barring after a swap, if it can be told from the one before. Either way, that one is used up. */
export function patchBars(
  before: ScoreBars,
  plannedStaves: readonly PlannedStaff[],
  swap: LineSwap,
): ScoreBars | undefined {
  const { timeline } = before;
  const { tracks, trials, pickups } = timeline;
  if (plannedStaves.some(({ follows }) => follows) || !trials.every((track) => patchTrack(track, swap)))
    return undefined;
  const bars = before.bars.slice();
  const touched: PassageBars[] = [];
  let { room } = before;
  for (const track of tracks) {
    const refills = patchTrack(track, swap);
    if (!refills) return undefined;
    for (const { start, was, now } of refills) {
      touched.push(was, now);
      room -= now.size;
      now.bars.forEach((laid, at) => {
        const bar = bars[start + at];
        if (!bar) return;
        const own = fitBar(laid, bar.length, pickups.has(start + at));
        if (own !== bar.staves[track.staff]) bars[start + at] = { ...bar, staves: bar.staves.with(track.staff, own) };
      });
    }
  }
  if (room < 0) return undefined;
  const problems = touched.some((laid) => laid.problems.length > 0)
    ? tracks.flatMap((track) => track.problems)
    : before.problems;
  const lengthProblems = touched.some((laid) => laid.bars.some(isCounted))
    ? checkBars(timeline)
    : before.lengthProblems;
  return { timeline, bars, room, problems, lengthProblems };
}
