// Turns the SVG of a page's paths into the commands of a PDF. It keeps nothing, so any thread gives the same.
import svgToPdf from "svg-to-pdfkit";
import { Document } from "./document.ts";

/** Is drawn on only for its commands. All ink is black, as a page begins, so it sets no colour. */
class Scratch extends Document {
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

/** The commands that draw an SVG of `PageSvg`, on a page whose origin is at its top left corner. */
export function pageContent(svg: string): string {
  const scratch = new Scratch();
  // The real page has the commands that begin one.
  scratch.addPage();
  scratch.takeCommands();
  svgToPdf(scratch, svg, 0, 0, { assumePt: true, precision: 1, warningCallback });
  return scratch.takeCommands();
}
