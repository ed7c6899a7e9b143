// Tells of what a pasted sheet does not print because it is a comment, which whoever typed it may not have meant.
import { hasMusic, info, kindMarkText, type ParsedLine, type Problem } from "../../syntax/index.ts";

const CODE = "comment-in-sheet";
const MESSAGE = "this is a comment, and is not printed";
const BLOCK_OPENER = /(?<!\S)\/\*|^\s*<!--/;

/** Whoever types headings, braces or notes is writing in this language, and knows its comments. */
const isOwnSyntax = ({ kind, content: { scan, music } }: ParsedLine): boolean =>
  kind === "heading" ||
  (kind === "notes" && music?.guess === "notes") ||
  (kind === "options" && /^ *\{/.test(scan.line.text));

const isLineComment = (line: ParsedLine | undefined): boolean =>
  line?.content.scan.form === "comment" && /^ *\/\/.*[\p{L}\p{N}]/u.test(line.content.scan.line.text);

/** One notice for each block comment, and for each run of `//` lines. `typed` gives a line as it was typed. */
export function commentsInSheet(lines: readonly ParsedLine[], typed: (index: number) => string): Problem[] {
  if (!lines.some(hasMusic) || lines.some(isOwnSyntax)) return [];
  return lines.flatMap((line, index): Problem | [] => {
    const { id, text } = line.content.scan.line;
    const place = { line: id, from: 0, to: typed(index).length };
    if (BLOCK_OPENER.test(typed(index)) && !BLOCK_OPENER.test(text))
      return info(CODE, place, MESSAGE, "to print it, remove the signs at its two ends");
    if (!isLineComment(line) || isLineComment(lines[index - 1])) return [];
    const remark = `${typed(index)
      .replace(/\/+\s*/, "")
      .trimEnd()}  ${kindMarkText("remark")}`;
    return {
      ...info(CODE, place, MESSAGE, "to print it, remove the slashes"),
      fix: { title: "Print it as a remark", text: remark },
    };
  });
}
