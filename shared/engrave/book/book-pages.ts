// Puts engraved pieces on the pages of a book, between its front matter and its index.
import { pieceTitle, type Score } from "../../score/index.ts";
import type { Options } from "../../syntax/index.ts";
import { deepEqual } from "../../util/deep-equal.ts";
import { Memo } from "../../util/memo.ts";
import { WorkCounts } from "../cache/work-counts.ts";
import type { ScoreFonts } from "../ink/score-fonts.ts";
import { PageBreaker, type PageItem } from "../page/page-breaks.ts";
import type { Paper } from "../page/paper.ts";
import { HEAD, type Page, type PieceStart, type PlacedBlock } from "../pages.ts";
import { bookFooter } from "./book-footer.ts";
import { byTitle, ContentsRows, type ContentsEntry } from "./contents.ts";
import { unnamedPiece, type EngravedPiece } from "./engraved-piece.ts";
import { bookHeading, hasTitlePage, titlePage } from "./front-matter.ts";
import { roomUnder, sharePages, type BookPiece, type PagePart } from "./share-pages.ts";

/** A shorter book lists its contents only if it is asked to. */
const LEAST_PIECES_TO_LIST = 4;

const startsPiece = ({ of, page, piece }: PagePart): boolean => piece !== HEAD && page === of.pages[0];

function entriesOf(pages: readonly (readonly PagePart[])[]): ContentsEntry[] {
  const entries: ContentsEntry[] = [];
  pages.forEach((parts, page) => {
    for (const part of parts) {
      const { of, piece } = part;
      if (startsPiece(part)) entries.push({ piece, title: pieceTitle(of.title, piece), credit: of.credit, page });
    }
  });
  return entries;
}

/** Where pieces with different copyrights start on one page, each notice names its piece. */
function copyrightsOf(parts: readonly PagePart[]): string {
  const starting = parts.filter(({ of, page }) => page === of.pages[0]).map(({ of }) => of);
  if (starting.every(({ copyright }) => copyright === starting[0]?.copyright)) return starting[0]?.copyright ?? "";
  return starting
    .flatMap(({ title, copyright }) => (copyright ? [title, copyright].filter(Boolean).join(": ") : []))
    .join(" · ");
}

const ownPages = (engraved: EngravedPiece): PagePart[][] => sharePages([{ engraved, piece: HEAD, startsPage: true }]);

const sameParts = (a: readonly PagePart[], b: readonly PagePart[]): boolean =>
  a.length === b.length &&
  a.every(({ page, piece, down }, at) => page === b[at]?.page && piece === b[at].piece && down === b[at].down);

interface Lists {
  readonly input: readonly unknown[];
  readonly front: EngravedPiece | undefined;
  readonly contents: PagePart[][];
  readonly index: PagePart[][];
}

/** Makes the pages of books for one font and paper. A page that an edit leaves alone is the same object afterwards. */
export class BookPages {
  private readonly rows: ContentsRows;
  private readonly heads = new Memo<{ readonly front: EngravedPiece; readonly heading: readonly PageItem[] }>();
  private lists: Lists | undefined;
  private last: { title?: string; parts: readonly (readonly PagePart[])[]; pages: readonly Page[] } | undefined;

  constructor(
    private readonly fonts: ScoreFonts,
    private readonly paper: Paper,
  ) {
    this.rows = new ContentsRows(fonts, paper);
  }

  of(
    head: Score,
    pieces: readonly EngravedPiece[],
    startsPage: readonly boolean[],
    contents: Options["contents"],
  ): readonly Page[] {
    const { front, heading } = this.heads.get(head, [], () => this.setHead(head));
    const wanted = contents ?? pieces.length >= LEAST_PIECES_TO_LIST;
    const listed = pieces.map((engraved, piece): BookPiece => ({ engraved, piece, startsPage: !!startsPage[piece] }));
    const titled = hasTitlePage(head) ? ownPages(front) : [];
    // With no page of its own to stand on, the title heads the first piece if there is room. The footers have it too.
    const [top] = titled.length > 0 || wanted || startsPage[0] ? [] : ownPages(front);
    const isOverFirst = pieces[0] && roomUnder(top?.[0], pieces[0]) !== undefined;
    const hasRoom = isOverFirst || (top && !Number.isFinite(this.paper.height));
    const body = sharePages(hasRoom ? [{ engraved: front, piece: HEAD, startsPage: true }, ...listed] : listed);
    const lists = wanted
      ? this.setLists(front, heading, entriesOf(body), titled.length, wanted === "sorted")
      : undefined;
    const parts = [...titled, ...(lists?.contents ?? []), ...body, ...(lists?.index ?? [])];
    return this.numbered(parts.length > 0 ? parts : ownPages(front), head.options.title, titled.length > 0);
  }

