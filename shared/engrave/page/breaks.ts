// Deals blocks out to pages. It is arithmetic on heights alone.
import type { Block, Page, PlacedBlock } from "../pages.ts";
import type { Paper } from "./paper.ts";

/** A block on its way to a page. A `paragraph` is a line of text that starts one. */
export interface Strip {
  readonly block: Block;
  readonly kind: "title" | "heading" | "paragraph" | "text" | "music";
  readonly firstBar?: number;
  readonly barCount?: number;
  readonly endsPage?: boolean;
  /** A row of text in columns, such as one string of a tab. */
  readonly grid?: boolean;
}

/** In units: the most that is added between systems to fill a page, unless they are tall. */
const MOST_SPREAD = 45;
/** The most strips that move to the next page to stay together. */
const MOST_KEPT = 9;

/** The space between two strips, in units. */
function gapBetween(above: Strip, below: Strip): number {
  if (above.kind === "title") return 22;
  if (above.kind === "music") return below.kind === "text" ? 10 : 14;
  if (below.kind === "music") return 14;
  return below.kind === "text" || above.kind === "heading" ? 0 : 16;
}

/** Where to end a page that has no room for strip `index`: not after a heading, nor inside a short grid. */
function cutBefore(strips: readonly Strip[], from: number, index: number): number {
  for (let cut = index; cut > from && cut > index - MOST_KEPT; cut--) {
    const [above, below] = [strips[cut - 1], strips[cut]];
    if (above?.kind !== "heading" && !(above?.grid && below?.grid && below.kind === "text")) return cut;
  }
  return index;
}

/** The index after the last strip that goes on the page that starts with `from`. */
function pageEnd(strips: readonly Strip[], from: number, { scale, tallest }: Paper): number {
  let height = 0;
  for (let index = from; index < strips.length; index++) {
    const above = strips[index - 1];
    const strip = strips[index] as Strip;
    height += strip.block.height + (above && index > from ? gapBetween(above, strip) * scale : 0);
    if (index > from && height > tallest + 1e-6) return cutBefore(strips, from, index);
    if (strip.endsPage && tallest < Infinity) return index + 1;
  }
  return strips.length;
}

/** Lays strips out on at least one page. `foot` gives the block for the bottom margin of a page, counted from 1. */
export function breakPages(strips: readonly Strip[], paper: Paper, foot: (page: number) => Block | undefined): Page[] {
  const pages: Page[] = [];
  let nextBar = 0;
  let from = 0;
  do {
    const to = pageEnd(strips, from, paper);
    const own = strips.slice(from, to);
    const gaps = own.map((strip, index) => (index > 0 ? gapBetween(own[index - 1] as Strip, strip) * paper.scale : 0));
    const spare = own.reduce((left, { block }, index) => left - block.height - (gaps[index] ?? 0), paper.tallest);
    const springs = own.filter(({ kind }, index) => kind === "music" && index > 0).length;
    const full = to < strips.length && !own.at(-1)?.endsPage;
    const tallest = own.reduce((height, { block }) => Math.max(height, block.height), 0);
    const most = full ? Math.max(MOST_SPREAD * paper.scale, tallest / 4) : 12 * paper.scale;
    const spread = Math.min(Math.max(0, spare) / (springs || 1), most);
    let y = paper.head;
    const blocks = own.map(({ block, kind, firstBar = nextBar, barCount = 0 }, index): PlacedBlock => {
      // The music stays near its title.
      const added = own[index - 1]?.kind === "title" ? spread / 3 : spread;
      const top = y + (gaps[index] ?? 0) + (index > 0 && kind === "music" ? added : 0);
      y = top + block.height;
      nextBar = firstBar + barCount;
      return { block, x: 0, y: top, firstBar, barCount };
    });
    const footer = foot(pages.length + 1);
    const bottom = Number.isFinite(paper.height) ? paper.height - paper.foot : y;
    if (footer) blocks.push({ block: footer, x: 0, y: bottom + 10, firstBar: nextBar, barCount: 0 });
    pages.push({ width: paper.width, height: bottom + paper.foot, blocks });
    from = to;
  } while (from < strips.length);
  return pages;
}
