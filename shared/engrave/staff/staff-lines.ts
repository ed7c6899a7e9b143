// The lines of an ordinary staff. y = 0 is the top line of five, and a staff space is 10.

export const MIDDLE_LINE = 20;
/** How far a ledger line sticks out on each side of its head. */
export const LEDGER_REACH = 3;

/** The heights of the top and bottom lines. A staff of any size keeps its pitches where five lines have them. */
export interface StaffLines {
  readonly top: number;
  readonly bottom: number;
}

/** The outer lines of a staff of `count` lines. */
export function staffLines(count: number): StaffLines {
  const top = MIDDLE_LINE - 10 * Math.floor((count - 1) / 2);
  return { top, bottom: top + 10 * (count - 1) };
}
