// Sets lines whose columns matter, such as a tab with its chords and words, with every character in its column.
import type { SheetLine, Stretch } from "../../../score/index.ts";
import { needsShaping, SHAPED_CHARACTERS } from "../../fonts/scripts.ts";
import { chordSymbol } from "../../ink/chord-symbol.ts";
import { Pen, type Stamp } from "../../ink/pen.ts";
import type { ScoreFonts } from "../../ink/score-fonts.ts";
import { isFiller } from "./fillers.ts";
import { framedName, isSectionName } from "./section-names.ts";
import { CHORD_SIZE, COLUMN, endColumn, FORMATS, lastColumn, partOf, stackLanes } from "./typed-row.ts";
import type { Anchor, Lane, TypedRow } from "./typed-row.ts";

/** The face's letters are 0.6 of its size wide. */
const FIXED_SIZE = COLUMN / 0.6;
/** Lines are made smaller to fit, down to this size. Longer ones are cut, all at the same column. */
const SMALLEST = 0.62;
/** In units: what is left of a space after a chord that is wider than its columns. */
const CHORD_GAP = 3;
const CHORD_SIZES = [CHORD_SIZE, 17, 15];
/** A word that is shaped, with the signs after it. */
const SHAPED_WORD = `[${SHAPED_CHARACTERS}][${SHAPED_CHARACTERS}\\u200c\\u200d,.!?]*`;
/** Runs that the fixed-width face has, a phrase that is shaped, or else one character with its accents. */
const RUN = new RegExp(
  `[ -~\\p{sc=Latin}\\p{sc=Cyrillic}]+\\p{M}*|${SHAPED_WORD}(?: ${SHAPED_WORD})*|\\S\\p{M}*`,
  "gu",
);

interface PlacedStretch {
  readonly stretch: Stretch;
  readonly stamp: Stamp;
  readonly left: number;
  /** How far it was pushed past its column. */
  readonly shift: number;
}

/** The part of a line that starts between two columns. A chord, a name or a shaped phrase is never cut. */
function slice(line: SheetLine, from: number, to: number): Stretch[] {
  return line.flatMap((stretch) => {
    if (stretch.chord || isSectionName(stretch)) return stretch.column >= from && stretch.column < to ? stretch : [];
    if (stretch.column >= to || endColumn(stretch) <= from) return [];
    return [...stretch.text.matchAll(RUN)].flatMap(({ 0: text, index }) => {
      const { column } = partOf(stretch, index, text);
      if (column < from && needsShaping(text)) return [];
      if (column >= to || (column < from && !/^[^\p{M}\p{Cs}\u{10000}-\u{10ffff}]{2}/u.test(text))) return [];
      const start = Math.max(0, from - column);
      const part = /^[ -ԯḀ-ỿ]/.test(text) ? text.slice(start, to - column) : text;
      return part.trim() ? partOf(stretch, index + start, part) : [];
    });
  });
}

/** Where to cut lines that have room up to column `most`: after the last bar line, if one is near. */
function cutColumn(lines: readonly SheetLine[], from: number, most: number): number {
  const bars = lines.flatMap((line) =>
    slice(line, from, most).map(({ text, column }) => (text.includes("|") ? column + text.lastIndexOf("|") + 1 : 0)),
  );
  const last = Math.max(...bars);
  return last > (from + most) / 2 ? last : most;
}

/** Dashes between chords give up the columns that a wide name has taken, so as not to push the next chord. */
function fillerFrom(filler: Stretch, column: number): Stretch {
  const taken = Math.max(0, Math.min(column - filler.column, filler.text.length - 1));
  return partOf(filler, taken, filler.text.slice(taken));
}

/** A section's name gives up its frame when the line must get smaller. */
function fixedStamp(fonts: ScoreFonts, stretch: Stretch, chordSize: number): Stamp {
  const { kind, text, chord } = stretch;
  if (chord) return chordSymbol(fonts, chord, chordSize);
  if (kind !== "label") return fonts.words(text, FORMATS[kind].role, "fixed", FIXED_SIZE);
  if (isSectionName(stretch) && chordSize === CHORD_SIZE) return framedName(fonts, text);
  return fonts.words(text, FORMATS.label.role, "bold", Math.min(chordSize, FIXED_SIZE));
}

/** Each stretch at its column, or as soon after it as the one before allows. */
function placeLine(fonts: ScoreFonts, line: SheetLine, from: number, chordSize: number): PlacedStretch[] {
  let edge = 0;
  return line.map((whole, at) => {
    const before = line[at - 1];
    const stretch = before?.chord && isFiller(whole) ? fillerFrom(whole, from + Math.ceil(edge / COLUMN)) : whole;
    const { chord, column } = stretch;
    const stamp = fixedStamp(fonts, stretch, chordSize);
    const typed = (column - from) * COLUMN;
    const left = Math.max(edge + (before?.chord && column > endColumn(before) ? CHORD_GAP : 0), typed);
    edge = left + Math.max(stamp.width, stamp.box.right) + (chord ? 2 : -1e-6);
    return { stretch, stamp, left, shift: left - typed };
  });
}

/** Chords and names get smaller rather than push a string of the tab, or each other, out of line. */
function laneOf(fonts: ScoreFonts, line: SheetLine, from: number, anchors: Anchor[]): Lane {
  const isInLine = ({ stretch, shift }: PlacedStretch): boolean =>
    shift < (/-{3}/.test(stretch.text) && stretch.text.length > 6 ? 1 : COLUMN);
  let placed: PlacedStretch[] = [];
  for (const size of CHORD_SIZES) {
    placed = placeLine(fonts, line, from, size);
    if (placed.every(isInLine)) break;
  }
  const pen = new Pen();
  for (const { stretch, stamp, left } of placed) {
    const { chord, place } = stretch;
    pen.stamp(stamp, left, 0, place);
    anchors.push({ place, left, right: left + stamp.width, pitch: chord ? undefined : COLUMN });
  }
  return [pen.toStamp(), line.some(({ chord }) => chord) ? 18 : 14.5, 4.5];
}

/** One row for all the lines, unless they are too long for `room` even in small type. */
export function fixedRows(fonts: ScoreFonts, lines: readonly SheetLine[], room: number): TypedRow[] {
  const width = Math.max(...lines.map(lastColumn));
  const fits = width * COLUMN * SMALLEST <= room;
  const perRow = Math.max(8, Math.floor(room / COLUMN / 0.75));
  const rows: TypedRow[] = [];
  for (let from = 0; from < width;) {
    const to = fits || from + perRow >= width ? width : cutColumn(lines, from, from + perRow);
    const anchors: Anchor[] = [];
    const lanes = lines.map((line) => laneOf(fonts, slice(line, from, to), from, anchors));
    const row = stackLanes(lanes, anchors, Math.min(1, room / ((fits ? width : perRow) * COLUMN)));
    if (row.height > 0) rows.push({ ...row, height: row.height + (to < width ? 12 : 3) });
    from = to;
  }
  return rows;
}
