// The model names a line by an identity that survives edits. This turns identities into line numbers.
import type { Diagnostic, LineId, Problem } from "../../syntax/index.ts";
import { getOrAdd } from "../../util/get-or-add.ts";
import type { Score } from "../model.ts";

type Numbered = Pick<Score, "lineIds" | "linesAbove">;

/** A few searches cost less than a table of all lines, and a keystroke needs no more. */
const SEARCHES = 50;
const numbers = new WeakMap<readonly LineId[], { searches: number; table?: Map<LineId, number> }>();

/** The number, from 1, that a line has in the file of this score. */
export const lineNumber = (score: Numbered, line: LineId): number =>
  (score.lineIds ? (score.linesAbove ?? 0) : 0) + ownNumber(score, line);

/** The number of the last line of a score's text. */
export const lastLineOf = ({ lineIds, linesAbove = 0 }: Numbered): number => linesAbove + (lineIds?.length ?? 0);

function ownNumber({ lineIds }: Numbered, line: LineId): number {
  if (!lineIds) return Math.max(1, line);
  // Until lines are moved by an edit, a line's identity is its number.
  if (lineIds[line - 1] === line) return line;
  const known = getOrAdd(numbers, lineIds, () => ({ searches: 0 }));
  if (known.searches++ < SEARCHES) return lineIds.indexOf(line) + 1 || 1;
  known.table ??= new Map(lineIds.map((id, index) => [id, index + 1]));
  return known.table.get(line) ?? 1;
}

/** Gives problems their line numbers, and puts them in line order. */
export function toDiagnostics(score: Numbered, problems: readonly Problem[]): Diagnostic[] {
  return problems
    .map(({ severity, code, place, ...words }) => ({
      severity,
      code,
      line: lineNumber(score, place.line),
      column: place.from + 1,
      length: place.to - place.from,
      ...words,
    }))
    .sort((a, b) => a.line - b.line || a.column - b.column);
}
