import { fileError, type Diagnostic } from "../syntax/index.ts";

/** Counts what one format has and the other cannot say. */
export class Losses {
  readonly #counts = new Map<string, number>();

  /** `what` is a plural, with what became of it: "quarter tones were rounded to semitones". */
  add(what: string, count = 1): void {
    if (count > 0) this.#counts.set(what, (this.#counts.get(what) ?? 0) + count);
  }

  /** One for each kind. */
  get warnings(): Diagnostic[] {
    return [...this.#counts].map(([what, count]) => ({
      ...fileError("not-kept", `${what} (${count.toLocaleString("en")})`, ""),
      severity: "warning",
    }));
  }
}
