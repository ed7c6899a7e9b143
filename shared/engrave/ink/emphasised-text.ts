// Sets words of which some are bold or italic.
import { hasEmphasis, readEmphasis, withoutEmphasis, type TextPiece } from "../../util/emphasis.ts";
import type { TextStyle } from "../fonts/font-metrics.ts";
import { hasRightToLeft } from "../fonts/scripts.ts";
import { paragraph, wrapText, type TextFormat } from "./paragraph.ts";
import { Pen, type Stamp } from "./pen.ts";
import type { ScoreFonts } from "./score-fonts.ts";

/** Among italics, an italic word stands upright. */
export const emphasisedStyle = (style: TextStyle, emphasis: TextPiece["emphasis"]): TextStyle =>
  emphasis === "italic" && style === "italic" ? "regular" : (emphasis ?? style);

/** Words that run from right to left are ordered a row at a time, and so in one style. */
const isOneStyle = (text: string): boolean => !hasEmphasis(text) || hasRightToLeft(text);

/** The rows of some words, no wider than `room`. */
export function emphasisedRows(fonts: ScoreFonts, text: string, format: TextFormat, room: number): Stamp[] {
  const { role, size } = format;
  if (isOneStyle(text))
    return wrapText(fonts, withoutEmphasis(text), format, room).map((row) =>
      fonts.words(row, role, format.style, size),
    );
  const space = fonts.metrics.typeset(" ", format.style, size).width;
  const words: Stamp[][] = [[]];
  for (const { text: piece, emphasis } of readEmphasis(text)) {
    const style = emphasisedStyle(format.style, emphasis);
    for (const word of piece.split(/(\s+)/).filter(Boolean)) {
      const parts = word.trim() ? wrapText(fonts, word, { ...format, style }, room) : [];
      if (parts.length === 0) words.push([]);
      parts.forEach((part, index) => {
        if (index > 0) words.push([]);
        words.at(-1)?.push(fonts.words(part, role, style, size));
      });
    }
  }
  const rows: Stamp[] = [];
  let [pen, x] = [new Pen(), 0];
  for (const stamps of words.filter(({ length }) => length > 0)) {
    if (x > 0 && stamps.reduce((end, { width }) => end + width, x) > room) {
      rows.push(pen.toStamp(x - space));
      [pen, x] = [new Pen(), 0];
    }
    for (const stamp of stamps) {
      pen.stamp(stamp, x, 0);
      x += stamp.width;
    }
    x += space;
  }
  return [...rows, pen.toStamp(Math.max(0, x - space))];
}

/** Those rows as one stamp, from the first one's baseline. `align` is as for `paragraph`. */
export function emphasisedParagraph(
  fonts: ScoreFonts,
  text: string,
  format: TextFormat,
  room: number,
  align = 0,
): Stamp {
  if (isOneStyle(text)) return paragraph(fonts, withoutEmphasis(text), format, room, align);
  const rows = emphasisedRows(fonts, text, format, room);
  const widest = rows.reduce((most, { width }) => Math.max(most, width), 0);
  const pen = new Pen();
  rows.forEach((row, index) => pen.stamp(row, (widest - row.width) * align, index * format.size * 1.25));
  return pen.toStamp(widest);
}

/** From a paragraph's first baseline to its foot. Its last row has room for descenders, whether it has any or not. */
export const paragraphDepth = ({ inks, box }: Stamp, { size }: TextFormat): number =>
  Math.max((inks.at(-1)?.y ?? 0) + size * 0.25, box.bottom);
