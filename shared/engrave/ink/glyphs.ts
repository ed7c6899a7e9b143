// The SMuFL glyph for each sign.
import { VexFlow } from "vexflow/core";
import type { DrumHead } from "../notation/drums.ts";
import { flagCount } from "../notation/note-values.ts";

export const { Glyphs } = VexFlow;

/** SMuFL puts related glyphs in runs. */
const after = (glyph: string, steps: number): string => String.fromCharCode(glyph.charCodeAt(0) + steps);

/** For a breve, a whole note, a half note and anything shorter. */
const HEADS: Record<DrumHead | "slash" | "triangle" | "square", readonly [string, string, string, string]> = {
  normal: [Glyphs.noteheadDoubleWhole, Glyphs.noteheadWhole, Glyphs.noteheadHalf, Glyphs.noteheadBlack],
  cross: [Glyphs.noteheadXDoubleWhole, Glyphs.noteheadXWhole, Glyphs.noteheadXHalf, Glyphs.noteheadXBlack],
  circled: [
    Glyphs.noteheadCircleXDoubleWhole,
    Glyphs.noteheadCircleXWhole,
    Glyphs.noteheadCircleXHalf,
    Glyphs.noteheadCircleX,
  ],
  diamond: [
    Glyphs.noteheadDiamondDoubleWhole,
    Glyphs.noteheadDiamondWhole,
    Glyphs.noteheadDiamondHalf,
    Glyphs.noteheadDiamondBlack,
  ],
  triangle: [
    Glyphs.noteheadTriangleUpDoubleWhole,
    Glyphs.noteheadTriangleUpWhole,
    Glyphs.noteheadTriangleUpHalf,
    Glyphs.noteheadTriangleUpBlack,
  ],
  square: [
    Glyphs.noteheadDoubleWholeSquare,
    Glyphs.noteheadSquareWhite,
    Glyphs.noteheadSquareWhite,
    Glyphs.noteheadSquareBlack,
  ],
  slash: [
    Glyphs.noteheadSlashWhiteDoubleWhole,
    Glyphs.noteheadSlashWhiteWhole,
    Glyphs.noteheadSlashWhiteHalf,
    Glyphs.noteheadSlashHorizontalEnds,
  ],
};

export const headGlyph = (shape: keyof typeof HEADS, value: number): string =>
  HEADS[shape][value >= 4 ? 3 : value === 2 ? 2 : value === 1 ? 1 : 0];

export const restGlyph = (value: number): string => after(Glyphs.restWhole, Math.log2(value));

export const flagGlyph = (value: number, up: boolean): string =>
  after(up ? Glyphs.flag8thUp : Glyphs.flag8thDown, 2 * (flagCount(value) - 1));

/** A note as it stands in a tempo mark. */
export const tempoGlyph = (value: number): string =>
  value <= 1 ? Glyphs.metNoteWhole : after(Glyphs.metNoteHalfUp, 2 * (Math.log2(value) - 1));

const ACCIDENTALS = [
  Glyphs.accidentalTripleFlat,
  Glyphs.accidentalDoubleFlat,
  Glyphs.accidentalFlat,
  Glyphs.accidentalNatural,
  Glyphs.accidentalSharp,
  Glyphs.accidentalDoubleSharp,
  Glyphs.accidentalTripleSharp,
];

export const accidentalGlyph = (alter: number): string => ACCIDENTALS[alter + 3] ?? Glyphs.accidentalNatural;

/** A number in the digits that start at `zero`. */
export const digitGlyphs = (number: number, zero: string): string =>
  String(number).replace(/\d/g, (digit) => after(zero, Number(digit)));
