// Finds the repeats and endings that a player can follow, and the ways in which they lead from bar to bar.
import type { Bar } from "../../../score/index.ts";
import { range } from "../../../util/lists.ts";

export interface Repeats {
  /** Programs differ over where a repeat with no start goes back to, so each has one. */
  readonly starts: ReadonlySet<number>;
  /** The first bars of the endings that are kept. */
  readonly endings: ReadonlySet<number>;
  /** Each two bars that are played one after the other. */
  readonly steps: readonly (readonly [from: number, to: number])[];
}

/** The first and last bar of each of the endings that follow one another from `at`. */
function endingsFrom(bars: readonly Bar[], at: number): [first: number, last: number][] {
  const endings: [number, number][] = [];
  for (let first = at; bars[first]?.ending?.first;) {
    if (first > at && (bars[first]?.ending?.passes.includes(1) || bars[first]?.repeatStart)) break;
    let last = first;
    while (bars[last + 1]?.ending?.first === false && !bars[last]?.repeatTimes) last++;
    endings.push([first, last]);
    first = last + 1;
  }
  return endings;
}

/** Each pass has one ending, and each ending but the last pass's leads back. A first ending may stand alone. */
function arePlayable(bars: readonly Bar[], endings: readonly [number, number][]): boolean {
  const passes = endings.flatMap(([first]) => bars[first]?.ending?.passes ?? []).sort((a, b) => a - b);
  return (
    passes.every((pass, at) => pass === at + 1) &&
    endings.every(([first, last], at) => {
      const leadsBack = at === 0 || bars[first]?.ending?.passes[0] !== passes.length;
      const hasStart = bars.slice(first, last + 1).some(({ repeatStart }) => repeatStart);
      return !hasStart && leadsBack === Boolean(bars[last]?.repeatTimes);
    })
  );
}

export function repeatsOf(bars: readonly Bar[]): Repeats {
  const [starts, kept] = [new Set<number>(), new Set<number>()];
  const steps: [number, number][] = [];
  let from = 0;
  for (let at = 0; at < bars.length; at++) {
    if (bars[at]?.repeatStart) from = at;
    const endings = at > from ? endingsFrom(bars, at) : [];
    if (endings.length > 0 && arePlayable(bars, endings)) {
      const end = endings.at(-1)?.[1] ?? at;
      for (const [first, last] of endings) {
        kept.add(first);
        steps.push([at - 1, first], [last, bars[last]?.repeatTimes ? from : end + 1]);
        for (const bar of range(first, last)) steps.push([bar, bar + 1]);
      }
      if (bars[end]?.repeatTimes) steps.push([at - 1, end + 1]);
      starts.add(from);
      [at, from] = [end, end + 1];
      continue;
    }
    steps.push([at, at + 1]);
    if (!bars[at]?.repeatTimes) continue;
    steps.push([at, from]);
    starts.add(from);
    from = at + 1;
  }
  return { starts, endings: kept, steps };
}
