import type { Options } from "../../syntax/index.ts";
import { whileRecent } from "../cache/recent-drawings.ts";
import { Pen, type Stamp } from "../ink/pen.ts";
import type { Block, Drawing, ScreenView } from "../pages.ts";

/** The size of a page and of what is printed on it. Lengths are in points, except `room`. */
export interface Paper {
  readonly width: number;
  /** Infinite for the screen's endless page. */
  readonly height: number;
  /** At the left and at the right. */
  readonly margin: number;
  readonly marginTop: number;
  readonly marginBottom: number;
  /** Points to the unit, which is a tenth of a staff space. */
  readonly scale: number;
  /** The width between the margins, in units. */
  readonly room: number;
  /** The height of the tallest block that a page holds. */
  readonly maxHeight: number;
}

/** Width, height, margin and scale. A staff is 7 mm high, or 5.6 mm on the small paper. */
const PAPERS: Record<Options["paper"], readonly [number, number, number, number]> = {
  a4: [595.28, 841.89, 42, 0.5],
  letter: [612, 792, 44, 0.5],
  a5: [419.53, 595.28, 32, 0.4],
};

/** A scale is lowered where a line would have less room than this. */
const LEAST_ROOM = 300;

/** The paper that the options ask for, or the screen's endless page if the view has a width. */
export function paperFor(options: Options, view: ScreenView): Paper {
  const endless = view.width !== undefined;
  const [paperWidth, paperHeight, paperMargin, paperScale] = PAPERS[endless ? "a4" : options.paper];
  const width = Math.max(100, view.width ?? paperWidth);
  const height = endless ? Infinity : paperHeight;
  const scale = Math.min(paperScale * options.scale, (width * 0.8) / LEAST_ROOM);
  // Braces and bar numbers hang in the margin.
  const margin = Math.max(endless ? Math.min(paperMargin, width * 0.05) : paperMargin, scale * 24);
  const [marginTop, marginBottom] = endless ? [24, 24] : [paperMargin, paperMargin + 8];
  const room = (width - 2 * margin) / scale;
  const maxHeight = height - marginTop - marginBottom;
  return { width, height, margin, marginTop, marginBottom, scale, room, maxHeight };
}

/**
 * A block as wide as the page that shows one stamp, whose x = 0 is the left margin.
 * It is made smaller if it would not fit the page.
 */
export function stampBlock(paper: Paper, stamp: Stamp, top = stamp.box.top, bottom = stamp.box.bottom): Block {
  const [from, to] = [Math.min(top, stamp.box.top), Math.max(bottom, stamp.box.bottom)];
  const scale = Math.min(
    paper.scale,
    (paper.scale * paper.room) / Math.max(paper.room, stamp.box.right - 4),
    paper.maxHeight / (to - from),
  );
  const draw = (): Drawing => {
    const pen = new Pen();
    pen.stamp(stamp, 0, -from);
    return { operations: pen.toOperations(scale, paper.margin, 0), notes: [] };
  };
  return { width: paper.width, height: (to - from) * scale, draw: whileRecent(draw) };
}
