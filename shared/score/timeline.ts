// Lays all staves against one row of bars. A meter or a pickup in one staff moves the notes of the others,
// so they are laid again until they agree. A round that changes nothing only looks its passages up.
import { add, equal, max, ZERO, type Fraction } from "../music/fraction.ts";
import type { Meter } from "../music/meter.ts";
import type { Given } from "./laid.ts";
import type { Step } from "./passages.ts";
import { gatherSigns, type Signs } from "./signs.ts";
import type { Player } from "./stance.ts";
import { isShort, Track, type Plan } from "./track.ts";

export interface Timeline {
  readonly tracks: readonly Track[];
  readonly meters: readonly Meter[];
  readonly lengths: readonly Fraction[];
  readonly pickups: ReadonlySet<number>;
  /** Bars that may be short without a warning. */
  readonly excused: ReadonlySet<number>;
  readonly signs: Signs;
  /** The tracks of the rounds before the last. */
  readonly trials: readonly Track[];
}

const MOST_ROUNDS = 8;

/** Runs the tracks from meeting to meeting, and gives the name of the section at each bar that starts one. */
function runTracks(tracks: readonly Track[]): Map<number, string> {
  const expected = new Map<string, number>();
  for (const { key } of tracks.flatMap((track) => track.meetings)) expected.set(key, (expected.get(key) ?? 0) + 1);
  const [sections, held] = [new Map<number, string>(), new Map<string, number>()];
  for (const track of tracks) track.advance();
  for (;;) {
    const ahead = tracks.flatMap((track) => track.meetings.slice(-1));
    const waiting = (key: string): Track[] => tracks.filter((track) => track.meetings.at(-1)?.key === key);
    // Parts that take the sections in different orders can never all be there.
    const meeting =
      ahead.find(({ key }) => held.has(key) || waiting(key).length === expected.get(key)) ??
      ahead.find(({ name }) => name) ??
      ahead[0];
    if (!meeting) return sections;
    const { key, name } = meeting;
    const present = waiting(key);
    const bar = Math.max(held.get(key) ?? 0, ...present.map((track) => track.bars.length));
    const other = sections.get(bar);
    const isLate = held.has(key) && bar - (held.get(key) ?? 0) > 0;
    if (name && (!held.has(key) || isLate) && other?.toLowerCase() !== name.toLowerCase())
      sections.set(bar, other ? `${other} / ${name}` : name);
    held.set(key, bar);
    for (const track of present) {
      track.meet(bar);
      track.advance();
    }
  }
}

function survey(
  tracks: readonly Track[],
  firstMeter: Meter,
  trials: readonly Track[],
): { timeline: Timeline; plan: Plan } {
  const sections = runTracks(tracks);
  const count = Math.max(0, ...tracks.map((track) => track.bars.findLastIndex(Boolean) + 1));
  const signs = gatherSigns(tracks, sections, count);
  const given = new Map<number, Given & { staff: number }>();
  const [pickups, entries, excused] = [new Set<number>(), new Set<number>(), new Set<number>()];
  const [meters, lengths]: [Meter[], Fraction[]] = [[], []];
  const isRepeat = (bar: number): boolean => Boolean(signs.at(bar)?.repeatStart ?? signs.at(bar - 1)?.repeatTimes);
  const give = (bar: number, staff: number, what: Given): void => {
    const known = given.get(bar);
    // Where two staves each give something, both must hear of it.
    const adds = known && ((what.meter && !known.meter) ?? (what.length && !known.length));
    given.set(bar, { ...what, ...known, staff: !known ? staff : adds && known.staff !== staff ? -1 : known.staff });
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
      if (bar.declared) give(index, staff, { meter: bar.declared.meter });
      if (bar.odd) give(index, staff, { length: bar.length });
      if (!isShort(bar)) continue;
      short = true;
      const next = bars[index + 1];
      if (!next || !isShort(next) || pickups.has(index) || !equal(add(bar.filled, next.filled), bar.meter.length))
        continue;
      if (!sections.has(index + 1) && !isRepeat(index + 1)) continue;
      give(index, staff, { length: bar.filled });
      give(index + 1, staff, { length: next.filled });
      pickups.add(index + 1);
      if (sections.has(index + 1)) entries.add(index + 1);
    }
    const set = given.size ? given.get(index) : undefined;
    meter = set?.meter ?? meter;
    const staysShort =
      short && pickups.has(0) && (index === 0 || index === count - 1 || isRepeat(index) || isRepeat(index + 1));
    if (staysShort && index > 0 && index < count - 1 && !isRepeat(index + 1) && !equal(filled, meter.length))
      pickups.add(index);
    if (staysShort || set?.length) excused.add(index);
    meters.push(meter);
    lengths.push(max(set?.length ?? (staysShort && filled.n > 0 ? filled : meter.length), filled));
  }
  return {
    timeline: { tracks, meters, lengths, pickups, excused, signs, trials },
    plan: { firstMeter, given, pickups: entries },
  };
}

/** Whether every staff was laid in the meters and lengths that the score has turned out to have. */
function agrees({ tracks, meters }: Timeline, plan: Plan, before: Plan): boolean {
  if (tracks.length > 1 && [...plan.pickups].some((bar) => !before.pickups.has(bar))) return false;
  if (plan.given.size + before.given.size === 0) return true;
  return tracks.every(({ bars }) =>
    bars.every((bar, index) => {
      if (!bar) return true;
      const length = plan.given.get(index)?.length;
      return (
        bar.meter.name === meters[index]?.name &&
        (length
          ? bar.odd || equal(bar.length, length) || equal(bar.filled, length)
          : equal(bar.length, bar.meter.length))
      );
    }),
  );
}

export function layTimeline(
  staves: readonly { readonly player: Player; readonly steps: readonly Step[] }[],
  firstMeter: Meter,
): Timeline {
  let before: Plan = { firstMeter, given: new Map(), pickups: new Set() };
  const trials: Track[] = [];
  for (let round = 1; ; round++) {
    const laid = { notes: 0 };
    const tracks = staves.map(({ player, steps }, staff) => new Track(staff, player, steps, before, laid));
    const { timeline, plan } = survey(tracks, firstMeter, trials);
    if (round === MOST_ROUNDS || agrees(timeline, plan, before)) return timeline;
    trials.push(...tracks);
    // The bars that follow a pickup are about to move, and what they give with them.
    before =
      plan.pickups.has(0) && !before.pickups.has(0) ? { firstMeter, given: new Map(), pickups: new Set([0]) } : plan;
  }
}
