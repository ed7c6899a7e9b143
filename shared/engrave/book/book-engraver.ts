// Lays a book out: its front matter, its contents, its pieces and its index. Each piece is engraved as if it were
// alone, so none shows anything of the next, and only then are their pages put together and numbered.
import type { BookScores, PieceScore, Score } from "../../score/index.ts";
import type { Options } from "../../syntax/index.ts";
import { deepEqual } from "../../util/deep-equal.ts";
import { finish, type Steps } from "../../util/steps.ts";
import { memoize } from "../cache/memoize.ts";
import { Engraver } from "../engraver.ts";
import type { FontMetrics, MusicFont } from "../fonts/font-metrics.ts";
import { ScoreFonts } from "../ink/score-fonts.ts";
import { paperFor, type Paper } from "../page/paper.ts";
import type { Page, ScreenView } from "../pages.ts";
import { BookPages } from "./book-pages.ts";
import { blankPiece, engravedPiece, type EngravedPiece } from "./engraved-piece.ts";
import { firstBarsOf } from "./first-bars.ts";
import { ReleasedPieces } from "./released-pieces.ts";

/** Lets the screen show a long book before all of it is engraved. */
export interface Priority {
  /** The index of the piece that is being edited. It is always engraved, and an edit in it redoes little. */
  readonly focus: number;
  /** Whether to engrave a piece now. One that waits keeps the pages that it had, or gets a blank one. */
  isWanted(index: number): boolean;
  /**
   * What the screen shows of a piece. If that is little or nothing, a long piece gets only its opening, and waits.
   * Without this, each piece is engraved whole.
   */
  shownScore?(index: number): Score | undefined;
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
  waiting: number[] = [];
  /** The pieces that the last call engraved on more pages than their `pages` asks for. */
  tooLong: Score[] = [];
  /** Of the piece in focus. */
  readonly engraver: Engraver;
  private others: Engraver;
  private othersDone = 0;
  private barsEngraved = 0;
  private readonly released = new ReleasedPieces();
  private readonly remembered = new WeakMap<object, Remembered>();
  private view: ScreenView = {};
  private readonly pagesFor = memoize(
    2,
    (font: MusicFont, paper: Paper) => new BookPages(new ScoreFonts(this.metrics, font), paper),
  );

  /** `mostBarsHeld` suits a book that is drawn once, in order. Pieces past so many bars are engraved again to be drawn. */
  constructor(
    private readonly metrics: FontMetrics,
    private readonly mostBarsHeld = Infinity,
  ) {
    this.engraver = new Engraver(metrics);
    this.others = new Engraver(metrics);
  }

  /** At least one page. A single song gets just what an `Engraver` gives it. */
  engrave(book: BookScores, view: ScreenView = {}, priority?: Priority): readonly Page[] {
    return finish(this.engraveInSteps(book, view, priority));
  }

  /** Steps that are dropped leave what they measured for the next. They must not go on once others have begun. */
  *engraveInSteps({ head, pieces }: BookScores, view: ScreenView = {}, priority?: Priority): Steps<readonly Page[]> {
    this.waiting = [];
    this.tooLong = [];
    if (!head) return yield* this.pagesOf(this.engraver, pieces[0].score, 0, view, priority);
    if (!deepEqual(view, this.view)) this.view = view;
    const first = pieces[0].score.options;
    const options: Options = { ...first, scale: 1 };
    const paper = paperFor(options, view);
    const pages = this.pagesFor(options.font, paper);
    const engraved: EngravedPiece[] = [];
    for (const [index, piece] of pieces.entries()) {
      const known = this.remembered.get(piece.id ?? piece);
      if (known?.version === (piece.source ?? piece) && known.view === this.view) engraved.push(known.engraved);
      else if (!priority || index === priority.focus || priority.isWanted(index))
        engraved.push(yield* this.engravePiece(piece, index, priority));
      else {
        this.waiting.push(index);
        engraved.push(known?.engraved.pages[0]?.width === paper.width ? known.engraved : blankPiece(paper));
      }
    }
    const startsPage = pieces.map((piece) => piece.startsPage);
    yield;
    const whole = pages.of(head.score, engraved, startsPage, head.score.options.contents ?? first.contents);
    yield;
    return whole;
  }

  private *engravePiece(piece: PieceScore, index: number, priority: Priority | undefined): Steps<EngravedPiece> {
    const { view } = this;
    const { score } = piece;
    const engraver = index === priority?.focus ? this.engraver : this.otherEngraver();
    let pages = yield* this.pagesOf(engraver, score, index, view, priority);
    this.barsEngraved += score.bars.length;
    if (this.barsEngraved > this.mostBarsHeld)
      pages = this.released.pagesOf(pages, () => this.otherEngraver().engrave(score, view));
    const engraved = engravedPiece(score, pages, paperFor(score.options, view));
    if (this.waiting.at(-1) !== index)
      this.remembered.set(piece.id ?? piece, { version: piece.source ?? piece, view, engraved });
    return engraved;
  }

  private otherEngraver(): Engraver {
    if (++this.othersDone % PIECES_TO_AN_ENGRAVER === 0) this.others = new Engraver(this.metrics);
    return this.others;
  }

  private *pagesOf(
    engraver: Engraver,
    score: Score,
    index: number,
    view: ScreenView,
    priority: Priority | undefined,
  ): Steps<readonly Page[]> {
    const opening = priority?.shownScore && firstBarsOf(score, priority.shownScore(index));
    const pages = yield* engraver.engraveInSteps(opening ?? score, view);
    if (pages.length > (score.options.pages ?? Infinity)) this.tooLong.push(score);
    if (!opening) return pages;
    this.waiting.push(index);
    // The last page of an opening would seem to end the piece.
    return pages.length > 1 ? pages.slice(0, -1) : pages;
  }
}
