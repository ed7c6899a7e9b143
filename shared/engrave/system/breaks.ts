// Chooses where lines end, for the whole piece at once. It is arithmetic on widths alone.
import type { BarMeasure } from "../measure/bar.ts";

export interface Line {
  readonly from: number;
  readonly to: number;
  /** It ends a passage, so it is not stretched if it is short. */
  readonly last: boolean;
}

// What a line costs. One that is half full costs 25.
const LOOSE = 100;
const TIGHT = 1500;
const SHEET_TIGHT = 700;
const EACH_LINE = 1;
/** In a chord sheet: ending a line inside one of the sheet's, and running on past the end of one. */
const SPLIT_PHRASE = 50;
const JOINED_PHRASES = 7;
const SECTION_INSIDE = 12;
const SHEET_SECTION_INSIDE = 90;
const SPLIT_ENDING = 3;
const SPLIT_WORD = 5;
const AFTER_PICKUP = 15;
/** A line is better for starting where a line of the verses does. */
const AT_VERSE_LINE = -3;

/** The room for a final bar line. */
const FINAL = 18;

/** Breaks bars into lines. The first line has `firstRoom` and the others `room`. A bar too wide has a line to itself. */
export function breakLines(bars: readonly BarMeasure[], firstRoom: number, room: number): Line[] {
  const count = bars.length;
  const table = (): Float64Array => new Float64Array(count + 1);
  // The first three are running totals, with each bar's joint. The others say what an end of line there costs.
  const [natural, narrowest, inside, opening, closing, breaking, forced, cost] = [
    table(),
    table(),
    table(),
    table(),
    table(),
    table(),
    table(),
    table(),
  ];
  const start = new Int32Array(count + 1);
  bars.forEach((measure, i) => {
    const { bar, entrance, sheet, startsLine } = measure;
    const before = bars[i - 1]?.bar;
    const section = bar.section !== undefined;
    natural[i + 1] = (natural[i] ?? 0) + entrance.joint.width + measure.natural;
    narrowest[i + 1] = (narrowest[i] ?? 0) + entrance.joint.width + measure.narrowest;
    inside[i + 1] =
      (inside[i] ?? 0) + (section ? (sheet ? SHEET_SECTION_INSIDE : SECTION_INSIDE) : startsLine ? JOINED_PHRASES : 0);
    opening[i] = entrance.opening.width - entrance.joint.width;
    closing[i] = entrance.closing.width;
    breaking[i] =
      (sheet && !startsLine && !section ? SPLIT_PHRASE : 0) +
      (bar.ending && !bar.ending.first ? SPLIT_ENDING : 0) +
      (measure.numbered ? AT_VERSE_LINE : 0) +
      (bars[i - 1]?.midWord ? SPLIT_WORD : 0) +
      (before?.pickup ? AFTER_PICKUP : 0);
    forced[i] = bar.textBefore?.length || before?.breakAfter ? 1 : 0;
  });
  closing[count] = FINAL;

  for (let to = 1; to <= count; to++) {
    let best = Infinity;
    const ends = to === count || forced[to] === 1;
    for (let from = to - 1; from >= 0; from--) {
      const width = from === 0 ? firstRoom : room;
      const signs = (opening[from] ?? 0) + (closing[to] ?? 0);
      if (from < to - 1 && signs + (narrowest[to] ?? 0) - (narrowest[from] ?? 0) > width - 1e-3) break;
      // Rounded, so that an edit far away cannot tip the choice between equal lines.
      const spare = 1 - Math.round(signs + (natural[to] ?? 0) - (natural[from] ?? 0) + 1e-4) / width;
      const fit =
        Math.round(
          spare * spare * (spare < 0 ? (bars[from]?.sheet ? SHEET_TIGHT : TIGHT) : ends ? LOOSE / 2 : LOOSE) * 1024,
        ) / 1024;
      const total = (cost[from] ?? 0) + fit + EACH_LINE + (inside[to] ?? 0) - (inside[from + 1] ?? 0);
      if (total < best) {
        best = total;
        start[to] = from;
      }
      if (forced[from] === 1) break;
    }
    cost[to] = best + (breaking[to] ?? 0);
  }

  const lines: Line[] = [];
  for (let to = count; to > 0; to = start[to] ?? 0) {
    const next = bars[to]?.bar;
    const last = !next || (!bars[to - 1]?.bar.breakAfter && (forced[to] === 1 || next.section !== undefined));
    lines.push({ from: start[to] ?? 0, to, last });
  }
  return lines.reverse();
}
