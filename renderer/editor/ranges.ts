// Monaco counts columns from 1, and Nifty from 0.
import { rangeOf, type TextChange, type TextEdit, type TextRange } from "../../shared/edit/index.ts";
import { monaco } from "./monaco.ts";

export const toMonaco = ({ start, end }: TextRange): monaco.Range =>
  new monaco.Range(start.line, start.column + 1, end.line, end.column + 1);

export const toMonacoEdit = (edit: TextEdit | TextChange): monaco.languages.TextEdit => ({
  range: toMonaco("range" in edit ? edit.range : rangeOf(edit)),
  text: edit.text,
});

export const fromMonaco = (range: monaco.IRange): TextRange => ({
  start: { line: range.startLineNumber, column: range.startColumn - 1 },
  end: { line: range.endLineNumber, column: range.endColumn - 1 },
});

export const fromMonacoChange = ({ range, text }: monaco.editor.IModelContentChange): TextChange => ({
  range: fromMonaco(range),
  text,
});
