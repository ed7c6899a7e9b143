// Puts together the lines of a stanza that were typed to stand over one another.
import type { SheetGroup, SheetLine } from "./model.ts";
import type { PrintedLine } from "./sheet-lines.ts";

/** The most lines of one group in fixed width. A page can end only between groups. */
const MOST_FIXED_LINES = 16;

/** In columns: longer words are prose, which was lined up with nothing. */
const LONGEST_ALIGNED = 110;

const isProse = ({ style, lines: [line] }: PrintedLine): boolean => {
  const last = line?.at(-1);
  return style === "words" && last !== undefined && last.column + last.text.length > LONGEST_ALIGNED;
};

const isSungLine = (line: PrintedLine | undefined): boolean =>
  line?.style === "words" && line.lines[0]?.at(-1)?.kind === "words";

/** A string of a tab, whatever its line was read as. */
const isString = ({ style, lines: [line = []] }: PrintedLine): boolean =>
  style === "words" && line.some(({ text }) => /[\d|]-{4}|-{4}[\d|]/.test(text));

const isDrawn = (line: PrintedLine | undefined): boolean =>
  line !== undefined && (line.style === "tab" || line.style === "grid" || isString(line));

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
  return own.every(({ text }) => text.length < 9) && first.column > under.column + 2 && under.text.length > 12;
}

/** Which lines are set in fixed width: drawings, and whatever was lined up with them. */
function fixedLines(stanza: readonly PrintedLine[]): boolean[] {
  const styles = stanza.map(({ style }) => style);
  const drawn = stanza.map(
    (line, at) =>
      isDrawn(line) ||
      (line.style === "rule" && (isDrawn(stanza[at - 1]) || isDrawn(stanza[at + 1]))) ||
      (line.style === "words" && standsOver(line, stanza[at + 1])) ||
      // A remark between chords and their words.
      (line.style === "words" && !isSungLine(line) && styles[at - 1] === "chords" && isSungLine(stanza[at + 1])),
  );
  const isSung = (at: number): boolean => styles[at] === "words" && styles[at - 1] === "chords";
  const overDrawing = (at: number): boolean =>
    styles[at] === "chords"
      ? drawn[at + 1] === true || (isSung(at + 1) && styles[at + 2] === "tab")
      : styles[at] === "words" && styles[at + 1] === "tab";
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
    const isOver = isAlternative(stanza[at - 1], line);
    const isUnder =
      !isSung(at + 3) &&
      !isSung(at + 4) &&
      chordColumns(stanza[at + 2])[0] !== 0 &&
      isAlternative(stanza[at + 2], line);
    if (isOver || isUnder) fixed.fill(true, isOver ? at - 1 : at, isUnder ? at + 3 : at + 2);
  });
  return fixed;
}

/** The lines under a rule that parts two runs of chords or of words. The rule is printed as a gap. */
function linesUnderRules(typed: readonly PrintedLine[], inDrawing: readonly boolean[]): Set<PrintedLine> {
  return new Set(
    typed.filter(({ style }, at) => {
      const above = typed[at - 2]?.style;
      if (!above || above === "heading" || typed[at - 1]?.style !== "rule" || inDrawing[at - 1]) return false;
      return above !== "chords" || style !== "words";
    }),
  );
}

/** The groups of lines that no blank line parts. */
export function groupLines(typed: readonly PrintedLine[]): SheetGroup[] {
  const inDrawing = fixedLines(typed);
  const stanza = typed.filter(({ style }, at) => style !== "rule" || inDrawing[at]);
  const fixed = inDrawing.filter((own, at) => own || typed[at]?.style !== "rule");
  const groups: { style: SheetGroup["style"]; lines: SheetLine[]; gap?: true }[] = [];
  const underRules = linesUnderRules(typed, inDrawing);
  stanza.forEach((line, at) => {
    const { style, lines } = line;
    const gap = underRules.has(line) ? { gap: true as const } : undefined;
    const last = gap ? undefined : groups.at(-1);
    // In a long run, each tab or line of words starts a group with its chords.
    const startsAgain = style === "chords" && stanza[at - 1]?.style !== "chords" && fixed[at + 1];
    if (fixed[at] && last?.style === "fixed" && last.lines.length < MOST_FIXED_LINES && !startsAgain)
      last.lines.push(...lines);
    else if (fixed[at] || style === "tab" || style === "grid" || style === "rule")
      groups.push({ style: "fixed", lines: [...lines], ...gap });
    else if (style === "words" && last?.style === "chords")
      groups[groups.length - 1] = { ...last, style: "sung", lines: [...last.lines, ...lines] };
    else groups.push({ style, lines: [...lines], ...gap });
  });
  return groups;
}
