// Chooses a chart's columns and the size of its type, so that a player turns as few pages as they can.
import type { Steps } from "../../util/steps.ts";
import { countPages, type ChartBlocks } from "../page/column-breaks.ts";
import type { Paper } from "../page/paper.ts";

export interface SetChart extends ChartBlocks {
  /** The share of its lines that had to wrap. */
  readonly wrapped: number;
}

/** Sets the chart at a share of the usual size. Gives nothing if it has no room for that many columns. */
export type ChartSetter = (size: number, columns: 1 | 2) => Steps<SetChart> | undefined;

/** Sizes that are used to save any page, and those for where the text itself needs fewer. Only then are sections parted. */
const SIZES = [1, 0.92, 0.85];
const LAST_SIZES = [0.78, 0.72, 0.66];
/** Shares of the lines that may wrap in two columns: before smaller type is tried, and at all. */
const FEW_WRAPPED = 0.03;
const MOST_WRAPPED = 0.2;
/** Nobody plays from a chart this long without turning, so smaller type is not worth its cost. */
const MOST_PAGES_TO_FIT = 12;

export const CHART_SETTINGS = 2 * (SIZES.length + LAST_SIZES.length);

/**
 * The first setting that needs the fewest pages. `usual` is the one at full size in one column. Where `pages` is given,
 * that decides the size, and the chart is only crowded as far as is needed to fit so many.
 */
export function* fitChart(
  usual: SetChart,
  setAt: ChartSetter,
  paper: Paper,
  pagesAsText: number,
  pages?: number,
): Steps<ChartBlocks> {
  let best = { chart: usual, pages: countPages(usual, paper) };
  const isLong = best.pages > MOST_PAGES_TO_FIT;
  function* tryAll(sizes: readonly number[], mostWrapped: number, tight: boolean, enough: number): Steps {
    for (const size of isLong || pages ? [1] : sizes) {
      for (const columns of [1, 2] as const) {
        const steps = best.pages > enough && setAt(size, columns);
        const chart = steps && (yield* steps);
        if (!chart || (columns > 1 && chart.wrapped > mostWrapped)) continue;
        const count = countPages({ ...chart, tight }, paper);
        if (count < best.pages) best = { chart: { ...chart, tight }, pages: count };
      }
    }
  }
  yield* tryAll(SIZES, FEW_WRAPPED, false, pages ?? 1);
  // Broken lines are harder to play from than the text, so they only save a page that it would not need.
  yield* tryAll(SIZES, MOST_WRAPPED, false, pages ?? (Number.isFinite(pagesAsText) && !isLong ? pagesAsText : 1));
  yield* tryAll([...SIZES, ...LAST_SIZES], MOST_WRAPPED, true, pages ?? (isLong ? Infinity : pagesAsText));
  return best.chart;
}
