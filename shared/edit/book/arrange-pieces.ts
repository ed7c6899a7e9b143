// Adds pieces to a book, and changes their order.
import { joinPieces, PIECE_MARK, type Book, type Piece } from "../../score/index.ts";
import type { TextChange } from "../bookmarks.ts";
import type { TextPosition } from "../edits.ts";

export interface Arranged {
  /** To be made together. Each points into the old text. */
  readonly edits: readonly TextChange[];
  /** Where the piece that was moved, or the first that was added, starts afterwards. */
  readonly line: number;
}

const startOf = (line: number): TextPosition => ({ line, column: 0 });

const endOf = (lines: readonly string[], line = lines.length): TextPosition => ({
  line,
  column: lines[line - 1]?.length ?? 0,
});

/** The last line, up to `line`, that is not blank, or 0. */
function lastFilled(lines: readonly string[], line: number): number {
  while (line > 0 && !lines[line - 1]?.trim()) line--;
  return line;
}

/** Puts songs, or the pieces of other books, at the end of a text. With `replace` they take its place. */
export function appendPieces(text: string, songs: readonly string[], replace = false): Arranged {
  const lines = text.split("\n");
  const last = replace ? 0 : lastFilled(lines, lines.length);
  const range = { start: endOf(lines, last), end: endOf(lines) };
  if (last === 0) return { edits: [{ range: { ...range, start: startOf(1) }, text: joinPieces(songs) }], line: 1 };
  // Under a head, which the last line stands for, a first song that is a book becomes pieces too.
  const head = (lines[last - 1] ?? "").trim();
  return { edits: [{ range, text: joinPieces(songs, head).slice(head.length) }], line: last + 2 };
}

/** Moves a piece, with its `!piece` and any `!page`, so that its index is `to`. Nothing, if it would stay. */
export function movePiece(text: string, { pieces }: Book, from: number, to: number): Arranged | undefined {
  const [moved, target] = [pieces[from], pieces[to]];
  if (!moved || !target || from === to) return undefined;
  const lines = text.split("\n");
  const lastLineOf = (index: number): number =>
    lastFilled(lines, (pieces[index + 1]?.firstLine ?? lines.length + 1) - 1);
  // A first piece needs no mark, until another comes before it.
  const markFor = ({ linesAbove }: Piece): string => (linesAbove === 0 ? `${PIECE_MARK}\n` : "");
  const own = markFor(moved) + lines.slice(moved.firstLine - 1, lastLineOf(from)).join("\n");

  // The blank lines after it go with it, or for the last piece those before it.
  const [next, end] = [pieces[from + 1], endOf(lines, lastLineOf(from))];
  const cut = next
    ? { start: startOf(moved.firstLine), end: startOf(next.firstLine) }
    : { start: endOf(lines, lastLineOf(from - 1)), end };
  const breaks = next ? next.firstLine - end.line : moved.firstLine - cut.start.line;
  const gap = "\n".repeat(breaks);
  const at = to < from ? startOf(target.firstLine) : endOf(lines, lastLineOf(to));
  return {
    edits: [
      { range: cut, text: "" },
      { range: { start: at, end: at }, text: to < from ? own + gap + markFor(target) : gap + own },
    ],
    line: to < from ? at.line : at.line + breaks - (cut.end.line - cut.start.line),
  };
}
