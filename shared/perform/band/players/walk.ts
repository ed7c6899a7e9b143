// Finds the bass notes that lead from one chord to the next.
import type { Harmony } from "../changes.ts";
import { seeded } from "../seeded.ts";
import { chordTones, scaleTones } from "./tones.ts";

/** MIDI numbers: from a bass's open E to the twelfth fret of its G string. */
export const BASS_RANGE = { low: 28, high: 55 };

export interface Walk {
  readonly harmony: Harmony;
  /** The pitch before the walk, and the one that it leads to. */
  readonly from: number;
  readonly to: number;
  readonly chromatic: boolean;
  readonly seed: number;
}

/** What a move costs, by its semitones: steps are best, thirds are good, and a note is not repeated. */
const MOVE_COSTS = [9, 0, 0, 1, 1, 3, 7, 5, 7, 7, 9, 11, 6];
const COSTS = { turn: 0.7, returning: 2, passing: 0.8, wholeStep: 1.5, noStep: 4, chance: 1.2 };

const moveCost = (from: number, to: number): number => MOVE_COSTS[Math.abs(to - from)] ?? 20;

/** The best line of `count` notes. They are the chord's, or pass by step along its scale, and the last is next to the goal. */
export function walkLine({ harmony, from, to, chromatic, seed }: Walk, count: number): number[] {
  const [chord, scale] = [chordTones(harmony), scaleTones(harmony)];
  const low = Math.max(BASS_RANGE.low, Math.min(from, to) - 7);
  const high = Math.min(BASS_RANGE.high, Math.max(from, to) + 7);
  const pitches = Array.from({ length: high - low + 1 }, (_, index) => low + index);
  const isOwn = (pitch: number): boolean => chord.includes(pitch % 12);

  /** What it costs to go on from `last` to `pitch`, which `left` more notes follow. */
  function costOf(before: number, last: number, pitch: number, left: number): number {
    const [move, gap] = [Math.abs(pitch - last), Math.abs(to - pitch)];
    // A passing note is left by step, and the next one is the chord's unless it leads to the goal.
    if (last !== from && !isOwn(last) && (move > 2 || (left > 0 && !isOwn(pitch)))) return Infinity;
    const leads = left === 0 && gap > 0 && gap <= 2;
    const fits = scale.includes(pitch % 12) ? leads || move <= 2 : leads && chromatic && gap === 1;
    if (!isOwn(pitch) && !fits) return Infinity;
    const arrival = leads ? (chromatic && gap === 2 ? COSTS.wholeStep : 0) : COSTS.noStep + moveCost(pitch, to);
    return (
      moveCost(last, pitch) +
      (left === 0 ? arrival : isOwn(pitch) ? 0 : COSTS.passing) +
      ((pitch - last) * (last - before) < 0 ? COSTS.turn : 0) +
      (pitch === before || (left > 0 && pitch === to) ? COSTS.returning : 0) +
      COSTS.chance * seeded(seed, pitch, left)
    );
  }

  let best = { line: Array<number>(count).fill(from), cost: Infinity };
  function extend(line: readonly number[], cost: number): void {
    if (cost >= best.cost) return;
    if (line.length === count) return void (best = { line: [...line], cost });
    const [before = from, last = from] = [line.at(-2), line.at(-1)];
    for (const pitch of pitches) {
      const added = costOf(before, last, pitch, count - line.length - 1);
      if (cost + added < best.cost) extend([...line, pitch], cost + added);
    }
  }
  extend([], 0);
  return best.line;
}
