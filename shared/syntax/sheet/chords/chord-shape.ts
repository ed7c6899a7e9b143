// Fingerings as sheets type them: beside a chord's name, or under it in a row or a column.
import type { Chord } from "../../../music/chords/chord.ts";
import type { ChordStyle } from "../../../music/chords/chord-name.ts";
import type { Place } from "../../diagnostic.ts";
import type { CleanLine } from "../../text/clean-line.ts";
import { matchAt, matchesOf } from "../../text/match-at.ts";
import { chordNamed } from "./chord-token.ts";

/** A sign after a chord's name that tells its shape from the usual one. A diagram has none, and would pass for that. */
export const SHAPE_TAG = /[*'’´^†¹²³]/;

/** A fingering for a chord. */
export interface ChordShape {
  readonly chord: Chord;
  /** From the lowest string. A string that is not played is -1. */
  readonly frets: readonly number[];
  readonly place: Place;
}

const FRET = "(?:[xX]|[12]?\\d)";
const PACKED = "(?!o{3}|O{3}|[xXoO]{6})(?:[xXoO\\d]|\\([12]\\d\\)){6}|[xX0-7]{4}";
const PARTED = `${FRET}(?:(?<gap>[-., /]|, )${FRET})(?:\\k<gap>${FRET}){4}|${FRET}(?:-${FRET}){3}`;
const FRETS = new RegExp(`[([]?(?:(${PACKED})|(${PARTED}))[)\\]]?(?![\\p{L}\\d-])`, "uy");

const fretsOf = (typed: readonly string[]): number[] => typed.map((fret) => (/x/i.test(fret) ? -1 : Number(fret) || 0));

/** Reads frets such as `x32010`, `(0003)`, `x(10)9980` or `8-10-10-9-8-8` at an index. */
export function fretsAt(text: string, index: number): { frets: number[]; end: number } | undefined {
  const [typed, packed, parted = ""] = matchAt(FRETS, text, index) ?? [];
  if (typed === undefined) return undefined;
  const frets = fretsOf((packed?.match(/\d\d(?=\))|\w/g) ?? parted.match(/\w+/g)) as string[]);
  return frets.some((fret) => fret >= 0) ? { frets, end: index + typed.length } : undefined;
}

/** `C* = 8 10 10  9  8  8`, `Am7  |x 0 2 2 1 3|`. */
const NAME_AND_SPACED_FRETS = new RegExp(`^ *[A-H]\\S{0,12} +[=|] ?${FRET}(?:[ =]{1,2}${FRET}){5}(?![ =]*\\d)`);

/** Whether a line starts with a name like a chord's and six frets, whatever else it says: `Cadd+11 (x34010) or so`. */
export const opensWithShape = (text: string): boolean =>
  /^ *[A-H]\S{0,12}?[ =:<>([.-]{1,20}(?=\d*[xX0])[xX\d]{6,12}\b/.test(text) || NAME_AND_SPACED_FRETS.test(text);

/** A name, and the signs that lead from it to its frets. With a star, it is not the chord's usual shape. */
const NAME_BEFORE_FRETS = new RegExp(
  `(?<![^ (,;])([A-HLMRS][^ *=:,]{0,14}?)(?: chord| +\\(?EADG[BH][Ee]\\)?)?[ ?=:<>[{.|–—-]{1,30}(?=${FRETS.source})`,
  "gu",
);
const FRETS_BEFORE_NAME = /^ *[xX\d]{6} ?[ =:-] *([A-H]\S*)$/;

/** The shapes that a line of text gives, wherever they stand in it: `Chords: G 320033, C = x32013`. */
export function shapesInText(line: CleanLine, style: ChordStyle): ChordShape[] {
  const text = line.music;
  if (text.length > 400 || !/[xX\d][-., /]{0,2}[xXoO\d(]/.test(text)) return [];
  const isList = /(?:[A-H]\S{0,12}[ =:(-]{1,20}[x0-7]{4}\b.*){2}/.test(text);
  const shapeOf = (name: string, from: number, fretsFrom: number): ChordShape[] => {
    const [chord, frets = []] = [chordNamed(name, style), fretsAt(text, fretsFrom)?.frets];
    const held = frets.filter((fret) => fret > 0);
    // Four digits may be a year, but hardly in a list of chords.
    const isShape = frets.length >= (isList ? 4 : 6) && Math.max(...held) - Math.min(...held) < 5;
    return chord && isShape ? [{ chord, frets, place: line.place(from, from + name.length) }] : [];
  };
  const last = FRETS_BEFORE_NAME.exec(text)?.[1];
  if (last) return shapeOf(last, text.length - last.length, text.search(/\S/));
  return matchesOf(NAME_BEFORE_FRETS, text).flatMap(({ 0: typed, 1: name = "", index }) =>
    shapeOf(name, index, index + typed.length),
  );
}

/** The shapes of a line that has nothing else, as it stands under a row of chord names. */
export function readShapeRow(text: string): number[][] | undefined {
  const row: number[][] = [];
  for (let at = 0; at < text.length;) {
    const found = fretsAt(text, at);
    if (found) row.push(found.frets);
    else if (!" []|".includes(text.charAt(at))) return undefined;
    at = found?.end ?? at + 1;
  }
  return row.length ? row : undefined;
}

/** One string of a table that has each chord's frets in a column, with or without its name: `e  5   3   x   10`. */
export const FRET_COLUMNS = /^ *(?:([A-Ha-h][#b]?)(?: ?[:|]| ) *)?((?:[12]?\d|[xX])(?: {2,}(?:[12]?\d|[xX])){1,20})$/;

/** The shapes of the table that some lines start with, and its number of rows. */
export function readShapeTable(lines: readonly string[]): { shapes: number[][]; rows: number } | undefined {
  const [first = "", second = ""] = lines;
  const underStrings = /^(?: *EADG[BH]E)+$/i.test(first) && readShapeRow(second);
  if (underStrings) return { shapes: underStrings, rows: 2 };
  const strings = lines.slice(0, 7).map((text) => FRET_COLUMNS.exec(text));
  const rows = strings.findIndex((string) => !string?.[1]);
  if (rows !== 4 && rows !== 6) return undefined;
  // As in a tab, the highest string comes first, unless the names are E A D G or G C E A.
  const isRising = /^(?:.ADG[BH]|GCEA)/i.test(strings.map((string) => string?.[1]?.[0]).join(""));
  const frets = strings.slice(0, rows).map((string) => fretsOf(string?.[2]?.split(/ +/) ?? []));
  if (!isRising) frets.reverse();
  const [lowest = []] = frets;
  if (frets.some(({ length }) => length !== lowest.length)) return undefined;
  return { shapes: lowest.map((_, column) => frets.map((string) => string[column] ?? -1)), rows };
}
