import { type Font, create, registerFormat } from "fontkit/core";
import { TrueTypeCollection } from "fontkit/formats/TrueTypeCollection";
import { TTFFont } from "fontkit/formats/TTFFont";
import { Memo } from "../../util/memo.ts";
import { box } from "../ink/box.ts";
import type { TextExtent } from "./font-metrics.ts";

registerFormat(TTFFont);
registerFormat(TrueTypeCollection);

/** One font file, opened. Of a collection it is the first font. */
export class Typeface {
  readonly font: Font;
  private readonly extents = new Map<number, TextExtent | undefined>();

  constructor(readonly bytes: Uint8Array) {
    const file = create(bytes);
    this.font = "fonts" in file ? (file.fonts[0] as Font) : file;
  }

  /** A character's advance and ink at size 1, or undefined if the font lacks it. */
  extent(codePoint: number): TextExtent | undefined {
    const known = this.extents.get(codePoint);
    if (known || this.extents.has(codePoint)) return known;
    const extent = this.font.hasGlyphForCodePoint(codePoint) ? this.measure(codePoint) : undefined;
    this.extents.set(codePoint, extent);
    return extent;
  }

  /** A character's shape as SVG path data at size 1000, with y growing downwards. */
  outline(codePoint: number): string {
    const scale = 1000 / this.font.unitsPerEm;
    return this.font.glyphForCodePoint(codePoint).path.scale(scale, -scale).toSVG();
  }

  private measure(codePoint: number): TextExtent {
    const { advanceWidth, path } = this.font.glyphForCodePoint(codePoint);
    const { minX, minY, maxX, maxY } = path.commands.length > 0 ? path.bbox : { minX: 0, minY: 0, maxX: 0, maxY: 0 };
    const em = this.font.unitsPerEm;
    return { width: advanceWidth / em, ink: box(minX / em, -maxY / em, maxX / em, -minY / em) };
  }
}

const opened = new Memo<Typeface>();

/** Opens a font. The same bytes give the same typeface, with all that it has measured. */
export const openTypeface = (bytes: Uint8Array): Typeface => opened.get(bytes, [], () => new Typeface(bytes));
