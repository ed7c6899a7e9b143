import { BookReader, indexLines, openingOf, type Book, type Overrides, type Piece } from "../shared/score/index.ts";
import type { Diagnostic } from "../shared/syntax/index.ts";
import type { Steps } from "../shared/util/steps.ts";
import { BookChecker } from "./book-checker.ts";
import { SlicedWork } from "./sliced-work.ts";

/** In characters. A shorter text is always read at once. */
const LONG_TEXT = 20_000;
/** In milliseconds: how long a longer one may be read in the task that changed it. */
const FIRST_TIME = { opened: 25, typed: 25, pasted: 0 };

interface ReaderListener {
  /** The piece that has to be read before a book is of use. */
  wanted(book: Book): Piece;
  onOpening(): void;
  onRead(book: Book): void;
  /** The pieces of a long book that had to wait have been read too. */
  onChecked(): void;
}

/** Reads a song's text after each change: at once if that is quick, and otherwise between events. */
export class SongReader {
  readonly #reader = new BookReader();
  readonly #work = new SlicedWork();
  readonly #checker = new BookChecker(() => this.listener.onChecked());
  #opening: Book | undefined;
  readonly emptyBook = this.#reader.read("");

  constructor(private readonly listener: ReaderListener) {}

  get isBusy(): boolean {
    return this.#work.isBusy;
  }

  /** The first bars of a long song that was opened, until all of it has been read. */
  get opening(): Book | undefined {
    return this.#opening;
  }

  get diagnostics(): readonly Diagnostic[] {
    return this.#checker.diagnostics;
  }

  /** Starts from the top. Lines that a reading under way has got through are only looked up. */
  read(text: string, overrides: Overrides, cause: keyof typeof FIRST_TIME): void {
    const isLong = text.length >= LONG_TEXT;
    const spareTime = this.isBusy ? 0 : FIRST_TIME[cause];
    const firstTimeFor = ({ length }: string): number => (length < LONG_TEXT ? Infinity : spareTime);
    const onRead = (book: Book): void => {
      this.#opening = undefined;
      this.#checker.check(book, isLong ? 0 : Infinity);
      this.listener.onRead(book);
    };
    const readAll = (time: number): void => this.#work.start(this.#readBook(text, overrides), onRead, time);
    const onOpening = (book: Book): void => {
      this.#opening = book;
      readAll(0);
      this.listener.onOpening();
    };
    this.stop();
    const opening = isLong && cause === "opened" ? openingOf(text) : undefined;
    if (opening === undefined) readAll(firstTimeFor(text));
    else this.#work.start(this.#readBook(opening, overrides), onOpening, firstTimeFor(opening));
  }

  /** Does what is left of a reading at once. */
  finish(): void {
    while (this.isBusy) this.#work.finish();
  }

  stop(): void {
    this.#work.drop();
    this.#checker.stop();
  }

  *#readBook(text: string, overrides: Overrides): Steps<Book> {
    // A task with no time to spare ends here.
    yield;
    const book = yield* this.#reader.readInSteps(text, overrides);
    // Every page of a book depends on the options of its first piece.
    yield* book.pieces[0].source.readInSteps();
    // The cursor may go to another piece meanwhile.
    do {
      const { score } = yield* this.listener.wanted(book).source.readInSteps();
      yield* indexLines(score.bars);
    } while (!this.listener.wanted(book).source.isRead);
    return book;
  }
}
