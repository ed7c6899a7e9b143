// From the rows of a document's pages to the text of a chord sheet.
import { checkLimit } from "../import/limits.ts";
import { lineOf, linesOf } from "./align.ts";
import { columnsOfPages } from "./columns.ts";
import { areChords, type Row, type Word } from "./glyphs.ts";

interface Line {
  readonly words: readonly Word[];
  readonly margin: number;
  readonly isChords: boolean;
  /** The empty lines before it. */
  readonly blanks: number;
}

/** Two are enough to part chords from words that are not theirs. */
const MOST_BLANKS = 2;

/** `lineHeight` is the usual step from one row to the next. */
export function sheetOf(pages: readonly (readonly Row[])[], lineHeight: number, mayHaveColumns = true): string {
  const lines: Line[] = [];
  for (const { rows, x } of columnsOfPages(pages, mayHaveColumns))
    rows.forEach(({ y, words }, at) => {
      const [above, last] = [rows[at - 1], lines.at(-1)];
      // A column may end between chords and their words.
      const steps = above ? Math.floor((y - above.y) / lineHeight + 0.45) : !last || last.isChords ? 1 : 2;
      const blanks = Math.max(0, Math.min(MOST_BLANKS, steps - 1));
      lines.push({ words, margin: x, isChords: areChords(words), blanks });
    });
  checkLimit("lines", lines.length);

  const texts = lines.map(({ words, margin }) => lineOf(words, margin));
  lines.forEach(({ words, margin, isChords }, at) => {
    const next = lines[at + 1];
    if (isChords && next && !next.isChords && next.blanks < MOST_BLANKS)
      [texts[at], texts[at + 1]] = linesOf(words, margin, next.words, next.margin);
    // A title is often centred.
    else if (at === 0 && !isChords) texts[at] = lineOf(words, Infinity);
  });
  return lines.map(({ blanks }, at) => `${"\n".repeat(blanks)}${texts[at]?.normalize()}\n`).join("");
}
