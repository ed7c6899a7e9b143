// Where pages and blocks lie in the scrolling preview. Lengths are whole device pixels, so that nothing is blurred.
import type { Settings } from "../../shared/app/settings.ts";
import type { Box, Page, PlacedBlock } from "../../shared/engrave/pages.ts";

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
  readonly width: number;
  readonly height: number;
  readonly sheets: readonly Sheet[];
}

/** How the user wants to see the score. */
export type Look = Pick<Settings, "view" | "zoom">;

export interface BlockOnDesk extends Omit<PlacedBlock, "x" | "y"> {
  readonly left: number;
  readonly top: number;
}

/** In CSS pixels. */
const MARGIN = 16;
const WIDEST_PAGE = 1100;
/** Under the last page, so that the controls need not cover any music. */
const FOOT = 32;
const PIXELS_IN_POINT = 96 / 72;

/** The width in points of the endless page that fills the viewport, or nothing where real pages are wanted. */
export const endlessWidth = ({ width, density }: Viewport, { view, zoom }: Look): number | undefined =>
  view === "width" ? Math.round(width / density / PIXELS_IN_POINT / zoom) : undefined;

/** Lays pages one under another. At a zoom of 1 they are as wide as the viewport allows. */
export function layOut(pages: readonly Page[], viewport: Viewport, { view, zoom }: Look): Desk {
  const { density } = viewport;
  const endless = view === "width";
  const margin = endless ? 0 : Math.round(MARGIN * density);
  const fitting = Math.min(viewport.width - 2 * margin, WIDEST_PAGE * density);
  const room = Math.max(1, endless ? viewport.width : fitting * zoom);
  const width = Math.max(viewport.width, room + 2 * margin);
  const scale = room / (pages[0]?.width ?? room);
  let height = margin;
  const sheets = pages.map((page) => {
    const size = { width: Math.round(page.width * scale), height: Math.round(page.height * scale) };
    const sheet = { page, left: Math.round((width - size.width) / 2), top: height, ...size };
    height += size.height + margin;
    return sheet;
  });
  return { scale, width, height: height + Math.round(FOOT * density), sheets };
}

/** The blocks that pass a test, in reading order. */
export function blocksWhere(
  { sheets, scale }: Desk,
  test: (placed: PlacedBlock, sheet: Sheet) => boolean,
): BlockOnDesk[] {
  const found: BlockOnDesk[] = [];
  for (const sheet of sheets) {
    for (const placed of sheet.page.blocks) {
      if (!test(placed, sheet)) continue;
      const { x, y, ...rest } = placed;
      found.push({ ...rest, left: sheet.left + Math.round(x * scale), top: sheet.top + Math.round(y * scale) });
    }
  }
  return found;
}

/** A chart prints a bar once for each verse, and may break a line inside it. */
export const blocksOfBar = (desk: Desk, bar: number): BlockOnDesk[] =>
  blocksWhere(desk, ({ firstBar, barCount }) => bar >= firstBar && bar < firstBar + barCount);

/** The sheets and blocks that reach into the stretch of the desk from `from` down to `to`. */
export function inView(desk: Desk, from: number, to: number): { sheets: Sheet[]; blocks: BlockOnDesk[] } {
  const { scale } = desk;
  const reaches = (top: number, height: number): boolean => top < to && top + height > from;
  const sheets = desk.sheets.filter(({ top, height }) => reaches(top, height));
  const blocks = blocksWhere({ ...desk, sheets }, ({ block, y }, { top }) =>
    reaches(top + y * scale, block.height * scale),
  );
  return { sheets, blocks };
}

/** Where a box of a block's drawing lies on the desk. */
export const onDesk = ({ scale }: Desk, { left, top }: BlockOnDesk, box: Box): Box => ({
  left: left + box.left * scale,
  top: top + box.top * scale,
  right: left + box.right * scale,
  bottom: top + box.bottom * scale,
});

/** The item for which `cost` is least; the first of equals. */
export function least<Item>(items: readonly Item[], cost: (item: Item) => number): Item | undefined {
  return items.reduce<Item | undefined>((best, item) => (best && cost(best) <= cost(item) ? best : item), undefined);
}
