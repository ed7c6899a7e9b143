import type { Typeface } from "../../engrave/index.ts";
import { sumOf } from "../../util/lists.ts";

interface PlainGlyph {
  readonly id: number;
  readonly codePoints: readonly number[];
  readonly advanceWidth: number;
}

/**
 * A font for pdfkit that gives one glyph for each character. The SVG has a position for each, which a ligature would
 * put out of step, and shaping would be most of the time spent.
 */
export function unshapedFont({ font }: Typeface): object {
  const glyphs = new Map<string, PlainGlyph>();

  function glyphOf(character: string): PlainGlyph {
    const known = glyphs.get(character);
    if (known) return known;
    const codePoint = character.codePointAt(0) ?? 0;
    const { id, advanceWidth } = font.glyphForCodePoint(codePoint);
    // svg-to-pdfkit leaves out a glyph that has no width, such as a combining accent.
    const glyph = { id, codePoints: [codePoint], advanceWidth: Math.max(advanceWidth, 1) };
    glyphs.set(character, glyph);
    return glyph;
  }

  function layout(text: string): object {
    const run = Array.from(text, glyphOf);
    const positions = run.map(({ advanceWidth }) => ({ xAdvance: advanceWidth, yAdvance: 0, xOffset: 0, yOffset: 0 }));
    return { glyphs: run, positions, advanceWidth: sumOf(run, ({ advanceWidth }) => advanceWidth) };
  }

  return Object.create(font, { layout: { value: layout } }) as object;
}
