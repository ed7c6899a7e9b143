// Keeps chords over their syllables when their names grow or shrink, by changing only spaces.
import { keepColumns } from "./keep-columns.ts";
import { growthOf, type TextEdit } from "../edits.ts";

/** A chord, or whatever else starts after a space on its line. */
interface ChordLineItem {
  readonly from: number;
  /** The column of the words that it belongs over. */
  readonly over: number;
  /** How far it must stand from the start of the item before. */
  readonly room: number;
  /** It touches the item before, as in `A-D`, and so stands just that far from it. */
  readonly touches: boolean;
  readonly isChord: boolean;
}

type NumberedLine = Pick<TextEdit, "line" | "text">;

function itemsOf(text: string, columns: ReadonlyMap<number, number>, changes: readonly TextEdit[]): ChordLineItem[] {
  const starts = new Set([...text.matchAll(/\S+/g)].map(({ index }) => index));
  const growth = new Map(changes.map((edit) => [edit.from, growthOf(edit)]));
  const all = [...new Set([...starts, ...columns.keys()])].sort((a, b) => a - b);
  return all.map((from, index) => {
    const before = all[index - 1] ?? from;
    const width = text.slice(before, from).replace(/\s+$/, " ").length;
    const room = index > 0 ? width + (growth.get(before) ?? 0) : 0;
    return { from, over: columns.get(from) ?? from, room, touches: !starts.has(from), isChord: columns.has(from) };
  });
}

/**
 * Columns for the items over one word. Where they are crowded, the first gives way to the left: freely if it is at
 * the word's start, since a chord over a gap belongs to the word after it, and otherwise only to keep the last on the word.
 */
function fitOverWord(items: readonly ChordLineItem[], from: number, to: number): number[] {
  const chords = items.slice(0, items.findLastIndex(({ isChord }) => isChord) + 1);
  const columns = items.map(({ over }) => over);
  const pushed = chords.reduce((at, { over, room }) => Math.max(over, at + room), -Infinity);
  const isAtStart = (chords.find(({ isChord }) => isChord)?.over ?? from) <= from;
  let limit = isAtStart ? (chords.at(-1)?.over ?? from) : Math.min(pushed, to - 1);
  chords.toReversed().forEach(({ over, room }, index) => {
    columns[chords.length - 1 - index] = Math.min(over, limit);
    limit = (index === 0 ? limit : Math.min(over, limit)) - room;
  });
  return columns;
}

/**
 * Adds to the edits of a chord line those of the spaces in it and in its words. `columns` gives, for the index of each
 * chord, the column that it belongs over. Where a chord has no room, the gap before its word opens.
 */
export function keepOverSyllables(
  chords: NumberedLine,
  words: NumberedLine,
  columns: ReadonlyMap<number, number>,
  changes: readonly TextEdit[],
): TextEdit[] {
  const items = itemsOf(chords.text, columns, changes);
  const spans = [...words.text.matchAll(/\S+/g)].map(({ 0: word, index }) => [index, index + word.length] as const);
  const [chordShifts, wordShifts] = [new Map<number, number>(), new Map<number, number>()];
  let [next, opened, at, wordEnd] = [0, 0, 0, 0];
  for (const [from, to] of [...spans, [Infinity, Infinity] as const]) {
    const first = next;
    while ((items[next]?.over ?? Infinity) < to) next++;
    const own = items.slice(first, next);
    const wanted = to < Infinity ? fitOverWord(own, from, to) : own.map(({ over }) => over);
    if (to < Infinity && own.some(({ isChord }) => isChord))
      opened = Math.max(opened, Math.max(at + (own[0]?.room ?? 0), wordEnd) - (wanted[0] ?? 0));
    own.forEach((item, index) => {
      at = Math.max(at + item.room, item.touches ? 0 : (wanted[index] ?? 0) + opened);
      chordShifts.set(item.from, at - item.from);
    });
    wordShifts.set(from, opened);
    wordEnd = to + opened;
  }
  return [
    ...keepColumns(chords.text, chords.line, changes, (column) => chordShifts.get(column) ?? 0, false).edits,
    ...keepColumns(words.text, words.line, [], (column) => wordShifts.get(column) ?? 0, false).edits,
  ];
}
