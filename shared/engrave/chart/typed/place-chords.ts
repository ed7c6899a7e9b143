// Spaces rows of chords that stand over no words.
import type { SheetLine, Stretch } from "../../../score/index.ts";
import type { ScoreFonts } from "../../ink/score-fonts.ts";
import { stopsOf } from "./chord-tables.ts";
import { withEmphasis } from "./emphasis.ts";
import { CHORD_GAP, GAP_COLUMN, gapsInRun, leastX, placedAt, runsOn, wordsOf, type Placed } from "./placed.ts";
import { COLUMN, endColumn, stampOf } from "./typed-row.ts";

/** In columns. */
const WIDEST_TIGHT_BAR = 8;
/** In units: the widths of a column that are tried. Chords move closer together before they wrap. */
const PITCHES = [COLUMN, COLUMN * 0.75, COLUMN * 0.5, 0];
const TIGHT_GRID_PITCH = COLUMN * 1.65;

/** A row that is placed from left to right, each stretch at its column if a column is `pitch` wide. */
class ChordRow {
  readonly stops: ReadonlyMap<number, Stretch>;
  private readonly placed: Placed[] = [];
  private readonly gaps: readonly number[];
  /** Where column 0 would be. It moves when the row is lined up with others. */
  private origin: number;

  constructor(
    private readonly fonts: ScoreFonts,
    private readonly stretches: readonly Stretch[],
    private readonly pitch: number,
  ) {
    const [first] = stretches;
    this.stops = stopsOf(stretches);
    // Words with chords after them are set in as far as any others.
    this.origin = first?.kind === "words" ? -first.column * Math.max(0, pitch - GAP_COLUMN) : 0;
    // Bar lines show the groups themselves, and must keep their columns.
    this.gaps = stretches.some(({ text }) => text.includes("|")) ? [] : gapsInRun(stretches);
  }

  /** Places all that comes before a stop, and gives the least x of the stop's bar line or chord. */
  reach(stop: Stretch): number {
    this.placeUpTo(this.stretches.indexOf(stop));
    return this.xOfNext(stop) + this.widthBeforeBar(stop);
  }

  /** Places the stop that was reached. What follows keeps its typed distance from it. */
  lineUp(stop: Stretch, x: number): void {
    const left = x - this.widthBeforeBar(stop);
    this.placed.push(placedAt(this.fonts, stop, left));
    this.origin = left - stop.column * this.pitch;
  }

  finish(): Placed[] {
    this.placeUpTo(this.stretches.length);
    return this.placed;
  }

  private placeUpTo(index: number): void {
    for (const stretch of this.stretches.slice(this.placed.length, index))
      this.placed.push(placedAt(this.fonts, stretch, this.xOfNext(stretch)));
  }

  private xOfNext(stretch: Stretch): number {
    const last = this.placed.at(-1);
    const least = leastX(this.fonts, last, stretch, this.gaps[this.placed.length] ?? CHORD_GAP);
    const isInPhrase = runsOn(last?.stretch, stretch) && !stretch.text.startsWith("|");
    return isInPhrase ? least : Math.max(least, this.origin + stretch.column * this.pitch);
  }

  /** That of the dots in `:|`. */
  private widthBeforeBar(stop: Stretch): number {
    const at = stop.text.indexOf("|");
    return at > 0 ? stampOf(this.fonts, { ...stop, text: stop.text.slice(0, at) }).width : 0;
  }
}

/** Stops that were typed in one column all go as far right as any of them must. */
function placeInColumns(rows: readonly ChordRow[]): Placed[][] {
  const columns = new Set(rows.flatMap(({ stops }) => [...stops.keys()]));
  for (const column of [...columns].sort((a, b) => a - b)) {
    const sharing = rows.flatMap((row) => {
      const stop = row.stops.get(column);
      return stop ? { row, stop } : [];
    });
    if (sharing.length < 2) continue;
    const x = Math.max(...sharing.map(({ row, stop }) => row.reach(stop)));
    for (const { row, stop } of sharing) row.lineUp(stop, x);
  }
  return rows.map((row) => row.finish());
}

/** Narrow bars whose chords touch their bar lines: `|C |Am|`. Bold names would make them uneven. */
function isTightGrid(line: SheetLine): boolean {
  const bars = line.filter(({ text }) => text.includes("|"));
  const width = ((bars.at(-1)?.column ?? 0) - (bars[0]?.column ?? 0)) / (bars.length - 1);
  const touches = line.some(({ chord, column }) => chord && bars.some((bar) => endColumn(bar) === column));
  return touches && width <= WIDEST_TIGHT_BAR;
}

/** The rows of a table. If it cannot fit in `room`, each row is spaced by itself, and may be wider. */
export function placeChords(fonts: ScoreFonts, table: readonly SheetLine[], room: number): Placed[][] {
  const lines = table.map((line) => withEmphasis(line, [])[0]);
  const stretches = lines.map((line) => wordsOf(fonts, line, room));
  let placed: Placed[][] = [];
  for (const pitch of lines.some(isTightGrid) ? [TIGHT_GRID_PITCH, ...PITCHES] : PITCHES) {
    placed = placeInColumns(stretches.map((row) => new ChordRow(fonts, row, pitch)));
    if (placed.every((row) => (row.at(-1)?.right ?? 0) <= room)) return placed;
  }
  return table.length > 1 ? table.flatMap((line) => placeChords(fonts, [line], room)) : placed;
}
