// Sets words in rows, and puts stamps together.
import type { TextStyle } from "../fonts/font-metrics.ts";
import { isRightToLeft, lettersIn, RIGHT_TO_LEFT_MARK, unspacedWords } from "../fonts/scripts.ts";
import { Pen, type Stamp } from "./pen.ts";
import type { ScoreFonts } from "./score-fonts.ts";

/** How some kind of words is set. */
export interface TextFormat {
  readonly role: string;
  readonly style: TextStyle;
  readonly size: number;
}

/** Breaks words into rows no wider than `room`. A word that is wider by itself is broken between its letters. */
export function wrapText(fonts: ScoreFonts, text: string, { style, size }: TextFormat, room: number): string[] {
  const widthOf = (words: string): number => fonts.metrics.typeset(words, style, size).width;
  if (text.length < 400 && widthOf(text) <= room) return [text];
  const rows: string[] = [];
  let row = "";
  let used = 0;
  const put = (letters: string, width: number): void => {
    if (used + width > room && row.trim()) {
      rows.push(row.trimEnd());
      [row, used] = ["", 0];
    }
    row += letters;
    used += width;
  };
  const space = widthOf(" ");
  for (const unspaced of text.split(/\s+/).filter(Boolean)) {
    for (const word of unspacedWords(unspaced)) {
      const width = widthOf(word);
      if (width <= room) put(word, width);
      else for (const letter of lettersIn(word)) put(letter, widthOf(letter));
    }
    row += " ";
    used += space;
  }
  return [...rows, row.trimEnd()];
}

/** Wrapped words, from the first row's baseline. `align` is 0 for flush left, 0.5 for centred and 1 for flush right. */
export function paragraph(fonts: ScoreFonts, text: string, format: TextFormat, room: number, align = 0): Stamp {
  // Every row runs the way of the first, and starts on its side.
  const [mark, side] = isRightToLeft(text) ? [RIGHT_TO_LEFT_MARK, align || 1] : ["", align];
  const set = (row: string): Stamp => fonts.words(mark + row, format.role, format.style, format.size);
  const single = text.length < 400 ? set(text) : undefined;
  if (single && single.width <= room) return single;
  const widthOf = (all: readonly Stamp[]): number => all.reduce((widest, row) => Math.max(widest, row.width), 0);
  let rows = wrapText(fonts, text, format, room).map(set);
  // One letter that a font lacks puts its whole row in another, which may be wider.
  if (widthOf(rows) > room + 1) rows = wrapText(fonts, text, format, (room * room) / widthOf(rows)).map(set);
  const width = widthOf(rows);
  const pen = new Pen();
  let y = 0;
  rows.forEach((row, index) => {
    const above = rows[index - 1];
    if (above) y += Math.max(format.size * 1.15, above.box.bottom - row.box.top + 1);
    pen.stamp(row, (width - row.width) * side, y);
  });
  return pen.toStamp(width);
}

/** Stamps side by side on one baseline, `gap` apart. */
export function inRow(stamps: readonly Stamp[], gap: number): Stamp {
  const pen = new Pen();
  let x = 0;
  for (const stamp of stamps) {
    x -= Math.min(0, stamp.box.left);
    pen.stamp(stamp, x, 0);
    x += Math.max(stamp.width, stamp.box.right) + gap;
  }
  return pen.toStamp(Math.max(0, x - gap));
}

/** A stamp moved from its origin. */
export function shifted(stamp: Stamp, x: number, y: number): Stamp {
  const pen = new Pen();
  pen.stamp(stamp, x, y);
  return pen.toStamp(stamp.width + x);
}
