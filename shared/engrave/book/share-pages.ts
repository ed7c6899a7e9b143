// Decides which pieces share a page. It is arithmetic on heights alone.
import type { Page } from "../pages.ts";
import type { EngravedPiece } from "./engraved-piece.ts";

/** One page of a piece, on a page of the book. */
export interface PagePart {
  readonly of: EngravedPiece;
  readonly page: Page;
  /** The piece's index, or `HEAD`. */
  readonly piece: number;
  /** In points: how far it is moved down. */
  readonly down: number;
}

export interface BookPiece {
  readonly engraved: EngravedPiece;
  readonly piece: number;
  readonly startsPage: boolean;
}

/** In points: the space between two pieces on a page. */
const GAP = 30;

/** How far to move a piece down to stand under what is on a page, if it fits there whole. */
export function roomUnder(above: PagePart | undefined, { pages, paper, end }: EngravedPiece): number | undefined {
  if (!above || pages.length !== 1) return undefined;
  const isSamePaper = above.of.paper.width === paper.width && above.of.paper.height === paper.height;
  const down = above.down + above.of.end + GAP - paper.marginTop;
  return isSamePaper && Number.isFinite(paper.height) && down + end <= paper.height - paper.marginBottom
    ? down
    : undefined;
}

/** The parts of each page. On the screen's endless paper each piece is a page, so that only those in view are drawn. */
export function sharePages(pieces: readonly BookPiece[]): PagePart[][] {
  const pages: PagePart[][] = [];
  for (const { engraved, piece, startsPage } of pieces) {
    const last = pages.at(-1);
    const down = startsPage ? undefined : roomUnder(last?.at(-1), engraved);
    for (const page of engraved.pages) {
      if (last && down !== undefined) last.push({ of: engraved, page, piece, down });
      else pages.push([{ of: engraved, page, piece, down: 0 }]);
    }
  }
  return pages;
}
