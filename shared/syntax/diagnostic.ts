// Places in a text, and the errors, warnings and notices that point at them.
/** A line's identity. It outlasts edits elsewhere in the text, unlike the line's number. */
export type LineId = number;

/** A stretch of one line, in UTF-16 units from 0, `to` not included. */
export interface Place {
  readonly line: LineId;
  readonly from: number;
  readonly to: number;
}

/** The start of the text, for what has no place of its own. */
export const NOWHERE: Place = { line: 0, from: 0, to: 0 };

export type Severity = "error" | "warning" | "info";

/** Replaces the text of the diagnostic's place. */
export interface Fix {
  readonly title: string;
  readonly text: string;
  /** Whole lines that change with it: how far below each is, its length, and its new text. */
  readonly also?: readonly { readonly below: number; readonly length: number; readonly text: string }[];
}

/** A diagnostic while its line still has only an identity. */
export interface Problem {
  readonly severity: Severity;
  readonly code: string;
  readonly place: Place;
  readonly message: string;
  readonly hint: string;
  readonly fix?: Fix;
}

/** A diagnostic as users see it. `line` and `column` count from 1, and `length` is in UTF-16 units. */
export interface Diagnostic extends Omit<Problem, "place"> {
  readonly line: number;
  readonly column: number;
  readonly length: number;
}

/** Makes problems of one severity. `fix` is the text to put in the place, where an empty one removes it. */
const problem =
  (severity: Severity) =>
  (code: string, place: Place, message: string, hint: string, fix?: string): Problem => ({
    severity,
    code,
    place,
    message,
    hint,
    ...(fix !== undefined && { fix: { title: fix ? `Change to ${fix.trim()}` : "Remove it", text: fix } }),
  });

export const error = problem("error");
export const warning = problem("warning");
export const info = problem("info");

/** Quotes a user's words in a message, cut short if they are long. */
export const quote = (text: string): string => `"${text.length > 40 ? `${text.slice(0, 39)}…` : text}"`;

/** An error about a whole file, such as one that cannot be read at all. */
export const fileError = (code: string, message: string, hint: string): Diagnostic => ({
  severity: "error",
  code,
  line: 1,
  column: 1,
  length: 0,
  message,
  hint,
});

/** The message of anything that was thrown. */
export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));
