// Reads rows of tab as columns of frets or drum hits, in bars.
import type { Fraction } from "../../music/fraction.ts";
import { DRUM_NAMES } from "../../music/instruments/drums.ts";
import type { Mark } from "../../music/marks.ts";
import type { Place } from "../diagnostic.ts";
import { parseLength } from "../notes/length.ts";
import { countAtEnd } from "../sheet/repeat-count.ts";
import type { CleanLine } from "../text/clean-line.ts";
import { readFrets } from "./fret-signs.ts";
import type { HeldRange } from "./held-row.ts";
import type { TabRow } from "./tab-row.ts";

export interface TabLine {
  readonly line: CleanLine;
  readonly row: TabRow;
}

/** A fret on a string, or a hit on a drum. */
export interface TabNote {
  /** From 1, the highest string. */
  readonly string: number;
  /** For a drum, its General MIDI number. */
  readonly fret: number;
  readonly dead: boolean;
  readonly marks: Mark[];
}

/** The notes that are played at once. */
export interface TabColumn {
  readonly column: number;
  endColumn: number;
  readonly place: Place;
  readonly stops: TabNote[];
}

export interface TabBar {
  readonly from: number;
  readonly to: number;
  readonly place: Place;
  readonly columns: readonly TabColumn[];
}

export interface TabBlock {
  /** The strings' names, highest first; empty where a string has none. */
  readonly names: readonly string[];
  readonly drums: boolean;
  readonly bars: readonly TabBar[];
  readonly times: number;
  readonly remarks: readonly { readonly text: string; readonly place: Place }[];
}

/** A note with the columns that it is typed in. */
type PlacedTabNote = Omit<TabColumn, "stops"> & { readonly stop: TabNote };

function placed(stop: TabNote, line: CleanLine, column: number, width: number): PlacedTabNote {
  return { column, endColumn: column + width, place: line.place(column, column + width), stop };
}

/** Words typed into a string. A run of signs such as `pb` or `xx` is none. */
const WORDS = /(?<!\p{L})(?![hpbrsxtv]+(?!\p{L}))\p{L}{2,}(?:[ .,']{1,3}\p{L}+)*/giu;

function fretsOf({ line, row }: TabLine, string: number): PlacedTabNote[] {
  const frets = line.music.slice(row.from, row.to).replace(WORDS, (words) => "-".repeat(words.length));
  return readFrets(frets).map(({ index, width, ...stop }) =>
    placed({ string, ...stop }, line, row.from + index, width),
  );
}

function hitsOf({ line, row }: TabLine, string: number): PlacedTabNote[] {
  return [...line.music.slice(row.from, row.to).matchAll(/[xXoO#*fgd]/g)].map(({ 0: hit, index }) => {
    const fret = row.drum === DRUM_NAMES.hihat && /o/i.test(hit) ? DRUM_NAMES.openhat : (row.drum ?? 0);
    return placed({ string, fret, dead: false, marks: hit === "g" ? ["ghost"] : [] }, line, row.from + index, 1);
  });
}

/** Frets whose digits overlap are one column, so a 9 may stand under either digit of a 10. */
function toColumns(struck: PlacedTabNote[]): TabColumn[] {
  const columns: TabColumn[] = [];
  for (const { stop, ...where } of struck.sort((a, b) => a.column - b.column || a.stop.string - b.stop.string)) {
    const last = columns.at(-1);
    if (!last || where.column >= last.endColumn || last.stops.some((other) => other.string === stop.string))
      columns.push({ ...where, stops: [stop] });
    else {
      last.stops.push(stop);
      last.endColumn = Math.max(last.endColumn, where.endColumn);
    }
  }
  return columns;
}

/** Cuts the block at the bar lines that most of its rows have. */
function toBars(lines: readonly TabLine[], columns: readonly TabColumn[], top: CleanLine): TabBar[] {
  const [start, end] = [Math.min(...lines.map(({ row }) => row.from)), Math.max(...lines.map(({ row }) => row.to))];
  const bars: TabBar[] = [];
  let [from, next] = [start, 0];
  for (let at = start; at <= end; at++) {
    if (at < end && lines.filter(({ line }) => line.text[at] === "|").length * 2 <= lines.length) continue;
    const first = next;
    while ((columns[next]?.column ?? Infinity) < at) next++;
    const isBar = next > first || (at - from > 3 && at < end && /[-–—]/.test(top.text.slice(from, at)));
    if (isBar) {
      const place = top.place(Math.min(at, top.text.length - 1), Math.min(at + 1, top.text.length));
      bars.push({ from, to: at, place, columns: columns.slice(first, next) });
    }
    from = at + 1;
  }
  return bars;
}

/** Reads adjacent rows as one tab. `held` are the ranges of its columns that the rows round it mark. */
export function readTab(typed: readonly TabLine[], drums: boolean, held: readonly HeldRange[] = []): TabBlock {
  const upsideDown = /^[DE]ADG(?:Be)?$/.test(typed.map(({ row }) => row.name).join("")) && typed.length > 4;
  const lines = upsideDown ? typed.toReversed() : typed;
  const columns = toColumns(lines.flatMap((line, index) => (drums ? hitsOf : fretsOf)(line, index + 1)));
  for (const { column, endColumn, stops } of held.length > 0 ? columns : []) {
    const marks = new Set(held.flatMap(({ from, to, mark }) => (from < endColumn && column < to ? mark : [])));
    for (const stop of stops) stop.marks.push(...marks);
  }
  let times = 1;
  const remarks = typed.flatMap(({ line, row }) => {
    const count = countAtEnd(line.text);
    const counted = count && count.from >= row.to;
    if (counted) times = count.times;
    const text = line.text.slice(row.to, counted ? count.from : undefined).trim();
    const inside = drums ? [] : [...line.text.slice(row.from, row.to).matchAll(WORDS)];
    return [
      { text: line.text.slice(0, row.lead).trim(), place: line.place(0, row.lead) },
      ...inside.map(({ 0: text, index }) => ({
        text,
        place: line.place(row.from + index, row.from + index + text.length),
      })),
      { text, place: line.place(row.to, line.text.length) },
    ].filter((remark) => /[\p{L}\d]/u.test(remark.text));
  });
  const top = lines[0]?.line;
  const names = lines.map(({ row }) => row.name);
  return { names, drums, bars: top ? toBars(lines, columns, top) : [], times, remarks };
}

/** Reads a line of lengths such as `4. 8 4 4`. Counting (`1 2 3 4`) and fingering are not lengths. */
export function readRhythm(text: string): Fraction[] | undefined {
  if (!/^[ |\d./]+$/.test(text)) return undefined;
  const tokens = text.split(/[ |]+/).filter(Boolean);
  if (tokens.includes("1") && tokens.includes("3")) return undefined;
  const lengths = tokens.map((token) =>
    /^(?:[123468]|1[26]|2[04]|32|48|64|128)\.*$|\//.test(token) ? parseLength(token) : undefined,
  );
  return lengths.length && lengths.every((length) => length !== undefined) ? lengths : undefined;
}
