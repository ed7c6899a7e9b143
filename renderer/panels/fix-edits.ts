import type { TextEdit } from "../../shared/edit/index.ts";
import type { Diagnostic, Fix } from "../../shared/syntax/index.ts";

/** The edits that carry out a diagnostic's fix. */
export const fixEdits = ({ line, column, length }: Diagnostic, { text, also = [] }: Fix): TextEdit[] => [
  { line, from: column - 1, to: column - 1 + length, text },
  ...also.map((other) => ({ line: line + other.below, from: 0, to: other.length, text: other.text })),
];
