import { Memo } from "../../util/memo.ts";
import { memoize, memoizePrimitives, type Data } from "../cache/memoize.ts";
import type { MusicFont, TextStyle, FontMetrics } from "../fonts/font-metrics.ts";
import type { Box } from "../pages.ts";
import { Pen, type Stamp } from "./pen.ts";

/** A music font's size is four staff spaces. */
export const MUSIC_SIZE = 40;

const MOST_STAMPS = 10_000;

/** The fonts of a score. It makes stamps of glyphs and words, and remembers them. */
export class ScoreFonts {
  constructor(
    readonly metrics: FontMetrics,
    readonly music: MusicFont,
  ) {}

  /** The style for titles, sections and chords: handwritten beside Petaluma, else `printed`. */
  displayStyle(printed: TextStyle): TextStyle {
    return this.music === "petaluma" ? "script" : printed;
  }

  /** The size at which the display style looks as large as print of `size`: the handwriting has small letters. */
  displaySize(size: number): number {
    return this.music === "petaluma" ? size * 1.2 : size;
  }

  /** The ink of a music glyph at its usual size. */
  readonly ink = memoizePrimitives(
    MOST_STAMPS,
    (glyph: string): Box => this.metrics.measure(glyph, this.music, MUSIC_SIZE).ink,
  );

  /** Glyphs of the music font, from their origin. */
  readonly glyph = memoizePrimitives(MOST_STAMPS, (text: string, role: string, size: number = MUSIC_SIZE): Stamp => {
    const { ink, width } = this.metrics.measure(text, this.music, size);
    const pen = new Pen();
    pen.text({ kind: "glyph", text, font: this.music, size, box: ink, role });
    return pen.toStamp(width);
  });

  /** One line of words, from the left end of its baseline. */
  readonly words = memoizePrimitives(
    MOST_STAMPS,
    (words: string, role: string, style: TextStyle, size: number): Stamp => {
      const { runs, width } = this.metrics.typeset(words, style, size);
      const pen = new Pen();
      for (const { text, font, ink, x, shaping } of runs) {
        if (text.trim()) pen.text({ kind: "text", text, font, size, box: ink, role, shaping }, x);
      }
      return pen.toStamp(width);
    },
  );
}

/** Memoizes a function that makes stamps, separately for each score's fonts. */
export function memoizeByFonts<Args extends unknown[], Result>(
  make: (fonts: ScoreFonts, ...args: Args) => Result,
): (fonts: ScoreFonts, ...args: Args & Data<Args>) => Result {
  const makers = new Memo<(...args: Args & Data<Args>) => Result>();
  return (fonts, ...args) =>
    makers.get(fonts, [], () => memoize(MOST_STAMPS, (...own: Args) => make(fonts, ...own)))(...args);
}
