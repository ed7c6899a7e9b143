// Lays a book out: its front matter, its contents, its pieces and its index. Each piece is engraved as if it were
// alone, so none shows anything of the next, and only then are their pages put together and numbered.
import type { BookScores, PieceScore, Score } from "../../score/index.ts";
import type { Options } from "../../syntax/index.ts";
import { deepEqual } from "../../util/deep-equal.ts";
import { memoize } from "../cache/memoize.ts";
import { Engraver } from "../engraver.ts";
import type { FontMetrics, MusicFont } from "../fonts/font-metrics.ts";
import { ScoreFonts } from "../ink/score-fonts.ts";
import { paperFor, type Paper } from "../page/paper.ts";
import type { Page, ScreenView } from "../pages.ts";
import { BookPages } from "./book-pages.ts";
import { blankPiece, engravedPiece, type EngravedPiece } from "./engraved-piece.ts";

/** Lets the screen show a long book before all of it is engraved. */
export interface Priority {
  /** The index of the piece that is being edited. It is always engraved, and an edit in it redoes little. */
  readonly focus: number;
  /** Whether to engrave a piece now. One that waits keeps the pages that it had, or gets a blank one. */
  isWanted(index: number): boolean;
}

/** An engraver remembers every setting that it has tried, so those of a long book are let go as it goes on. */
const PIECES_TO_AN_ENGRAVER = 20;

interface Remembered {
  readonly version: object;
  readonly view: ScreenView;
  readonly engraved: EngravedPiece;
}

/** Lays books out on pages. It remembers each piece's, so an edit costs what it costs in that piece alone. */
export class BookEngraver {
  /** The indexes of the pieces that the last call left waiting. */
  waiting: readonly number[] = [];
  /** The pieces that the last call engraved on more pages than their `pages` asks for. */
  tooLong: Score[] = [];
  /** Of the piece in focus. */
  readonly engraver: Engraver;
  private others: Engraver;
  private othersDone = 0;
  private readonly remembered = new WeakMap<object, Remembered>();
  private view: ScreenView = {};
  private readonly pagesFor = memoize(
    2,
    (font: MusicFont, paper: Paper) => new BookPages(new ScoreFonts(this.metrics, font), paper),
  );

  constructor(private readonly metrics: FontMetrics) {
    this.engraver = new Engraver(metrics);
    this.others = new Engraver(metrics);
  }

  /** At least one page. A single song gets just what an `Engraver` gives it. */
  engrave({ head, pieces }: BookScores, view: ScreenView = {}, priority?: Priority): readonly Page[] {
    const waiting: number[] = [];
    this.waiting = waiting;
    this.tooLong = [];
    if (!head) return this.checked(pieces[0].score, this.engraver.engrave(pieces[0].score, view));
    if (!deepEqual(view, this.view)) this.view = view;
    const first = pieces[0].score.options;
    const options: Options = { ...first, scale: 1 };
    const paper = paperFor(options, view);
    const pages = this.pagesFor(options.font, paper);
    const engraved = pieces.map((piece, index) => {
      const known = this.remembered.get(piece.id ?? piece);
      if (known?.version === (piece.source ?? piece) && known.view === this.view) return known.engraved;
      const isFocus = index === priority?.focus;
      if (!priority || isFocus || priority.isWanted(index)) return this.engravePiece(piece, isFocus);
      waiting.push(index);
      return known?.engraved.pages[0]?.width === paper.width ? known.engraved : blankPiece(paper);
    });
    const startsPage = pieces.map((piece) => piece.startsPage);
    return pages.of(head.score, engraved, startsPage, head.score.options.contents ?? first.contents);
  }

  private checked(score: Score, pages: readonly Page[]): readonly Page[] {
    if (pages.length > (score.options.pages ?? Infinity)) this.tooLong.push(score);
    return pages;
  }

  private engravePiece(piece: PieceScore, isFocus: boolean): EngravedPiece {
    const { view } = this;
    const { score } = piece;
    if (!isFocus && ++this.othersDone % PIECES_TO_AN_ENGRAVER === 0) this.others = new Engraver(this.metrics);
    const pages = this.checked(score, (isFocus ? this.engraver : this.others).engrave(score, view));
    const engraved = engravedPiece(score, pages, paperFor(score.options, view));
    this.remembered.set(piece.id ?? piece, { version: piece.source ?? piece, view, engraved });
    return engraved;
  }
}
