// The grid layout: puts a score's bars into rows of cells, under the names of their sections.
import type { Bar, Score } from "../../../score/index.ts";
import { changeAt, type ChartEntry } from "../entries.ts";

export interface GridCell {
  readonly bar: Bar;
  /** The upbeat that leads into it, which has no cell of its own. */
  readonly pickup: Bar | undefined;
  /** A new key, meter or tempo, in words. */
  readonly change: string;
}

export interface GridRow {
  readonly type: "grid";
  readonly cells: GridCell[];
  /** How many cells a full row has. */
  readonly width: number;
  /** The staff whose names for the chords are shown. */
  readonly player: number;
  /** The index of its first bar in the score. */
  readonly firstBar: number;
  /** No chord has been played before it, so an empty cell repeats none. */
  readonly opensMusic: boolean;
}

const USUAL_WIDTH = 4;

export function gridEntries({ bars, options, textAfter }: Score, player: number): (ChartEntry | GridRow)[] {
  const { bars_per_line: width = USUAL_WIDTH } = options;
  const entries: (ChartEntry | GridRow)[] = [];
  let row: GridRow | undefined;
  let pickup: Bar | undefined;
  let [change, opensMusic] = ["", true];
  const addHeadings = (names: readonly string[]): void => {
    for (const name of names) entries.push({ type: "section", name });
    if (names.length > 0) row = undefined;
  };
  const headingsIn = (lines: Score["textAfter"] = []): string[] =>
    lines.flatMap(({ style, text }) => (style === "heading" ? text : []));
  bars.forEach((bar, index) => {
    const [before, next] = [bars[index - 1], bars[index + 1]];
    addHeadings([...headingsIn(bar.textBefore), ...(bar.section ? [bar.section] : [])]);
    change ||= before ? changeAt(before, bar, player) : "";
    if (bar.pickup && next && !pickup && !bar.repeatTimes) {
      pickup = bar;
      return;
    }
    if (!row || row.cells.length === width)
      entries.push(
        (row = { type: "grid", cells: [], width, player, firstBar: pickup ? index - 1 : index, opensMusic }),
      );
    row.cells.push({ bar, pickup, change });
    opensMusic &&= bar.staves.every(({ symbols }) => symbols.length === 0);
    [pickup, change] = [undefined, ""];
    if (bar.breakAfter) row = undefined;
    if (bar.breakAfter === "page") entries.push({ type: "page" });
  });
  addHeadings(headingsIn(textAfter));
  return entries;
}
