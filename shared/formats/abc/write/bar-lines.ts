// Writes what all voices share: bar lines, endings and meters.
import { add, compare, equal } from "../../../music/fraction.ts";
import type { Bar } from "../../../score/index.ts";
import { groupBy } from "../../../util/lists.ts";
import type { Losses } from "../../losses.ts";
import { tupletEdge } from "../../neutral/time.ts";
import { repeatsOf, type Repeats } from "./repeats.ts";

export interface BarFrame {
  readonly bar: Bar;
  /** The start of a repeat that no bar line before it shows, that of an ending, and a change of meter. */
  readonly opening: string;
  readonly closing: string;
  readonly meter: string;
  /** Words in place of an ending that no player could follow. */
  readonly label?: string;
}

/** The short bars that need no meter of their own: those at the ends, and halves that always make up a bar. */
function halfBars(bars: readonly Bar[], closings: readonly string[], { steps }: Repeats): Set<number> {
  const halves = new Set(bars.flatMap(({ length, meter }, at) => (compare(length, meter.length) < 0 ? at : [])));
  const isWhole = ([from, to]: readonly [number, number]): boolean => {
    const [first, second] = [bars[from] as Bar, bars[to]];
    if (!second) return true;
    const isSplit = from > 0 && halves.has(from) && halves.has(to) && closings[from] !== "|";
    return (
      isSplit && first.meter.name === second.meter.name && equal(add(first.length, second.length), first.meter.length)
    );
  };
  const [leaving, entering] = [groupBy(steps, ([from]) => from), groupBy(steps, ([, to]) => to)];
  for (let size = Infinity; halves.size < size;) {
    size = halves.size;
    for (const at of halves)
      if (![leaving, entering].some((side) => (side.get(at) ?? []).every(isWhole))) halves.delete(at);
  }
  return halves;
}

function meterOf({ meter, length }: Bar): string {
  if (equal(length, meter.length)) return meter.name;
  const unit = Math.max(length.d, meter.unit);
  return `${(length.n * unit) / length.d}/${unit}`;
}

export function framesOf(given: readonly Bar[], losses: Losses): BarFrame[] {
  const bars = given.map((bar) => ({ ...bar, length: tupletEdge(bar.length, Math.ceil) }));
  const lengthened = bars.filter(({ length }, at) => !equal(length, given[at]?.length ?? length));
  losses.add("bars that end inside a tuplet were made longer", lengthened.length);
  const repeats = repeatsOf(bars);
  const { starts, endings, steps } = repeats;
  const closings = bars.map(({ repeatTimes, doubleBar, ending }, at) => {
    if (repeatTimes) return starts.has(at + 1) ? "::" : ":|";
    if (at === bars.length - 1) return "|]";
    if (starts.has(at + 1)) return "|:";
    // A double bar closes an ending.
    return (ending ? ending.last : doubleBar) ? "||" : "|";
  });
  const halves = halfBars(bars, closings, repeats);
  const meters = bars.map((bar, at) => (halves.has(at) ? bar.meter.name : meterOf(bar)));
  // A meter holds on through a jump back, so it is said again where that would be wrong.
  const changes = new Set(steps.flatMap(([from, to]) => (meters[from] === meters[to] ? [] : to)));
  return bars.map((bar, at) => {
    const meter = meters[at] ?? "";
    const passes = bar.ending?.first ? bar.ending.passes.join(",") : undefined;
    const label = passes && !endings.has(at) ? `${passes}.` : undefined;
    if (label) losses.add("endings that do not match their repeats became words");
    const opening = [
      at === 0 && starts.has(0) && "|: ",
      endings.has(at) && `[${passes} `,
      (changes.has(at) || meter !== (meters[at - 1] ?? meter)) && `[M:${meter}]`,
    ];
    return { bar, opening: opening.filter(Boolean).join(""), closing: closings[at] ?? "|", meter, label };
  });
}
