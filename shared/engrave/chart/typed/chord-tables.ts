// Finds rows of chords that were typed in columns with their neighbours.
import type { SheetLine, Stretch } from "../../../score/index.ts";
import type { ChartEntry } from "../entries.ts";
import type { TypedEntry } from "./typed-entries.ts";

/** An edit to one row spaces its whole table again. */
const MOST_ROWS = 32;

/** What a row may line up with others, by column: its bar lines, and its first chord. */
export function stopsOf(line: SheetLine): Map<number, Stretch> {
  const first = line.find(({ chord, text }) => chord ?? text.includes("|"));
  const stops = line.filter((one) => one === first || (one.kind === "sign" && one.text.includes("|")));
  return new Map(stops.map((one) => [one.column + Math.max(0, one.text.indexOf("|")), one]));
}

function linesUp(line: SheetLine, table: readonly SheetLine[]): boolean {
  const own = stopsOf(line);
  return table.some((other) => [...stopsOf(other).keys()].some((column) => column > 0 && own.has(column)));
}

/** Gives each row of chords its `table`, if it shares a column with the rows straight above or below it. */
export function withTables(entries: readonly (ChartEntry | TypedEntry)[]): (ChartEntry | TypedEntry)[] {
  let table: SheetLine[] = [];
  return entries.map((entry) => {
    if (entry.type !== "typed" || entry.style !== "chords") {
      table = [];
      return entry;
    }
    const [line = []] = entry.lines;
    if (entry.gap || table.length === MOST_ROWS || !linesUp(line, table)) table = [];
    table.push(line);
    return { ...entry, table };
  });
}
