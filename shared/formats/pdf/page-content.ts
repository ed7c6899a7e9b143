// Turns a page's SVG into the commands of a PDF. It needs no font and keeps nothing, so any thread gives the same.
import svgToPdf from "svg-to-pdfkit";
import { Document, type DocumentFont } from "./document.ts";

/** Each run has a position of its own. svg-to-pdfkit only leaves out what has no width. */
const RUN = { advanceWidth: 1000, xAdvance: 0, yAdvance: 0, xOffset: 0, yOffset: 0 };

/** Stands for a font of the real document. It takes the codes of each run, as `pageSvg` writes them, for one glyph. */
function fontOfRuns(id: string): DocumentFont {
  const encode: DocumentFont["encode"] = (text) => {
    const runs = text.split(" ");
    return [runs, runs.map(() => RUN)];
  };
  const metrics = { ascender: 0, descender: 0, bbox: { minY: 0, maxY: 0 } };
  return { id, encode, ref: () => id, ...metrics };
}

/** Is drawn on only for its commands. All ink is black, as a page begins, so it sets no colour. */
class Scratch extends Document {
  override font(id: string): this {
    this._font = fontOfRuns(id);
    return this;
  }

  override fillColor(): this {
    return this;
  }

  override strokeColor(): this {
    return this;
  }
}

function warningCallback(warning: string): never {
  throw new Error(`a page could not be drawn: ${warning}`);
}

/** The commands that draw an SVG of `pageSvg`, on a page whose origin is at its top left corner. */
export function pageContent(svg: string): string {
  const scratch = new Scratch();
  // The real page has the commands that begin one.
  scratch.addPage();
  scratch.takeCommands();
  svgToPdf(scratch, svg, 0, 0, { precision: 1, fontCallback: (id) => id, warningCallback });
  return scratch.takeCommands();
}
