import type { Diagnostic } from "../../syntax/index.ts";
import { ScoreReader, type Overrides, type Reading } from "../reader.ts";

/** A whole file: its pieces in order, and the mistakes in all of them. */
export interface Book {
  readonly pieces: readonly [Reading, ...Reading[]];
  readonly diagnostics: readonly Diagnostic[];
}

/** Reads a file again and again as it is edited, with a reader for each piece. A file holds one piece. */
export class BookReader {
  private readonly reader = new ScoreReader();

  read(text: string, overrides?: Overrides): Book {
    const piece = this.reader.read(text, overrides);
    return { pieces: [piece], diagnostics: piece.diagnostics };
  }
}

/** Reads a file once. It never throws: what is wrong with the text is in the diagnostics. */
export const readBook = (text: string, overrides?: Overrides): Book => new BookReader().read(text, overrides);
