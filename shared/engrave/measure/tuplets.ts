import type { Face } from "../ink/face.ts";
import { digitGlyphs, Glyphs } from "../ink/glyphs.ts";
import type { Stamp } from "../ink/pen.ts";
import type { Beam, Figure, StaffLines } from "./figure.ts";
import type { Outline } from "./marks.ts";

/** A tuplet's number, and the bracket that it needs unless one beam joins its notes. */
export interface TupletSign {
  readonly first: Figure;
  readonly last: Figure;
  readonly number: Stamp;
  readonly above: boolean;
  readonly bracket: boolean;
  /** The middle of the number. */
  readonly y: number;
}

/** Places the tuplet signs of a voice on the side of its stems, and makes `outlines` hold them. */
export function addTuplets(
  face: Face,
  voice: readonly Figure[],
  beams: readonly Beam[],
  outlines: readonly Outline[],
  lines: StaffLines,
): TupletSign[] {
  const signs: TupletSign[] = [];
  for (const [index, first] of voice.entries()) {
    const { tuplet } = first.written;
    if (!tuplet || signs.at(-1)?.first.written.tuplet === tuplet) continue;
    const group = voice.slice(index).filter(({ written }) => written.tuplet === tuplet);
    const last = group.at(-1) ?? first;
    if (group.every(({ heads }) => heads.length === 0)) continue;
    const stemmed = group.filter(({ tip }) => tip !== undefined);
    const above = stemmed.filter(({ up }) => up).length * 2 >= stemmed.length;
    const bracket = !beams.some(({ figures }) => figures.includes(first) && figures.includes(last));
    const number = face.glyph(digitGlyphs(tuplet.actual, Glyphs.tuplet0), "tuplet", 30);
    const half = (number.box.bottom - number.box.top) / 2;
    const covered = outlines.slice(first.column, last.column + 1);
    const y = above
      ? covered.reduce((top, outline) => Math.min(top, outline.top), lines.top) - 3.5 - half
      : covered.reduce((bottom, outline) => Math.max(bottom, outline.bottom), lines.bottom) + 3.5 + half;
    for (const outline of covered) {
      if (above) outline.top = y - half;
      else outline.bottom = y + half;
      outline.right = Math.max(outline.right, first.x + number.width / covered.length + 6);
    }
    signs.push({ first, last, number, above, bracket, y });
  }
  return signs;
}
