import { sectionsOf, type Book } from "../shared/score/index.ts";
import type { Diagnostic } from "../shared/syntax/index.ts";

/** In milliseconds: how long to read in one task. */
const SLICE_TIME = 10;

/** Finds the problems of a whole book between events, so that a long one opens at once. */
export class BookChecker {
  #book: Book | undefined;
  #known: readonly Diagnostic[] | undefined;
  #timer: ReturnType<typeof setTimeout> | undefined;

  /** `onDone` is called when pieces that had to wait have all been read. */
  constructor(private readonly onDone: () => void) {}

  /** Those of the pieces that have been read. */
  get diagnostics(): readonly Diagnostic[] {
    const sections = this.#book ? sectionsOf(this.#book) : [];
    return (this.#known ??= sections.flatMap((piece) => (piece.source.isRead ? piece.diagnostics : [])));
  }

  check(book: Book): void {
    clearTimeout(this.#timer);
    this.#book = book;
    this.#readSome(book);
  }

  /** Reads at least one piece, which after a keystroke is all. Answers whether none is left. */
  #readSome(book: Book): boolean {
    const deadline = performance.now() + SLICE_TIME;
    const unread = sectionsOf(book).filter(({ source }) => !source.isRead);
    const isDone = unread.every(({ source }, at) => (at === 0 || performance.now() < deadline) && source.reading);
    this.#known = undefined;
    if (!isDone) this.#timer = setTimeout(() => this.#readSome(book) && this.onDone());
    return isDone;
  }
}
