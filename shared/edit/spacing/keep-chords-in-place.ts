// Keeps chords over their words and notes when their names grow or shrink.
import type { Reading } from "../../score/index.ts";
import { isSpacingLost, shareWords, type ParsedLine } from "../../syntax/index.ts";
import { keepColumns, NO_SHIFT, type ColumnShift } from "./keep-columns.ts";
import { growthOf, type TextEdit } from "../edits.ts";
import { keepOverSyllables } from "./keep-over-syllables.ts";

/** The edits of a chord line and of the words under it, unless its chords do not go by their columns. */
function withWords(
  lines: readonly ParsedLine[],
  raw: readonly string[],
  line: number,
  changes: readonly TextEdit[],
): TextEdit[] | undefined {
  const under = lines[line]?.kind === "lyrics" ? line + 1 : line + 2;
  const [chords, { kind, content } = {}] = [lines[line - 1]?.content.music?.chords?.chords, lines[under - 1]];
  const [text = "", sung = ""] = [raw[line - 1], raw[under - 1]];
  if (!chords || kind !== "lyrics" || !content?.words) return undefined;
  if (under > line + 1 && (lines[line]?.content.music ?? lines[line]?.tab)) return undefined;
  if (/\t/.test(text + sung)) return keepColumns(text, line, changes, NO_SHIFT, false).edits;
  const width = content.words.to - content.words.from;
  const growth = changes.reduce((all, edit) => all + growthOf(edit), 0);
  const wasLost = isSpacingLost(chords, content.words.from, width);
  if (wasLost && isSpacingLost(chords, content.words.from, width - 2 * growth)) return undefined;
  // Longer names would seem to have been typed over the words, so each goes over its share of them.
  const shares = wasLost ? shareWords(content.words, chords).byChord : undefined;
  const columns = new Map(
    chords.map(({ place: { from } }, index) => [from, shares ? (shares[index]?.place.from ?? sung.length) : from]),
  );
  return keepOverSyllables({ line, text }, { line: under, text: sung }, columns, changes);
}

/** Adds to the edits of each line those of the spaces that must change with them. */
export function keepChordsInPlace(
  { lines }: Reading,
  raw: readonly string[],
  byLine: ReadonlyMap<number, TextEdit[]>,
): TextEdit[] {
  const all: TextEdit[][] = [];
  let below: ColumnShift | undefined;
  for (let line = lines.length; line > 0; line--) {
    const { kind, content } = lines[line - 1] ?? {};
    if (kind === "comment") continue;
    const [changes = [], text = ""] = [byLine.get(line), raw[line - 1]];
    const notes: ColumnShift | undefined = below;
    below = undefined;
    if (kind === "notes" && changes.length > 0) {
      const { edits, shift } = keepColumns(text, line, changes, NO_SHIFT, true);
      all.push(edits);
      below = shift;
    } else if (kind === "chords" && !content?.music?.words && (notes ?? changes.length > 0)) {
      const singles = !/\S\s{2,}\S|\t/.test(text) && lines[line]?.kind !== "notes";
      all.push(
        withWords(lines, raw, line, changes) ?? keepColumns(text, line, changes, notes ?? NO_SHIFT, singles).edits,
      );
    } else all.push(changes);
  }
  return all.reverse().flat();
}
