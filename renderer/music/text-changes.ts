import { rangeOf, type TextRange } from "../../shared/edit/index.ts";

interface TextChange {
  readonly range: TextRange;
  readonly text: string;
}

/** Words and gaps in turn, with a word, which may be empty, at each end. */
const piecesOf = (line: string): string[] => line.split(/(\s+)/);

function changesInLine(line: number, before: string, after: string): TextChange[] {
  const [was, is] = [piecesOf(before), piecesOf(after)];
  if (was.length !== is.length) return [{ range: rangeOf({ line, from: 0, to: before.length }), text: after }];
  let to = 0;
  return was.flatMap((piece, index) => {
    const [from, text = ""] = [to, is[index]];
    to += piece.length;
    return piece === text ? [] : { range: rangeOf({ line, from, to }), text };
  });
}

/** The changes that turn one text into a like one, word by word, so that the cursor and the selection keep their places. */
export function changesBetween(before: string, after: string): TextChange[] {
  const [was, is] = [before.split("\n"), after.split("\n")];
  // Transposing adds or drops lines only at the top.
  const [dropped, added] = [was.splice(0, was.length - is.length).length, is.splice(0, is.length - was.length)];
  const top = { start: { line: 1, column: 0 }, end: { line: 1 + dropped, column: 0 } };
  return [
    ...(dropped + added.length > 0 ? [{ range: top, text: added.map((line) => `${line}\n`).join("") }] : []),
    ...was.flatMap((line, index) => changesInLine(dropped + index + 1, line, is[index] ?? "")),
  ];
}
