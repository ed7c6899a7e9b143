import { cellWidth } from "../../shared/engrave/index.ts";
import type { Diagnostic } from "../../shared/syntax/index.ts";

const TAB_STOP = 8;
/** In UTF-16 units: how much of a line is shown, and of a longer one, how much before the mistake. */
const EXCERPT_LENGTH = 100;
const CONTEXT_BEFORE = 30;

/** Text that cannot move the cursor, change the terminal's state or turn a line round. */
export const terminalSafe = (text: string): string =>
  text.replace(/[\p{Cc}\p{Cs}\p{Bidi_Control}\u2028\u2029]/gu, "\ufffd");

/** Steps back from the middle of a surrogate pair. */
const boundary = (line: string, at: number): number => (/[\udc00-\udfff]/.test(line.charAt(at)) ? at - 1 : at);

/** A line as it is shown, with the cell at which a stretch of it starts and how many cells that fills. */
function excerptOf(line: string, from: number, to: number): { shown: string; start: number; width: number } {
  const first =
    from < EXCERPT_LENGTH - CONTEXT_BEFORE || line.length <= EXCERPT_LENGTH ? 0 : boundary(line, from - CONTEXT_BEFORE);
  const last = boundary(line, Math.min(first + EXCERPT_LENGTH, line.length));
  let shown = first > 0 ? "…" : "";
  let [at, cell, start, end] = [first, shown.length, shown.length, shown.length];
  for (const character of line.slice(first, last)) {
    const safe = character === "\t" ? " ".repeat(TAB_STOP - (cell % TAB_STOP)) : terminalSafe(character);
    shown += safe;
    cell += character === "\t" ? safe.length : cellWidth(safe);
    if (at < from) start = cell;
    if (at < to) end = cell;
    at += character.length;
  }
  return { shown: last < line.length ? `${shown}…` : shown, start, width: Math.max(1, end - start) };
}

/** A diagnostic for a terminal: its place and message, then its line with carets and the hint. `colour` marks what stands out. */
export function formatDiagnostic(
  name: string,
  source: string | undefined,
  { severity, code, line, column, length, message, hint }: Diagnostic,
  colour: (text: string) => string,
): string {
  const heading = `${terminalSafe(name)}:${line}:${column}: ${colour(severity)}: ${terminalSafe(`${message} [${code}]`)}\n`;
  const number = String(line).padStart(5);
  const gutter = " ".repeat(number.length);
  const aboutWholeFile = line === 1 && column === 1 && length === 0;
  if (source === undefined || aboutWholeFile) return hint ? `${heading}${gutter} = ${terminalSafe(hint)}\n` : heading;
  const { shown, start, width } = excerptOf(source, column - 1, column - 1 + length);
  const carets = `${" ".repeat(start)}${colour("^".repeat(width))} ${terminalSafe(hint)}`;
  return `${heading}${`${number} | ${shown}`.trimEnd()}\n${gutter} | ${carets.trimEnd()}\n`;
}
