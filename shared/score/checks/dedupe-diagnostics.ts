// One mistake gives one diagnostic.
import type { Diagnostic, ParsedLine } from "../../syntax/index.ts";

/** What goes wrong round a note that could not be read. */
const AFTER_A_LOST_NOTE = new Set(["loose-tie", "incomplete-tuplet", "syllables-left-over", "too-few-syllables"]);

const SLIPS = new Set(["unknown-token", "unknown-mark", "unclosed-group", "unopened-group", "lower-case-note"]);
const BAR_COUNTS = new Set(["bar-too-short", "bar-too-long", "missing-length"]);

const endOf = ({ column, length }: Diagnostic): number => column - 1 + length;

/** Whether `next` is the other half of a token that one stray key has cut in two, or the count of the bar that it spoilt. */
function followsFrom(slip: Diagnostic, next: Diagnostic, text: string): boolean {
  if (next.line !== slip.line || next.column - slip.column > 200) return false;
  const between = text.slice(endOf(slip), next.column - 1);
  if (BAR_COUNTS.has(next.code)) return !between.includes(" | ");
  if (!SLIPS.has(next.code)) return false;
  const both = text.slice(slip.column - 1, endOf(next));
  const isCutBySpace = /^[^ }]* [^ {]*\}$|^\S*(?:![a-z]* [a-z]+| ![a-z]+)$|^[\d.]+ \d$/.test(both);
  return /^[|&]?$/.test(between) || (between === " " && isCutBySpace);
}

/** Keeps the first diagnostic of each slip, and none for the bar line or tie that the slip put before it. */
function oneForEachSlip(diagnostics: readonly Diagnostic[], lines: readonly ParsedLine[]): Diagnostic[] {
  let slip: Diagnostic | undefined;
  return diagnostics.filter((diagnostic, index) => {
    const { code, line } = diagnostic;
    const next = diagnostics[index + 1];
    const touchesSlip = next?.line === line && SLIPS.has(next.code) && next.column - 1 <= endOf(diagnostic);
    if (touchesSlip && diagnostic.severity === "warning") return false;
    const follows = slip && followsFrom(slip, diagnostic, lines[line - 1]?.content.scan.line.text ?? "");
    if (SLIPS.has(code)) slip = diagnostic;
    return !follows;
  });
}

/** Leaves out a diagnostic that is given twice, as on a line that is played twice, or that only follows from another. */
export function dedupeDiagnostics(diagnostics: readonly Diagnostic[], lines: readonly ParsedLine[]): Diagnostic[] {
  const linesWith = (wanted: string): Set<number> =>
    new Set(diagnostics.flatMap(({ code, line }) => (code === wanted ? line : [])));
  const [unreadable, unclosed, seen] = [linesWith("unknown-token"), linesWith("unclosed-group"), new Set<string>()];
  const notesOver = (line: number): number => {
    const highest = line - 100;
    while (line > highest && lines[line - 1]?.kind === "lyrics") line--;
    return line;
  };
  return oneForEachSlip(diagnostics, lines).filter(({ code, line, column }) => {
    const key = `${code} ${line} ${column}`;
    if (seen.has(key)) return false;
    seen.add(key);
    if (code === "unopened-group") return !unclosed.has(notesOver(line - 1));
    return !(AFTER_A_LOST_NOTE.has(code) && unreadable.has(notesOver(line)));
  });
}
