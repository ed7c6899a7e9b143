import type { Mark } from "../../music/marks.ts";
import { TICKS_PER_QUARTER } from "../performance.ts";

/** What a mark adds to the velocity. Notes that the fretting hand sounds are softer than picked ones. */
const VELOCITY_CHANGES: Partial<Record<Mark, number>> = {
  accent: 18,
  marcato: 26,
  sfz: 36,
  fp: 46,
  tenuto: 6,
  downbow: 4,
  upbow: -4,
  hammer: -14,
  pull: -16,
  slide: -12,
};

/** The velocity of a note with these marks, where a plain one has `level`. */
export const velocityWith = (level: number, marks: readonly Mark[]): number =>
  marks.reduce((sum, mark) => sum + (VELOCITY_CHANGES[mark] ?? 0), level);

/** How many of a note's ticks sound: all of them, unless a mark says otherwise. */
export function soundingTicks(ticks: number, marks: readonly Mark[]): number {
  if (marks.includes("staccato")) return Math.round(ticks * (marks.includes("tenuto") ? 0.75 : 0.5));
  if (marks.includes("marcato")) return Math.round(ticks * 0.75);
  if (marks.includes("breath")) return ticks - Math.round(Math.min(ticks / 4, TICKS_PER_QUARTER / 2));
  return ticks;
}
