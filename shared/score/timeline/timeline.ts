// Lines all staves up along one row of bars. A meter or a pickup in one staff moves the notes of the others, so
// their bars are filled again until they agree. A passage that nothing has moved is only looked up.
import { add, equal, max, ZERO, type Fraction } from "../../music/fraction.ts";
import type { Meter } from "../../music/meter.ts";
import type { Steps } from "../../util/steps.ts";
import type { BarConstraint } from "../bars/bar-draft.ts";
import type { PlannedStaff } from "../structure/plan-staves.ts";
import { gatherSigns, type SignTable } from "./sign-table.ts";
import type { StaffTrack, TimelineConstraints } from "./staff-track.ts";
import { isShort, TrackBuilder } from "./track-builder.ts";

export interface Timeline {
  readonly tracks: readonly StaffTrack[];
  /** By bar, as are the lengths. */
  readonly meters: readonly Meter[];
  readonly lengths: readonly Fraction[];
  readonly pickups: ReadonlySet<number>;
  /** Bars that may be short without a warning. */
  readonly mayBeShort: ReadonlySet<number>;
  readonly signs: SignTable;
  /** The tracks of the rounds before the last. */
  readonly trials: readonly StaffTrack[];
  /** How many notes the tracks had when they were built. */
  readonly noteCount: number;
}

const MOST_ROUNDS = 8;

/** Runs the tracks from one sync point to the next, and gives the name of the section at each bar that starts one. */
function* runTracks(tracks: readonly TrackBuilder[]): Steps<Map<number, string>> {
  const expected = new Map<string, number>();
  for (const { key } of tracks.flatMap((track) => track.syncPoints)) expected.set(key, (expected.get(key) ?? 0) + 1);
  const [sections, reached] = [new Map<number, string>(), new Map<string, number>()];
  for (const track of tracks) yield* track.advance();
  for (;;) {
    const ahead = tracks.flatMap((track) => track.syncPoints.slice(-1));
    const waiting = (key: string): TrackBuilder[] => tracks.filter((track) => track.syncPoints.at(-1)?.key === key);
    // Parts that take the sections in different orders can never all be there.
    const syncPoint =
      ahead.find(({ key }) => reached.has(key) || waiting(key).length === expected.get(key)) ??
      ahead.find(({ name }) => name) ??
      ahead[0];
    if (!syncPoint) return sections;
    const { key, name } = syncPoint;
    const present = waiting(key);
    const bar = Math.max(reached.get(key) ?? 0, ...present.map((track) => track.bars.length));
    const other = sections.get(bar);
    const isLate = reached.has(key) && bar - (reached.get(key) ?? 0) > 0;
    if (name && (!reached.has(key) || isLate) && other?.toLowerCase() !== name.toLowerCase())
      sections.set(bar, other ? `${other} / ${name}` : name);
    reached.set(key, bar);
    for (const track of present) {
      track.syncAt(bar);
      yield* track.advance();
    }
  }
}

