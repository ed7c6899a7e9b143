// Finds the lines of a stanza whose columns matter.
import type { PrintedLine } from "./sheet-lines.ts";

/** In columns: longer words are prose, which was lined up with nothing. */
const LONGEST_ALIGNED = 110;

/** In columns: words that start again sooner only made room for a chord. */
const SECOND_COLUMN = 28;

const isProse = ({ style, lines: [line] }: PrintedLine): boolean => {
  const last = line?.at(-1);
  return style === "words" && last !== undefined && last.column + last.text.length > LONGEST_ALIGNED;
};

const isSungLine = (line: PrintedLine | undefined): boolean =>
  line?.style === "words" && line.lines[0]?.some(({ kind }) => kind === "words") === true;

/** A string of a tab or a row of frets, whatever its line was read as. */
const isString = ({ style, lines: [line = []] }: PrintedLine): boolean =>
  style === "words" && line.some(({ text }) => /[\d|]-{4}|-{4}[\d|]|^(?=\d*x)[\dx]{6}(?: |$)/.test(text));

const isDrawn = (line: PrintedLine | undefined): boolean =>
  line !== undefined && (line.style === "tab" || line.style === "grid" || isString(line));

/** Words that have their chords and then a tab under them. */
export const isOverChordsOfTab = (stanza: readonly PrintedLine[], at: number): boolean =>
  stanza[at]?.style === "words" &&
  ["words", "text"].includes(stanza[at]?.lines[0]?.[0]?.kind ?? "") &&
  stanza[at - 1]?.style !== "chords" &&
  stanza[at + 1]?.style === "chords" &&
  stanza[at + 2]?.style === "tab";

const chordColumns = (line: PrintedLine | undefined): number[] =>
  line?.style === "chords" ? (line.lines[0] ?? []).flatMap(({ chord, column }) => (chord ? column : [])) : [];

/** Whether a row of chords is another choice for the `main` row: it is spaced out, and some of theirs line up. */
function isAlternative(line: PrintedLine | undefined, main: PrintedLine | undefined): boolean {
  const [own, others] = [chordColumns(line), chordColumns(main)];
  const shared = own.filter((column) => column > 0 && others.includes(column));
  const isSpaced = own.some((column, at) => column - (own[at - 1] ?? 0) > 6);
  const isCaptioned = line?.lines[0]?.[0]?.kind !== "chord";
  return (
    isSpaced && !isCaptioned && shared.length > 0 && 2 * (shared.length + 1) >= Math.min(own.length, others.length)
  );
}

/** One or two short words, set in over a longer line, are likely a chord that was not understood. */
function standsOver({ lines: [own = []] }: PrintedLine, below: PrintedLine | undefined): boolean {
  const [first, under] = [own[0], below?.lines[0]?.[0]];
  if (!first || !under || below?.style !== "words" || own.length > 2 || first.kind !== "text") return false;
  // A plain word is the end of the line above, run over.
  if (own.length === 1 && /^\p{Ll}{4,}[,.!?]*$/u.test(first.text)) return false;
  return own.every(({ text }) => text.length < 9) && first.column > under.column + 2 && under.text.length > 12;
}

const CHORD_LIKE = /^\(?[A-H][#b]?(?:m|maj|sus|dim|add)?\d?\)?(?: |$)/;

/** A line that was not read as chords, though it opens with one and was spaced for the words under it. */
function opensWithChord({ lines: [own = []] }: PrintedLine, below: PrintedLine | undefined): boolean {
  const [first, under] = [own[0], below?.lines[0]?.[0]];
  if (!first || !under || below?.style !== "words" || !CHORD_LIKE.test(first.text)) return false;
  return own.length > 1 ? !first.text.includes(" ") : first.text.length < 20 && first.column > under.column + 2;
}

/** Carets that point at a place in the line above. */
const pointsUp = (line: PrintedLine | undefined): boolean => {
  const first = line?.lines[0]?.[0];
  return first !== undefined && first.column > 1 && /^\^+(?: [^=-]|$)/.test(first.text);
};

/** Frets, beats or arrows, each set in to stand over a chord. */
export function isRowOfMarks(line: PrintedLine | undefined): boolean {
  const marks = line?.style === "words" || line?.style === "grid" ? (line.lines[0] ?? []) : [];
  return (marks.at(-1)?.column ?? 0) > 3 && marks.every(({ text }) => /^(?:[\d^v↓↑] ?){1,4}$/.test(text));
}

/** Whether a stanza was typed in two columns: on several lines, words start again at one place after a wide gap. */
function hasTwoColumns(stanza: readonly PrintedLine[]): boolean {
  const starts = stanza.flatMap(({ style, lines: [line = []] }) =>
    line.flatMap(({ kind, column, text }, at) => {
      const before = line[at - 1];
      const isApart =
        before !== undefined &&
        !(before.text.endsWith(",") && /^\p{Ll}/u.test(text)) &&
        column >= SECOND_COLUMN &&
        column - before.column - before.text.length > 3;
      return style !== "chords" && kind !== "chord" && isApart && /\p{L}{2} \S+ \p{L}{2}/u.test(text) ? column : [];
    }),
  );
  const count = new Set(starts).size;
  return starts.length >= 2 * count && count > 0 && 4 * starts.length >= stanza.length;
}

/** Which lines are set in fixed width: drawings, and whatever was lined up with them. */
export function fixedLines(stanza: readonly PrintedLine[]): boolean[] {
  const styles = stanza.map(({ style }) => style);
  if (hasTwoColumns(stanza)) return styles.map((style) => style !== "heading" && style !== "sung" && style !== "rule");
  const drawn = stanza.map(
    (line, at) =>
      isDrawn(line) ||
      (line.style === "rule" && (isDrawn(stanza[at - 1]) || isDrawn(stanza[at + 1]))) ||
      (line.style === "words" && (standsOver(line, stanza[at + 1]) || opensWithChord(line, stanza[at + 1]))) ||
      pointsUp(line) ||
      (line.style === "words" && pointsUp(stanza[at + 1])) ||
      // A remark between chords and their words.
      (line.style === "words" && !isSungLine(line) && styles[at - 1] === "chords" && isSungLine(stanza[at + 1])),
  );
  const isSung = (at: number): boolean => styles[at] === "words" && styles[at - 1] === "chords";
  const overDrawing = (at: number): boolean =>
    styles[at] === "chords"
      ? drawn[at + 1] === true || (isSung(at + 1) && styles[at + 2] === "tab")
      : styles[at] === "words" && (styles[at + 1] === "tab" || isOverChordsOfTab(stanza, at));
  const underDrawing = (at: number): boolean =>
    drawn[at - 1] === true &&
    styles[at - 1] !== "rule" &&
    (styles[at] === "words" || (styles[at] === "chords" && !isSung(at + 1)));
  const fixed = stanza.map(
    (line, at) => drawn[at] === true || (!isProse(line) && (overDrawing(at) || underDrawing(at))),
  );
  // Words can be spaced for only one row of chords.
  stanza.forEach((line, at) => {
    if (!isSung(at + 1)) return;
    const isOver = isAlternative(stanza[at - 1], line) || isRowOfMarks(stanza[at - 1]);
    const isUnder =
      !isSung(at + 3) &&
      !isSung(at + 4) &&
      chordColumns(stanza[at + 2])[0] !== 0 &&
      isAlternative(stanza[at + 2], line);
    if (isOver || isUnder) fixed.fill(true, isOver ? at - 1 : at, isUnder ? at + 3 : at + 2);
  });
  return fixed;
}
