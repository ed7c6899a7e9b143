// Breaks a chart's blocks into columns and pages. It is arithmetic on heights alone.
import type { Block, Page, PlacedBlock } from "../pages.ts";
import { finishPage, type FooterSource } from "./footer.ts";
import type { Paper } from "./paper.ts";

/** A block on its way to a column. */
export interface ColumnItem {
  readonly block: Block;
  /** From the left edge of the page, in the first column. */
  readonly x: number;
  /** The space over it, in points. */
  readonly gap: number;
  /** What it starts. An item that starts nothing is kept with the one before. */
  readonly starts?: "page" | "section" | "stanza" | "line";
  readonly firstBar?: number;
  readonly barCount?: number;
}

/** A chart, ready to be broken into pages. */
export interface ChartBlocks {
  readonly layout: "chart";
  /** The title and diagrams, which run across all columns. */
  readonly head: readonly ColumnItem[];
  /** The rest, set as wide as one column. */
  readonly body: readonly ColumnItem[];
  readonly columns: number;
  /** Sections are parted sooner, to fill the columns. */
  readonly tight?: boolean;
  /** From the first of two columns to the second, in points. */
  readonly pitch: number;
}

interface ChartPage {
  readonly top: readonly ColumnItem[];
  /** How far under the top margin the columns start. */
  readonly start: number;
  readonly columns: readonly (readonly ColumnItem[])[];
}

/** A section is parted rather than leave its column less full than this. */
const LEAST_FULL = 0.75;
const LEAST_FULL_IF_TIGHT = 0.92;

/** The index after the last item of a column of height `room` that starts with `from`. */
function columnEnd(
  items: readonly ColumnItem[],
  from: number,
  room: number,
  maxHeight: number,
  leastFull: number,
): number {
  const last: Partial<Record<NonNullable<ColumnItem["starts"]>, { index: number; height: number }>> = {};
  let height = 0;
  for (let index = from; index < items.length; index++) {
    const { block, gap, starts } = items[index] as ColumnItem;
    if (index > from && starts === "page" && room < Infinity) return index;
    if (index > from && starts) last[starts] = last.line = { index, height };
    if (index > from && starts === "section") last.stanza = last.section;
    height += block.height + (index > from ? gap : 0);
    if (height <= room + 1e-6) continue;
    // An item that is too tall for what the title leaves waits for the next page.
    if (index === from) return room < maxHeight ? from : from + 1;
    const whole = [last.section, last.stanza].find((one) => one && one.height >= room * leastFull);
    return (whole ?? last.line)?.index ?? index;
  }
  return items.length;
}

const heightOf = (items: readonly ColumnItem[]): number =>
  items.reduce((sum, { block, gap }, index) => sum + block.height + (index > 0 ? gap : 0), 0);

/** Two columns made about as long as each other, where a stanza ends near their middle. */
function balanced(columns: ChartPage["columns"]): ColumnItem[][] {
  const items = columns.flat();
  const longer = (cut: number): number => Math.max(heightOf(items.slice(0, cut)), heightOf(items.slice(cut)) * 1.1);
  let best = columns[0]?.length ?? 0;
  for (let cut = best - 1; cut > 0; cut--) {
    const { starts } = items[cut] as ColumnItem;
    if ((starts === "section" || starts === "stanza") && longer(cut) < heightOf(items.slice(0, best))) best = cut;
  }
  return [items.slice(0, best), items.slice(best)];
}

/** The items of each column of each page. `head` runs across the top, and `body` fills the columns under it. */
function fillColumns({ head, body, columns: count, tight }: ChartBlocks, { maxHeight }: Paper): ChartPage[] {
  const leastFull = tight ? LEAST_FULL_IF_TIGHT : LEAST_FULL;
  const chartPages: ChartPage[] = [];
  let [nextHead, from] = [0, 0];
  do {
    const top = head.slice(nextHead, (nextHead = columnEnd(head, nextHead, maxHeight, maxHeight, leastFull)));
    const used = heightOf(top);
    const start = used > 0 ? used + 12 : 0;
    const columns: ColumnItem[][] = [];
    while (nextHead === head.length && columns.length < count && from < body.length) {
      if (columns.length > 0 && body[from]?.starts === "page") break;
      columns.push(body.slice(from, (from = columnEnd(body, from, maxHeight - start, maxHeight, leastFull))));
    }
    chartPages.push({ top, start, columns });
  } while (nextHead < head.length || from < body.length);
  return chartPages;
}

export const countPages = (chart: ChartBlocks, paper: Paper): number => fillColumns(chart, paper).length;

/** Breaks a chart into pages. */
export function breakColumns(chart: ChartBlocks, paper: Paper, footerFor: FooterSource): Page[] {
  let nextBar = 0;
  return fillColumns(chart, paper).map(({ top, start, columns: filled }, page, { length }) => {
    const columns = page === length - 1 && filled.length === 2 ? balanced(filled) : filled;
    const blocks: PlacedBlock[] = [];
    const stack = (items: readonly ColumnItem[], left: number, y: number): number => {
      items.forEach(({ block, x, gap, firstBar = nextBar, barCount = 0 }, index) => {
        if (index > 0) y += gap;
        blocks.push({ block, x: x + left, y, firstBar, barCount });
        y += block.height;
        nextBar = firstBar + barCount;
      });
      return y;
    };
    const ends = [
      stack(top, 0, paper.marginTop),
      ...columns.map((one, at) => stack(one, at * chart.pitch, paper.marginTop + start)),
    ];
    return finishPage(paper, blocks, Math.max(...ends), footerFor(page + 1), nextBar);
  });
}
