// Writes what all voices share: bar lines, endings and meters.
import { compare, equal, tupletFactor } from "../../../music/fraction.ts";
import type { Bar } from "../../../score/index.ts";

export interface BarFrame {
  readonly bar: Bar;
  /** The start of a repeat that no bar line before it shows, and of an ending. */
  readonly opening: string;
  readonly closing: string;
  readonly meter: string;
}

/** Programs differ over where a repeat with no start goes back to, so each gets one. */
function repeatStarts(bars: readonly Bar[]): Set<number> {
  const starts = new Set<number>();
  let from = 0;
  bars.forEach(({ repeatStart, repeatTimes, ending }, at) => {
    if (repeatStart) from = at;
    if (repeatTimes) starts.add(from);
    const next = bars[at + 1]?.ending;
    if ((repeatTimes ?? ending?.last) && (!next || next.passes.includes(1))) from = at + 1;
  });
  return starts;
}

export function framesOf(bars: readonly Bar[]): BarFrame[] {
  const starts = repeatStarts(bars);
  const closingOf = (at: number): string => {
    const bar = bars[at];
    if (bar?.repeatTimes) return starts.has(at + 1) ? "::" : ":|";
    if (at === bars.length - 1) return "|]";
    if (starts.has(at + 1)) return "|:";
    return (bar?.doubleBar ?? (bar?.ending?.last && !bars[at + 1]?.ending)) ? "||" : "|";
  };
  return bars.map((bar, at) => {
    const { meter, length, ending } = bar;
    const closing = closingOf(at);
    // A short bar is usual at either end of a section. Elsewhere it needs a meter of its own.
    const isAtEdge = at === 0 || closing !== "|" || closingOf(at - 1) !== "|";
    const fits =
      equal(length, meter.length) || (isAtEdge && compare(length, meter.length) < 0) || tupletFactor(length) > 1;
    const unit = Math.max(length.d, meter.unit);
    const opening = `${at === 0 && starts.has(0) ? "|: " : ""}${ending?.first ? `[${ending.passes.join(",")} ` : ""}`;
    return { bar, opening, closing, meter: fits ? meter.name : `${(length.n * unit) / length.d}/${unit}` };
  });
}
