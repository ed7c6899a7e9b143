// Chooses a chart's columns and the size of its type, so that a player turns as few pages as they can.
import { countPages, type ChartBlocks } from "../page/column-breaks.ts";
import type { Paper } from "../page/paper.ts";

/** Sets the chart at a share of the usual size. Gives nothing if it would not read well in that many columns. */
export type ChartSetter = (size: number, columns: 1 | 2) => ChartBlocks | undefined;

/** Sizes that are used to save any page, and those used only where the text itself would need fewer pages. */
const SIZES = [1, 0.92, 0.85];
const LAST_SIZES = [0.78, 0.72, 0.66];
/** Nobody plays from a chart this long without turning, so smaller type is not worth its cost. */
const MOST_PAGES_TO_FIT = 12;

export const CHART_SETTINGS = 2 * (SIZES.length + LAST_SIZES.length);

/** The first setting that needs the fewest pages. `usual` is the one at full size in one column. */
export function fitChart(usual: ChartBlocks, setAt: ChartSetter, paper: Paper, pagesAsText: number): ChartBlocks {
  let best = { chart: usual, pages: countPages(usual, paper) };
  for (const size of best.pages > MOST_PAGES_TO_FIT ? [1] : [...SIZES, ...LAST_SIZES]) {
    for (const columns of [1, 2] as const) {
      if (best.pages <= (SIZES.includes(size) ? 1 : pagesAsText)) return best.chart;
      const loose = size === 1 && columns === 1 ? usual : setAt(size, columns);
      for (const chart of loose ? [loose, { ...loose, tight: true }] : []) {
        const pages = countPages(chart, paper);
        if (pages < best.pages) best = { chart, pages };
      }
    }
  }
  return best.chart;
}
