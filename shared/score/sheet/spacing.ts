// Which of a sheet's blank lines are only its manner of typing.
import type { ParsedLine } from "../../syntax/index.ts";

/** Fewer lines say nothing of a habit. */
const LEAST_LINES = 12;
const DOUBLE_SPACED = 0.9;
/** In characters: a blank line after one so long ends a paragraph. */
const PARAGRAPH = 100;

/** Whether nearly every line has a blank one after it, as a copy from a web page may. */
export function isDoubleSpaced(lines: readonly ParsedLine[]): boolean {
  const followers = lines.slice(1).filter((_, above) => lines[above]?.kind !== "blank");
  const isSpacing = ({ kind }: ParsedLine, above: number): boolean =>
    kind === "blank" &&
    lines[above]?.kind !== "blank" &&
    (lines[above]?.content.scan.line.text.length ?? 0) < PARAGRAPH;
  const blanks = lines.slice(1).filter(isSpacing).length;
  return blanks >= LEAST_LINES && blanks >= DOUBLE_SPACED * followers.length;
}

/** Whether chords were spaced for something else. A mere list of them has narrow gaps, or even ones. */
function isSpacedOut(text: string, isOverWords: boolean): boolean {
  const gaps = new Set(
    text
      .trim()
      .match(/ +/g)
      ?.map(({ length }) => length),
  );
  const widest = Math.max(0, ...gaps);
  if (text.startsWith("  ")) return true;
  return isOverWords ? widest === 0 || widest > 2 : widest > (gaps.size > 1 ? 2 : 4);
}

/** Some sheets have a blank line even between chords and the words or tab that they were spaced out for. */
export function standsOver(above: ParsedLine | undefined, below: ParsedLine | undefined): boolean {
  if (above?.kind !== "chords" || above.content.music?.words) return false;
  const isOverWords = below?.kind === "lyrics";
  return (isOverWords || below?.kind === "tab") && isSpacedOut(above.content.scan.line.text, isOverWords);
}
