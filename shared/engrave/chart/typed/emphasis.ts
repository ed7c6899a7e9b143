// Takes the stars of `**bold**` and `*italics*` out of typed lines, and keeps each chord over its letter.
import type { SheetLine, Stretch } from "../../../score/index.ts";
import { findEmphasis, type EmphasisRange } from "../../../util/emphasis.ts";
import { columnsIn, endColumn, partOf, type StyledStretch } from "./typed-row.ts";

/** A chord's own star, as in `*Capo 2 for G*`, ends no italics. */
const STARRED_CHORD = /[ (][A-H][#b]?(?:m|maj|sus|add|dim|\d){0,4}\*$/;

/** Some stretches in pieces of one emphasis each, and the columns of the stars that are left out. */
function readStars(line: SheetLine): { pieces: StyledStretch[]; stars: number[] } {
  let text = "";
  const starts = line.map((stretch, at) => {
    const before = line[at - 1];
    const start = text.length + Number(before !== undefined && stretch.column > endColumn(before));
    text = text.padEnd(start) + stretch.text;
    return start;
  });
  const ranges = findEmphasis(text).filter(({ from, to }) => !STARRED_CHORD.test(text.slice(from, to)));
  const [pieces, stars]: [StyledStretch[], number[]] = [[], []];
  line.forEach((stretch, at) => {
    let done = 0;
    const upTo = (index: number): Stretch => {
      const from = done;
      done = Math.max(from, index - (starts[at] ?? 0));
      return partOf(stretch, from, stretch.text.slice(from, done));
    };
    const keep = (index: number, emphasis?: EmphasisRange["emphasis"]): void => {
      const piece = upTo(index);
      if (piece.text.trim()) pieces.push({ ...partOf(piece, piece.text.search(/\S/), piece.text.trim()), emphasis });
    };
    const drop = (index: number): void => {
      const { column, text: typed } = upTo(index);
      for (let star = 0; star < columnsIn(typed); star++) stars.push(column + star);
    };
    for (const { from, to, width, emphasis } of ranges) {
      keep(from);
      drop(from + width);
      keep(to - width, emphasis);
      drop(to);
    }
    keep(Infinity);
  });
  return { pieces, stars };
}

const closedUp = (line: readonly StyledStretch[], stars: readonly number[]): StyledStretch[] =>
  line.map((one) => ({ ...one, column: one.column - stars.filter((star) => star < one.column).length }));

const hasStar = ({ text, chord }: Stretch): boolean => !chord && text.includes("*");

/** Among chords, where a star is often a footnote's, emphasis lies within one remark or name. */
function emphasiseAlone(stretch: Stretch): StyledStretch[] {
  if (!hasStar(stretch)) return [stretch];
  const { pieces, stars } = readStars([stretch]);
  return closedUp(pieces, stars);
}

/** A line of chords and the words under it. Either may be empty. */
export function withEmphasis(chordLine: SheetLine, wordLine: SheetLine): [chords: SheetLine, words: SheetLine] {
  const chords = chordLine.flatMap(emphasiseAlone);
  if (wordLine.some(({ chord }) => chord) || !wordLine.some(hasStar)) return [chords, wordLine.flatMap(emphasiseAlone)];
  const { pieces, stars } = readStars(wordLine);
  return [closedUp(chords, stars), closedUp(pieces, stars)];
}
