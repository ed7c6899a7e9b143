// Sets figured bass as a column that hangs from its baseline, and a Roman numeral with its figures beside it.
import type { Figures } from "../../music/figures.ts";
import { alterOf } from "../../music/pitch/pitch.ts";
import { accidentalGlyph } from "./glyphs.ts";
import { inRow } from "./paragraph.ts";
import { Pen, type Stamp } from "./pen.ts";
import type { ScoreFonts } from "./score-fonts.ts";

const [FIGURE_SIZE, NUMERAL_SIZE, INVERSION_SIZE] = [17, 21, 13];
/** A `b` that is not a flat: the name of a key. */
const ACCIDENTAL = /(##|bb|#|(?!^b[#b]?:)b|n)/;

function withAccidentals(fonts: ScoreFonts, text: string, size: number): Stamp {
  const runs = text.split(ACCIDENTAL).flatMap((run, index) => {
    if (index % 2 === 0)
      return run ? fonts.words(run.replace("-", "–").replace("o", "°"), "figure", "regular", size) : [];
    const pen = new Pen();
    pen.stamp(
      fonts.glyph(accidentalGlyph(alterOf(run)), "figure", size * 1.25),
      0,
      -size * (run.startsWith("b") ? 0.2 : 0.33),
    );
    return pen.toStamp();
  });
  return inRow(runs, 0.8);
}

export function figuresStamp(fonts: ScoreFonts, { numeral, figures, target }: Figures): Stamp {
  const pen = new Pen();
  const size = numeral ? INVERSION_SIZE : FIGURE_SIZE;
  const rows = figures.map((figure) => withAccidentals(fonts, figure, size));
  const width = Math.max(0, ...rows.map((row) => row.width));
  const top = numeral ? -8 : 0;
  rows.forEach((row, index) => pen.stamp(row, width - row.width, top + index * size * (numeral ? 0.82 : 0.92)));
  const column = pen.toStamp(width);
  if (!numeral) return column;
  const text = (words: string): Stamp[] => (words ? [withAccidentals(fonts, words, NUMERAL_SIZE)] : []);
  return inRow([...text(numeral), ...(rows.length > 0 ? [column] : []), ...text(target)], 1);
}
