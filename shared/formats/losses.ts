import { fileError, type Diagnostic } from "../syntax/index.ts";

/** Text in one format that was made from another, with a warning for each kind of thing that it could not hold. */
export interface WrittenText {
  readonly text: string;
  readonly warnings: readonly Diagnostic[];
}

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
