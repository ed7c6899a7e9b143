import type { Block } from "../../../shared/engrave/index.ts";
import type { Bar } from "../../../shared/score/index.ts";
import {
  type PositionedBlock,
  blocksOfBar,
  blocksWhere,
  type PreviewLayout,
  contentBetween,
  minBy,
  onlyPiece,
} from "./preview-layout.ts";
import type { BarSource } from "./page-view.ts";

/** Holds some music at one height in the view, through edits above it, zooming, and a change of layout. */
export class ScrollAnchor {
  /** In device pixels from the top of the view. */
  private readonly height: number;
  /** In points: how far under the top of its block that height is, and how far under the top of the preview. */
  private readonly offset: number;
  private depth: number;
  private block: Block | undefined;
  /** In a book, the index of that block's piece. */
  private piece: number | undefined;
  private bar: { index: number; bars: readonly Bar[] } | undefined;

  constructor(layout: PreviewLayout, barsOf: BarSource, top: number, height: number) {
    const y = top + height;
    const { blocks } = contentBetween(layout, y, y + 300 * layout.scale);
    const anchor = blocks.find(({ barCount }) => barCount > 0) ?? blocks[0];
    this.height = height;
    this.depth = y / layout.scale;
    this.offset = anchor ? (y - anchor.top) / layout.scale : 0;
    this.block = anchor?.block;
    this.piece = anchor?.piece;
    this.bar = anchor && { index: anchor.firstBar, bars: barsOf(anchor.piece) };
  }

  /** Where the top of the view belongs. An anchor outlasts a moment in which the score is too short to reach it. */
  top(layout: PreviewLayout, barsOf: BarSource): number {
    if (!layout.pages[0]?.page.blocks.length) return 0;
    const index = this.follow(barsOf(this.piece));
    const nearest = (blocks: PositionedBlock[]): PositionedBlock | undefined =>
      minBy(blocks, ({ top }) => Math.abs(top / layout.scale + this.offset - this.depth));
    const own = onlyPiece(layout, this.piece);
    const same = (where: PreviewLayout): PositionedBlock | undefined =>
      nearest(blocksWhere(where, ({ block }) => block === this.block));
    // A piece that is added above gives this one another index.
    const anchor = same(own) ?? (own === layout ? undefined : same(layout)) ?? nearest(blocksOfBar(own, index));
    if (anchor) {
      this.piece = anchor.piece;
      this.block = anchor.block;
      this.depth = anchor.top / layout.scale + this.offset;
    }
    return this.depth * layout.scale - this.height;
  }

  /** A bar under an edit keeps its distance from the end of the score, and any other its distance from the start. */
  private follow(bars: readonly Bar[]): number {
    if (!this.bar) return -1;
    const { index, bars: before } = this.bar;
    if (index >= before.length) return -1;
    const shifted = index + bars.length - before.length;
    const now = bars[index] !== before[index] && bars[shifted] === before[index] ? shifted : index;
    if (now < bars.length) this.bar = { index: now, bars };
    return now;
  }
}
