// Breaks a score's blocks into pages. It is arithmetic on heights alone.
import { diffLists, isUnchanged } from "../cache/list-diff.ts";
import type { WorkCounts } from "../cache/work-counts.ts";
import type { Block, Page, PlacedBlock } from "../pages.ts";
import { finishPage, type FooterSource } from "./footer.ts";
import type { Paper } from "./paper.ts";

/** A block on its way to a page. A `paragraph` is the first line of a paragraph. */
export interface PageItem {
  readonly block: Block;
  readonly kind: "title" | "heading" | "paragraph" | "text" | "music";
  readonly firstBar?: number;
  readonly barCount?: number;
  readonly endsPage?: boolean;
  /** A row of text in columns, such as one string of a tab. */
  readonly grid?: boolean;
}

/** A score, ready to be broken into pages. */
export interface ScoreBlocks {
  readonly layout: "score";
  readonly items: readonly PageItem[];
}

/** In units: the most that is added between systems to fill a page, unless they are tall. */
const MOST_SPREAD = 45;
/** The most items that move to the next page to stay together. */
const MOST_KEPT_TOGETHER = 9;

/** The space between two items, in units. */
function gapBetween(above: PageItem, below: PageItem): number {
  if (above.kind === "title") return 22;
  if (above.kind === "music") return below.kind === "text" ? 10 : 14;
  if (below.kind === "music") return 14;
  return below.kind === "text" || above.kind === "heading" ? 0 : 16;
}

/** Where to end a page that has no room for item `index`: not after a heading, nor inside a short grid. */
function cutBefore(items: readonly PageItem[], from: number, index: number): number {
  for (let cut = index; cut > from && cut > index - MOST_KEPT_TOGETHER; cut--) {
    const [above, below] = [items[cut - 1], items[cut]];
    if (above?.kind !== "heading" && !(above?.grid && below?.grid && below.kind === "text")) return cut;
  }
  return index;
}

/** The index after the last item that goes on the page that starts with `from`. */
function pageEnd(items: readonly PageItem[], from: number, { scale, maxHeight }: Paper): number {
  let height = 0;
  for (let index = from; index < items.length; index++) {
    const item = items[index] as PageItem;
    height += item.block.height + (index > from ? gapBetween(items[index - 1] as PageItem, item) * scale : 0);
    if (index > from && height > maxHeight + 1e-6) return cutBefore(items, from, index);
    if (item.endsPage && maxHeight < Infinity) return index + 1;
  }
  return items.length;
}

/** What is added over each system of the page of items `from` up to `to`. */
function spreadOf(items: readonly PageItem[], from: number, to: number, paper: Paper): number {
  let spare = paper.maxHeight;
  let systemCount = 0;
  let tallest = 0;
  for (let index = from; index < to; index++) {
    const item = items[index] as PageItem;
    spare -= item.block.height;
    tallest = Math.max(tallest, item.block.height);
    if (index === from) continue;
    spare -= gapBetween(items[index - 1] as PageItem, item) * paper.scale;
    if (item.kind === "music") systemCount++;
  }
  const full = to < items.length && !items[to - 1]?.endsPage;
  const most = full ? Math.max(MOST_SPREAD * paper.scale, tallest / 4) : 12 * paper.scale;
  return Math.min(Math.max(0, spare) / (systemCount || 1), most);
}

/** A page, and the item and the bar that come after it. */
interface FilledPage {
  readonly page: Page;
  readonly to: number;
  readonly nextBar: number;
}

/** Lays items out on one kind of paper. A page that an edit leaves alone is the same object afterwards. */
export class PageBreaker {
  /** The input and the result of the last call. */
  private items: readonly PageItem[] = [];
  private filled: readonly FilledPage[] = [];

  constructor(
    private readonly paper: Paper,
    private readonly footerFor: FooterSource,
    private readonly work: WorkCounts,
  ) {}

  /** At least one page. */
  break(items: readonly PageItem[]): Page[] {
    const old = this.filled;
    const diff = diffLists(this.items, items);
    if (old.length > 0 && isUnchanged(diff)) return old.map(({ page }) => page);
    // The end of a page is chosen by looking a few items past it.
    const touched = old.findIndex(({ to }) => to + MOST_KEPT_TOGETHER >= diff.from);
    const filled = old.slice(0, Math.max(0, touched));
    const shift = diff.to - diff.oldTo;
    let last = filled.at(-1);
    do {
      const oldPage = old[filled.length];
      filled.push((last = this.fillPage(items, last?.to ?? 0, last?.nextBar ?? 0, filled.length + 1)));
      if (last.to >= diff.to && oldPage?.to === last.to - shift && oldPage.nextBar === last.nextBar) {
        for (const { page, to, nextBar } of old.slice(filled.length)) filled.push({ page, to: to + shift, nextBar });
        break;
      }
    } while (last.to < items.length);
    this.items = items;
    this.filled = filled;
    return filled.map(({ page }) => page);
  }

  private fillPage(items: readonly PageItem[], from: number, nextBar: number, number: number): FilledPage {
    const { paper } = this;
    const to = pageEnd(items, from, paper);
    const spread = spreadOf(items, from, to, paper);
    const blocks: PlacedBlock[] = [];
    let y = paper.marginTop;
    for (let index = from; index < to; index++) {
      const item = items[index] as PageItem;
      if (index > from) {
        const above = items[index - 1] as PageItem;
        y += gapBetween(above, item) * paper.scale;
        // The music stays near its title.
        if (item.kind === "music") y += above.kind === "title" ? spread / 3 : spread;
      }
      const { block, firstBar = nextBar, barCount = 0 } = item;
      blocks.push({ block, x: 0, y, firstBar, barCount });
      y += block.height;
      nextBar = firstBar + barCount;
    }
    this.work.pages++;
    return { page: finishPage(paper, blocks, y, this.footerFor(number), nextBar), to, nextBar };
  }
}
