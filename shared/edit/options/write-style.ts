// The Style list's side of the text: which style a song opens in, and the edit that changes it.
import type { Reading, Score } from "../../score/index.ts";
import type { StyleName } from "../../syntax/index.ts";
import type { TextChange } from "../bookmarks.ts";
import { splitLines, type TextEdit } from "../edits.ts";

const OPTION = /(?<=[{,] *)style *[=:] *(?:"[^"]*"|[^,}]*?)(?= *[,}])/i;

export const openingStyle = ({ bars, options }: Score): StyleName =>
  bars[0]?.staves.findLast(({ setting }) => setting.style)?.setting.style ?? options.style ?? "none";

/** Takes an option out of its braces, with a comma or else the braces too. */
function removal(typed: string, line: number, from: number, to: number): TextEdit {
  const [before = "", after = ""] = [
    / *[{,] *$/.exec(typed.slice(0, from))?.[0],
    /^ *[,}] */.exec(typed.slice(to))?.[0],
  ];
  if (before.includes(",")) return { line, from: from - before.length, to, text: "" };
  return { line, from: after.includes(",") ? from : from - before.length, to: to + after.length, text: "" };
}

/** The edit that gives a song its opening style. Changes of style in mid-song stay as they are. */
export function writeStyle(text: string, { score, lines, defaults }: Reading, style: StyleName): TextEdit | TextChange {
  const typed = splitLines(text);
  const option = `style = ${style}`;
  const firstMusic = lines.findIndex(({ kind }) => ["notes", "chords", "tab"].includes(kind));
  const opening = firstMusic < 0 ? lines : lines.slice(0, firstMusic + 1);
  const at = opening.findLastIndex(({ kind, content }, index) => {
    const hasOptions = kind === "heading" || content.options !== undefined;
    return hasOptions && OPTION.test(typed[index] ?? "");
  });
  const [own = "", line] = [typed[at], at + 1];
  const found = OPTION.exec(own);
  if (found) {
    const [from, to] = [found.index, found.index + found[0].length];
    const isNeeded =
      style !== "none" ||
      defaults?.style !== undefined ||
      opening.some((_, index) => index < at && OPTION.test(typed[index] ?? ""));
    const edit = isNeeded ? { line, from, to, text: option } : removal(own, line, from, to);
    const isEmptied = !isNeeded && edit.to - edit.from === own.length && line < typed.length;
    return isEmptied ? { range: { start: { line, column: 0 }, end: { line: line + 1, column: 0 } }, text: "" } : edit;
  }
  const title = lines.findIndex(
    ({ kind, content }) => kind === "heading" && content.scan.heading?.name === score.options.title,
  );
  const heading = typed[title];
  if (heading === undefined) return { line: 1, from: 0, to: 0, text: `{ ${option} }\n` };
  const end = / *\} *$/.exec(heading)?.index;
  return end !== undefined && /[=:]/.test(heading)
    ? { line: title + 1, from: end, to: end, text: `, ${option}` }
    : { line: title + 1, from: heading.length, to: heading.length, text: `\n{ ${option} }` };
}
