// The grid layout: puts a score's bars into rows of cells, under the names of their sections.
import type { Bar, Score, TextLine } from "../../../score/index.ts";
import { isInstruction } from "../../../syntax/index.ts";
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

/** A grid has no lyrics, so of its lines of text it keeps the headings and what speaks to the player. */
function entriesOfText(line: TextLine): ChartEntry[] {
  if (line.style === "heading") return [{ type: "section", name: line.text }];
  return line.style === "words" && isInstruction(line.text) ? [{ type: "text", line }] : [];
}

export function gridEntries(score: Score, player: number): (ChartEntry | GridRow)[] {
  const { bars, options, textAfter } = score;
  const { bars_per_line: width = USUAL_WIDTH } = options;
  const entries: (ChartEntry | GridRow)[] = [];
  let row: GridRow | undefined;
  let pickup: Bar | undefined;
  let [change, opensMusic] = ["", true];
  const addBetweenRows = (added: readonly ChartEntry[]): void => {
    for (const entry of added) entries.push(entry);
    if (added.length > 0) row = undefined;
  };
  bars.forEach((bar, index) => {
    const [before, next] = [bars[index - 1], bars[index + 1]];
    const { section, textBefore = [] } = bar;
    addBetweenRows(textBefore.filter(({ inSection }) => !inSection).flatMap(entriesOfText));
    if (section) addBetweenRows([{ type: "section", name: section }]);
    addBetweenRows(textBefore.filter(({ inSection }) => inSection).flatMap(entriesOfText));
    change ||= before ? changeAt(score, before, bar, player) : "";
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
  addBetweenRows(textAfter.flatMap(entriesOfText));
  return entries;
}
