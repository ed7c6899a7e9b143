// Fits a piece to a screen. It is arithmetic on the heights of blocks, in points.
import type { PlacedBlock } from "../../shared/engrave/index.ts";

export interface Screen {
  readonly width: number;
  readonly height: number;
}

export interface Music {
  /** The piece as one endless column of that width. */
  blocksAt(width: number): readonly PlacedBlock[];
  /** Its lines are lines of words, which read badly when they wrap. */
  readonly hasLines: boolean;
}

export interface Fit {
  /** The size of the type, where 1 is that of print. Blocks are placed before it is applied. */
  readonly zoom: number;
  /** At least one. */
  readonly pages: readonly (readonly PlacedBlock[])[];
}

const MARGIN = 10;
const NARROWEST_COLUMN = 270;
const MOST_COLUMNS = 3;
const SMALLEST_ZOOM = 0.9;
const LARGEST_ZOOM = 3.5;
const ZOOM_STEP = 1.05;
/** How much longer wrapped lines may make a chart, for the sake of larger type or another column. */
const MOST_GROWTH = 1.12;
/** A column may end at a wider gap, such as that between two verses, once it is this full. */
const LEAST_FULL = 0.7;
/** Each size that is tried is an engraving, and a longer piece would gain next to nothing by it. */
const MOST_PAGES_TO_FIT = 8;

const bottomOf = ({ y, block }: PlacedBlock): number => y + block.height;
export const heightOf = (blocks: readonly PlacedBlock[]): number =>
  blocks.reduce((lowest, placed) => Math.max(lowest, bottomOf(placed)), 0);

/** A larger screen stands further away. */
const smallestZoom = ({ width, height }: Screen): number =>
  Math.min(1.4, Math.max(SMALLEST_ZOOM, Math.min(width, height) / 520));

/** The index after the last block of a column of height `room` that starts with block `from`. */
function columnEnd(blocks: readonly PlacedBlock[], from: number, room: number): number {
  const top = (blocks[from] as PlacedBlock).y;
  let widest: { end: number; gap: number } | undefined;
  for (let end = from + 1; end < blocks.length; end++) {
    const [last, next] = [blocks[end - 1] as PlacedBlock, blocks[end] as PlacedBlock];
    const gap = next.y - bottomOf(last);
    if (bottomOf(last) - top >= room * LEAST_FULL && gap > (widest?.gap ?? -Infinity) - 0.01) widest = { end, gap };
    if (bottomOf(next) - top > room) return widest?.end ?? end;
  }
  return blocks.length;
}

function breakIntoPages(blocks: readonly PlacedBlock[], column: Screen, columns: number): PlacedBlock[][] {
  const pages: PlacedBlock[][] = [];
  for (let from = 0, count = 0; from < blocks.length; count++) {
    const filled = blocks.slice(from, (from = columnEnd(blocks, from, column.height - 2 * MARGIN)));
    const [right, up] = [(count % columns) * column.width, (filled[0] as PlacedBlock).y - MARGIN];
    if (count % columns === 0) pages.push([]);
    pages.at(-1)?.push(...filled.map((placed) => ({ ...placed, x: placed.x + right, y: placed.y - up })));
  }
  return pages.length > 0 ? pages : [[]];
}

/** The largest zoom from `least` to `most` that passes, given that `least` does. */
function largestZoom(least: number, most: number, passes: (zoom: number) => boolean): number {
  const zoomAt = (step: number): number => least * ZOOM_STEP ** step;
  let [low, high] = [0, Math.floor(Math.log(Math.min(most, LARGEST_ZOOM) / least) / Math.log(ZOOM_STEP))];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (passes(zoomAt(middle))) low = middle;
    else high = middle - 1;
  }
  return zoomAt(low);
}

/** Sets a piece at any size, and says whether that keeps its lines whole and each block on the screen. */
function setterOf(music: Music, screen: Screen, least: number) {
  const usualHeight = heightOf(music.blocksAt(screen.width / least));
  return (zoom: number, columns: number): Fit & { readonly isWhole: boolean } => {
    const column = { width: screen.width / columns / zoom, height: screen.height / zoom };
    const blocks = music.blocksAt(column.width);
    const wraps = music.hasLines && heightOf(blocks) > usualHeight * MOST_GROWTH;
    const isWhole = !wraps && blocks.every(({ block }) => block.height <= column.height - 2 * MARGIN + 0.01);
    return { zoom, pages: breakIntoPages(blocks, column, columns), isWhole };
  };
}

/** The smallest type that is used: one that can be read, unless a system would then be taller than the screen. */
function leastZoomFor(music: Music, screen: Screen): number {
  let zoom = smallestZoom(screen);
  // A wider line holds more bars, and so may be taller.
  for (let tries = 0; tries < 3; tries++) {
    const tallest = music.blocksAt(screen.width / zoom).reduce((most, { block }) => Math.max(most, block.height), 0);
    const fitting = screen.height / (tallest + 2 * MARGIN);
    if (fitting >= zoom) break;
    zoom = fitting;
  }
  return zoom;
}

/** The fewest pages that type of size `least` allows, in the largest type that needs no more. */
function fewestPages(music: Music, screen: Screen, least: number): Fit {
  const set = setterOf(music, screen, least);
  let best: Fit = set(least, 1);
  if (best.pages.length > MOST_PAGES_TO_FIT * MOST_COLUMNS) return best;
  for (let columns = 1; columns <= MOST_COLUMNS; columns++) {
    const most = screen.width / columns / NARROWEST_COLUMN;
    if (most < least) break;
    const { pages, isWhole } = set(least, columns);
    if (!isWhole || pages.length > best.pages.length) continue;
    const fits = (zoom: number): boolean => {
      const tried = set(zoom, columns);
      return tried.isWhole && tried.pages.length <= pages.length;
    };
    const fit = set(pages.length > MOST_PAGES_TO_FIT ? least : largestZoom(least, most, fits), columns);
    if (fit.pages.length < best.pages.length || fit.zoom > best.zoom) best = fit;
  }
  return best;
}

/** The piece as pages. Type that is rather small for the screen is used only if no turn is then needed. */
export function fitPages(music: Music, screen: Screen): Fit {
  const least = leastZoomFor(music, screen);
  const usual = fewestPages(music, screen, least);
  if (usual.pages.length !== 2 || least <= SMALLEST_ZOOM) return usual;
  const small = fewestPages(music, screen, SMALLEST_ZOOM);
  return small.pages.length === 1 ? small : usual;
}

/** One page as long as the piece, to be scrolled, of which the screen shows enough to read ahead. */
export function fitScroll(music: Music, screen: Screen): Fit {
  const least = leastZoomFor(music, screen);
  const set = setterOf(music, screen, least);
  const most = Math.min(least * 1.5, screen.width / NARROWEST_COLUMN);
  const zoom = largestZoom(least, most, (tried) => set(tried, 1).isWhole);
  return { zoom, pages: [music.blocksAt(screen.width / zoom)] };
}
