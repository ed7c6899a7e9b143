// Lets what works on the text of one song work on a piece of a book.
import { PIECE_MARK, type Piece, type Book } from "../../score/index.ts";
import type { TextChange } from "../bookmarks.ts";
import type { TextEdit, TextRange } from "../edits.ts";

export const rangeMovedDown = ({ start, end }: TextRange, lines: number): TextRange => ({
  start: { ...start, line: start.line + lines },
  end: { ...end, line: end.line + lines },
});

/** A range of the file, in the lines of a piece's own text. Nothing, if it lies outside that text. */
export function rangeInPiece({ source, linesAbove }: Piece, range: TextRange): TextRange | undefined {
  const { start, end } = rangeMovedDown(range, -linesAbove);
  const last = { line: source.lineBreaks + 1, column: source.text.length - source.text.lastIndexOf("\n") - 1 };
  if (end.line < 1 || start.line > last.line) return undefined;
  return { start: start.line < 1 ? { line: 1, column: 0 } : start, end: end.line > last.line ? last : end };
}

/** An edit of a piece's own text, as one of the file. */
export const editInFile = ({ linesAbove }: Piece, edit: TextEdit | TextChange): TextEdit | TextChange =>
  "range" in edit
    ? { ...edit, range: rangeMovedDown(edit.range, linesAbove) }
    : { ...edit, line: edit.line + linesAbove };

/** A text whose first piece reads as this one does in its book: the head, for its options, and the piece. */
export function textOfPiece({ head }: Book, { source, linesAbove }: Piece): string {
  return linesAbove === 0 ? source.text : `${head?.source.text ?? ""}${PIECE_MARK}\n${source.text}`;
}

/** What an edit did to the places in a piece. One that was cut out and put in elsewhere has only changed its lines. */
export function changesOfPiece(before: Piece, after: Piece, changes: readonly TextChange[]): readonly TextChange[] {
  if (before.source.text.trimEnd() !== after.source.text.trimEnd() || before.linesAbove === after.linesAbove)
    return changes;
  const down = after.linesAbove - before.linesAbove;
  const range = { start: { line: 1, column: 0 }, end: { line: 1 + Math.max(0, -down), column: 0 } };
  return [{ range, text: "\n".repeat(Math.max(0, down)) }];
}
