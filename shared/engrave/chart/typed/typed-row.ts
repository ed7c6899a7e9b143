// What the setters of typed lines share: the look of each kind of stretch, and the form of their result.
import type { SheetLine, Stretch } from "../../../score/index.ts";
import type { Place } from "../../../syntax/index.ts";
import type { TextPiece } from "../../../util/emphasis.ts";
import { cellWidth } from "../../fonts/characters.ts";
import { chordSymbol } from "../../ink/chord-symbol.ts";
import { emphasisedStyle } from "../../ink/emphasised-text.ts";
import type { TextFormat } from "../../ink/paragraph.ts";
import { Pen, type Stamp } from "../../ink/pen.ts";
import type { ScoreFonts } from "../../ink/score-fonts.ts";
import { framedName, isSectionName } from "./section-names.ts";

/** In units: one typed column, which is the width of a letter of the fixed-width face. */
export const COLUMN = 10.8;
export const CHORD_SIZE = 20;
/** In units: what keeps the frames of names on neighbouring rows apart. */
const UNDER_FRAME = 3;

export const FORMATS: Readonly<Record<Stretch["kind"], TextFormat>> = {
  chord: { role: "chord", style: "bold", size: CHORD_SIZE },
  label: { role: "section", style: "bold", size: 20 },
  remark: { role: "remark", style: "italic", size: 19 },
  sign: { role: "sign", style: "regular", size: 21 },
  words: { role: "lyric", style: "regular", size: 22 },
  text: { role: "text", style: "regular", size: 22 },
};

export type StyledStretch = Stretch & TextPiece;

export function formatOf({ kind, emphasis }: StyledStretch): TextFormat {
  const format = FORMATS[kind];
  return emphasis ? { ...format, style: emphasisedStyle(format.style, emphasis) } : format;
}

/** Where some typed text stands in a row, for the notes that were read from it. */
export interface Anchor {
  readonly place: Place;
  readonly left: number;
  readonly right: number;
  /** In fixed width: the width of each of its characters. */
  readonly pitch?: number;
}

/** One printed row of a group. Its ink lies between y = 0 and `height`. */
export interface TypedRow {
  readonly stamp: Stamp;
  readonly height: number;
  readonly anchors: readonly Anchor[];
  /** It is drawn this much smaller, so as to fit. */
  readonly size: number;
  /** In units, for the first row of a line of words or chords: its indent, and how much of that it gave up to fit. */
  readonly indent?: { readonly typed: number; readonly lost: number };
}

/** A stamp with the least room over and under its baseline. */
export type Lane = readonly [stamp: Stamp, over: number, under: number];

/** As the reading counts them: a vowel sign shares its letter's column even if it stands beside it, and a joiner has one. */
export const columnsIn = (text: string): number =>
  /^[ -~]*$/.test(text)
    ? text.length
    : [...text.replace(/\p{Mc}/gu, "").replace(/\u200c|\u200d/g, " ")].reduce(
        (sum, character) => sum + cellWidth(character),
        0,
      );

export const endColumn = ({ column, text }: Pick<Stretch, "column" | "text">): number => column + columnsIn(text);

export const lastColumn = (line: SheetLine): number => line.reduce((most, one) => Math.max(most, endColumn(one)), 0);

/** The part of a stretch from an index of its text. */
export function partOf(stretch: Stretch, index: number, text: string): Stretch {
  if (text === stretch.text) return stretch;
  const from = stretch.place.from + index;
  const place = { ...stretch.place, from, to: from + text.length };
  return { ...stretch, text, column: stretch.column + columnsIn(stretch.text.slice(0, index)), place };
}

export function stampOf(fonts: ScoreFonts, stretch: Stretch): Stamp {
  const { text, chord } = stretch;
  if (isSectionName(stretch)) return framedName(fonts, text);
  const { role, style, size } = formatOf(stretch);
  return chord ? chordSymbol(fonts, chord, size) : fonts.words(text, role, style, size);
}

/** Stacks lanes into a row. Empty ones take no room. */
export function stackLanes(lanes: readonly Lane[], anchors: readonly Anchor[], size = 1): TypedRow {
  const pen = new Pen();
  let height = 0;
  for (const [stamp, over, under] of lanes) {
    if (stamp.inks.length === 0) continue;
    height += Math.max(over, 0.3 - stamp.box.top);
    pen.stamp(stamp, 0, height);
    const hasFrame = stamp.inks.some(({ ink }) => ink.role === "frame");
    height += Math.max(under, stamp.box.bottom + (hasFrame ? UNDER_FRAME : 0.3));
  }
  return { stamp: pen.toStamp(), height, anchors, size };
}
