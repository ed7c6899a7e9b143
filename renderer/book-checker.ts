import { sectionsOf, type Book } from "../shared/score/index.ts";
import type { Diagnostic } from "../shared/syntax/index.ts";
import type { Steps } from "../shared/util/steps.ts";
import { SlicedWork } from "./sliced-work.ts";

/** Finds the problems of a whole book between events, so that a long one opens at once. */
export class BookChecker {
  readonly #work = new SlicedWork();
  #book: Book | undefined;
  #known: readonly Diagnostic[] | undefined;

  /** `onDone` is called when pieces that had to wait have all been read. */
  constructor(private readonly onDone: () => void) {}

  /** Those of the pieces that have been read. */
  get diagnostics(): readonly Diagnostic[] {
    const sections = this.#book ? sectionsOf(this.#book) : [];
    return (this.#known ??= sections.flatMap((piece) => (piece.source.isRead ? piece.diagnostics : [])));
  }

  /** Reads for `firstTime` milliseconds at once. */
  check(book: Book, firstTime: number): void {
    [this.#book, this.#known] = [book, undefined];
    let hasWaited = false;
    this.#work.start(this.#readAll(book), () => hasWaited && this.onDone(), firstTime);
    hasWaited = true;
  }

  /** For a book whose text has changed. */
  stop(): void {
    this.#work.drop();
  }

  *#readAll(book: Book): Steps {
    for (const { source } of sectionsOf(book)) {
      if (!source.isRead) yield* source.readInSteps();
      this.#known = undefined;
    }
  }
}
