// Where pages and blocks lie in the scrolling preview. Lengths are whole device pixels, so that nothing is blurred.
import type { Block, Page } from "../../shared/engrave/pages.ts";

export interface Viewport {
  readonly width: number;
  readonly height: number;
  /** Device pixels in a CSS pixel. */
  readonly density: number;
}

export interface Sheet {
  readonly page: Page;
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

export interface Desk {
  /** Device pixels in a point. */
  readonly scale: number;
  readonly height: number;
  readonly sheets: readonly Sheet[];
}

export interface BlockInView {
  readonly block: Block;
  readonly left: number;
  readonly top: number;
}

/** In CSS pixels. */
const MARGIN = 16;
const WIDEST_PAGE = 1100;

/** Lays pages one under another, as wide as the viewport allows. */
export function layOut(pages: readonly Page[], { width, density }: Viewport): Desk {
  const margin = Math.round(MARGIN * density);
  const room = Math.max(1, Math.min(width - 2 * margin, WIDEST_PAGE * density));
  const scale = room / (pages[0]?.width ?? room);
  let height = margin;
  const sheets = pages.map((page) => {
    const size = { width: Math.round(page.width * scale), height: Math.round(page.height * scale) };
    const sheet = { page, left: Math.round((width - size.width) / 2), top: height, ...size };
    height += size.height + margin;
    return sheet;
  });
  return { scale, height, sheets };
}

/** The sheets and blocks that reach into the stretch of the desk from `from` down to `to`. */
export function inView({ sheets, scale }: Desk, from: number, to: number): { sheets: Sheet[]; blocks: BlockInView[] } {
  const reaches = (top: number, height: number): boolean => top < to && top + height > from;
  const seen = sheets.filter(({ top, height }) => reaches(top, height));
  const blocks = seen.flatMap(({ page, left, top }) =>
    page.blocks
      .filter(({ block, y }) => reaches(top + y * scale, block.height * scale))
      .map(({ block, x, y }) => ({ block, left: left + Math.round(x * scale), top: top + Math.round(y * scale) })),
  );
  return { sheets: seen, blocks };
}
