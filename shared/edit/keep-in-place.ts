// Keeps chords over their words and notes when their names grow or shrink.
import type { Reading } from "../score/reader.ts";
import { keepColumns, STILL, type Shift } from "./columns.ts";
import type { TextEdit } from "./edits.ts";

const MOST_OPENED = 40;

/** Where a chord has no room to grow, the gap before the word under the next chord opens. */
function overWords(chords: string, words: string, line: number, changes: readonly TextEdit[]): TextEdit[] {
  const columns = [...chords.matchAll(/\S+/g)].map(({ index }) => index);
  const opened: { readonly from: number; readonly by: number }[] = [];
  const wanted: Shift = (column) => opened.reduce((all, { from, by }) => (from <= column ? all + by : all), 0);
  let relaid = keepColumns(chords, line, changes, wanted, false);
  for (const { 0: word, index } of /\t/.test(chords + words) ? [] : words.matchAll(/\S+/g)) {
    const first = columns.find((column) => column >= index - 1 && column < index + word.length);
    const by = first === undefined ? 0 : relaid.shift(first) - wanted(first);
    if (first === undefined || by <= 0 || opened.length >= MOST_OPENED) continue;
    opened.push({ from: Math.min(first, index), by });
    relaid = keepColumns(chords, line, changes, wanted, false);
  }
  return opened.length === 0
    ? relaid.edits
    : [...relaid.edits, ...keepColumns(words, line + 1, [], wanted, false).edits];
}

/** Adds to the edits of each line those of the spaces that must change with them. */
export function keepInPlace(
  { lines }: Reading,
  raw: readonly string[],
  byLine: ReadonlyMap<number, TextEdit[]>,
): TextEdit[] {
  const all: TextEdit[][] = [];
  let below: Shift | undefined;
  for (let line = lines.length; line > 0; line--) {
    const { kind, look } = lines[line - 1] ?? {};
    if (kind === "comment") continue;
    const [changes = [], text = "", under = ""] = [byLine.get(line), raw[line - 1], raw[line]];
    const notes: Shift | undefined = below;
    below = undefined;
    if (kind === "notes" && changes.length > 0) {
      const { edits, shift } = keepColumns(text, line, changes, STILL, true);
      all.push(edits);
      below = shift;
    } else if (kind === "chords" && !look?.music?.words && (notes ?? changes.length > 0)) {
      // Chords one space apart over a long line were not typed over its words, and a wider gap would say so.
      const isPacked = !/\S\s{2,}\S|\t/.test(text);
      const isLost =
        isPacked && !/^\s\s/.test(text) && text.trim().split(" ").length > 2 && under.length > 2 * text.length;
      if (lines[line]?.kind === "lyrics" && !isLost) all.push(overWords(text, under, line, changes));
      else all.push(keepColumns(text, line, changes, notes ?? STILL, isPacked && lines[line]?.kind !== "notes").edits);
    } else all.push(changes);
  }
  return all.reverse().flat();
}
