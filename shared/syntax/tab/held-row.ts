// A row over or under a tab that says which frets are muted with the palm, or left to ring: `PM----|`.
import type { Mark } from "../../music/marks.ts";

/** The columns of text for which a technique holds. */
export interface HeldRange {
  readonly from: number;
  readonly to: number;
  readonly mark: Mark;
}

const HELD = /(?:(p\.?m\.?|palm[ -]mute)|let[ -]ring|l\.?r\.?)(?: ?[-–—._])*(?: ?\|)?/gi;

/** The ranges of a line that has nothing else. */
export function readHeldRow(text: string): HeldRange[] | undefined {
  if (!/^[ |]*[pl]/i.test(text) || /[^ |]/.test(text.replace(HELD, ""))) return undefined;
  const matches = [...text.matchAll(HELD)];
  // Words with no line after them are advice for the whole tab, and stay words.
  if (matches.length === 1 && /^\S.{5,}\p{L}\.?$/u.test(text)) return undefined;
  return matches.map(({ 0: typed, 1: palm, index }) => ({
    from: index,
    to: index + typed.length,
    mark: palm ? "palmmute" : "letring",
  }));
}
