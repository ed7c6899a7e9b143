// Finds the few dynamics that best tell how hard the notes were struck.
import type { Mark } from "../../../../music/marks.ts";
import { byTick, dynamicVelocity, inForceAt } from "../../../../perform/index.ts";
import { cheapest, runsOf } from "../../../../util/lists.ts";
import type { Losses } from "../../../losses.ts";
import type { TimedBar } from "../rhythm/bars.ts";
import type { QuantisedChord } from "../rhythm/quantise.ts";
import { QUARTER_TICKS, type Timed } from "../time.ts";
import type { MidiStaff } from "./parts.ts";

const DYNAMICS = ["ppp", "pp", "p", "mp", "mf", "f", "ff", "fff"] as const;
type Dynamic = (typeof DYNAMICS)[number];

/** Costs are in beats played one level out. No beat costs more than `WORST`, so an accent is not a new level. */
const [ON_BAR_LINE, INSIDE_BAR, WORST] = [6, 8, 4];
const ONE_LEVEL = dynamicVelocity("f") - dynamicVelocity("mf");
const LONGEST_BEATS = 4;

interface Change extends Timed<Dynamic> {
  readonly chord: QuantisedChord;
  readonly before: Change | undefined;
}

/** The cheapest run of dynamics for a staff, by the loudest note at each time. */
function changesIn({ voices }: MidiStaff, barLines: ReadonlySet<number>): Change[] {
  const moments = runsOf(voices.flat().sort(byTick), (chord, last) => chord.tick === last.tick);
  let paths = DYNAMICS.map((value): { value: Dynamic; cost: number; last?: Change } => ({ value, cost: 0 }));
  moments.forEach((chords, index) => {
    const chord = chords[0] as QuantisedChord;
    const { tick } = chord;
    const velocity = Math.max(...chords.flatMap(({ notes }) => notes.map((note) => note.velocity)));
    const beats = Math.min(LONGEST_BEATS, ((moments[index + 1]?.[0]?.tick ?? chord.end) - tick) / QUARTER_TICKS);
    const best = cheapest(paths, ({ cost }) => cost);
    const changed = best.cost + (barLines.has(tick) ? ON_BAR_LINE : INSIDE_BAR);
    paths = paths.map(({ value, cost, last }) => ({
      value,
      cost: Math.min(cost, changed) + beats * Math.min(WORST, ((velocity - dynamicVelocity(value)) / ONE_LEVEL) ** 2),
      last: last && cost <= changed ? last : { tick, value, chord, before: best.last },
    }));
  });
  const changes: Change[] = [];
  for (let at = cheapest(paths, ({ cost }) => cost).last; at; at = at.before) changes.push(at);
  return changes.reverse();
}

/** Dynamics on the top staff of each part, which its other staff follows. A file that never changes level gets none. */
export function dynamicMarks(
  staves: readonly MidiStaff[],
  bars: readonly TimedBar[],
  losses: Losses,
): Map<QuantisedChord, Mark[]> {
  const barLines = new Set(bars.map(({ tick }) => tick));
  const parts = runsOf(staves, (staff, last) => staff.part === last.part).map((partStaves) => ({
    chords: partStaves.flatMap(({ voices }) => voices.flat()),
    changes: changesIn(partStaves[0] as MidiStaff, barLines),
  }));
  const isEven = parts.every(({ changes }) => changes.length <= 1);
  const marks = new Map<QuantisedChord, Mark[]>();
  for (const { chords, changes } of parts) {
    for (const { value, chord, before } of isEven ? [] : changes)
      if (before || value !== "mf") marks.set(chord, [value]);
    for (const { tick, notes } of chords) {
      const written = isEven ? chords[0]?.notes[0]?.velocity : dynamicVelocity(inForceAt(changes, tick)?.value ?? "mf");
      losses.add("notes lost their own loudness", notes.filter(({ velocity }) => velocity !== written).length);
    }
  }
  return marks;
}
