import type { Score } from "../../score/index.ts";
import { withoutEmphasis } from "../../util/emphasis.ts";
import { Memo } from "../../util/memo.ts";
import type { Paper } from "../page/paper.ts";
import type { Page } from "../pages.ts";

/** Pages that stay together in a book, without their footers: a piece, the front matter or a list of titles. */
export interface EngravedPiece {
  /** None for a piece that prints nothing. */
  readonly pages: readonly Page[];
  readonly paper: Paper;
  /** How far down its last page it reaches. */
  readonly end: number;
  readonly title?: string;
  /** Its artist or composer. */
  readonly credit?: string;
  readonly copyright?: string;
}

export function unnamedPiece(whole: readonly Page[], paper: Paper): EngravedPiece {
  const pages = whole
    .map((page) => ({ ...page, blocks: page.blocks.filter(({ isFooter }) => !isFooter) }))
    .filter(({ blocks }) => blocks.length > 0);
  const end = (pages.at(-1)?.blocks ?? []).reduce((lowest, { y, block }) => Math.max(lowest, y + block.height), 0);
  return { pages, paper, end };
}

export function engravedPiece({ options }: Score, pages: readonly Page[], paper: Paper): EngravedPiece {
  const { artist, composer, copyright } = options;
  const [title, credit] = [options.title, artist ?? composer].map((text) => text && withoutEmphasis(text));
  return { ...unnamedPiece(pages, paper), title, credit, copyright };
}

/** In points: the room that is kept for a piece on the screen's endless page. */
const USUAL_HEIGHT = 700;
const blanks = new Memo<EngravedPiece>();

/** Keeps a page free for a piece that has yet to be engraved. */
export const blankPiece = (paper: Paper): EngravedPiece =>
  blanks.get(blankPiece, [paper.width, paper.height], () => {
    const height = Number.isFinite(paper.height) ? paper.maxHeight : USUAL_HEIGHT;
    const block = { width: paper.width, height, draw: () => ({ operations: [], notes: [] }) };
    const blocks = [{ block, x: 0, y: paper.marginTop, firstBar: 0, barCount: 0 }];
    const page = { width: paper.width, height: paper.marginTop + height + paper.marginBottom, blocks };
    return { ...unnamedPiece([page], paper), title: "…" };
  });
