import type { TextEdit, TextPosition } from "../../shared/edit/index.ts";
import type { ParsedLine } from "../../shared/syntax/index.ts";

/** Whether a line is read together with the one above it, as words are with their chords. */
function isReadWith(above: ParsedLine["kind"] | undefined, kind: ParsedLine["kind"] | undefined): boolean {
  if (kind === "options") return above === "heading" || above === "options";
  if (kind === "tab") return above === "tab" || above === "chords";
  return kind === "lyrics" || (kind === "notes" && above === "chords");
}

/**
 * The edit that puts `example` on lines of its own after line `cursor`, and where the example then ends. Lines that are
 * read together stay together, and blank lines keep the example from being read with its neighbours.
 */
export function exampleInsertion(
  text: string,
  lines: readonly ParsedLine[],
  cursor: number,
  example: string,
): { edit: TextEdit; end: TextPosition } {
  const typed = text.split("\n");
  let line = Math.min(cursor, typed.length);
  const isBlank = (at: number): boolean => !typed[at - 1]?.trim();
  for (;;) {
    const next = isBlank(line + 1) && lines[line + 1]?.kind === "lyrics" ? line + 2 : line + 1;
    if (!isReadWith(lines[line - 1]?.kind, lines[next - 1]?.kind)) break;
    line = next;
  }
  const to = typed[line - 1]?.length ?? 0;
  const before = !isBlank(line) ? "\n\n" : isBlank(line - 1) ? "" : "\n";
  const added = (before + example).split("\n");
  return {
    edit: { line, from: isBlank(line) ? 0 : to, to, text: before + example + (isBlank(line + 1) ? "" : "\n") },
    end: { line: line + added.length - 1, column: added.at(-1)?.length ?? 0 },
  };
}
