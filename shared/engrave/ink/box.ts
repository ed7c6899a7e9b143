import type { Box } from "../pages.ts";

export const box = (left: number, top: number, right: number, bottom: number): Box => ({ left, top, right, bottom });

export const NO_BOX: Box = box(0, 0, 0, 0);

/** The box enlarged `scale` times about the origin, and then moved. */
export const moveBox = (a: Box, x: number, y: number, scale = 1): Box =>
  box(a.left * scale + x, a.top * scale + y, a.right * scale + x, a.bottom * scale + y);

export const unionBox = (a: Box, b: Box): Box =>
  box(Math.min(a.left, b.left), Math.min(a.top, b.top), Math.max(a.right, b.right), Math.max(a.bottom, b.bottom));

/** Whether two boxes share some height. */
const shareHeight = (a: Box, b: Box): boolean => a.top < b.bottom && b.top < a.bottom;

export const overlap = (a: Box, b: Box): boolean => shareHeight(a, b) && a.left < b.right && b.left < a.right;

/** How far right (1) or left (-1) a box must go to stand `gap` clear of all the others. */
export function distanceToClear(a: Box, others: readonly Box[], direction: 1 | -1, gap: number): number {
  let x = 0;
  for (let clear = false; !clear;) {
    clear = true;
    for (const b of others) {
      if (!shareHeight(a, b) || a.left + x >= b.right + gap - 1e-6 || a.right + x <= b.left - gap + 1e-6) continue;
      x = direction > 0 ? b.right + gap - a.left : b.left - gap - a.right;
      clear = false;
    }
  }
  return x;
}
