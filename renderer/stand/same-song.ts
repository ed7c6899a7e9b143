import type { Piece } from "../../shared/score/index.ts";

const linesOf = ({ source }: Piece): string[] => source.text.split("\n").filter((line) => line.trim());

/** Whether a piece is an earlier one after some edits, and not another song that was put in its place. */
export function isSameSong(earlier: Piece, piece: Piece): boolean {
  const [was, title] = [earlier.score.options.title, piece.score.options.title];
  if (title && title === was) return true;
  const [before, now] = [linesOf(earlier), new Set(linesOf(piece))];
  return before.filter((line) => now.has(line)).length > before.length / 2;
}
