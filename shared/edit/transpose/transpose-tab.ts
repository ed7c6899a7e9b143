import type { Reading } from "../../score/index.ts";
import { cleanLine, readTab, readTabRow, type TabBlock } from "../../syntax/index.ts";
import type { TextEdit } from "../edits.ts";

const HIGHEST_FRET = 24;

/** A row with its frets moved. A longer number takes a dash, and a shorter one gives one back. */
function moveFrets(row: string, by: number): string {
  let extraWidth = 0;
  return row.replace(/([^-–—| ]+)([-–—]*)/g, (_, struck: string, dashes: string, at: number) => {
    const moved = struck.replace(/[12]\d|\d/g, (fret) => `${Number(fret) + by}`);
    const isLast = !/[^| ]/.test(row.charAt(at + struck.length + dashes.length));
    extraWidth += moved.length - struck.length;
    const count = Math.max(isLast ? 0 : 1, dashes.length - extraWidth);
    extraWidth -= dashes.length - count;
    return moved + (count === dashes.length ? dashes : "-".repeat(count));
  });
}

const fretsOf = ({ bars }: TabBlock, by: number): string =>
  JSON.stringify(
    bars.map(({ columns }) =>
      columns.map(({ stops }) => stops.map((stop) => [stop.string, stop.dead || stop.fret + by])),
    ),
  );

/** Moves the frets of the tab that starts on a line, an octave less or more if they would leave the neck. */
export function transposeTab(
  { lines }: Reading,
  raw: readonly string[],
  first: number,
  semitones: number,
): TextEdit[] | undefined {
  const tab = lines[first - 1]?.tab?.tab;
  if (!tab) return undefined;
  const frets = tab.bars.flatMap((bar) => bar.columns.flatMap(({ stops }) => stops.filter((stop) => !stop.dead)));
  const by = [0, 12, -12]
    .map((octave) => semitones + octave)
    .find((by) => frets.every(({ fret }) => fret + by >= 0 && fret + by <= HIGHEST_FRET));
  if (by === undefined) return undefined;
  const edits: TextEdit[] = [];
  const rows = [];
  for (let line = first; lines[line - 1]?.tab?.tab === tab; line++) {
    const { scan } = lines[line - 1]?.content ?? {};
    const typed = raw[line - 1] ?? "";
    const { from, to } = scan?.row ? scan.line.place(scan.row.from, scan.row.to) : { from: 0, to: 0 };
    const text = moveFrets(typed.slice(from, to), by);
    if (text !== typed.slice(from, to)) edits.push({ line, from, to, text });
    const clean = cleanLine(typed.slice(0, from) + text + typed.slice(to), 0);
    const row = readTabRow(clean) ?? scan?.row;
    if (row) rows.push({ line: clean, row });
  }
  // Where there were no dashes to take, the strings have slipped apart.
  return fretsOf(readTab(rows, false), 0) === fretsOf(tab, by) ? edits : undefined;
}
