import { type Font, type Glyph, create, registerFormat } from "fontkit/core";
import { TrueTypeCollection } from "fontkit/formats/TrueTypeCollection";
import { TTFFont } from "fontkit/formats/TTFFont";
import { Memo } from "../../util/memo.ts";
import { box } from "../ink/box.ts";
import type { TextExtent } from "./font-metrics.ts";

registerFormat(TTFFont);
registerFormat(TrueTypeCollection);

interface GlyphShape {
  readonly outline: string;
  readonly extent: TextExtent;
}

/** One font file, opened. Of a collection it is the first font. */
export class Typeface {
  readonly font: Font;
  private readonly extents = new Map<number, TextExtent | undefined>();
  private readonly glyphs = new Map<number, GlyphShape>();

  constructor(readonly bytes: Uint8Array) {
    const file = create(bytes);
    this.font = "fonts" in file ? (file.fonts[0] as Font) : file;
  }

  /** A character's advance and ink at size 1, or undefined if the font lacks it. */
  extent(codePoint: number): TextExtent | undefined {
    const known = this.extents.get(codePoint);
    if (known || this.extents.has(codePoint)) return known;
    const extent = this.font.hasGlyphForCodePoint(codePoint)
      ? this.measure(this.font.glyphForCodePoint(codePoint))
      : undefined;
    this.extents.set(codePoint, extent);
    return extent;
  }

  /** A character's shape as SVG path data at size 1000, with y growing downwards. */
  outline(codePoint: number): string {
    return this.trace(this.font.glyphForCodePoint(codePoint));
  }

  /** The outline and the extent of a glyph, by its number. */
  glyph(id: number): GlyphShape {
    const known = this.glyphs.get(id);
    if (known) return known;
    const glyph = this.font.getGlyph(id);
    const shape = { outline: this.trace(glyph), extent: this.measure(glyph) };
    this.glyphs.set(id, shape);
    return shape;
  }

  private trace({ path }: Glyph): string {
    const scale = 1000 / this.font.unitsPerEm;
    return path.scale(scale, -scale).toSVG();
  }

  private measure({ advanceWidth, path }: Glyph): TextExtent {
    const { minX, minY, maxX, maxY } = path.commands.length > 0 ? path.bbox : { minX: 0, minY: 0, maxX: 0, maxY: 0 };
    const em = this.font.unitsPerEm;
    return { width: advanceWidth / em, ink: box(minX / em, -maxY / em, maxX / em, -minY / em) };
  }
}

const opened = new Memo<Typeface>();

/** Opens a font. The same bytes give the same typeface, with all that it has measured. */
export const openTypeface = (bytes: Uint8Array): Typeface => opened.get(bytes, [], () => new Typeface(bytes));
