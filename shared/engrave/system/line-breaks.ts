// Chooses where lines end, for the whole piece at once. It is arithmetic on widths alone.
import type { MeasuredBar } from "../bar/measure-bar.ts";
import { diffLists, isUnchanged, applyDiff, withNextItem } from "../cache/list-diff.ts";
import type { WorkCounts } from "../cache/work-counts.ts";

/** The bars of one line. One that an edit leaves alone is the same object afterwards, wherever it has moved to. */
export interface SystemBars {
  readonly bars: readonly MeasuredBar[];
  /** The bar that starts the next line. */
  readonly next: MeasuredBar | undefined;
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
const JOINED_PHRASES = 200;
/** Running on past the end of a line of chords that is a lone bar with no words, or that accompanies a tune. */
const JOINED_CHORDS = 7;
const SECTION_INSIDE = 12;
const SPLIT_ENDING = 3;
const SPLIT_WORD = 5;
const AFTER_PICKUP = 15;
/** After a pickup whose section name runs on over the next bar. */
const UNDER_SIGN = 1000;
/** A line is better for starting where a line of the verses does. */
const AT_VERSE_LINE = -3;
/** And for ending with a phrase of the words. That is worth a line that is a fifth emptier. */
const AT_PHRASE_END = -4;

/** The room for a final bar line. */
const FINAL = 18;

/** What breaking knows of one bar. */
interface BreakCandidate {
  /** Its widths, with the boundary before it. */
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
  addedCost: number;
  /** How many bars the last line of those breaks has, and that line once it has been chosen. */
  size: number;
  line: SystemBars | undefined;
}

const hasWords = ({ staves }: MeasuredBar): boolean => staves.some(({ items }) => items.some((item) => item.syllable));

/** What a bar costs where it does not start a line. */
function costInside(before: MeasuredBar | undefined, measured: MeasuredBar): number {
  const { bar, sheet, startsLine } = measured;
  if (bar.section !== undefined) return sheet ? JOINED_PHRASES : SECTION_INSIDE;
  if (!startsLine) return 0;
  const isChordList = before?.startsLine && !hasWords(before) && !hasWords(measured);
  return sheet && !isChordList ? JOINED_PHRASES : JOINED_CHORDS;
}

function candidateOf(before: MeasuredBar | undefined, measured: MeasuredBar): BreakCandidate {
  const { bar, boundaryBefore, sheet, startsLine } = measured;
  const section = bar.section !== undefined;
  return {
    natural: boundaryBefore.midLine.width + measured.natural,
    narrowest: boundaryBefore.midLine.width + measured.narrowest,
    opening: boundaryBefore.atLineStart.width - boundaryBefore.midLine.width,
    closing: boundaryBefore.atLineEnd.width,
    inside: costInside(before, measured),
    breaking:
      (sheet && !startsLine && !section ? SPLIT_PHRASE : 0) +
      (bar.ending && !bar.ending.first ? SPLIT_ENDING : 0) +
      (measured.numbered ? AT_VERSE_LINE : 0) +
      (before?.endsPhrase && !sheet ? AT_PHRASE_END : 0) +
      (before?.midWord ? SPLIT_WORD : 0) +
      (before?.overhang ? UNDER_SIGN : before?.bar.pickup ? AFTER_PICKUP : 0),
    forced: Boolean(bar.textBefore?.length || before?.bar.breakAfter),
    sheet,
    addedCost: NaN,
    size: 1,
    line: undefined,
  };
}

/** Breaks bars into lines at the least total cost. A bar too wide has a line to itself. */
export class LineBreaker {
  /** The input, the costs and the result of the last call. */
  private bars: readonly MeasuredBar[] = [];
  private candidates: readonly BreakCandidate[] = [];
  private lines: readonly SystemBars[] = [];

  /** The first line has `firstRoom` and the others `room`. */
  constructor(
    private readonly firstRoom: number,
    private readonly room: number,
    private readonly work: WorkCounts,
  ) {}

  break(bars: readonly MeasuredBar[]): readonly SystemBars[] {
    const edit = diffLists(this.bars, bars);
    if (isUnchanged(edit)) return this.lines;
    const diff = withNextItem(edit, bars.length);
    const candidates: BreakCandidate[] = [];
    for (let index = diff.from; index < diff.to; index++)
      candidates.push(candidateOf(index > 0 ? bars[index - 1] : undefined, bars[index] as MeasuredBar));
    this.bars = bars;
    this.candidates = applyDiff(this.candidates, diff, candidates);
    this.findBestLinesFrom(Math.max(1, diff.from), diff.to);
    const lines: SystemBars[] = [];
    for (let to = bars.length; to > 0;) {
      const candidate = this.candidates[to - 1] as BreakCandidate;
      lines.push((candidate.line ??= this.lineOf(to - candidate.size, to)));
      to -= candidate.size;
    }
    return (this.lines = lines.reverse());
  }

  /**
   * Tries each end of line from `start` on. The bars from `unchanged` on are the old ones. Once more than a line of
   * them add the cost that they did before, or one has to start a line, no later choice can see the edit.
   */
  private findBestLinesFrom(start: number, unchanged: number): void {
    const { candidates } = this;
    let agreed = 0;
    for (let to = start; to <= candidates.length; to++) {
      const candidate = candidates[to - 1] as BreakCandidate;
      const { addedCost } = candidate;
      this.findBestLine(to);
      const next = candidates[to];
      if (to < unchanged || !next) continue;
      if (next.forced) return;
      if (to === unchanged || candidate.addedCost !== addedCost) agreed = next.opening;
      else if ((agreed += candidate.narrowest) > this.room) return;
    }
  }

  /** Finds the best line that ends before bar `to`. */
  private findBestLine(to: number): void {
    const { candidates } = this;
    const next = candidates[to];
    const last = candidates[to - 1] as BreakCandidate;
    const loose = !next || next.forced ? LOOSE / 2 : LOOSE;
    let natural = next ? next.closing : FINAL;
    let narrowest = natural;
    let cost = EACH_LINE;
    let best = Infinity;
    for (let from = to - 1; from >= 0; from--) {
      const candidate = candidates[from] as BreakCandidate;
      const width = from === 0 ? this.firstRoom : this.room;
      natural += candidate.natural;
      narrowest += candidate.narrowest;
      if (candidate !== last) {
        if (candidate.opening + narrowest > width - 1e-3) break;
        cost -= candidate.addedCost;
      }
      const spare = 1 - Math.round(candidate.opening + natural + 1e-4) / width;
      const fit =
        Math.round(spare * spare * (spare < 0 ? (candidate.sheet ? SHEET_TIGHT : TIGHT) : loose) * 1024) / 1024;
      if (cost + fit < best) {
        best = cost + fit;
        last.size = to - from;
      }
      if (candidate.forced) break;
      cost += candidate.inside;
    }
    last.addedCost = best + (next ? next.breaking : 0);
    last.line = undefined;
    this.work.lineEnds++;
  }

  private lineOf(from: number, to: number): SystemBars {
    const next = this.bars[to];
    const asked = this.bars[to - 1]?.bar.breakAfter;
    const last =
      !next ||
      (!asked &&
        (this.candidates[to]?.forced === true || next.bar.section !== undefined || (next.sheet && next.startsLine)));
    return { bars: this.bars.slice(from, to), next, first: from === 0, last };
  }
}
