import { layoutOf } from "../bar/measure-staff-bar.ts";
import type { Pen } from "../ink/pen.ts";
import type { ScoreFonts } from "../ink/score-fonts.ts";
import type { StaffLayout } from "../staff/staff-layout.ts";
import type { NoteAnchor } from "../system/span-segments.ts";
import type { SystemPlan, StaffRow } from "../system/system-plan.ts";
import type { SystemSpacing } from "../system/system-spacing.ts";

/** All that is needed to draw a system. */
export interface SystemContext {
  readonly pen: Pen;
  readonly fonts: ScoreFonts;
  readonly plan: SystemPlan;
  readonly spacing: SystemSpacing;
}

export interface StaffContext extends SystemContext {
  readonly row: StaffRow<StaffLayout>;
  /** By bar, the x of each of the staff's columns. */
  readonly columns: readonly (readonly number[])[];
  /** The same for its notes, which differs for a rest in the middle of its bar. */
  readonly noteXs: readonly (readonly number[])[];
  /** Where the notes of the line can begin, and where they must end. */
  readonly start: number;
  readonly end: number;
}

/** Lays out the bars of one planned staff, and finds where their columns stand. */
export function staffContext({ pen, fonts, plan, spacing }: SystemContext, planned: StaffRow): StaffContext {
  const row = { ...planned, bars: planned.bars.map(layoutOf) };
  const columns = plan.bars.map((bar, index) =>
    (bar.columns[row.staff] ?? []).map((at) => spacing.bars[index]?.columns[at] ?? 0),
  );
  const noteXs = columns.map((xs, index) => {
    const { start = 0, end = 0 } = spacing.bars[index] ?? {};
    return row.bars[index]?.centred ? [(start + end) / 2 - 6, ...xs.slice(1)] : xs;
  });
  const [start, end] = [spacing.bars[0]?.start ?? 0, spacing.bars.at(-1)?.end ?? 0];
  return { pen, fonts, plan, spacing, row, columns, noteXs, start, end };
}

/** The x of a note's column. */
export const columnX = ({ noteXs }: StaffContext, { bar, printed }: NoteAnchor): number =>
  noteXs[bar]?.[printed.column] ?? 0;

export type Interval = readonly [from: number, to: number];

/** The parts of the line from `from` to `to` that lie outside all `gaps`. */
export function partsOutside(from: number, to: number, gaps: readonly Interval[]): Interval[] {
  const parts: Interval[] = [];
  for (const [left, right] of gaps.toSorted((a, b) => a[0] - b[0])) {
    if (left > from && from < to) parts.push([from, Math.min(left, to)]);
    from = Math.max(from, right);
  }
  return from < to ? [...parts, [from, to]] : parts;
}
