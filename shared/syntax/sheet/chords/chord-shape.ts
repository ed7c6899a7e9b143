import type { Chord } from "../../../music/chords/chord.ts";
import type { Place } from "../../diagnostic.ts";
import { matchAt } from "../../text/match-at.ts";

/** A fingering for a chord. */
export interface ChordShape {
  readonly chord: Chord;
  /** From the lowest string. A string that is not played is -1. */
  readonly frets: readonly number[];
  readonly place: Place;
}

const FRET = "(?:[xX]|[12]?\\d)";
const FRETS = new RegExp(
  `[([]?(?:([xX\\d]{6}|[xX0-7]{4})|(${FRET}(?:([-., ])${FRET})(?:\\3${FRET}){4}|${FRET}(?:-${FRET}){3}))[)\\]]?(?![\\p{L}\\d-])`,
  "uy",
);

/** Reads frets such as `x32010`, `(0003)` or `8-10-10-9-8-8` at an index. */
export function fretsAt(text: string, index: number): { frets: number[]; end: number } | undefined {
  const [typed, packed, spaced = ""] = matchAt(FRETS, text, index) ?? [];
  if (typed === undefined) return undefined;
  const frets = (packed?.split("") ?? spaced.split(/[-., ]/)).map((fret) => (/x/i.test(fret) ? -1 : Number(fret)));
  return frets.some((fret) => fret >= 0) ? { frets, end: index + typed.length } : undefined;
}

/** Whether a line starts with a name like a chord's and six frets, whatever else it says: `Cadd+11 (x34010) or so`. */
export const opensWithShape = (text: string): boolean =>
  /^ *[A-H]\S{0,12} [ =:>(-]{0,20}(?=\d*[xX0])[xX\d]{6,8}\b/.test(text);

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
