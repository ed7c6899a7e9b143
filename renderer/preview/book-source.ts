import { withSheetsAsCharts } from "../../shared/app/shown-layout.ts";
import { BookEngraver, type Page, type ScreenView } from "../../shared/engrave/index.ts";
import type { Book, BookScores, Score } from "../../shared/score/index.ts";
import { deepEqual } from "../../shared/util/deep-equal.ts";
import type { Steps } from "../../shared/util/steps.ts";
import { SlicedWork } from "../sliced-work.ts";
import type { Song } from "../song.ts";
import type { PageFonts } from "./fonts.ts";
import type { PageView, ShownPages } from "./view/page-view.ts";

/** In characters. A shorter text is always engraved whole, and at once. */
const LONG_TEXT = 10_000;
/** In milliseconds: how long a longer one may be engraved in the task that changed it. A key needs a tenth of that. */
const FIRST_TIME = 40;
/** In milliseconds: for how long a later round takes up more pieces of a book, before it shows them. */
const ROUND_TIME = 200;

/** The engraver is given all of it, since it keeps a piece's pages for as long as the view is the same. */
export interface BookView extends ScreenView {
  readonly hasSheetsAsCharts: boolean;
}

const scoresOf = (book: Book, screen: BookView): BookScores =>
  screen.hasSheetsAsCharts ? withSheetsAsCharts(book) : book;

/** What is to be engraved. */
interface Order {
  readonly book: Book;
  readonly screen: BookView;
}

/**
 * Engraves the song for the preview. A long one takes several rounds, each done between events while the last one's
 * pages stay up: first the pieces in view, or only their openings if they are new, and then the rest.
 */
export class BookSource {
  private readonly work = new SlicedWork();
  private engraver: BookEngraver;
  private view: PageView | undefined;
  private order: Order | undefined;
  private shown: ShownPages = { pages: [], barsOf: () => [] };
  /** The book that `shown` is of, and the indexes of the pieces that it lacks. Absent for another song's pages. */
  private done: { readonly book: Book; readonly waiting: readonly number[] } | undefined;
  /** The view is waiting for `shownPages` to answer, and needs no telling. */
  private isAsked = false;
  private isBusy = false;

  constructor(
    private readonly song: Song,
    fonts: PageFonts,
  ) {
    this.engraver = new BookEngraver(fonts.fonts);
    fonts.onLoaded(() => {
      this.engraver = new BookEngraver(fonts.fonts);
      this.startAgain();
    });
    song.on("opened", () => {
      this.work.drop();
      this.done = undefined;
    });
  }

  /** Keeps a view up to date. */
  feed(view: PageView): void {
    this.view = view;
    const { song } = this;
    song.on("busy", () => {
      // The unread pieces of an earlier text must stay unread, since their readers have gone on to the new one.
      if (this.order?.book.head) this.work.drop();
      this.markBusy();
    });
    for (const event of ["opening", "read"] as const) song.on(event, () => this.startAgain());
    song.on("piece", () => {
      if (this.done?.waiting.includes(song.book.pieces.indexOf(song.reading))) this.startAgain();
    });
  }

  /** Every page, however long that takes. */
  allPages(screen: BookView): readonly Page[] {
    const { book } = this.song;
    this.work.drop();
    const pages = this.engraver.engrave(scoresOf(book, screen), screen);
    if (this.isBusy) this.startAgain();
    return pages;
  }

  /** The same object as before, until there are newer pages. The view is told of those that come later. */
  shownPages(screen: BookView): ShownPages {
    if (this.order && deepEqual(screen, this.order.screen)) return this.shown;
    const { book, isOpening } = this.song.latest;
    this.order = { book, screen };
    // In slices, the first page would have to take turns with the reading of the rest.
    const firstTime = this.isShort || isOpening ? Infinity : this.isBusy ? undefined : FIRST_TIME;
    this.isAsked = true;
    try {
      this.start(this.order, this.firstRound(this.order), firstTime);
    } finally {
      this.isAsked = false;
    }
    return this.shown;
  }

  private get isShort(): boolean {
    return this.song.text.length < LONG_TEXT;
  }

  private startAgain(): void {
    this.work.drop();
    this.order = undefined;
    this.view?.show();
    this.markBusy();
  }

  private start(order: Order, round: Steps<readonly Page[]>, firstTime: number | undefined): void {
    this.work.start(round, (pages) => this.show(order, pages), firstTime);
    this.markBusy();
  }

  private show(order: Order, pages: readonly Page[]): void {
    const { book } = order;
    const { waiting } = this.engraver;
    this.shown = { pages, barsOf: (piece = 0) => book.pieces[piece]?.score.bars ?? [] };
    this.done = { book, waiting };
    if (waiting.length > 0 && !this.song.isReading) this.start(order, this.laterRound(order, waiting), 0);
    this.markBusy();
    if (!this.isAsked) this.view?.show();
  }

  private markBusy(): void {
    this.isBusy = this.work.isBusy || this.song.isReading;
    this.view?.markBusy(this.isBusy);
  }

  private firstRound({ book, screen }: Order): Steps<readonly Page[]> {
    const focus = book.pieces.indexOf(this.song.latest.reading);
    const scores = scoresOf(book, screen);
    if (this.isShort) return this.engraver.engraveInSteps(scores, screen, { focus, isWanted: () => true });
    return this.engraver.engraveInSteps(scores, screen, {
      focus,
      isWanted: (index) => !this.song.isReading && this.isInView(index),
      shownScore: (index) => this.shownScore(book.pieces[index]?.id),
    });
  }

  private *laterRound({ book, screen }: Order, [next = 0]: readonly number[]): Steps<readonly Page[]> {
    // The pages of the round before are painted first.
    yield;
    const { pieces } = book;
    if (pieces[next]) yield* pieces[next].source.readInSteps();
    const deadline = performance.now() + ROUND_TIME;
    const hasTimeFor = (index: number): boolean => performance.now() < deadline && !!pieces[index]?.source.isRead;
    return yield* this.engraver.engraveInSteps(scoresOf(book, screen), screen, {
      focus: pieces.indexOf(this.song.latest.reading),
      isWanted: (index) => index === next || this.isInView(index) || hasTimeFor(index),
    });
  }

  private isInView(index: number): boolean {
    return this.view?.blocks.some(({ piece }) => piece === index) ?? false;
  }

  /** What the pages show of the piece with this identity, if they show all of it. */
  private shownScore(id: object | undefined): Score | undefined {
    const { book, waiting = [] } = this.done ?? {};
    return book?.pieces.find((piece, index) => piece.id === id && !waiting.includes(index))?.score;
  }
}
