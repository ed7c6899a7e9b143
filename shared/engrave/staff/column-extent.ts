import type { Box } from "../pages.ts";

/** How far the ink of one column reaches. It grows as things are put round it. */
export interface ColumnExtent {
  left: number;
  right: number;
  top: number;
  bottom: number;
  /** The same straight over and under the heads, with no accidentals, grace notes or clef. */
  over: number;
  under: number;
}

export function emptyExtent(): ColumnExtent {
  return { left: 0, right: 0, top: Infinity, bottom: -Infinity, over: Infinity, under: -Infinity };
}

/** Makes `extent` hold some ink, which is moved right by `x`. */
export function grow(extent: ColumnExtent, ink: readonly Box[], x = 0): ColumnExtent {
  for (const { left, right, top, bottom } of ink) {
    extent.left = Math.min(extent.left, left + x);
    extent.right = Math.max(extent.right, right + x);
    extent.top = Math.min(extent.top, top);
    extent.bottom = Math.max(extent.bottom, bottom);
    if (right + x < 0) continue;
    extent.over = Math.min(extent.over, top);
    extent.under = Math.max(extent.under, bottom);
  }
  return extent;
}
