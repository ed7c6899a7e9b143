import { readScore, type Reading } from "../../score/index.ts";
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

/** The note lines between one heading or section and the next. */
function blocksOf(reading: Reading, raw: readonly string[], range: TextRange | undefined): BarredLine[][] {
  const blocks: BarredLine[][] = [[]];
  reading.lines.forEach(({ kind }, index) => {
    const [line, text = ""] = [index + 1, raw[index]];
    const chosen = !range || (line >= range.start.line && line <= range.end.line);
    if (kind === "heading" || kind === "section") blocks.push([]);
    else if (kind === "notes" && chosen && !text.includes("\t")) blocks.at(-1)?.push(barredLineOf(reading, text, line));
  });
  return blocks;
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

/** Puts the bar lines of neighbouring note lines under each other. Only spaces change. `reading` is of `text`. */
export function alignBarLines(text: string, reading: Reading, range?: TextRange): TextEdit[] {
  const raw = splitLines(text);
  const byLine = blocksOf(reading, raw, range)
    .flatMap((rows) => [...alignBlock(rows, raw)])
    .map(([line, edits]) => ({ line, edits: [...followNotes(reading, raw, line, edits), ...edits] }));
  const allEdits = byLine.flatMap(({ edits }) => edits);
  // Bare letters that are spaced out over words would become chords.
  const { lines } = readScore(applyEdits(text, allEdits));
  return byLine.flatMap(({ line, edits }) => (lines[line - 1]?.kind === "notes" ? edits : []));
}
