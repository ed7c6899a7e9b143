// Chooses where lines end, for the whole piece at once. It is arithmetic on widths alone.
import { changeBetween, isNone, patched, withNext } from "../change.ts";
import type { BarMeasure } from "../measure/bar.ts";
import type { Tally } from "../tally.ts";

/** A line that an edit leaves alone is the same object afterwards, wherever it has moved to. */
export interface Line {
  readonly bars: readonly BarMeasure[];
  /** The bar that starts the next line. */
  readonly next: BarMeasure | undefined;
  /** It opens the score. */
  readonly first: boolean;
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

/** What breaking knows of one bar. */
interface Step {
  /** Its widths, with its joint. */
  readonly natural: number;
  readonly narrowest: number;
  /** What is added to its line if it starts one, and to the line before. */
  readonly opening: number;
  readonly closing: number;
  /** What it costs inside a line, and at the start of one. */
  readonly inside: number;
  readonly breaking: number;
  /** It has to start a line. */
  readonly forced: boolean;
  readonly sheet: boolean;
  /**
   * How much more the best breaks up to its end cost than those up to its start. Costs are whole 1024ths, so sums of
   * these are exact, and an edit far away cannot tip the choice between equal lines.
   */
  rise: number;
  /** How many bars the last line of those breaks has, and that line once it has been chosen. */
  size: number;
  line: Line | undefined;
}

function stepOf(before: BarMeasure | undefined, measure: BarMeasure): Step {
  const { bar, entrance, sheet, startsLine } = measure;
  const section = bar.section !== undefined;
  return {
    natural: entrance.joint.width + measure.natural,
    narrowest: entrance.joint.width + measure.narrowest,
    opening: entrance.opening.width - entrance.joint.width,
    closing: entrance.closing.width,
    inside: section ? (sheet ? SHEET_SECTION_INSIDE : SECTION_INSIDE) : startsLine ? JOINED_PHRASES : 0,
    breaking:
      (sheet && !startsLine && !section ? SPLIT_PHRASE : 0) +
      (bar.ending && !bar.ending.first ? SPLIT_ENDING : 0) +
      (measure.numbered ? AT_VERSE_LINE : 0) +
      (before?.midWord ? SPLIT_WORD : 0) +
      (before?.bar.pickup ? AFTER_PICKUP : 0),
    forced: Boolean(bar.textBefore?.length || before?.bar.breakAfter),
    sheet,
    rise: NaN,
    size: 1,
    line: undefined,
  };
}

/** Breaks bars into lines at the least total cost. A bar too wide has a line to itself. */
export class LineBreaker {
  private readonly firstRoom: number;
  private readonly room: number;
  private readonly tally: Tally;
  /** The last score. */
  private bars: readonly BarMeasure[] = [];
  private steps: readonly Step[] = [];
  private lines: readonly Line[] = [];

  /** The first line has `firstRoom` and the others `room`. */
  constructor(firstRoom: number, room: number, tally: Tally) {
    this.firstRoom = firstRoom;
    this.room = room;
    this.tally = tally;
  }

  break(bars: readonly BarMeasure[]): readonly Line[] {
    const edit = changeBetween(this.bars, bars);
    if (isNone(edit)) return this.lines;
    const change = withNext(edit, bars.length);
    const steps: Step[] = [];
    for (let index = change.from; index < change.to; index++)
      steps.push(stepOf(index > 0 ? bars[index - 1] : undefined, bars[index] as BarMeasure));
    this.bars = bars;
    this.steps = patched(this.steps, change, steps);
    this.weighFrom(Math.max(1, change.from), change.to);
    const lines: Line[] = [];
    for (let to = bars.length; to > 0;) {
      const step = this.steps[to - 1] as Step;
      lines.push((step.line ??= this.lineOf(to - step.size, to)));
      to -= step.size;
    }
    return (this.lines = lines.reverse());
  }

  /**
   * Weighs each end of line from `start` on. The bars from `unchanged` on are the old ones. Once more than a line of
   * them have risen as they did before, or one has to start a line, no later choice can see the edit.
   */
  private weighFrom(start: number, unchanged: number): void {
    const { steps } = this;
    let agreed = 0;
    for (let to = start; to <= steps.length; to++) {
      const step = steps[to - 1] as Step;
      const { rise } = step;
      this.weigh(to);
      const next = steps[to];
      if (to < unchanged || !next) continue;
      if (next.forced) return;
      if (to === unchanged || step.rise !== rise) agreed = next.opening;
      else if ((agreed += step.narrowest) > this.room) return;
    }
  }

  /** Finds the best line that ends before bar `to`. */
  private weigh(to: number): void {
    const { steps } = this;
    const next = steps[to];
    const last = steps[to - 1] as Step;
    const loose = !next || next.forced ? LOOSE / 2 : LOOSE;
    let natural = next ? next.closing : FINAL;
    let narrowest = natural;
    let cost = EACH_LINE;
    let best = Infinity;
    for (let from = to - 1; from >= 0; from--) {
      const step = steps[from] as Step;
      const width = from === 0 ? this.firstRoom : this.room;
      natural += step.natural;
      narrowest += step.narrowest;
      if (step !== last) {
        if (step.opening + narrowest > width - 1e-3) break;
        cost -= step.rise;
      }
      const spare = 1 - Math.round(step.opening + natural + 1e-4) / width;
      const fit = Math.round(spare * spare * (spare < 0 ? (step.sheet ? SHEET_TIGHT : TIGHT) : loose) * 1024) / 1024;
      if (cost + fit < best) {
        best = cost + fit;
        last.size = to - from;
      }
      if (step.forced) break;
      cost += step.inside;
    }
    last.rise = best + (next ? next.breaking : 0);
    last.line = undefined;
    this.tally.lineEnds++;
  }

  private lineOf(from: number, to: number): Line {
    const next = this.bars[to];
    const asked = this.bars[to - 1]?.bar.breakAfter;
    const last = !next || (!asked && (this.steps[to]?.forced === true || next.bar.section !== undefined));
    return { bars: this.bars.slice(from, to), next, first: from === 0, last };
  }
}
