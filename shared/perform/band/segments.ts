// Cuts the song into segments, each one chord in one bar, which is what every player of the band works from.
import type { Score } from "../../score/index.ts";
import { readDynamics } from "../notes/dynamics.ts";
import { DEFAULT_VELOCITY, MARK_SOUNDS, soundingTicks } from "../notes/marks.ts";
import type { PlayedBar, TickRange } from "../performance.ts";
import { fermataRanges } from "../time/tempo-map.ts";
import { ticksOf } from "../time/ticks.ts";
import { swingTick } from "../time/voice-timing.ts";
import { readChanges, type Change, type Harmony } from "./changes.ts";
import { bandBars, type BandBar } from "./form.ts";
import { givesWayToBand } from "./lineup.ts";

const CHORUS_LIFT = 8;

export interface Segment extends TickRange {
  readonly bar: BandBar;
  /** Absent in music that has no chords. */
  readonly harmony: Harmony | undefined;
  /** Its chord starts here, and is not held on from the segment before. */
  readonly isNew: boolean;
  /** A `hit` is struck once by all, and held. An `accent` is struck by all, and then the groove goes on. */
  readonly manner: "groove" | "accent" | "hit";
  /** The score's own chords are being strummed or picked, and so need no one else to play them. */
  readonly isComped: boolean;
  /** Added to the velocity at a tick, for the dynamics and the chorus. */
  readonly velocityChange: (tick: number) => number;
}

/** A change at its time in the performance. */
interface PlayedChange extends Change, TickRange {
  readonly bar: BandBar;
  readonly staff: number;
}

/** The band swings if its style does, or any staff. */
export const bandSwings = ({ bar, style }: PlayedBar): boolean =>
  style?.swung ?? bar.staves.some(({ setting }) => setting.swing);

/** The changes of a bar. A fermata on any staff holds the chord, and the groove starts again after it. */
function withFermatas({ bar }: PlayedBar, changes: readonly Change[]): Change[] {
  const holds = fermataRanges(bar);
  const ticks = new Set([...changes.map(({ tick }) => tick), ...holds.flatMap(({ tick, end }) => [tick, end])]);
  return [...ticks]
    .sort((a, b) => a - b)
    .flatMap((tick) => {
      const change = changes.findLast((one) => one.tick <= tick);
      if (!change) return [];
      const own = change.tick === tick ? change : { ...change, tick, marks: [] };
      const isHeld = holds.some((hold) => hold.tick <= tick && tick < hold.end);
      return isHeld ? { ...own, held: false, marks: [...own.marks, "fermata" as const] } : own;
    });
}

function playChanges(score: Score, bars: readonly PlayedBar[]): PlayedChange[] {
  const written = readChanges(score);
  return bandBars(score, bars).flatMap((bar) => {
    const { played } = bar;
    const { staff = 0, changes = [] } = written[played.index] ?? {};
    const heard = (tick: number): number => (bandSwings(played) ? swingTick(played, tick) : tick);
    const timed = withFermatas(played, changes).map((change) => ({
      ...change,
      tick: heard(played.tick + change.tick),
    }));
    return timed
      .map((change, at) => ({ ...change, bar, staff, end: Math.min(played.end, timed[at + 1]?.tick ?? Infinity) }))
      .filter(({ tick, end }) => tick < end);
  });
}

const ACCENTS: readonly string[] = ["accent", "sf", "sfz", "fz", "rfz"];

/** The song's last chord is a hit, and so is one that is marked to be struck once, or that a stop cuts off within a beat. */
function mannerOf(
  { tick, end, marks, bar }: PlayedChange,
  next: Change | undefined,
  isLast: boolean,
): Segment["manner"] {
  const [beat] = bar.played.bar.meter.beats;
  const isCutOff = next?.harmony === "stop" && beat !== undefined && end - tick <= ticksOf(beat);
  if (isLast || isCutOff || marks.some((mark) => MARK_SOUNDS[mark].struckOnce)) return "hit";
  return marks.some((mark) => ACCENTS.includes(mark)) ? "accent" : "groove";
}

/** All that the band plays, in order. Nothing is played between two segments. */
export function segmentsOf(score: Score, bars: readonly PlayedBar[]): Segment[] {
  const loudness = readDynamics(score);
  const changes = playChanges(score, bars);
  const ending = changes.findLast(({ harmony, bar }) => harmony !== "stop" && bar.played === bars.at(-1));
  const segments: Segment[] = [];
  changes.forEach((change, at) => {
    const { tick, harmony, held, marks, bar, staff } = change;
    const { played, isChorus } = bar;
    // The band waits for the first chord or the first full bar.
    if (harmony === "stop" || (!harmony && played === bars[0] && played.bar.pickup)) return;
    const before = segments.at(-1);
    const follows = before?.end === tick;
    const end = tick + soundingTicks(change.end - tick, marks);
    const isTied = held && played.bar.staves[staff]?.voices[0]?.[0]?.chord !== undefined;
    if (isTied && follows && before.manner === "hit") return void segments.splice(-1, 1, { ...before, end });
    const lift = (isChorus ? CHORUS_LIFT : 0) - DEFAULT_VELOCITY;
    const isComped = played.bar.staves.some(({ setting, voices }, index) => {
      const own = score.staves[index];
      const hasPattern = setting.pattern !== "block" || played.strum !== undefined;
      return own && givesWayToBand(own) && hasPattern && voices[0]?.some(({ chord, kind }) => chord && kind === "note");
    });
    segments.push({
      tick,
      end,
      bar,
      harmony,
      isNew: !held || !follows || before.manner === "hit",
      manner: mannerOf(change, changes[at + 1], change === ending),
      isComped,
      velocityChange: (when) => lift + (loudness[staff]?.(played.index, when - played.tick) ?? DEFAULT_VELOCITY),
    });
  });
  return segments;
}
