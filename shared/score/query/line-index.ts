// Which bars a line of the text has a part in. The index follows the score last asked about, from edit to edit.
import type { LineId } from "../../syntax/index.ts";
import { firstIndex } from "../../util/search.ts";
import { finish, ITEMS_PER_STEP, type Steps } from "../../util/steps.ts";
import { changedItems } from "../incremental/changed-range.ts";
import type { Bar, Note } from "../model.ts";

let indexed: readonly Bar[] = [];
/** A line and a bar for each time that the one is met in the other, in the order of the bars. */
let lines: LineId[] = [];
let barIndexes: number[] = [];

function addLine(found: LineId[], from: number, line: LineId): void {
  if (found.length === from || found[found.length - 1] !== line) found.push(line);
}

function addLines({ staves }: Bar, found: LineId[]): void {
  const from = found.length;
  for (const { voices, symbols } of staves) {
    for (const notes of voices) {
      for (let at = 0; at < notes.length; at++) {
        const { place, lyrics, filler } = notes[at] as Note;
        if (!filler) addLine(found, from, place.line);
        if (lyrics) for (const syllable of lyrics) if (syllable) addLine(found, from, syllable.place.line);
      }
    }
    if (symbols.length > 0) for (const { place } of symbols) addLine(found, from, place.line);
  }
}

/** Where the entries of a bar start. */
const entryOf = (bar: number): number => firstIndex(barIndexes.length, (entry) => (barIndexes[entry] ?? bar) >= bar);

/** Brings the index up to these bars, so that the next question about them is quick. */
export function* indexLines(bars: readonly Bar[]): Steps {
  if (bars === indexed) return;
  const { from, to, moved } = changedItems(indexed, bars);
  // Another score may be asked about during a pause.
  const [oldLines, oldBarIndexes, start, end] = [lines, barIndexes, entryOf(from), entryOf(to - moved)];
  const [newLines, newBarIndexes]: [LineId[], number[]] = [[], []];
  for (let bar = from; bar < to; bar++) {
    addLines(bars[bar] as Bar, newLines);
    while (newBarIndexes.length < newLines.length) newBarIndexes.push(bar);
    if ((bar + 1) % ITEMS_PER_STEP === 0) yield;
  }
  const after = oldBarIndexes.slice(end);
  lines = oldLines.slice(0, start).concat(newLines, oldLines.slice(end));
  barIndexes = oldBarIndexes.slice(0, start).concat(newBarIndexes, moved ? after.map((bar) => bar + moved) : after);
  indexed = bars;
}

/** The indexes, in order, of the bars that have a note, a word or a symbol from a line. */
export function barsOnLine(bars: readonly Bar[], line: LineId): number[] {
  if (bars !== indexed) finish(indexLines(bars));
  const found = new Set<number>();
  for (let at = lines.indexOf(line); at >= 0; at = lines.indexOf(line, at + 1)) found.add(barIndexes[at] ?? 0);
  return [...found];
}
