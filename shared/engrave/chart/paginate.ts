// Breaks a chart's blocks into columns and pages. It is arithmetic on heights alone.
import type { Paper } from "../page/paper.ts";
import type { Block, Page, PlacedBlock } from "../pages.ts";
import type { ColumnItem } from "./column.ts";

/** A section is parted rather than leave its column less full than this. */
const LEAST_FULL = 0.35;

/** The index after the last item of a column of height `room` that starts with `from`. */
function columnEnd(items: readonly ColumnItem[], from: number, room: number, maxHeight: number): number {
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
    const whole = [last.section, last.stanza].find((one) => one && one.height >= room * LEAST_FULL);
    return (whole ?? last.line)?.index ?? index;
  }
  return items.length;
}

/** The items of each column of each page. `head` runs across the top, and `body` fills `count` columns under it. */
export function fillColumns(
  head: readonly ColumnItem[],
  body: readonly ColumnItem[],
  count: number,
  { maxHeight }: Paper,
): ChartPage[] {
  const chartPages: ChartPage[] = [];
  let [nextHead, from] = [0, 0];
  do {
    const top = head.slice(nextHead, (nextHead = columnEnd(head, nextHead, maxHeight, maxHeight)));
    const used = top.reduce((sum, { block, gap }, index) => sum + block.height + (index > 0 ? gap : 0), 0);
    const start = used > 0 ? used + 12 : 0;
    const columns: ColumnItem[][] = [];
    while (nextHead === head.length && columns.length < count && from < body.length) {
      if (columns.length > 0 && body[from]?.starts === "page") break;
      columns.push(body.slice(from, (from = columnEnd(body, from, maxHeight - start, maxHeight))));
    }
    chartPages.push({ top, start, columns });
  } while (nextHead < head.length || from < body.length);
  return chartPages;
}

export interface ChartPage {
  readonly top: readonly ColumnItem[];
  /** How far under the top margin the columns start. */
  readonly start: number;
  readonly columns: readonly (readonly ColumnItem[])[];
}

/** `pitch` is the distance from one column to the next. `foot` gives the bottom margin of a page, counted from 1. */
export function placeChartPages(
  chartPages: readonly ChartPage[],
  paper: Paper,
  pitch: number,
  foot: (page: number) => Block | undefined,
): Page[] {
  let nextBar = 0;
  return chartPages.map(({ top, start, columns }, page) => {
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
      ...columns.map((one, at) => stack(one, at * pitch, paper.marginTop + start)),
    ];
    const bottom = Number.isFinite(paper.height) ? paper.height - paper.marginBottom : Math.max(...ends);
    const footer = foot(page + 1);
    if (footer) blocks.push({ block: footer, x: 0, y: bottom + 10, firstBar: nextBar, barCount: 0 });
    return { width: paper.width, height: bottom + paper.marginBottom, blocks };
  });
}
