import type { Face } from "../ink/face.ts";
import type { Pen } from "../ink/pen.ts";
import type { StaffLayout } from "../measure/staff-bar.ts";
import { layoutOf } from "../measure/staff-measure.ts";
import type { Plan, Row } from "../system/plan.ts";
import type { Spacing } from "../system/spacing.ts";
import type { Anchor } from "../system/stretches.ts";

/** All that is needed to draw one staff of a system. */
export interface Easel {
  readonly pen: Pen;
  readonly face: Face;
  readonly plan: Plan;
  readonly spacing: Spacing;
  readonly row: Row<StaffLayout>;
  /** By bar, the place of each of the staff's columns. */
  readonly columns: readonly (readonly number[])[];
  /** The same for its figures, which differs for a rest in the middle of its bar. */
  readonly figures: readonly (readonly number[])[];
  /** Where the notes of the line can begin, and where they must end. */
  readonly start: number;
  readonly end: number;
}

export function easelFor(pen: Pen, face: Face, plan: Plan, spacing: Spacing, planned: Row): Easel {
  const row = { ...planned, bars: planned.bars.map(layoutOf) };
  const columns = plan.bars.map((bar, index) =>
    (bar.columns[row.staff] ?? []).map((at) => spacing.bars[index]?.columns[at] ?? 0),
  );
  const figures = columns.map((xs, index) => {
    const { start = 0, end = 0 } = spacing.bars[index] ?? {};
    return row.bars[index]?.centred ? [(start + end) / 2 - 6, ...xs.slice(1)] : xs;
  });
  return {
    pen,
    face,
    plan,
    spacing,
    row,
    columns,
    figures,
    start: spacing.bars[0]?.start ?? 0,
    end: spacing.bars.at(-1)?.end ?? 0,
  };
}

/** The place of a figure's column. */
export const columnX = ({ figures }: Easel, { bar, figure }: Anchor): number => figures[bar]?.[figure.column] ?? 0;

export type Gap = readonly [from: number, to: number];

/** The parts of the line from `from` to `to` that lie outside all `gaps`. */
export function between(from: number, to: number, gaps: readonly Gap[]): Gap[] {
  const parts: Gap[] = [];
  for (const [left, right] of gaps.toSorted((a, b) => a[0] - b[0])) {
    if (left > from && from < to) parts.push([from, Math.min(left, to)]);
    from = Math.max(from, right);
  }
  return from < to ? [...parts, [from, to]] : parts;
}
