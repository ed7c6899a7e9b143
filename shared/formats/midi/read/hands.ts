// Shares a keyboard's notes between two hands, by the least awkward way to play them.
import type { Played } from "./recording.ts";
import type { Stroke } from "./strokes.ts";
import { mean, QUARTER } from "./time.ts";

const MIDDLE_C = 60;
const OCTAVE = 12;
/** How many ways of playing the piece so far are kept in mind. */
const WAYS = 8;

interface Hand {
  readonly place: number;
  readonly held: readonly Played[];
}

interface Way {
  readonly cost: number;
  readonly left: Hand;
  readonly right: Hand;
  /** How many notes of the latest stroke the left hand took. */
  readonly low: number;
  readonly before?: Way;
}

/** The hand after it has played some notes, which are in rising order, and the effort. `side` is 1 on the right. */
function play(hand: Hand, notes: readonly Played[], tick: number, side: 1 | -1): [Hand, number] {
  if (notes.length === 0) return [hand, 0];
  const kept = hand.held.filter(({ off }) => off > tick + QUARTER / 5).slice(-5);
  const held = [...kept, ...notes];
  const [own, all] = [notes.map(({ midi }) => midi), held.map(({ midi }) => midi)];
  const [span, place] = [Math.max(...all) - Math.min(...all), mean(own)];
  const stretch = Math.min(12, Math.max(0, span - OCTAVE) * 1.5) + Math.max(0, span - 9) * 0.1;
  const away = own.reduce((sum, midi) => sum + Math.max(0, side * (MIDDLE_C - 0.5 - midi)), 0);
  const crowd = Math.max(0, held.length - 4) * 1.5 + (kept.length > 0 ? 1 : 0);
  const effort = stretch + crowd + 0.12 * away + 0.15 * Math.abs(place - hand.place);
  return [{ place: (hand.place + 2 * place) / 3, held }, effort];
}

/** How many of a chord's notes the left hand may take: not so that a hand is far wider than it need be. */
function splitsOf(notes: readonly Played[]): number[] {
  const span = (from: number, to: number): number =>
    to > from ? (notes[to - 1]?.midi ?? 0) - (notes[from]?.midi ?? 0) : 0;
  const widths = Array.from({ length: notes.length + 1 }, (_, low) => Math.max(span(0, low), span(low, notes.length)));
  const widest = Math.max(OCTAVE, Math.min(...widths)) + 4;
  return widths.flatMap((width, low) => (width <= widest ? low : []));
}

/** The right hand's strokes, and the left's. */
export function handsOf(strokes: readonly Stroke[]): [Stroke[], Stroke[]] {
  const rising = strokes.map(({ tick, notes }) => ({ tick, notes: notes.toSorted((a, b) => a.midi - b.midi) }));
  let ways: Way[] = [{ cost: 0, left: { place: 50, held: [] }, right: { place: 69, held: [] }, low: 0 }];
  for (const { tick, notes } of rising) {
    // No two hands play such a cluster, so there is nothing to weigh.
    if (notes.length > 16) {
      const low = notes.filter(({ midi }) => midi < MIDDLE_C).length;
      ways = ways.map((before) => ({ ...before, low, before }));
      continue;
    }
    const splits = splitsOf(notes);
    const next = ways.flatMap((before) =>
      splits.map((low): Way => {
        const [left, leftEffort] = play(before.left, notes.slice(0, low), tick, -1);
        const [right, rightEffort] = play(before.right, notes.slice(low), tick, 1);
        const [under, over] = [notes[low - 1], notes[low]];
        const tornChord = under && over && over.midi - under.midi < 5 && Math.abs(over.off - under.off) < QUARTER / 4;
        const crossing = Math.max(0, left.place + 3 - right.place) * 0.5;
        return {
          cost: before.cost + leftEffort + rightEffort + crossing + (tornChord ? 1 : 0),
          left,
          right,
          low,
          before,
        };
      }),
    );
    const places = new Set<number>();
    const isNew = ({ left, right }: Way): boolean =>
      places.size < places.add(Math.round(left.place) * 128 + Math.round(right.place)).size;
    ways = next
      .sort((a, b) => a.cost - b.cost)
      .filter(isNew)
      .slice(0, WAYS);
  }
  const [right, left]: [Stroke[], Stroke[]] = [[], []];
  let way = ways[0];
  for (const { tick, notes } of rising.reverse()) {
    const low = way?.low ?? 0;
    if (low > 0) left.push({ tick, notes: notes.slice(0, low) });
    if (low < notes.length) right.push({ tick, notes: notes.slice(low) });
    way = way?.before;
  }
  return [right.reverse(), left.reverse()];
}
