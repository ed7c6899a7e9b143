// Writes a retyped line into the bars that it had, without going through all the others. That is right as long as the
// timeline could not tell the difference: each bar is as long and as full as it was, and has the same signs.
import { equal } from "../../music/fraction.ts";
import { deepEqual } from "../../util/deep-equal.ts";
import type { FinishedBar, PassageBars } from "../bars/bar-draft.ts";
import { copiesBar, sameCarryover } from "../bars/fill-bars.ts";
import { checkBars } from "../checks/bar-checks.ts";
import type { ScoreBars } from "../score-bars.ts";
import { fitBar } from "../timeline/fit-bar.ts";
import { runFill, trackProblems, type StaffTrack } from "../timeline/staff-track.ts";
import type { PatchedPlan } from "./patch-lines.ts";
import type { LineSwap } from "./retyped-line.ts";

/** A fill that was run again: the bar at which it starts, and its result before and after. */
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

/** Writes the line again, and what follows for as long as a tie, an open bar or a `%` hands the change on. */
function patchTrack(old: StaffTrack, { from, to }: LineSwap): { track: StaffTrack; refills: Refill[] } | undefined {
  const refills: Refill[] = [];
  const first = old.fills.findIndex(({ passage }) => passage?.music === from);
  if (first < 0) return { track: old, refills };
  const track = { ...old, bars: old.bars.slice(), fills: old.fills.slice() };
  let last: Refill | undefined;
  let changedUntil = -1;
  for (let index = first, fill = old.fills[first]; fill; fill = old.fills[++index]) {
    const { passage, start, purpose, result: was } = fill;
    const isSwapped = passage?.music === from;
    if (!isSwapped && !last && start > changedUntil) continue;
    const isHandedOn = last !== undefined && !sameCarryover(last.was.carryover, last.now.carryover);
    if (last && fill.carryover === last.was.carryover)
      track.fills[index] = fill = { ...fill, carryover: last.now.carryover };
    else if (isHandedOn) return undefined;
    if (purpose !== "trial") last = undefined;
    if (isSwapped) fill = { ...fill, passage: { ...passage, music: to } };
    else if (!isHandedOn && !(passage && start <= changedUntil && copiesBar(passage))) continue;

    const now = runFill(track, fill);
    if (!takesSameBars(was, now)) return undefined;
    track.fills[index] = { ...fill, result: now };
    if (purpose === "trial") continue;
    now.bars.forEach((bar, at) => (track.bars[start + at] = bar));
    changedUntil = start + now.bars.length;
    refills.push((last = { start, was, now }));
  }
  return { track, refills };
}

const isChecked = ({ close, meterChange }: FinishedBar): boolean => Boolean(close ?? meterChange);

/** The bars after a patch of their plan, if they can be told from those before. */
export function patchBars(before: ScoreBars, { plan, change: swap }: PatchedPlan): ScoreBars | undefined {
  if (!swap) return before;
  if (swap === "other" || plan.plannedStaves.some(({ follows }) => follows)) return undefined;
  const trials = before.timeline.trials.map((trial) => patchTrack(trial, swap)?.track);
  const patches = before.timeline.tracks.map((track) => patchTrack(track, swap));
  if (!trials.every((trial) => trial !== undefined) || !patches.every((patch) => patch !== undefined)) return undefined;
  const timeline = { ...before.timeline, trials, tracks: patches.map(({ track }) => track) };
  const room = patches.flatMap(({ refills }) => refills).reduce((left, { now }) => left - now.size, before.room);
  if (room < 0) return undefined;

  const bars = before.bars.slice();
  const touched: PassageBars[] = [];
  for (const [staff, { refills }] of patches.entries()) {
    for (const { start, was, now } of refills) {
      touched.push(was, now);
      now.bars.forEach((finished, at) => {
        const bar = bars[start + at];
        if (!bar) return;
        const own = fitBar(finished, bar.length, timeline.pickups.has(start + at));
        if (own !== bar.staves[staff]) bars[start + at] = { ...bar, staves: bar.staves.with(staff, own) };
      });
    }
  }
  const problems = touched.some((one) => one.problems.length > 0)
    ? timeline.tracks.flatMap(trackProblems)
    : before.problems;
  const lengthProblems = touched.some((one) => one.bars.some(isChecked)) ? checkBars(timeline) : before.lengthProblems;
  return { timeline, bars, room, problems, lengthProblems };
}
