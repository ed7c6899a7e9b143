// Puts together the lines of a stanza that were typed to stand over one another.
import { getOrAdd } from "../../util/get-or-add.ts";
import { fixedLines, isOverChordsOfTab, isRowOfMarks } from "./fixed-lines.ts";
import type { SheetGroup, SheetLine } from "./model.ts";
import type { PrintedLine } from "./sheet-lines.ts";

/** The most lines of one group in fixed width. A page can end only between groups. */
const MOST_FIXED_LINES = 16;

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

const partedLines = new WeakMap<PrintedLine, PrintedLine[]>();

/** Chords at the end of a line of words get a row of their own, if more words stand under them. */
function withChordsApart(line: PrintedLine, at: number, stanza: readonly PrintedLine[]): PrintedLine[] {
  const [stretches = []] = line.lines;
  const first = line.style === "words" ? stretches.findIndex(({ chord }) => chord) : -1;
  if (first < 1 || stanza[at + 1]?.style !== "words" || stanza[at + 1]?.lines[0]?.[0]?.kind !== "words") return [line];
  return getOrAdd(partedLines, line, () => [
    { style: "words", lines: [stretches.slice(0, first)] },
    { style: "chords", lines: [stretches.slice(first)] },
  ]);
}

/** Chords that follow their own words stand over nothing. */
const hasOwnWords = ([line = []]: readonly SheetLine[]): boolean => line.some(({ kind }) => kind === "words");

/** The groups of lines that no blank line parts. */
export function groupLines(printed: readonly PrintedLine[]): SheetGroup[] {
  const typed = printed.flatMap(withChordsApart);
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
    const goesWithAbove =
      (isOverChordsOfTab(stanza, at - 1) || isRowOfMarks(stanza[at - 1])) && stanza[at - 2]?.style !== "tab";
    const startsAgain = style === "chords" && stanza[at - 1]?.style !== "chords" && fixed[at + 1] && !goesWithAbove;
    if (fixed[at] && last?.style === "fixed" && last.lines.length < MOST_FIXED_LINES && !startsAgain)
      last.lines.push(...lines);
    else if (fixed[at] || style === "tab" || style === "grid" || style === "rule")
      groups.push({ style: "fixed", lines: [...lines], ...gap });
    else if (style === "words" && last?.style === "chords" && !hasOwnWords(last.lines))
      groups[groups.length - 1] = { ...last, style: "sung", lines: [...last.lines, ...lines] };
    else groups.push({ style, lines: [...lines], ...gap });
  });
  return groups;
}
