// Cuts a line into words and chords and measures them.
import type { SheetLine, Stretch } from "../../../score/index.ts";
import { lettersIn, unspacedWords } from "../../fonts/scripts.ts";
import { wrapText } from "../../ink/paragraph.ts";
import type { Stamp } from "../../ink/pen.ts";
import type { ScoreFonts } from "../../ink/score-fonts.ts";
import { isSectionName } from "./section-names.ts";
import { COLUMN, endColumn, formatOf, partOf, stampOf } from "./typed-row.ts";

/** A word or a chord, with its distance from the start of the line. */
export interface Placed {
  readonly stretch: Stretch;
  readonly stamp: Stamp;
  readonly x: number;
  readonly right: number;
  /** What is added after each letter of a word, to make room for the chords over it. */
  readonly tracking: number;
  /** It starts at its right end, and what follows it stands to its left. */
  readonly isTurned?: boolean;
  /** It is in the upper of two rows of chords. */
  readonly isUpper?: boolean;
}

/** In units: the space between two chords, and between things that were typed with none. */
export const CHORD_GAP = 9;
export const TOUCHING_GAP = 1.5;
/** One column of an indent, or of a wide gap between words. */
export const GAP_COLUMN = 8.5;

const WIDE = "\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}";
const WORD = new RegExp(`[${WIDE}][\\p{M}\\p{P}ー]{0,3}|[^ ${WIDE}]+`, "gu");

const IS_WIDE = new RegExp(`[${WIDE}]`, "u");

/** A line cut wherever a row may end. A word that is wider than `room` is cut too. */
export function wordsOf(fonts: ScoreFonts, line: SheetLine, room: number): Stretch[] {
  const isWhole = (one: Stretch): boolean =>
    one.chord !== undefined || (isSectionName(one) && stampOf(fonts, one).width <= room);
  const words: Stretch[] = [];
  for (const stretch of line) {
    if (isWhole(stretch)) words.push(stretch);
    for (const { 0: text, index } of isWhole(stretch) ? [] : stretch.text.matchAll(WORD)) {
      const [last, word] = [words.at(-1), partOf(stretch, index, text)];
      // A chord in brackets may have been typed inside a word.
      const goesOn = last?.kind === "words" && word.kind === "words" && word.column === endColumn(last);
      if (!goesOn || IS_WIDE.test(last.text + text) || formatOf(last).style !== formatOf(word).style) words.push(word);
      else words[words.length - 1] = { ...last, text: last.text + text, place: { ...last.place, to: word.place.to } };
    }
  }
  return words.flatMap((word) => {
    const cut = (text: string): string[] => (text.length < 8 ? [text] : wrapText(fonts, text, formatOf(word), room));
    const parts = isWhole(word) ? [word.text] : unspacedWords(word.text).flatMap(cut);
    let at = 0;
    return parts.map((part) => partOf(word, (at += part.length) - part.length, part));
  });
}

export function placedAt(fonts: ScoreFonts, stretch: Stretch, x: number, tracking = 0): Placed {
  const stamp = stampOf(fonts, stretch);
  const added = tracking && tracking * (lettersIn(stretch.text).length - 1);
  return { stretch, stamp, x, tracking, right: x + Math.max(stamp.width, stamp.box.right) + added };
}

/** The width of a space in the font of a word. */
export function spaceIn(fonts: ScoreFonts, word: Stretch): number {
  const { text } = word;
  const { style, size } = formatOf(word);
  return fonts.metrics.typeset(` ${text}`, style, size).width - fonts.metrics.typeset(text, style, size).width;
}

/** Whether a stretch runs on from the one before it, as the sign in `G,` or the second word of a remark does. */
export const runsOn = (before: Stretch | undefined, stretch: Stretch): boolean =>
  before !== undefined &&
  stretch.column === endColumn(before) + (before.kind === stretch.kind && stretch.kind !== "sign" ? 1 : 0) &&
  !(before.chord && stretch.chord);

/** The least x of a stretch of a chord line, which is `gap` after the last one unless it runs on from it. */
export function leastX(fonts: ScoreFonts, last: Placed | undefined, stretch: Stretch, gap: number): number {
  if (!last) return 0;
  if (!runsOn(last.stretch, stretch)) return last.right + gap;
  return stretch.column > endColumn(last.stretch)
    ? last.x + last.stamp.width + spaceIn(fonts, stretch)
    : last.right + TOUCHING_GAP;
}

/** The least gap before each chord that stands over no word. Those typed in groups (`E D  E A`) stay in them. */
export function gapsInRun(run: readonly Stretch[]): number[] {
  const spaces = run.map(({ column }, at) => (at > 0 ? column - endColumn(run[at - 1] as Stretch) : 0));
  const isGrouped = run.filter(({ chord }, at) => chord && run[at - 1]?.chord && spaces[at] === 1).length > 1;
  return spaces.map((count) => CHORD_GAP + (isGrouped && count > 1 ? Math.min(count - 1, 2) * COLUMN : 0));
}
