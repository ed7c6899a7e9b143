import type { Block } from "../../shared/engrave/pages.ts";
import type { Bar } from "../../shared/score/model.ts";
import { type BlockOnDesk, blocksOfBar, blocksWhere, type Desk, inView, least } from "./desk.ts";

/** Holds some music at one height in the view, through edits above it, zooming, and a change of layout. */
export class Bookmark {
  /** In device pixels from the top of the view. */
  readonly #height: number;
  /** In points: how far under the top of its block that height is, and how far under the top of the desk. */
  readonly #offset: number;
  #depth: number;
  #block: Block | undefined;
  #bar: { index: number; bars: readonly Bar[] } | undefined;

  constructor(desk: Desk, bars: readonly Bar[], top: number, height: number) {
    const y = top + height;
    const { blocks } = inView(desk, y, y + 300 * desk.scale);
    const held = blocks.find(({ barCount }) => barCount > 0) ?? blocks[0];
    this.#height = height;
    this.#depth = y / desk.scale;
    this.#offset = held ? (y - held.top) / desk.scale : 0;
    this.#block = held?.block;
    this.#bar = held && { index: held.firstBar, bars };
  }

  /** Where the top of the view belongs. A bookmark outlasts a moment in which the score is too short to reach it. */
  top(desk: Desk, bars: readonly Bar[]): number {
    if (!desk.sheets[0]?.page.blocks.length) return 0;
    const index = this.#follow(bars);
    const nearest = (blocks: BlockOnDesk[]): BlockOnDesk | undefined =>
      least(blocks, ({ top }) => Math.abs(top / desk.scale + this.#offset - this.#depth));
    const held = nearest(blocksWhere(desk, ({ block }) => block === this.#block)) ?? nearest(blocksOfBar(desk, index));
    if (held) {
      this.#block = held.block;
      this.#depth = held.top / desk.scale + this.#offset;
    }
    return this.#depth * desk.scale - this.#height;
  }

  /** A bar under an edit keeps its distance from the end of the score, and any other its distance from the start. */
  #follow(bars: readonly Bar[]): number {
    if (!this.#bar) return -1;
    const { index, bars: before } = this.#bar;
    if (index >= before.length) return -1;
    const shifted = index + bars.length - before.length;
    const now = bars[index] !== before[index] && bars[shifted] === before[index] ? shifted : index;
    if (now < bars.length) this.#bar = { index: now, bars };
    return now;
  }
}
