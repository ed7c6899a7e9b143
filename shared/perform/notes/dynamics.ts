// How loud each place in the score is. Dynamics are read as written, so a repeat starts as it did the first time.
import { hasSpanOfKind, type Score, type SpanRef } from "../../score/index.ts";
import { byTick, inForceAt, ticksOf } from "../time/ticks.ts";
import { DEFAULT_VELOCITY, MARK_SOUNDS } from "./marks.ts";

/** How far a hairpin goes when no dynamic ends it. */
const HAIRPIN_CHANGE = 24;
const [SOFTEST, LOUDEST] = [24, 126];

/** The velocity of a plain note, by the index of its bar and its ticks into that bar. */
export type Loudness = (bar: number, tick: number) => number;

/** A note with a dynamic or the end of a hairpin, timed in the score as written. */
interface DynamicSign {
  readonly tick: number;
  readonly end: number;
  readonly level: number | undefined;
  /** 1 where a crescendo starts, -1 where a diminuendo does. */
  readonly opens: number;
}

/** From `tick` on the level moves evenly to `target`, which it reaches at `until`. */
interface Slope {
  readonly tick: number;
  readonly level: number;
  readonly until: number;
  readonly target: number;
}

const direction = (spans: readonly SpanRef[] | undefined): number =>
  hasSpanOfKind(spans, "cresc") ? 1 : hasSpanOfKind(spans, "dim") ? -1 : 0;

function signsOf(score: Score, staff: number, barTicks: readonly number[]): DynamicSign[] {
  const signs: DynamicSign[] = [];
  score.bars.forEach((bar, index) => {
    for (const voice of bar.staves[staff]?.voices ?? [])
      for (const note of voice) {
        const level = note.marks?.map((mark) => MARK_SOUNDS[mark].level).findLast((each) => each !== undefined);
        const [opens, closes] = [direction(note.opens), direction(note.closes)];
        if (level === undefined && !opens && !closes) continue;
        const tick = (barTicks[index] ?? 0) + ticksOf(note.start);
        signs.push({ tick, end: tick + ticksOf(note.length), level, opens });
      }
  });
  return signs.sort(byTick);
}

/** A hairpin runs to the next sign, and aims at the dynamic on its last note or on the note after that. */
function hairpin(from: DynamicSign, level: number, [last, after]: readonly DynamicSign[], scoreEnd: number): Slope {
  const follows = last && last.level === undefined && !last.opens && after && after.tick <= last.end;
  const aim = follows && after.level !== undefined ? after : last;
  const aimed = aim?.level !== undefined && Math.sign(aim.level - level) === from.opens;
  const target = aimed ? aim.level : Math.max(SOFTEST, Math.min(LOUDEST, level + from.opens * HAIRPIN_CHANGE));
  return { tick: from.tick, level, until: (aimed ? aim : last)?.tick ?? scoreEnd, target };
}

function levelAt(slope: Slope | undefined, tick: number): number {
  if (!slope) return DEFAULT_VELOCITY;
  if (tick >= slope.until) return slope.target;
  return Math.round(slope.level + ((slope.target - slope.level) * (tick - slope.tick)) / (slope.until - slope.tick));
}

function slopesOf(signs: readonly DynamicSign[], scoreEnd: number): Slope[] {
  const slopes: Slope[] = [];
  signs.forEach((sign, index) => {
    const { tick, level = levelAt(slopes.at(-1), tick) } = sign;
    if (sign.opens) slopes.push(hairpin(sign, level, signs.slice(index + 1, index + 3), scoreEnd));
    else if (sign.level !== undefined) slopes.push({ tick, level, until: tick, target: level });
  });
  return slopes;
}

/** The loudness of each staff. One with no dynamics follows its part's, as a pianist's left hand does. */
export function readDynamics(score: Score): Loudness[] {
  let end = 0;
  const barTicks = score.bars.map((bar) => (end += ticksOf(bar.length)) - ticksOf(bar.length));
  const own = score.staves.map(({ part }, staff) => ({ part, slopes: slopesOf(signsOf(score, staff, barTicks), end) }));
  return own.map((staff) => {
    const { slopes } = [staff, ...own].find((each) => each.part === staff.part && each.slopes.length > 0) ?? staff;
    return (bar, inBar) => {
      const tick = (barTicks[bar] ?? 0) + inBar;
      return levelAt(inForceAt(slopes, tick), tick);
    };
  });
}
