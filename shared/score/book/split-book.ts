// Cuts a file's text at its `!piece` lines, before anything is concluded from the file as a whole.
import { maskComments, withPlainBreaks } from "../../syntax/index.ts";

export const PIECE_MARK = "!piece";

/** A stretch of the text, from the start of a line. */
export interface BookSection {
  /** Where its `!piece` line starts, or a `!page` line before that. */
  readonly start: number;
  /** Where its own text starts, after those lines. */
  readonly from: number;
  /** Where the next section starts. */
  readonly to: number;
  readonly startsPage: boolean;
}

/** Spaces of any kind, a byte order mark, and what is left of a block comment. */
const GAP = String.raw`(?:[^\S\r\n]|\0)*`;
const markLine = (mark: string): RegExp => new RegExp(`^${GAP}${mark}${GAP}(?://.*)?$`, "i");
const [PIECE_LINE, PAGE_LINE, EMPTY_LINE] = [markLine(PIECE_MARK), markLine("!page"), markLine("")];
const MARK = new RegExp(PIECE_MARK, "gi");
const LINE_END = /\r\n?|\n|$/g;

/** Whether a line's text starts a piece. */
const isPieceLine = (line: string): boolean => PIECE_LINE.test(line);

function lineStart(text: string, at: number): number {
  while (at > 0 && text[at - 1] !== "\n" && text[at - 1] !== "\r") at--;
  return at;
}

/** Where a `!page` line starts that has only empty lines between it and the line at `at`. */
function pageLineBefore(text: string, at: number): number | undefined {
  while (at > 0) {
    const end = at - 1;
    at = lineStart(text, end);
    const line = text.slice(at, end);
    if (!EMPTY_LINE.test(line)) return PAGE_LINE.test(line) ? at : undefined;
  }
  return undefined;
}

/** What comes before the first `!piece`, and then each piece. It stops after `most` pieces. */
export function splitBook(typed: string, most = Infinity): BookSection[] {
  const sections: BookSection[] = [];
  let open = { start: 0, from: 0, startsPage: false };
  const text = typed.search(MARK) < 0 ? "" : maskComments(withPlainBreaks(typed));
  MARK.lastIndex = 0;
  for (let mark = MARK.exec(text); mark && sections.length < most; mark = MARK.exec(text)) {
    LINE_END.lastIndex = mark.index;
    const [start, end] = [lineStart(text, mark.index), LINE_END.exec(text)?.index];
    MARK.lastIndex = LINE_END.lastIndex;
    if (!isPieceLine(text.slice(start, end))) continue;
    const pageLine = pageLineBefore(text, start);
    sections.push({ ...open, to: pageLine ?? start });
    open = { start: pageLine ?? start, from: LINE_END.lastIndex, startsPage: pageLine !== undefined };
  }
  return [...sections, { ...open, to: typed.length }];
}

export const countLineBreaks = (text: string): number => text.match(/\r\n?|[\n\v\u2028\u2029]/g)?.length ?? 0;