  private paginate(items: readonly PageItem[]): EngravedPiece {
    return unnamedPiece(new PageBreaker(this.paper, () => undefined, new WorkCounts()).break(items), this.paper);
  }

  /** `front` is the title page. A book that has none has a `heading` for its contents, and that alone is its `front`. */
  private setHead(head: Score): { front: EngravedPiece; heading: readonly PageItem[] } {
    const { fonts, paper } = this;
    const heading = hasTitlePage(head) ? [] : bookHeading(fonts, paper, head);
    const front = this.paginate(hasTitlePage(head) ? titlePage(fonts, paper, head) : heading);
    return { front: { ...front, copyright: head.options.copyright }, heading };
  }

  private setLists(
    front: EngravedPiece,
    heading: readonly PageItem[],
    entries: readonly ContentsEntry[],
    before: number,
    sorted: boolean,
  ): Lists {
    const input = [entries, sorted];
    if (this.lists?.front === front && deepEqual(this.lists.input, input)) return this.lists;
    const list = (
      name: string,
      above: readonly PageItem[],
      own: readonly ContentsEntry[],
      firstPage: number,
    ): PagePart[][] => {
      const items = [...above, ...this.rows.list(name, own, firstPage)];
      const engraved = this.paginate(items);
      let row = own.length - items.length;
      const linked = (placed: PlacedBlock): PlacedBlock => ({ ...placed, link: own[row++]?.piece });
      return ownPages({
        ...engraved,
        pages: engraved.pages.map((page) => ({ ...page, blocks: page.blocks.map(linked) })),
      });
    };
    // The contents must be set to know how many pages they push the pieces back by.
    const firstPage = before + list("Contents", heading, entries, 1).length + 1;
    const contents = list("Contents", heading, entries, firstPage);
    return (this.lists = {
      input,
      front,
      contents,
      index: sorted ? list("Index", [], byTitle(entries), firstPage) : [],
    });
  }

  private numbered(
    parts: readonly (readonly PagePart[])[],
    title: string | undefined,
    isTitled: boolean,
  ): readonly Page[] {
    const last = this.last?.title === title ? this.last : undefined;
    const pages = parts.map((own, at) => {
      const old = last && sameParts(own, last.parts[at] ?? []) ? last.pages[at] : undefined;
      return old ?? this.page(own, isTitled && at === 0 ? undefined : at + 1, title);
    });
    this.last = { title, parts, pages };
    const { width, height, marginTop } = this.paper;
    return pages.length > 0 ? pages : [{ width, height: Number.isFinite(height) ? height : 2 * marginTop, blocks: [] }];
  }

  private page(parts: readonly PagePart[], number: number | undefined, title: string | undefined): Page {
    const [{ of, page, piece: first }] = parts as [PagePart];
    const blocks = parts.flatMap(({ page, piece, down }) =>
      page.blocks.map((placed): PlacedBlock => ({ ...placed, y: placed.y + down, piece })),
    );
    const starts = parts.filter(startsPiece).map(({ of, piece, down }): PieceStart => {
      return { piece, title: pieceTitle(of.title, piece), y: down };
    });
    const [isPaper, copyright] = [Number.isFinite(of.paper.height), copyrightsOf(parts)];
    if (copyright || (isPaper && number !== undefined)) {
      const words = {
        number: isPaper ? number : undefined,
        bookTitle: number === 1 && first === HEAD ? undefined : title,
        copyright,
      };
      const block = bookFooter(this.fonts, of.paper, words);
      blocks.push({
        block,
        x: 0,
        y: page.height - of.paper.marginBottom + 10,
        firstBar: 0,
        barCount: 0,
        piece: HEAD,
        isFooter: true,
      });
    }
    return { width: page.width, height: page.height, blocks, starts, pieces: parts.map(({ piece }) => piece) };
  }
}
