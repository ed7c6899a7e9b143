// What the outline lists: a song's parts and sections, or a book's pieces, each of which opens to show its own.
import { findPieces, outlineOf } from "../../shared/edit/index.ts";
import type { Book, Piece } from "../../shared/score/index.ts";

export interface OutlineRow {
  /** The index of the piece that it is, or is in. */
  readonly piece: number;
  readonly line: number;
  /** Absent for a piece, whose name is looked up only when its row comes into view. */
  readonly entry?: Pick<ReturnType<typeof outlineOf>[number], "name" | "kind" | "depth">;
}

const entryRows = ({ source, linesAbove }: Piece, piece: number): OutlineRow[] =>
  outlineOf(source.reading).map(({ line, name, kind, depth }) => ({
    piece,
    line: line + linesAbove,
    entry: { name, kind, depth },
  }));

/** The rows of a book's pieces that are found by `typed`, with the insides of those whose ids are `open`. */
export function outlineRows(book: Book, typed: string, open: WeakSet<object>): OutlineRow[] {
  if (!book.head) return entryRows(book.pieces[0], 0);
  return findPieces(book, typed).flatMap((index) => {
    const piece = book.pieces[index] as Piece;
    const inside = open.has(piece.id) ? entryRows(piece, index).filter(({ entry }) => entry?.kind !== "title") : [];
    return [{ piece: index, line: piece.firstLine }, ...inside];
  });
}
