import { BookEngraver, type Page, type ScreenView } from "../../shared/engrave/index.ts";
import type { Song } from "../song.ts";
import type { PageFonts } from "./fonts.ts";
import type { PageView, ShownPages } from "./view/page-view.ts";

/** In milliseconds: how long to go on engraving other pieces when a book is opened, and in each later task. */
const OPENING_TIME = 60;
const SLICE_TIME = 20;

/** Engraves the song for the preview. Of a long book it does what is in view at once, and the rest between events. */
export class BookSource {
  private engraver: BookEngraver;
  private view: PageView | undefined;
  private spareTime = OPENING_TIME;
  private timer: ReturnType<typeof setTimeout> | undefined;

  constructor(
    private readonly song: Song,
    fonts: PageFonts,
  ) {
    this.engraver = new BookEngraver(fonts.fonts);
    fonts.onLoaded(() => {
      this.engraver = new BookEngraver(fonts.fonts);
      this.view?.show();
    });
    song.on("opened", () => (this.spareTime = OPENING_TIME));
  }

  /** Keeps a view up to date. */
  feed(view: PageView): void {
    this.view = view;
    const { song } = this;
    song.on("busy", () => {
      clearTimeout(this.timer);
      view.markBusy(true);
    });
    for (const event of ["opening", "read"] as const) song.on(event, () => view.show());
    song.on("piece", () => {
      if (this.engraver.waiting.includes(song.book.pieces.indexOf(song.reading))) view.show();
    });
  }

  /** Every page, however long that takes. */
  allPages(screen: ScreenView): readonly Page[] {
    return this.engraver.engrave(this.song.book, screen);
  }

  shownPages(screen: ScreenView): ShownPages {
    const { book, reading } = this.song.latest;
    const inView = new Set(this.view?.blocks.map(({ piece }) => piece));
    const deadline = performance.now() + this.spareTime;
    const isWanted = (index: number): boolean => inView.has(index) || performance.now() < deadline;
    const pages = this.engraver.engrave(book, screen, { focus: book.pieces.indexOf(reading), isWanted });
    this.spareTime = 0;
    clearTimeout(this.timer);
    const isBusy = this.engraver.waiting.length > 0;
    if (isBusy) this.timer = setTimeout(() => this.goOn());
    this.view?.markBusy(isBusy || this.song.isReading);
    return { pages, barsOf: (piece = 0) => book.pieces[piece]?.score.bars ?? [] };
  }

  private goOn(): void {
    this.spareTime = SLICE_TIME;
    this.view?.show();
  }
}
