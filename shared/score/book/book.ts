import { withoutEmphasis } from "../../util/emphasis.ts";
import type { Diagnostic } from "../../syntax/index.ts";
import { firstIndex } from "../../util/search.ts";
import type { BookScores } from "./book-scores.ts";
import type { Piece } from "./piece.ts";

/** A whole file. A text with no `!piece` is one piece, and has no head. */
export interface Book {
  /** The book's title, front matter and defaults. It is empty where the file starts with its first piece. */
  readonly head?: Piece;
  readonly pieces: readonly [Piece, ...Piece[]];
  /** The mistakes in all of it, in line order. Asking for them reads every piece. */
  readonly diagnostics: readonly Diagnostic[];
}

/** The head, if there is one, and the pieces. */
export const sectionsOf = ({ head, pieces }: Book): readonly Piece[] => (head ? [head, ...pieces] : pieces);

/** The index of the piece that a line, from 1, is in. A line of the head counts as the first piece's. */
export const pieceIndexAt = ({ pieces }: Book, line: number): number =>
  Math.max(0, firstIndex(pieces.length, (index) => (pieces[index]?.firstLine ?? 0) > line) - 1);

export const pieceAt = (book: Book, line: number): Piece => book.pieces[pieceIndexAt(book, line)] ?? book.pieces[0];

/** The piece that a line is in, or the head. */
export const sectionAt = (book: Book, line: number): Piece =>
  book.head && line < book.pieces[0].firstLine ? book.head : pieceAt(book, line);

/** The book's title, or the song's in a file of one, as plain words. */
export function titleOfBook({ head, pieces }: BookScores): string | undefined {
  const { title } = (head ?? pieces[0]).score.options;
  return title && withoutEmphasis(title);
}
