// Monaco counts columns from 1, and Nifty from 0.
import type { TextRange } from "../../shared/edit/index.ts";
import { monaco } from "./monaco.ts";

export const toMonaco = ({ start, end }: TextRange): monaco.Range =>
  new monaco.Range(start.line, start.column + 1, end.line, end.column + 1);

export const fromMonaco = (range: monaco.IRange): TextRange => ({
  start: { line: range.startLineNumber, column: range.startColumn - 1 },
  end: { line: range.endLineNumber, column: range.endColumn - 1 },
});
