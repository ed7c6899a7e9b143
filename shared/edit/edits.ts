/** `line` counts from 1, and `column` from 0 in UTF-16 units, as a `Place` does. */
export interface TextPosition {
  readonly line: number;
  readonly column: number;
}

export interface TextRange {
  readonly start: TextPosition;
  readonly end: TextPosition;
}

/** Replaces a stretch of one line. Edits that are made together do not overlap, and all point into the old text. */
export interface TextEdit {
  readonly line: number;
  readonly from: number;
  readonly to: number;
  readonly text: string;
}

export const rangeOf = ({ line, from, to }: Omit<TextEdit, "text">): TextRange => ({
  start: { line, column: from },
  end: { line, column: to },
});

/** Whether a range holds some of a stretch of one line. */
export const overlaps = ({ start, end }: TextRange, { line, from, to }: Omit<TextEdit, "text">): boolean =>
  (line - start.line || to - start.column) > 0 && (line - end.line || from - end.column) < 0;

/** How much longer an edit makes its line. */
export const growthOf = ({ from, to, text }: TextEdit): number => text.length - (to - from);

export const splitLines = (text: string): string[] => text.split(/\r\n|[\r\n\v\u2028\u2029]/);

/** The text after some edits. Its line ends stay as they are. */
export function applyEdits(text: string, edits: readonly TextEdit[]): string {
  const pieces = text.split(/(\r\n|[\r\n\v\u2028\u2029])/);
  for (const { line, from, to, text } of edits.toSorted((a, b) => a.from - b.from).reverse()) {
    const old = pieces[2 * (line - 1)] ?? "";
    pieces[2 * (line - 1)] = old.slice(0, from) + text + old.slice(to);
  }
  return pieces.join("");
}
