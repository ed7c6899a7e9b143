// The lines of an ordinary staff. y = 0 is the top line of five, and a staff space is 10.
import { toNumber } from "../../music/fraction.ts";
import type { StaffBar, StaffSetting } from "../../score/index.ts";

export const MIDDLE_LINE = 20;
/** How far a ledger line sticks out on each side of its head. */
export const LEDGER_REACH = 3;

/** The heights of the top and bottom lines. A staff of any size keeps its pitches where five lines have them. */
export interface StaffLines {
  readonly top: number;
  readonly bottom: number;
}

/** The outer lines of a staff under a setting. */
export function staffLines({ lines: count = 5 }: Pick<StaffSetting, "lines">): StaffLines {
  const top = MIDDLE_LINE - 10 * Math.floor((count - 1) / 2);
  return { top, bottom: top + 10 * (count - 1) };
}

/** The lines at a time in a bar. */
export const linesAt = ({ setting, changes }: StaffBar, time: number): StaffLines =>
  staffLines(changes.findLast(({ start }) => toNumber(start) <= time)?.setting ?? setting);

/** The lines of the largest staff that some bars have. Those of any smaller one are among them. */
export function widestLines(bars: readonly StaffBar[]): StaffLines {
  let lines = 1;
  for (const bar of bars) for (const { setting } of [bar, ...bar.changes]) lines = Math.max(lines, setting.lines ?? 5);
  return staffLines({ lines });
}
