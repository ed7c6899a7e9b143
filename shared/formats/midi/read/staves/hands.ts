// Shares a keyboard's notes between two hands, by the least awkward way to play them.
import { mean, range, sumOf } from "../../../../util/lists.ts";
import { midisOf, type RecordedNote } from "../recording.ts";
import type { Onset } from "../rhythm/onsets.ts";
import { QUARTER_TICKS } from "../time.ts";

const MIDDLE_C = 60;
const OCTAVE = 12;
/** How many ways of playing the piece so far the search keeps. */
const KEPT_SPLITS = 8;

interface Hand {
  readonly position: number;
  readonly held: readonly RecordedNote[];
}

interface HandSplit {
  readonly cost: number;
  readonly left: Hand;
  readonly right: Hand;
  /** How many notes of the latest onset the left hand took. */
  readonly low: number;
  readonly before?: HandSplit;
}

/** The hand after it has played some notes, which are in rising order, and the effort. `side` is 1 on the right. */
function play(hand: Hand, notes: readonly RecordedNote[], tick: number, side: 1 | -1): [Hand, number] {
  if (notes.length === 0) return [hand, 0];
  const kept = hand.held.filter(({ off }) => off > tick + QUARTER_TICKS / 5).slice(-5);
  const held = [...kept, ...notes];
  const [own, all] = [midisOf(notes), midisOf(held)];
  const [span, position] = [Math.max(...all) - Math.min(...all), mean(own)];
  const stretch = Math.min(12, Math.max(0, span - OCTAVE) * 1.5) + Math.max(0, span - 9) * 0.1;
  const away = sumOf(own, (midi) => Math.max(0, side * (MIDDLE_C - 0.5 - midi)));
  const crowd = Math.max(0, held.length - 4) * 1.5 + (kept.length > 0 ? 1 : 0);
  const effort = stretch + crowd + 0.12 * away + 0.15 * Math.abs(position - hand.position);
  return [{ position: (hand.position + 2 * position) / 3, held }, effort];
}

/** How many of a chord's notes the left hand may take: not so that a hand is far wider than it need be. */
function splitsOf(notes: readonly RecordedNote[]): number[] {
  const span = (from: number, to: number): number =>
    to > from ? (notes[to - 1]?.midi ?? 0) - (notes[from]?.midi ?? 0) : 0;
  const widths = range(0, notes.length + 1).map((low) => Math.max(span(0, low), span(low, notes.length)));
  const widest = Math.max(OCTAVE, Math.min(...widths)) + 4;
  return widths.flatMap((width, low) => (width <= widest ? low : []));
}

/** The right hand's onsets, and the left's. */
export function splitHands(onsets: readonly Onset[]): [Onset[], Onset[]] {
  const rising = onsets.map(({ tick, notes }) => ({ tick, notes: notes.toSorted((a, b) => a.midi - b.midi) }));
  let candidates: HandSplit[] = [
    { cost: 0, left: { position: 50, held: [] }, right: { position: 69, held: [] }, low: 0 },
  ];
  for (const { tick, notes } of rising) {
    // No two hands play such a cluster, so there is nothing to weigh.
    if (notes.length > 16) {
      const low = notes.filter(({ midi }) => midi < MIDDLE_C).length;
      candidates = candidates.map((before) => ({ ...before, low, before }));
      continue;
    }
    const splits = splitsOf(notes);
    const next = candidates.flatMap((before) =>
      splits.map((low): HandSplit => {
        const [left, leftEffort] = play(before.left, notes.slice(0, low), tick, -1);
        const [right, rightEffort] = play(before.right, notes.slice(low), tick, 1);
        const [under, over] = [notes[low - 1], notes[low]];
        const dividesChord =
          under && over && over.midi - under.midi < 5 && Math.abs(over.off - under.off) < QUARTER_TICKS / 4;
        const crossing = Math.max(0, left.position + 3 - right.position) * 0.5;
        const cost = before.cost + leftEffort + rightEffort + crossing + (dividesChord ? 1 : 0);
        return { cost, left, right, low, before };
      }),
    );
    const positions = new Set<number>();
    const isNew = ({ left, right }: HandSplit): boolean =>
      positions.size < positions.add(Math.round(left.position) * 128 + Math.round(right.position)).size;
    candidates = next
      .sort((a, b) => a.cost - b.cost)
      .filter(isNew)
      .slice(0, KEPT_SPLITS);
  }
  const [right, left]: [Onset[], Onset[]] = [[], []];
  let candidate = candidates[0];
  for (const { tick, notes } of rising.reverse()) {
    const low = candidate?.low ?? 0;
    if (low > 0) left.push({ tick, notes: notes.slice(0, low) });
    if (low < notes.length) right.push({ tick, notes: notes.slice(low) });
    candidate = candidate?.before;
  }
  return [right.reverse(), left.reverse()];
}
