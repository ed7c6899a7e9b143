// A second row of chords over a line of words, such as another way to play it, is spaced with those words too.
import type { SheetLine } from "../../../score/index.ts";
import type { ChartEntry } from "../entries.ts";
import type { TypedEntry } from "./typed-entries.ts";
import { endColumn } from "./typed-row.ts";

type Entry = ChartEntry | TypedEntry;

/** In columns: chords that are only listed have no wider gap. */
const WIDEST_LIST_GAP = 2;

const isChordRow = (entry: Entry | undefined): entry is TypedEntry =>
  entry?.type === "typed" && entry.style === "chords";

const hasBarLines = (line: SheetLine): boolean => line.some(({ text }) => text.includes("|"));

/** Whether a row was spaced for the words under the `lower` row, and is not a passage of its own. */
function isSpacedFor(upper: SheetLine, [lower = [], words = []]: readonly SheetLine[]): boolean {
  const isInline = lower[0]?.place.line === words[0]?.place.line;
  if (isInline || upper.some(({ kind }) => kind === "label" || kind === "words")) return false;
  if (hasBarLines(upper) && !hasBarLines(lower)) return false;
  const chords = upper.filter(({ chord }) => chord);
  return chords.some(({ column }, at) => {
    const before = chords[at - 1];
    return column - (before ? endColumn(before) : (words[0]?.column ?? 0)) > WIDEST_LIST_GAP;
  });
}

/** Adds an entry. Words with chords take in the row of chords before them, unless that ends a block of such rows. */
export function addEntry(entries: Entry[], entry: TypedEntry): void {
  const above = entries.at(-1);
  const isStacked = entry.style === "sung" && !entry.gap && isChordRow(above);
  if (!isStacked || (!above.gap && isChordRow(entries.at(-2))) || !isSpacedFor(above.lines[0] ?? [], entry.lines)) {
    entries.push(entry);
    return;
  }
  const played = [...above.played, ...entry.played].sort((a, b) => a.bar - b.bar);
  entries[entries.length - 1] = { ...above, style: "sung", lines: [...above.lines, ...entry.lines], played };
}