/** Settles the meter and length of each bar from what the staves have in it, and what that asks of the next round. */
function* measureTracks(
  tracks: readonly TrackBuilder[],
  firstMeter: Meter,
): Steps<{ timeline: Omit<Timeline, "trials" | "noteCount">; constraints: TimelineConstraints }> {
  const sections = yield* runTracks(tracks);
  const count = Math.max(0, ...tracks.map((track) => track.bars.findLastIndex(Boolean) + 1));
  const signs = gatherSigns(tracks, sections, count);
  yield;
  const byBar = new Map<number, BarConstraint & { staff: number }>();
  const [pickups, entries, mayBeShort] = [new Set<number>(), new Set<number>(), new Set<number>()];
  const [meters, lengths]: [Meter[], Fraction[]] = [[], []];
  const isRepeat = (bar: number): boolean => Boolean(signs.at(bar)?.repeatStart ?? signs.at(bar - 1)?.repeatTimes);
  const constrain = (bar: number, staff: number, what: BarConstraint): void => {
    const known = byBar.get(bar);
    // Where two staves each ask for something, it binds both.
    const adds = known && ((what.meter && !known.meter) ?? (what.length && !known.length));
    byBar.set(bar, { ...what, ...known, staff: !known ? staff : adds && known.staff !== staff ? -1 : known.staff });
  };
  if (tracks.some(({ bars: [first] }) => first?.close?.upbeat && isShort(first)))
    for (const set of [pickups, entries]) set.add(0);

  let meter = firstMeter;
  for (let index = 0; index < count; index++) {
    let filled = ZERO;
    let short = false;
    for (let staff = 0; staff < tracks.length; staff++) {
      const bars = tracks[staff]?.bars;
      const bar = bars?.[index];
      if (!bar) continue;
      filled = max(filled, bar.filled);
      if (bar.meterChange) constrain(index, staff, { meter: bar.meterChange.meter });
      if (bar.hasOwnLength) constrain(index, staff, { length: bar.length });
      if (!isShort(bar)) continue;
      short = true;
      // Two short bars that add up to one are a bar split by a section or a repeat sign.
      const next = bars[index + 1];
      if (!next || !isShort(next) || pickups.has(index) || !equal(add(bar.filled, next.filled), bar.meter.length))
        continue;
      if (!sections.has(index + 1) && !isRepeat(index + 1)) continue;
      constrain(index, staff, { length: bar.filled });
      constrain(index + 1, staff, { length: next.filled });
      pickups.add(index + 1);
      if (sections.has(index + 1)) entries.add(index + 1);
    }
    const constraint = byBar.size ? byBar.get(index) : undefined;
    meter = constraint?.meter ?? meter;
    const staysShort =
      short && pickups.has(0) && (index === 0 || index === count - 1 || isRepeat(index) || isRepeat(index + 1));
    if (staysShort && index > 0 && index < count - 1 && !isRepeat(index + 1) && !equal(filled, meter.length))
      pickups.add(index);
    if (staysShort || constraint?.length) mayBeShort.add(index);
    meters.push(meter);
    lengths.push(max(constraint?.length ?? (staysShort && filled.n > 0 ? filled : meter.length), filled));
  }
  return {
    timeline: { tracks, meters, lengths, pickups, mayBeShort, signs },
    constraints: { firstMeter, byBar, pickups: entries },
  };
}

/** Whether every staff was written in the meters and lengths that the score has turned out to have. */
function agrees(
  { tracks, meters }: Pick<Timeline, "tracks" | "meters">,
  constraints: TimelineConstraints,
  before: TimelineConstraints,
): boolean {
  if (tracks.length > 1 && [...constraints.pickups].some((bar) => !before.pickups.has(bar))) return false;
  if (constraints.byBar.size + before.byBar.size === 0) return true;
  return tracks.every(({ bars }) =>
    bars.every((bar, index) => {
      if (!bar) return true;
      const length = constraints.byBar.get(index)?.length;
      if (bar.meter.name !== meters[index]?.name) return false;
      if (!length) return equal(bar.length, bar.meter.length);
      return bar.hasOwnLength || equal(bar.length, length) || equal(bar.filled, length);
    }),
  );
}

/** Fills the bars of every staff, in as many rounds as it takes for them to agree. */
export function* buildTimeline(staves: readonly PlannedStaff[], firstMeter: Meter): Steps<Timeline> {
  let before: TimelineConstraints = { firstMeter, byBar: new Map(), pickups: new Set() };
  const trials: StaffTrack[] = [];
  for (let round = 1; ; round++) {
    const total = { notes: 0 };
    const tracks = staves.map(({ setup, steps }, staff) => new TrackBuilder(staff, setup, steps, before, total));
    const { timeline, constraints } = yield* measureTracks(tracks, firstMeter);
    if (round === MOST_ROUNDS || agrees(timeline, constraints, before))
      return { ...timeline, trials, noteCount: total.notes };
    trials.push(...tracks);
    // The bars that follow a pickup are about to move, and their constraints with them.
    before =
      constraints.pickups.has(0) && !before.pickups.has(0)
        ? { firstMeter, byBar: new Map(), pickups: new Set([0]) }
        : constraints;
  }
}
