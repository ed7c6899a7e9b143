// Writes the lengths of chords as a `!beats` after each line.
import { toNumber } from "../../music/fraction.ts";
import type { Meter } from "../../music/meter.ts";
import type { Reading } from "../../score/index.ts";
import type { ParsedLine, ScannedLine } from "../../syntax/index.ts";
import { runsOf } from "../../util/lists.ts";
import { splitLines, type TextEdit } from "../edits.ts";
import type { OpenLine } from "./sheet-chords.ts";

export interface ChordTime {
  /** In whole notes. */
  readonly length: number;
  /** The next stanza was tapped before this chord's bar was full. */
  readonly cutsBar?: boolean;
}

/** The time of each chord of some lines. */
export type Timing = Map<OpenLine, readonly ChordTime[]>;

/** Marks line up no further out than this, so that one long line does not push them all out of sight. */
const LAST_MARK_COLUMN = 56;

/** A length in whole notes, as one of a mark's numbers. */
export function beatsText(length: number, { unit }: Meter): string {
  const beats = length * unit;
  const below = [3, 6, 12].find((parts) => Math.abs(beats * parts - Math.round(beats * parts)) < 1e-6);
  return Number.isInteger(beats * 8) || !below
    ? `${Number(beats.toFixed(3))}`
    : `${Math.round(beats * below)}/${below}`;
}

export const beatsMark = (numbers: readonly string[]): string => ["!beats", ...numbers].join(" ");

/** Puts a mark in place of the line's own, or else after its text and at `column` if there is room. */
export function markEdit(scan: ScannedLine, line: number, typed: string, mark: string, column = 0): TextEdit {
  if (scan.beats) return { line, from: scan.beats.place.from, to: scan.beats.place.to, text: mark };
  // A block comment may run on over the next lines, and would swallow the mark.
  const opener = typed.indexOf("/*", scan.line.place(0, scan.line.text.length).to);
  const to = opener < 0 ? (scan.mark?.place.from ?? typed.length) : opener;
  const from = typed.slice(0, to).trimEnd().length;
  const gap = " ".repeat(Math.max(2, column - scan.line.column(scan.line.text.length)));
  return { line, from, to, text: gap + mark + (to < typed.length ? "  " : "") };
}

/** The marks of lines that follow one another. A chord before one that must start a bar goes on to the nearest bar line. */
function marksOf(lines: readonly OpenLine[], timing: Timing): string[] {
  let at = 0;
  return lines.map((line) => {
    const times = timing.get(line) ?? [];
    const numbers = line.chords.flatMap(({ meter }, index) => {
      const [bar, { length = bar, cutsBar } = {}] = [toNumber(meter.length), times[index]];
      const [next, end] = [line.chords[index + 1], at + length];
      const mustEnd = next ? next.startsBar : line === lines.at(-1);
      const isCut = mustEnd && !next && cutsBar && end % bar > 0;
      const fitted = mustEnd && !isCut ? Math.max(1, Math.round(end / bar)) * bar - at : length;
      at = mustEnd ? 0 : end % bar;
      return isCut ? [beatsText(fitted, meter), "|"] : beatsText(fitted, meter);
    });
    return beatsMark(numbers);
  });
}

/** `lines` are all of the song's, in order. */
export function writeBeats(text: string, reading: Reading, lines: readonly OpenLine[], timing: Timing): TextEdit[] {
  const typed = splitLines(text);
  const widthOf = ({ line }: OpenLine): number => {
    const own = reading.lines.slice(line - 1, reading.lines[line]?.kind === "lyrics" ? line + 1 : line);
    return Math.max(...own.map(({ content: { scan } }) => scan.line.column(scan.line.text.length)));
  };
  const runs = runsOf(lines, (line, last) => timing.has(line) && timing.has(last) && !last.endsBar);
  return runs.flatMap((run) => {
    if (!run.every((line) => timing.has(line))) return [];
    const column = Math.min(LAST_MARK_COLUMN, Math.max(...run.map(widthOf)) + 2);
    return marksOf(run, timing).map((mark, index) => {
      const { line } = run[index] as OpenLine;
      return markEdit((reading.lines[line - 1] as ParsedLine).content.scan, line, typed[line - 1] ?? "", mark, column);
    });
  });
}
