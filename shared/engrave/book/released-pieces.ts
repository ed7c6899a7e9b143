import type { Drawing, Page, PlacedBlock } from "../pages.ts";

type Engraving = () => readonly Page[];

/** Lets go of the layout of pieces, which is most of what a long book holds. Only the last that was drawn keeps its own. */
export class ReleasedPieces {
  private last: { readonly engrave: Engraving; readonly pages: readonly Page[] } | undefined;

  /** The same pages, whose blocks hold only their sizes. `engrave` makes the real ones again, when one is drawn. */
  pagesOf(pages: readonly Page[], engrave: Engraving): Page[] {
    return pages.map((page, pageIndex) => ({
      ...page,
      blocks: page.blocks.map((placed, blockIndex) => {
        const { width, height } = placed.block;
        return { ...placed, block: { width, height, draw: () => this.draw(engrave, pageIndex, blockIndex) } };
      }),
    }));
  }

  private draw(engrave: Engraving, pageIndex: number, blockIndex: number): Drawing {
    if (this.last?.engrave !== engrave) this.last = { engrave, pages: engrave() };
    return (this.last.pages[pageIndex]?.blocks[blockIndex] as PlacedBlock).block.draw();
  }
}
