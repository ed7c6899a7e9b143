// Ends lines after a set number of bars, for `bars_per_line`.
import type { MeasuredBar } from "../bar/measure-bar.ts";
import { barCountOf } from "../notation/long-rests.ts";
import type { SystemBars } from "./line-breaks.ts";

/** A full line is made smaller to fit, down to this size. One that is wider still is halved. */
const SMALLEST = 0.7;

const countOf = ({ bar }: MeasuredBar): number => (bar.pickup ? 0 : barCountOf(bar));

const narrowestOf = (bars: readonly MeasuredBar[]): number =>
  bars.reduce(
    (sum, { boundaryBefore, narrowest }, at) =>
      sum + narrowest + boundaryBefore[at === 0 ? "atLineStart" : "midLine"].width,
    0,
  );

const isSame = (a: SystemBars, b: SystemBars): boolean =>
  a.next === b.next &&
  a.first === b.first &&
  a.last === b.last &&
  a.bars.length === b.bars.length &&
  a.bars.every((bar, at) => bar === b.bars[at]);

/** A section starts a line, and a pickup is not counted. A line that an edit leaves alone is the same object. */
export class CountedLines {
  private bars: readonly MeasuredBar[] = [];
  private lines: readonly SystemBars[] = [];

  constructor(
    private readonly barsPerLine: number,
    private readonly room: number,
  ) {}

  break(bars: readonly MeasuredBar[]): readonly SystemBars[] {
    if (bars === this.bars) return this.lines;
    const known = new Map(this.lines.map((line) => [line.bars[0], line]));
    const lines: SystemBars[] = [];
    const add = (from: number, to: number, isShort: boolean): void => {
      const line = { bars: bars.slice(from, to), next: bars[to], first: from === 0, last: isShort };
      const old = known.get(line.bars[0]);
      if (old && isSame(old, line)) lines.push(old);
      else if (to - from === 1 || narrowestOf(line.bars) * SMALLEST <= this.room) lines.push(line);
      else {
        const middle = Math.ceil((from + to) / 2);
        add(from, middle, false);
        add(middle, to, isShort);
      }
    };
    let [from, count] = [0, 0];
    bars.forEach((measured, index) => {
      count += countOf(measured);
      const next = bars[index + 1]?.bar;
      const isFull = count >= this.barsPerLine;
      const startsSection = next?.section !== undefined && count > 0;
      if (next && !measured.bar.breakAfter && !next.textBefore?.length && !startsSection && (!isFull || next.pickup))
        return;
      add(from, index + 1, !isFull);
      [from, count] = [index + 1, 0];
    });
    this.bars = bars;
    return (this.lines = lines);
  }
}
