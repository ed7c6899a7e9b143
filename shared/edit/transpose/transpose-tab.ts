// Moves the frets of a tab along their strings.
import type { Reading } from "../../score/index.ts";
import { cleanLine, readTab, readTabRow, type TabBlock } from "../../syntax/index.ts";
import { applyEdits, overlaps, rangeOf, type TextEdit, type TextPosition, type TextRange } from "../edits.ts";
import { HIGHEST_FRET } from "../../music/instruments/tuning.ts";

/** The stretch of a line that holds one string's frets, with its text. */
type Row = TextEdit;
/** How far the fret in a stretch of a line moves. */
type FretShift = (fret: Omit<TextEdit, "text">) => number;

const NUMBER = /[12]\d|\d/g;
/** A fret, with those that it is bent and released to. */
const FRET = /(?:[12]\d|\d)(?:\)?(?:p?b|r|\^+)\(?(?:1\/2(?!\d)|1½|\d{1,2}))*/g;

/** The lines that are strings of the tab that starts on a line. Rows such as `PM---` are not. */
function stringLines(lines: Reading["lines"], first: number): number[] {
  const tab = lines[first - 1]?.tab?.tab;
  const found: number[] = [];
  for (let line = first; tab && lines[line - 1]?.tab?.tab === tab && found.length < tab.names.length; line++)
    if (lines[line - 1]?.content.scan.row) found.push(line);
  return found;
}

/** The first line of each tab of frets that a range touches. */
export const tabsIn = ({ lines }: Reading, range: TextRange | undefined): number[] =>
  lines.flatMap(({ kind, tab }, index) => {
    if (kind === "shape" || !tab?.first || tab.tab.drums) return [];
    const isTouched = (line: number): boolean => !range || overlaps(range, { line, from: 0, to: Infinity });
    return stringLines(lines, index + 1).some(isTouched) ? index + 1 : [];
  });

function rowOn({ lines }: Reading, raw: readonly string[], line: number): Row {
  const { scan } = lines[line - 1]?.content ?? {};
  const { from, to } = scan?.row ? scan.line.place(scan.row.from, scan.row.to) : { from: 0, to: 0 };
  return { line, from, to, text: raw[line - 1]?.slice(from, to) ?? "" };
}

const fretsOf = ({ line, from, text }: Row): TextEdit[] =>
  [...text.matchAll(FRET)].map(({ 0: text, index }) => ({
    line,
    from: from + index,
    to: from + index + text.length,
    text,
  }));

/** The fret at a position; else the one before it on its string, or the string's first. */
export function fretAt(
  reading: Reading,
  raw: readonly string[],
  { line, column }: TextPosition,
): TextRange | undefined {
  const frets = fretsOf(rowOn(reading, raw, line));
  const fret = frets.findLast(({ from }) => from <= column) ?? frets[0];
  return fret && rangeOf(fret);
}

/** The edits that move a row's frets. A longer number takes a dash, and a shorter one gives one back. */
function moveRow({ line, from, text: row }: Row, shift: FretShift): TextEdit[] {
  let extraWidth = 0;
  return [...row.matchAll(/([^-–—| ]+)([-–—]*)/g)].flatMap(({ 0: typed, 1: struck = "", 2: dashes = "", index }) => {
    const start = from + index;
    const moved = struck.replace(FRET, (fret, at: number) => {
      const by = shift({ line, from: start + at, to: start + at + fret.length });
      return fret.replace(/1\/2|1½|[12]\d|\d/g, (number) => (/^\d+$/.test(number) ? `${Number(number) + by}` : number));
    });
    const isLast = !/[^| ]/.test(row.charAt(index + typed.length));
    extraWidth += moved.length - struck.length;
    const count = Math.max(Math.min(isLast ? 0 : 1, dashes.length), dashes.length - extraWidth);
    extraWidth -= dashes.length - count;
    const text = moved + (count === dashes.length ? dashes : "-".repeat(count));
    return text === typed ? [] : { line, from: start, to: start + typed.length, text };
  });
}

const stringsStruck = ({ bars }: TabBlock): string =>
  JSON.stringify(bars.map(({ columns }) => columns.map(({ stops }) => stops.map(({ string }) => string).sort())));

/** Moves frets of the tab that starts on a line. Gives nothing if one would leave the neck, or its column. */
function moveFrets(reading: Reading, raw: readonly string[], first: number, shift: FretShift): TextEdit[] | undefined {
  const tab = reading.lines[first - 1]?.tab?.tab;
  if (!tab) return undefined;
  const edits: TextEdit[] = [];
  const rows = [];
  for (const line of stringLines(reading.lines, first)) {
    const row = rowOn(reading, raw, line);
    const wanted = fretsOf(row).map((fret) => Number(fret.text.match(NUMBER)?.[0]) + shift(fret));
    if (wanted.some((fret) => fret < 0 || fret > HIGHEST_FRET)) return undefined;
    // A harmonic rings only where it is.
    if (fretsOf(row).some((fret) => raw[line - 1]?.[fret.from - 1] === "<" && shift(fret) !== 0)) return undefined;
    const own = moveRow(row, shift);
    const typed = applyEdits(
      raw[line - 1] ?? "",
      own.map((edit) => ({ ...edit, line: 1 })),
    );
    const clean = cleanLine(typed, 0);
    const moved = readTabRow(clean) ?? reading.lines[line - 1]?.content.scan.row;
    if (!moved) continue;
    // Frets with no dash between them may run together.
    const got = (clean.music.slice(moved.from, moved.to).match(FRET) ?? []).map((fret) => fret.match(NUMBER)?.[0]);
    if (got.join() !== wanted.join()) return undefined;
    edits.push(...own);
    rows.push({ line: clean, row: moved });
  }
  // Where there were no dashes to take, the strings have slipped apart.
  return stringsStruck(readTab(rows, false)) === stringsStruck(tab) ? edits : undefined;
}

/** Moves all of the tab that starts on a line, an octave less or more if it would leave the neck. */
export const transposeTab = (
  reading: Reading,
  raw: readonly string[],
  first: number,
  semitones: number,
): TextEdit[] | undefined =>
  [0, 12, -12].map((octave) => moveFrets(reading, raw, first, () => semitones + octave)).find(Boolean);

/** Moves the frets that a range holds, in the tab that starts on a line. */
export const moveFretsIn = (
  reading: Reading,
  raw: readonly string[],
  first: number,
  semitones: number,
  range: TextRange,
): TextEdit[] | undefined => moveFrets(reading, raw, first, (fret) => (overlaps(range, fret) ? semitones : 0));
