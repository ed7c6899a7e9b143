import { pieceTitle, type Score } from "../score/index.ts";
import { fileError, quote, type Diagnostic } from "../syntax/index.ts";

/** Text in one format that was made from another, with a warning for each kind of thing that it could not hold. */
export interface WrittenText {
  readonly text: string;
  readonly warnings: readonly Diagnostic[];
}

/** A warning about a whole file, as one about a piece of a book. */
export const inPiece = (warning: Diagnostic, { options }: Score, index: number): Diagnostic => ({
  ...warning,
  message: `${quote(pieceTitle(options.title, index))}: ${warning.message}`,
});

/** Counts what one format has and the other cannot say. */
export class Losses {
  readonly #counts = new Map<string, number>();
  readonly #others: Diagnostic[] = [];

  /** `what` is a plural, with what became of it: "quarter tones were rounded to semitones". */
  add(what: string, count = 1): void {
    if (count > 0) this.#counts.set(what, (this.#counts.get(what) ?? 0) + count);
  }

  /** Adds warnings that are worded already, and not counted. */
  warn(warnings: readonly Diagnostic[]): void {
    this.#others.push(...warnings);
  }

  /** One for each kind. */
  get warnings(): Diagnostic[] {
    const counted = [...this.#counts].map(([what, count]): Diagnostic => ({
      ...fileError("not-kept", `${what} (${count.toLocaleString("en")})`, ""),
      severity: "warning",
    }));
    return [...this.#others, ...counted];
  }
}
