// Lays a retyped line into the bars that it had, without going through all the others. That is right as long as the
// timeline could not tell the difference: each bar is as long and as full as it was, and has the same signs.
import { equal } from "../music/fraction.ts";
import type { Problem } from "../syntax/diagnostic.ts";
import type { Member } from "./band.ts";
import { checkBars } from "./bar-checks.ts";
import { alike, sameCarry } from "./carry.ts";
import { fitBar } from "./fit.ts";
import type { Laid, LaidBar } from "./laid.ts";
import { copiesBar } from "./lay.ts";
import type { Bar } from "./model.ts";
import type { Swap } from "./recast.ts";
import type { Timeline } from "./timeline.ts";
import type { Track } from "./track.ts";

/** The second half of a reading: the cast's music in bars. */
export interface Barring {
  readonly timeline: Timeline;
  readonly bars: readonly Bar[];
  /** How many notes may be added before the score has to be counted against its limit again. */
  readonly room: number;
  readonly problems: readonly Problem[];
  /** Bars that do not add up. */
  readonly miscounts: readonly Problem[];
}

interface Relaid {
  readonly start: number;
  readonly was: Laid;
  readonly now: Laid;
}

/** A chord's voicing leads to the next one's, so bars that have chords are never the same. */
const sameFrame = (a: LaidBar, b: LaidBar | undefined): boolean =>
  a.meter.name === b?.meter.name &&
  a.declared?.meter.name === b.declared?.meter.name &&
  equal(a.length, b.length) &&
  equal(a.filled, b.filled) &&
  a.odd === b.odd &&
  a.close?.upbeat === b.close?.upbeat &&
  !a.chordal &&
  !b.chordal &&
  alike(a.stance.changed, b.stance.changed);

const sameRoom = (a: Laid, b: Laid): boolean =>
  a.bars.length === b.bars.length &&
  a.bars.every((bar, index) => sameFrame(bar, b.bars[index])) &&
  !a.carry.open === !b.carry.open &&
  alike(a.signs, b.signs);

/** Lays the line again, and what follows for as long as a tie, an open bar or a `%` hands the change on. */
function relayTrack(track: Track, { from, to }: Swap): Relaid[] | undefined {
  const relaid: Relaid[] = [];
  let last: Relaid | undefined;
  let changedUntil = -1;
  for (let index = 0, laying = track.layings[0]; laying; laying = track.layings[++index]) {
    const { passage, start } = laying;
    const isSwapped = passage?.music === from;
    if (!isSwapped && !last && start > changedUntil) continue;
    const isHandedOn = last !== undefined && !sameCarry(last.was.carry, last.now.carry);
    if (last && laying.carry === last.was.carry) laying.carry = last.now.carry;
    else if (isHandedOn) return undefined;
    if (laying.purpose !== "trial") last = undefined;
    if (isSwapped) laying.passage = { ...passage, music: to };
    else if (!isHandedOn && !(passage && start <= changedUntil && copiesBar(passage))) continue;

    const [was, now] = [laying.laid, track.lay(laying)];
    if (!sameRoom(was, now)) return undefined;
    laying.laid = now;
    if (laying.purpose === "trial") continue;
    now.bars.forEach((bar, at) => (track.bars[start + at] = bar));
    changedUntil = start + now.bars.length;
    relaid.push((last = { start, was, now }));
  }
  return relaid;
}

const isCounted = ({ close, declared }: LaidBar): boolean => Boolean(close ?? declared);

/** The barring after a swap, if it can be told from the one before. Either way, that one is used up. */
export function relay(before: Barring, band: readonly Member[], swap: Swap): Barring | undefined {
  const { timeline } = before;
  const { tracks, trials, pickups } = timeline;
  if (band.some(({ follows }) => follows) || !trials.every((track) => relayTrack(track, swap))) return undefined;
  const bars = before.bars.slice();
  const touched: Laid[] = [];
  let { room } = before;
  for (const track of tracks) {
    const relaid = relayTrack(track, swap);
    if (!relaid) return undefined;
    for (const { start, was, now } of relaid) {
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
  const miscounts = touched.some((laid) => laid.bars.some(isCounted)) ? checkBars(timeline) : before.miscounts;
  return { timeline, bars, room, problems, miscounts };
}
