import { notesOnLine, readScore, type Reading } from "../../score/index.ts";
import { flattenGroups } from "../../syntax/index.ts";
import { keepColumns } from "./keep-columns.ts";
import { applyEdits, growthOf, splitLines, type TextEdit, type TextRange } from "../edits.ts";

interface BarredLine {
  readonly line: number;
  /** Each bar's text, from after the bar line before it to the start of its own, and how long that bar line is. */
  readonly bars: readonly { readonly from: number; readonly to: number; readonly sign: number }[];
}

function barredLineOf({ lines }: Reading, raw: string, line: number): BarredLine {
  const items = flattenGroups(lines[line - 1]?.content.music?.notes.items ?? []);
  const signs = items.filter(({ type }) => type === "barline");
  let from = 0;
  const bars = signs.flatMap(({ place }) => {
    // A sign that opens the line, or follows another, belongs to the bar after it.
    if (/^[\s&]*$/.test(raw.slice(from, place.from))) return [];
    const bar = { from, to: place.from, sign: place.to - place.from };
    from = place.to;
    return [bar];
  });
  return { line, bars };
}

/** Lines to be aligned with each other, and the first and last bar of the score that they fill. */
interface Block {
  readonly lines: number[];
  readonly first: number;
  readonly last: number;
}

/** The note lines between one heading or section and the next, with those of other staves that are played with them. */
function blocksOf({ lines, score }: Reading, range: TextRange | undefined): number[][] {
  const runs: number[][] = [[]];
  lines.forEach(({ kind }, index) => {
    const chosen = !range || (index + 1 >= range.start.line && index + 1 <= range.end.line);
    if (kind === "heading" || kind === "section") runs.push([]);
    else if (kind === "notes" && chosen) runs.at(-1)?.push(index + 1);
  });
  const spans = runs.map((run): Block => {
    // A section that is recalled fills later bars too, so each line counts where it starts.
    const starts = run.flatMap((line) => notesOnLine(score, line)[0]?.bar ?? []);
    return { lines: run, first: starts[0] ?? -1, last: starts.at(-1) ?? -1 };
  });
  const blocks: Block[] = [];
  for (const span of spans.sort((a, b) => a.first - b.first)) {
    const open = blocks.at(-1);
    if (!open || span.first > open.last) blocks.push(span);
    else blocks.splice(-1, 1, { ...open, lines: [...open.lines, ...span.lines], last: Math.max(open.last, span.last) });
  }
  return blocks.map((block) => block.lines);
}

function alignBlock(rows: readonly BarredLine[], raw: readonly string[]): Map<number, TextEdit[]> {
  const edits = new Map(rows.map(({ line }): [number, TextEdit[]] => [line, []]));
  const ends = rows.map(() => 0);
  for (let index = 0; rows.some(({ bars }) => bars[index]); index++) {
    const cells = rows.flatMap(({ line, bars }, row) => {
      const bar = bars[index];
      if (!bar) return [];
      const typed = (raw[line - 1] ?? "").slice(bar.from, bar.to);
      const [lead, tail] = [typed.length - typed.trimStart().length, typed.length - typed.trimEnd().length];
      const end = (ends[row] ?? 0) + (index > 0 ? 1 : lead) + typed.trim().length;
      return { line, row, bar, lead, tail, end };
    });
    const column = 1 + cells.reduce((furthest, { end }) => Math.max(furthest, end), 0);
    for (const { line, row, bar, lead, tail, end } of cells) {
      if (index > 0 && lead !== 1) edits.get(line)?.push({ line, from: bar.from, to: bar.from + lead, text: " " });
      if (tail !== column - end)
        edits.get(line)?.push({ line, from: bar.to - tail, to: bar.to, text: " ".repeat(column - end) });
      ends[row] = column + bar.sign;
    }
  }
  return edits;
}

/** Moves the chords above a line of notes as far as their notes have moved. */
function followNotes({ lines }: Reading, raw: readonly string[], line: number, edits: readonly TextEdit[]): TextEdit[] {
  const above = lines[line - 2];
  if (edits.length === 0 || above?.kind !== "chords" || above.content.music?.words) return [];
  const shift = (column: number): number =>
    edits.reduce((by, edit) => (edit.to <= column ? by + growthOf(edit) : by), 0);
  return keepColumns(raw[line - 2] ?? "", line - 1, [], shift, false).edits;
}

export interface Aligned {
  readonly edits: readonly TextEdit[];
  /** How many note lines have bar lines. */
  readonly barred: number;
  /** Those of them that could not be aligned. */
  readonly unaligned: readonly number[];
}

/** Puts the bar lines of note lines that belong together under each other. Only spaces change. `reading` is of `text`. */
export function alignBarLines(text: string, reading: Reading, range?: TextRange): Aligned {
  const raw = splitLines(text);
  const blocks = blocksOf(reading, range).map((lines) =>
    lines.map((line) => barredLineOf(reading, raw[line - 1] ?? "", line)).filter(({ bars }) => bars.length > 0),
  );
  const hasTrueColumns = ({ line }: BarredLine): boolean => !raw[line - 1]?.includes("\t");
  const byLine = blocks
    .flatMap((rows) => [...alignBlock(rows.filter(hasTrueColumns), raw)])
    .map(([line, edits]) => ({ line, edits: [...followNotes(reading, raw, line, edits), ...edits] }));
  const allEdits = byLine.flatMap(({ edits }) => edits);
  // Bare letters that are spaced out over words would become chords.
  const { lines } = readScore(applyEdits(text, allEdits), [], reading.defaults);
  const staysNotes = ({ line }: { line: number }): boolean => lines[line - 1]?.kind === "notes";
  const rows = blocks.flat();
  return {
    edits: byLine.filter(staysNotes).flatMap(({ edits }) => edits),
    barred: rows.length,
    unaligned: rows.flatMap((row) => (hasTrueColumns(row) && staysNotes(row) ? [] : row.line)),
  };
}
