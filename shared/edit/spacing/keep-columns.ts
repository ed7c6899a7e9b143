// Changes words on a line while the others keep their columns.
import { PLAYING_ADVICE } from "../../syntax/index.ts";
import { growthOf, type TextEdit } from "../edits.ts";

/** How far what stood in a column has moved to the right. */
export type ColumnShift = (column: number) => number;

export const NO_SHIFT: ColumnShift = () => 0;

const advance = (column: number, text: string): number =>
  text.includes("\t")
    ? [...text].reduce((at, letter) => (letter === "\t" ? at + 8 - (at % 8) : at + 1), column)
    : column + text.length;

/**
 * Adds to a line's edits those of the gaps between its words, so that each word stands `wanted` from its old column,
 * or as near as a gap of one space allows. With `keepSingleSpaces`, such a gap is never widened.
 */
export function keepColumns(
  raw: string,
  line: number,
  changes: readonly TextEdit[],
  wanted: ColumnShift,
  keepSingleSpaces: boolean,
): { edits: TextEdit[]; shift: ColumnShift } {
  const edits = changes.toSorted((a, b) => a.from - b.from);
  const moves: { readonly column: number; readonly by: number }[] = [];
  const gaps: TextEdit[] = [];
  let [done, next, before, after] = [0, 0, 0, 0];
  for (const { 0: gap, index } of raw.matchAll(/^\s*(?=\S)|(?<=\S)\s+(?=\S)/g)) {
    if (edits.some(({ from, to }, at) => at >= next && from <= index && index < to && gap !== "")) continue;
    const words = raw.slice(done, index);
    [before, after] = [advance(before, words), advance(after, words)];
    for (let edit = edits[next]; edit && edit.to <= index && index > 0; edit = edits[++next]) after += growthOf(edit);
    before = advance(before, gap);
    const column = before + wanted(before);
    if (advance(after, gap) === column || (keepSingleSpaces && gap.length <= 1)) after = advance(after, gap);
    else {
      PLAYING_ADVICE.lastIndex = index + gap.length;
      // Advice is told from words by the gap before it.
      const least = gap.length > 1 && PLAYING_ADVICE.test(raw) ? 2 : 1;
      const mayClose = index === 0 || (!keepSingleSpaces && raw[index + gap.length] === "|");
      const width = Math.max(mayClose ? 0 : least, column - after);
      if (gap !== " ".repeat(width)) gaps.push({ line, from: index, to: index + gap.length, text: " ".repeat(width) });
      after += width;
    }
    moves.push({ column: before, by: after - before });
    done = index + gap.length;
  }
  // A chord over a gap belongs to the word after it.
  const shift: ColumnShift = (column) => {
    const at = moves.findLastIndex((move) => move.column <= column);
    return moves[/\s/.test(raw.charAt(column)) ? at + 1 : at]?.by ?? moves.at(-1)?.by ?? 0;
  };
  return { edits: [...gaps, ...edits], shift };
}
