// Chooses how each beat is divided: the plainest way that fits the onsets in it.
import type { TickRange } from "../../../../perform/index.ts";
import { cheapest, groupBy, mean, sumOf } from "../../../../util/lists.ts";
import { QUARTER_TICKS, roundTo } from "../time.ts";
import type { InputTiming, Onset } from "./onsets.ts";

/** Into how many parts a beat may fall, and how much better that must fit to be worth reading. */
type Divisions = readonly (readonly [parts: number, cost: number])[];

// prettier-ignore
const PLAIN: Divisions = [[1, 0], [2, 0.5], [4, 1.5], [3, 2], [6, 5], [8, 6], [5, 9], [12, 10], [16, 11], [7, 12], [9, 12.5], [10, 13]];
// prettier-ignore
const DOTTED: Divisions = [[1, 0], [3, 0.5], [6, 2], [2, 3], [12, 6], [9, 7], [4, 8], [18, 10], [24, 11]];
/** Human timing cannot tell costlier divisions from their neighbours. */
const HIGHEST_HUMAN_COST = 7;

export interface BeatGrid {
  readonly beatAt: (tick: number) => TickRange;
  /** The ticks in one part of a beat. */
  readonly stepIn: (beat: TickRange) => number;
  readonly snap: (tick: number) => number;
  /** How far off a time typically is, in ticks. */
  readonly spreadAt: (tick: number) => number;
}

export const isDotted = ({ tick, end }: TickRange): boolean => (end - tick) % 27 === 0;
export const snapIn = (beat: TickRange, step: number, tick: number): number =>
  beat.tick + roundTo(tick - beat.tick, step);

export function gridOf(onsets: readonly Onset[], timing: InputTiming, beatAt: (tick: number) => TickRange): BeatGrid {
  const { isHuman, millisecond } = timing;
  const beats = groupBy(onsets, ({ tick }) => beatAt(tick));
  const steps = new Map<number, number>();
  const stepIn = (beat: TickRange): number => steps.get(beat.tick) ?? beat.end - beat.tick;
  const snap = (tick: number): number => snapIn(beatAt(tick), stepIn(beatAt(tick)), tick);
  let unsteadiness = 25;
  const spreadAt = (tick: number): number =>
    isHuman ? Math.min(unsteadiness * millisecond(tick), QUARTER_TICKS / 10) : QUARTER_TICKS / 80;

  const divide = (rarity: (step: number) => number): void => {
    for (const [beat, inside] of beats) {
      const [length, spread] = [beat.end - beat.tick, spreadAt(beat.tick)];
      const fitting = (isDotted(beat) ? DOTTED : PLAIN).filter(([parts, cost]) => {
        const isReadable = isHuman
          ? cost <= HIGHEST_HUMAN_COST && length / parts >= QUARTER_TICKS / 9
          : length / parts >= QUARTER_TICKS / 16;
        return parts === 1 || (isReadable && length % parts === 0);
      });
      const [parts] = cheapest(fitting, ([count, cost]) => {
        const step = length / count;
        let [sum, before, off] = [cost + rarity(step), NaN, 0];
        for (const { tick } of inside) {
          const at = snapIn(beat, step, tick);
          // One stray onset, such as a grace note, must not make the whole beat fine.
          sum += Math.min(isHuman ? 12 : 8, ((tick - at) / spread) ** 2 / 2) + (at === before ? 3 : 0);
          [before, off] = [at, Math.max(off, Math.abs(tick - at))];
        }
        if (isHuman) return sum;
        if (off <= timing.tolerance) return cost - 100;
        return sum + sumOf(inside, ({ tick }) => (60 * Math.abs(tick - snapIn(beat, step, tick))) / QUARTER_TICKS);
      });
      steps.set(beat.tick, length / parts);
    }
  };
  divide(() => 0);
  if (isHuman) {
    // The first pass shows how steady the player is, and which divisions the piece is made of.
    const errors = onsets.map(({ tick }) => ((tick - snap(tick)) / millisecond(tick)) ** 2);
    unsteadiness = Math.min(45, Math.max(14, 1.25 * Math.sqrt(mean(errors))));
    const uses = groupBy([...steps.values()], (step) => step);
    divide((step) => -Math.log(((uses.get(step)?.length ?? 0) + 1) / steps.size));
  }
  return { beatAt, stepIn, snap, spreadAt };
}
