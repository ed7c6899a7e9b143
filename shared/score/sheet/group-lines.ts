// Puts together the lines of a stanza that were typed to stand over one another.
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
    const goesWithAbove =
      (isOverChordsOfTab(stanza, at - 1) || isRowOfMarks(stanza[at - 1])) && stanza[at - 2]?.style !== "tab";
    const startsAgain = style === "chords" && stanza[at - 1]?.style !== "chords" && fixed[at + 1] && !goesWithAbove;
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
