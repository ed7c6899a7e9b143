// The signs of music fonts, which follow the SMuFL standard and have no letters of their own in Unicode.
import { groupBy, range } from "../../../util/lists.ts";
import type { DrawnGlyph } from "./text-state.ts";

/** Those for notes, and those for chord symbols. */
const ACCIDENTALS: Readonly<Record<string, string>> = { "\ue260": "b", "\ued60": "b", "\ue262": "#", "\ued62": "#" };
/** In points, the most room between a letter and its accidental. */
const REACH = 3;

export const isClef = ({ text }: DrawnGlyph): boolean => /[\ue050-\ue07f]/.test(text);

/** Makes letters of the sharps and flats that follow a letter, since `B♭` without its sign is another chord. */
export function withAccidentalsAsLetters(page: readonly DrawnGlyph[]): DrawnGlyph[] {
  const byEnd = groupBy(
    page.filter(({ text }) => /[!-~]/.test(text)),
    ({ x, width }) => Math.round(x + width),
  );
  return page.map((glyph) => {
    const text = ACCIDENTALS[glyph.text];
    if (!text) return glyph;
    const before = range(-REACH, 2)
      .flatMap((step) => byEnd.get(Math.round(glyph.x) + step) ?? [])
      .find(({ y, size }) => Math.abs(y - glyph.y) < 0.6 * size);
    return before ? { ...glyph, text, y: before.y, size: before.size, font: before.font } : glyph;
  });
}
