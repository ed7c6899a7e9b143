// Finds the few dynamics that best tell how hard the notes were struck.
import type { Mark } from "../../../music/marks.ts";
import { LEVELS } from "../../../perform/dynamics.ts";
import { byTick, inForce } from "../../../perform/time.ts";
import type { Losses } from "../../losses.ts";
import type { BarFrame } from "./bars.ts";
import type { Line } from "./parts.ts";
import type { Stack } from "./quantise.ts";
import { cheapest, groupsOf, QUARTER, runsOf, type Timed } from "./time.ts";

const DYNAMICS = ["ppp", "pp", "p", "mp", "mf", "f", "ff", "fff"] as const;
type Dynamic = (typeof DYNAMICS)[number];

/** Costs are in beats played one level out. No beat costs more than `WORST`, so an accent is not a new level. */
const [ON_BAR_LINE, INSIDE_BAR, WORST] = [6, 8, 4];
const ONE_LEVEL = LEVELS.f - LEVELS.mf;
const LONGEST_BEATS = 4;

interface Change extends Timed<Dynamic> {
  readonly stack: Stack;
  readonly before: Change | undefined;
}

/** The cheapest run of dynamics for a staff, by the loudest note at each time. */
function changesIn({ voices }: Line, barLines: ReadonlySet<number>): Change[] {
  const moments = [...groupsOf(voices.flat().sort(byTick), ({ tick }) => tick).values()] as [Stack, ...Stack[]][];
  let ways = DYNAMICS.map((value): { value: Dynamic; cost: number; last?: Change } => ({ value, cost: 0 }));
  moments.forEach((stacks, index) => {
    const [stack] = stacks;
    const { tick } = stack;
    const velocity = Math.max(...stacks.flatMap(({ notes }) => notes.map((note) => note.velocity)));
    const beats = Math.min(LONGEST_BEATS, ((moments[index + 1]?.[0].tick ?? stack.end) - tick) / QUARTER);
    const best = cheapest(ways, ({ cost }) => cost);
    const changed = best.cost + (barLines.has(tick) ? ON_BAR_LINE : INSIDE_BAR);
    ways = ways.map(({ value, cost, last }) => ({
      value,
      cost: Math.min(cost, changed) + beats * Math.min(WORST, ((velocity - LEVELS[value]) / ONE_LEVEL) ** 2),
      last: last && cost <= changed ? last : { tick, value, stack, before: best.last },
    }));
  });
  const changes: Change[] = [];
  for (let at = cheapest(ways, ({ cost }) => cost).last; at; at = at.before) changes.push(at);
  return changes.reverse();
}

/** Dynamics on the top staff of each part, which its other staff follows. A file that never changes level gets none. */
export function dynamicMarks(lines: readonly Line[], bars: readonly BarFrame[], losses: Losses): Map<Stack, Mark[]> {
  const barLines = new Set(bars.map(({ tick }) => tick));
  const parts = runsOf(lines, (line, last) => line.part === last.part).map((staves) => ({
    stacks: staves.flatMap(({ voices }) => voices.flat()),
    changes: changesIn(staves[0] as Line, barLines),
  }));
  const isEven = parts.every(({ changes }) => changes.length <= 1);
  const marks = new Map<Stack, Mark[]>();
  for (const { stacks, changes } of parts) {
    for (const { value, stack, before } of isEven ? [] : changes)
      if (before || value !== "mf") marks.set(stack, [value]);
    for (const { tick, notes } of stacks) {
      const written = isEven ? stacks[0]?.notes[0]?.velocity : LEVELS[inForce(changes, tick)?.value ?? "mf"];
      losses.add("notes lost their own loudness", notes.filter(({ velocity }) => velocity !== written).length);
    }
  }
  return marks;
}
