// Which bars a line of the text has a part in. The index follows the score last asked about, from edit to edit.
import type { LineId } from "../syntax/diagnostic.ts";
import type { Bar } from "./model.ts";

let indexed: readonly Bar[] = [];
/** A line and a bar for each time that the one is met in the other, in the order of the bars. */
let lines: LineId[] = [];
let owners: number[] = [];

function addLines({ staves }: Bar, found: LineId[]): void {
  let last = -1;
  const add = (line: LineId): unknown => line === last || found.push((last = line));
  for (const { voices, symbols } of staves) {
    for (const notes of voices)
      notes.forEach(({ place, lyrics, filler }) => {
        if (!filler) add(place.line);
        lyrics?.forEach((syllable) => syllable && add(syllable.place.line));
      });
    for (const { place } of symbols) add(place.line);
  }
}

/** Where the entries of a bar start. */
function entryOf(bar: number): number {
  let [low, high] = [0, owners.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((owners[middle] ?? bar) < bar) low = middle + 1;
    else high = middle;
  }
  return low;
}

function follow(bars: readonly Bar[]): void {
  const old = indexed;
  const moved = bars.length - old.length;
  let [from, to] = [0, bars.length];
  while (from < to && bars[from] === old[from]) from++;
  while (to > from && to - moved > from && bars[to - 1] === old[to - 1 - moved]) to--;
  const [newLines, newOwners]: [LineId[], number[]] = [[], []];
  for (let bar = from; bar < to; bar++) {
    addLines(bars[bar] as Bar, newLines);
    while (newOwners.length < newLines.length) newOwners.push(bar);
  }
  const [start, end] = [entryOf(from), entryOf(to - moved)];
  const after = owners.slice(end);
  lines = lines.slice(0, start).concat(newLines, lines.slice(end));
  owners = owners.slice(0, start).concat(newOwners, moved ? after.map((bar) => bar + moved) : after);
  indexed = bars;
}

/** The indexes, in order, of the bars that have a note, a word or a symbol from a line. */
export function barsOnLine(bars: readonly Bar[], line: LineId): number[] {
  if (bars !== indexed) follow(bars);
  const found = new Set<number>();
  for (let at = lines.indexOf(line); at >= 0; at = lines.indexOf(line, at + 1)) found.add(owners[at] ?? 0);
  return [...found];
}
