// Spreads the bars of a system over its width.
import { stretchFor } from "../bar/springs.ts";
import type { SystemPlan } from "./system-plan.ts";

interface BarPosition {
  /** Where the boundary before it starts. */
  readonly boundary: number;
  /** Between the boundaries. */
  readonly start: number;
  readonly end: number;
  /** The bar lines on each side. */
  readonly leftLine: number;
  readonly rightLine: number;
  readonly columns: readonly number[];
}

export interface SystemSpacing {
  /** The ends of the staves. */
  readonly left: number;
  readonly right: number;
  /** Where a full line ends. */
  readonly margin: number;
  readonly bars: readonly BarPosition[];
}

/** A last line is stretched to the margin only if it is fuller than this. */
const FULL_ENOUGH = 0.55;
const RAGGED_STRETCH = 1.35;

type Widths = Pick<SystemPlan, "bars" | "boundaries" | "names">;

const fixedOf = ({ boundaries, names }: Widths): number =>
  boundaries.reduce((sum, { width }) => sum + width, names.indent);
const naturalOf = ({ bars }: Widths): number => bars.reduce((sum, bar) => sum + bar.natural, 0);

/** The least width of a system, names included. */
export const narrowestOf = (line: Widths): number => line.bars.reduce((sum, bar) => sum + bar.narrowest, fixedOf(line));

/** Whether a last line is so short that it keeps its natural spacing. */
export const isShortLine = (line: Widths, width: number): boolean =>
  fixedOf(line) + naturalOf(line) < width * FULL_ENOUGH;

/** Places every column of a system in `width`, which a `ragged` one does not fill. */
export function spaceSystem(line: Widths, width: number, ragged: boolean): SystemSpacing {
  const { bars, boundaries, names } = line;
  const least = bars.flatMap((bar) => bar.least);
  const ideal = bars.flatMap((bar) => bar.ideal);
  const stretch = stretchFor(least, ideal, ragged ? naturalOf(line) * RAGGED_STRETCH : width - fixedOf(line));
  let x = names.indent;
  const spaces = bars.map((bar, index): BarPosition => {
    const boundary = x;
    const start = (x += boundaries[index]?.width ?? 0);
    const columns = bar.least.map((gap, i) => (x += Math.max(gap, (bar.ideal[i] ?? 0) * stretch)));
    columns.pop();
    const leftLine = boundary + (boundaries[index]?.barLineX ?? 0);
    return { boundary, start, end: x, leftLine, rightLine: x + (boundaries[index + 1]?.barLineX ?? 0), columns };
  });
  return { left: names.indent, right: x + (boundaries.at(-1)?.width ?? 0), margin: width, bars: spaces };
}
