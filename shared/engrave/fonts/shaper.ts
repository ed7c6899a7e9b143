// Puts text of mixed directions in order, and turns a script's letters into placed glyphs. Loaded on first use.
import bidiFactory from "bidi-js";
import { registerShaper } from "fontkit/core";
import { ArabicShaper } from "fontkit/shapers/ArabicShaper";
import { HebrewShaper } from "fontkit/shapers/HebrewShaper";
import { IndicShaper } from "fontkit/shapers/IndicShaper";
import { ThaiShaper } from "fontkit/shapers/ThaiShaper";
import { moveBox, NO_BOX, unionBox } from "../ink/box.ts";
import type { Box } from "../pages.ts";
import type { PlacedGlyph, Shaping, TextExtent } from "./font-metrics.ts";
import { lettersIn } from "./scripts.ts";
import type { Typeface } from "./typeface.ts";

/** Text in one font and one direction, in the order in which it is read. */
interface Segment<Font> {
  readonly text: string;
  readonly font: Font | undefined;
  readonly rightToLeft: boolean;
}

/** Spaces and joiners stay with the letters beside them. */
const BETWEEN_LETTERS = /[ \u200c-\u200f]/;

export class Shaper {
  private readonly bidi = bidiFactory();

  constructor() {
    for (const shaper of [ArabicShaper, HebrewShaper, IndicShaper, ThaiShaper]) registerShaper(shaper);
  }

  /** Cuts a line where its direction or its font changes, and gives the segments from left to right. */
  segments<Font>(text: string, fontOf: (character: string) => Font | undefined): Segment<Font>[] {
    const embedding = this.bidi.getEmbeddingLevels(text);
    const characters = text.split("");
    let font = fontOf(characters.find((one) => !BETWEEN_LETTERS.test(one)) ?? " ");
    const fonts = characters.map((one) => (BETWEEN_LETTERS.test(one) ? font : (font = fontOf(one))));
    const ranges: { from: number; to: number }[] = [];
    for (const at of this.bidi.getReorderedIndices(text, embedding)) {
      const last = ranges.at(-1);
      const isAlike = last && fonts[last.from] === fonts[at] && embedding.levels[last.from] === embedding.levels[at];
      if (isAlike && at === last.to) last.to++;
      else if (isAlike && at === last.from - 1) last.from--;
      else ranges.push({ from: at, to: at + 1 });
    }
    return ranges.map(({ from, to }) => ({
      text: text.slice(from, to),
      font: fonts[from],
      rightToLeft: (embedding.levels[from] ?? 0) % 2 === 1,
    }));
  }

  /** Signs that are read from right to left, as they stand from left to right: brackets face the other way. */
  reversed(signs: string): string {
    const mirrored = lettersIn(signs).map((sign) => this.bidi.getMirroredCharacter(sign) ?? sign);
    return mirrored.reverse().join("");
  }

  /** Shapes text of one script and direction. */
  shape(text: string, face: Typeface, size: number, rightToLeft: boolean): TextExtent & { shaping: Shaping } {
    const run = face.font.layout(text, undefined, undefined, undefined, rightToLeft ? "rtl" : "ltr");
    const em = face.font.unitsPerEm;
    const glyphs: PlacedGlyph[] = [];
    let ink: Box | undefined;
    let advance = 0;
    run.positions.forEach(({ xAdvance, xOffset, yOffset }, index) => {
      const id = run.glyphs[index]?.id ?? 0;
      const [x, y] = [(advance + xOffset) / em, -yOffset / em];
      const { outline, extent } = face.glyph(id);
      advance += xAdvance;
      if (!outline) return;
      glyphs.push({ id, outline, x, y });
      const bounds = moveBox(extent.ink, x * size, y * size, size);
      ink = ink ? unionBox(ink, bounds) : bounds;
    });
    return { width: (advance / em) * size, ink: ink ?? NO_BOX, shaping: { glyphs, width: advance / em, rightToLeft } };
  }
}
