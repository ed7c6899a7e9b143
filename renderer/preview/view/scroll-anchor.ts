import type { Block } from "../../../shared/engrave/index.ts";
import type { Bar } from "../../../shared/score/index.ts";
import {
  type PositionedBlock,
  blocksOfBar,
  blocksWhere,
  type PreviewLayout,
  contentBetween,
  minBy,
} from "./preview-layout.ts";

/** Holds some music at one height in the view, through edits above it, zooming, and a change of layout. */
export class ScrollAnchor {
  /** In device pixels from the top of the view. */
  private readonly height: number;
  /** In points: how far under the top of its block that height is, and how far under the top of the preview. */
  private readonly offset: number;
  private depth: number;
  private block: Block | undefined;
  private bar: { index: number; bars: readonly Bar[] } | undefined;

  constructor(layout: PreviewLayout, bars: readonly Bar[], top: number, height: number) {
    const y = top + height;
    const { blocks } = contentBetween(layout, y, y + 300 * layout.scale);
    const anchor = blocks.find(({ barCount }) => barCount > 0) ?? blocks[0];
    this.height = height;
    this.depth = y / layout.scale;
    this.offset = anchor ? (y - anchor.top) / layout.scale : 0;
    this.block = anchor?.block;
    this.bar = anchor && { index: anchor.firstBar, bars };
  }

  /** Where the top of the view belongs. An anchor outlasts a moment in which the score is too short to reach it. */
  top(layout: PreviewLayout, bars: readonly Bar[]): number {
    if (!layout.pages[0]?.page.blocks.length) return 0;
    const index = this.follow(bars);
    const nearest = (blocks: PositionedBlock[]): PositionedBlock | undefined =>
      minBy(blocks, ({ top }) => Math.abs(top / layout.scale + this.offset - this.depth));
    const anchor =
      nearest(blocksWhere(layout, ({ block }) => block === this.block)) ?? nearest(blocksOfBar(layout, index));
    if (anchor) {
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
