import type { Box } from "../pages.ts";
import type { MusicFont, TextStyle, FontMetrics } from "../fonts/font-metrics.ts";
import { Pen, type Stamp } from "./pen.ts";

/** A music font's size is four staff spaces. */
export const MUSIC_SIZE = 40;

const MOST_REMEMBERED = 20_000;

/** The fonts of a score. It makes stamps of glyphs and words, and remembers them. */
export class ScoreFonts {
  readonly metrics: FontMetrics;
  readonly music: MusicFont;
  private readonly inks = new Map<string, Box>();
  private readonly glyphs = new Map<string, readonly { role: string; size: number; stamp: Stamp }[]>();
  private readonly stamps = new Map<string, Stamp>();

  constructor(metrics: FontMetrics, music: MusicFont) {
    this.metrics = metrics;
    this.music = music;
  }

  /** The style for titles, sections and chords: handwritten beside Petaluma, else `printed`. */
  displayStyle(printed: TextStyle): TextStyle {
    return this.music === "petaluma" ? "script" : printed;
  }

  /** The size at which the display style looks as large as print of `size`: the handwriting has small letters. */
  displaySize(size: number): number {
    return this.music === "petaluma" ? size * 1.2 : size;
  }

  /** The ink of a music glyph at its usual size. */
  ink(glyph: string): Box {
    let ink = this.inks.get(glyph);
    if (!ink) this.inks.set(glyph, (ink = this.metrics.measure(glyph, this.music, MUSIC_SIZE).ink));
    return ink;
  }

  /** The stamp that `make` gives, made once for each key. */
  cached(key: string, make: () => Stamp): Stamp {
    let stamp = this.stamps.get(key);
    if (!stamp) {
      if (this.stamps.size >= MOST_REMEMBERED) this.stamps.clear();
      this.stamps.set(key, (stamp = make()));
    }
    return stamp;
  }

  glyph(text: string, role: string, size = MUSIC_SIZE): Stamp {
    // Every note asks for a glyph, so no key is built.
    const variants = this.glyphs.get(text);
    if (variants) for (const one of variants) if (one.role === role && one.size === size) return one.stamp;
    const { ink, width } = this.metrics.measure(text, this.music, size);
    const pen = new Pen();
    pen.text({ kind: "glyph", text, font: this.music, size, x: 0, y: 0, box: ink, role }, 0, 0);
    const stamp = pen.toStamp(width);
    if (this.glyphs.size >= MOST_REMEMBERED) this.glyphs.clear();
    this.glyphs.set(text, [...(variants ?? []), { role, size, stamp }]);
    return stamp;
  }

  /** One line of words, from the left end of its baseline. */
  words(words: string, role: string, style: TextStyle, size: number): Stamp {
    return this.cached(`${style} ${size} ${role} ${words}`, () => {
      const { runs, width } = this.metrics.typeset(words, style, size);
      const pen = new Pen();
      for (const { text, font, ink, x } of runs) {
        if (text.trim()) pen.text({ kind: "text", text, font, size, x: 0, y: 0, box: ink, role }, x, 0);
      }
      return pen.toStamp(width);
    });
  }
}
