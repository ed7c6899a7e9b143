// The mark that times a line's chords: `G   C   D  !beats 4 2 2`. It follows the line, so that it moves no column.
import { fraction, type Fraction } from "../../music/fraction.ts";
import type { LineId, Place } from "../diagnostic.ts";

export interface BeatsMark {
  /** For each chord, in the meter's lower number. Absent for one that is no number above 0. */
  readonly counts: readonly (Fraction | undefined)[];
  /** A `|` after the numbers: the line's last bar is only as long as its chords. */
  readonly cutsBar: boolean;
  readonly place: Place;
}

const MARK = /^!beats((?:\s+[\d.,/]+)*)(\s*\|)?(?=[\s\0]*$)/;
const COUNT = /^(?=.)(\d{0,3})(?:[.,](\d{1,3})|\/([1-9]\d?))?,?$/;

/** Reads `2`, `1.5`, `1,5` or `4/3`. */
function readCount(typed: string): Fraction | undefined {
  const [, whole = "", decimals = "", below] = COUNT.exec(typed) ?? [];
  const above = Number(whole + decimals);
  return above > 0 ? fraction(above, below ? Number(below) : 10 ** decimals.length) : undefined;
}

/** The mark at the end of a line, if it has one and something stands before it. */
export function findBeatsMark(raw: string, line: LineId): BeatsMark | undefined {
  const from = raw.lastIndexOf("!beats");
  const found = from > 0 && /\s/.test(raw.charAt(from - 1)) ? MARK.exec(raw.slice(from)) : null;
  if (!found) return undefined;
  const [typed, numbers = "", barLine] = found;
  const counts = (numbers.match(/\S+/g) ?? []).map(readCount);
  return { counts, cutsBar: barLine !== undefined, place: { line, from, to: from + typed.length } };
}
