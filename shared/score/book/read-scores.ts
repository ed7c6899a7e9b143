import { fileError, LIMIT_MESSAGES, LIMITS, type Diagnostic } from "../../syntax/index.ts";
import { finish } from "../../util/steps.ts";
import { EMPTY_SCORE, ScoreReader, type Overrides } from "../reader.ts";
import { readBook } from "./book-reader.ts";
import { singleSong, type BookScores, type PieceScore } from "./book-scores.ts";
import { Piece, PieceSource } from "./piece.ts";

export interface ReadScores extends BookScores {
  readonly diagnostics: readonly Diagnostic[];
}

/**
 * Reads a whole file once, for export. It keeps only each piece's score, which is a fraction of what editing needs.
 * `onPiece` is called after each piece of a book, and all through a single song.
 */
export function readScores(
  text: string,
  overrides?: Overrides,
  onPiece?: (done: number, total: number) => void,
): ReadScores {
  const book = readBook(text, overrides);
  if (!book.head) {
    finish(book.pieces[0].source.readInSteps(), () => onPiece?.(1, 1));
    return book;
  }
  const pieces: (PieceScore & Pick<ReadScores, "diagnostics">)[] = [];
  let bars = 0;
  for (const { source, firstLine, linesAbove, startsPage } of book.pieces) {
    const copy = new PieceSource(source.text, source.setting, new ScoreReader());
    const { score, diagnostics } = new Piece(copy, firstLine, linesAbove, startsPage);
    pieces.push({ score, diagnostics, startsPage });
    onPiece?.(pieces.length, book.pieces.length);
    if ((bars += score.bars.length) > LIMITS.bookBars) {
      const error = { ...fileError("limit", ...LIMIT_MESSAGES.bookBars), line: firstLine };
      return { ...singleSong(EMPTY_SCORE), diagnostics: [error] };
    }
  }
  const diagnostics = [book.head, ...pieces].flatMap((piece) => piece.diagnostics);
  return { head: book.head, pieces: pieces as [(typeof pieces)[number]], diagnostics };
}
