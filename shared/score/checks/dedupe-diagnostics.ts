// One mistake gives one diagnostic.
import type { Diagnostic, ParsedLine } from "../../syntax/index.ts";

/** What goes wrong round a note that could not be read. */
const AFTER_A_LOST_NOTE = new Set(["loose-tie", "incomplete-tuplet", "syllables-left-over"]);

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
  return diagnostics.filter(({ code, line, column }) => {
    const key = `${code} ${line} ${column}`;
    if (seen.has(key)) return false;
    seen.add(key);
    if (code === "unopened-group") return !unclosed.has(notesOver(line - 1));
    return !(AFTER_A_LOST_NOTE.has(code) && unreadable.has(notesOver(line)));
  });
}
