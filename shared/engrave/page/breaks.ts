// Deals blocks out to pages. It is arithmetic on heights alone.
import { changeBetween, isNone } from "../change.ts";
import type { Block, Page, PlacedBlock } from "../pages.ts";
import type { Tally } from "../tally.ts";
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
    const strip = strips[index] as Strip;
    height += strip.block.height + (index > from ? gapBetween(strips[index - 1] as Strip, strip) * scale : 0);
    if (index > from && height > tallest + 1e-6) return cutBefore(strips, from, index);
    if (strip.endsPage && tallest < Infinity) return index + 1;
  }
  return strips.length;
}

/** What is added over each system of the page of strips `from` up to `to`. */
function spreadOf(strips: readonly Strip[], from: number, to: number, paper: Paper): number {
  let spare = paper.tallest;
  let springs = 0;
  let tallest = 0;
  for (let index = from; index < to; index++) {
    const strip = strips[index] as Strip;
    spare -= strip.block.height;
    tallest = Math.max(tallest, strip.block.height);
    if (index === from) continue;
    spare -= gapBetween(strips[index - 1] as Strip, strip) * paper.scale;
    if (strip.kind === "music") springs++;
  }
  const full = to < strips.length && !strips[to - 1]?.endsPage;
  const most = full ? Math.max(MOST_SPREAD * paper.scale, tallest / 4) : 12 * paper.scale;
  return Math.min(Math.max(0, spare) / (springs || 1), most);
}

/** A page, and the strip and the bar that come after it. */
interface Dealt {
  readonly page: Page;
  readonly to: number;
  readonly nextBar: number;
}

/** Gives the block for the bottom margin of a page, counted from 1. */
type Foot = (page: number) => Block | undefined;

/** Lays strips out on one kind of paper. A page that an edit leaves alone is the same object afterwards. */
export class PageBreaker {
  private readonly paper: Paper;
  private readonly foot: Foot;
  private readonly tally: Tally;
  /** The last score. */
  private strips: readonly Strip[] = [];
  private dealt: readonly Dealt[] = [];

  constructor(paper: Paper, foot: Foot, tally: Tally) {
    this.paper = paper;
    this.foot = foot;
    this.tally = tally;
  }

  /** At least one page. */
  break(strips: readonly Strip[]): Page[] {
    const old = this.dealt;
    const change = changeBetween(this.strips, strips);
    if (old.length > 0 && isNone(change)) return old.map(({ page }) => page);
    // The end of a page is chosen by looking a few strips past it.
    const touched = old.findIndex(({ to }) => to + MOST_KEPT >= change.from);
    const dealt = old.slice(0, Math.max(0, touched));
    const shift = change.to - change.oldTo;
    let last = dealt.at(-1);
    do {
      const twin = old[dealt.length];
      dealt.push((last = this.deal(strips, last?.to ?? 0, last?.nextBar ?? 0, dealt.length + 1)));
      if (last.to >= change.to && twin?.to === last.to - shift && twin.nextBar === last.nextBar) {
        for (const { page, to, nextBar } of old.slice(dealt.length)) dealt.push({ page, to: to + shift, nextBar });
        break;
      }
    } while (last.to < strips.length);
    this.strips = strips;
    this.dealt = dealt;
    return dealt.map(({ page }) => page);
  }

  private deal(strips: readonly Strip[], from: number, nextBar: number, number: number): Dealt {
    const { paper } = this;
    const to = pageEnd(strips, from, paper);
    const spread = spreadOf(strips, from, to, paper);
    const blocks: PlacedBlock[] = [];
    let y = paper.head;
    for (let index = from; index < to; index++) {
      const strip = strips[index] as Strip;
      if (index > from) {
        const above = strips[index - 1] as Strip;
        y += gapBetween(above, strip) * paper.scale;
        // The music stays near its title.
        if (strip.kind === "music") y += above.kind === "title" ? spread / 3 : spread;
      }
      const { block, firstBar = nextBar, barCount = 0 } = strip;
      blocks.push({ block, x: 0, y, firstBar, barCount });
      y += block.height;
      nextBar = firstBar + barCount;
    }
    const footer = this.foot(number);
    const bottom = Number.isFinite(paper.height) ? paper.height - paper.foot : y;
    if (footer) blocks.push({ block: footer, x: 0, y: bottom + 10, firstBar: nextBar, barCount: 0 });
    this.tally.pages++;
    return { page: { width: paper.width, height: bottom + paper.foot, blocks }, to, nextBar };
  }
}
