// Where pages and blocks lie in the scrolling preview. Lengths are whole device pixels, so that nothing is blurred.
import type { Settings } from "../../../shared/app/settings.ts";
import type { Box, Page, PlacedBlock } from "../../../shared/engrave/index.ts";

export interface Viewport {
  readonly width: number;
  readonly height: number;
  /** Device pixels in a CSS pixel. */
  readonly density: number;
}

interface PositionedPage {
  readonly page: Page;
  readonly left: number;
  readonly top: number;
  readonly width: number;
  readonly height: number;
}

export interface PreviewLayout {
  /** Device pixels in a point. */
  readonly scale: number;
  readonly width: number;
  readonly height: number;
  readonly pages: readonly PositionedPage[];
}

/** How the user wants to see the score. */
export type ViewSettings = Pick<Settings, "view" | "zoom">;

export interface PositionedBlock extends Omit<PlacedBlock, "x" | "y"> {
  readonly left: number;
  readonly top: number;
}

/** In CSS pixels. */
const MARGIN = 16;
const WIDEST_PAGE = 1100;
/** Under the last page, so that the controls need not cover any music. */
const BOTTOM_PADDING = 32;
export const PIXELS_IN_POINT = 96 / 72;

/** The width in points of the endless page that fills the viewport, or nothing where real pages are wanted. */
export const endlessWidth = ({ width, density }: Viewport, { view, zoom }: ViewSettings): number | undefined =>
  view === "width" ? Math.round(width / density / PIXELS_IN_POINT / zoom) : undefined;

/** Lays pages one under another. At a zoom of 1 they are as wide as the viewport allows. */
export function layOutPreview(pages: readonly Page[], viewport: Viewport, { view, zoom }: ViewSettings): PreviewLayout {
  const { density } = viewport;
  const endless = view === "width";
  const margin = endless ? 0 : Math.round(MARGIN * density);
  const fitting = Math.min(viewport.width - 2 * margin, WIDEST_PAGE * density);
  const pageWidth = Math.max(1, endless ? viewport.width : fitting * zoom);
  const width = Math.max(viewport.width, pageWidth + 2 * margin);
  const scale = pageWidth / (pages.reduce((widest, page) => Math.max(widest, page.width), 0) || pageWidth);
  let height = margin;
  const positioned = pages.map((page) => {
    const size = { width: Math.round(page.width * scale), height: Math.round(page.height * scale) };
    const placed = { page, left: Math.round((width - size.width) / 2), top: height, ...size };
    height += size.height + margin;
    return placed;
  });
  return { scale, width, height: height + Math.round(BOTTOM_PADDING * density), pages: positioned };
}

/** The blocks that pass a test, in reading order. */
export function blocksWhere(
  { pages, scale }: PreviewLayout,
  test: (placed: PlacedBlock, positioned: PositionedPage) => boolean,
): PositionedBlock[] {
  return pages.flatMap((positioned) => {
    const { page, left, top } = positioned;
    return page.blocks
      .filter((placed) => test(placed, positioned))
      .map(({ x, y, ...rest }) => ({ ...rest, left: left + Math.round(x * scale), top: top + Math.round(y * scale) }));
  });
}

/** The layout with the blocks of one piece of a book alone, in which a bar's index means one bar. */
export function onlyPiece(layout: PreviewLayout, piece: number | undefined): PreviewLayout {
  if (!layout.pages[0]?.page.pieces) return layout;
  const pages = layout.pages
    .filter(({ page }) => piece !== undefined && page.pieces?.includes(piece))
    .map(({ page, ...where }) => ({
      ...where,
      page: { ...page, blocks: page.blocks.filter((one) => one.piece === piece) },
    }));
  return { ...layout, pages };
}

/** A chart prints a bar once for each verse, and may break a line inside it. */
export const blocksOfBar = (layout: PreviewLayout, bar: number): PositionedBlock[] =>
  blocksWhere(layout, ({ firstBar, barCount }) => bar >= firstBar && bar < firstBar + barCount);

/** The pages and blocks that reach into the preview from `from` down to `to`. */
export function contentBetween(
  layout: PreviewLayout,
  from: number,
  to: number,
): { pages: PositionedPage[]; blocks: PositionedBlock[] } {
  const { scale } = layout;
  const reaches = (top: number, height: number): boolean => top < to && top + height > from;
  const pages = layout.pages.filter(({ top, height }) => reaches(top, height));
  const blocks = blocksWhere({ ...layout, pages }, ({ block, y }, { top }) =>
    reaches(top + y * scale, block.height * scale),
  );
  return { pages, blocks };
}

/** Where a box of a block's drawing lies in the preview. */
export const boxInPreview = ({ scale }: PreviewLayout, { left, top }: PositionedBlock, box: Box): Box => ({
  left: left + box.left * scale,
  top: top + box.top * scale,
  right: left + box.right * scale,
  bottom: top + box.bottom * scale,
});

/** The item for which `cost` is least; the first of equals. */
export function minBy<Item>(items: readonly Item[], cost: (item: Item) => number): Item | undefined {
  return items.reduce<Item | undefined>(
    (best, item) => (best !== undefined && cost(best) <= cost(item) ? best : item),
    undefined,
  );
}
