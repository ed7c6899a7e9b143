// Spaces a line of words, and the chords over it, as if the row had no end.
import type { SheetLine, Stretch } from "../../../score/index.ts";
import { asWordStart, hasJoinedLetters, lettersIn, needsShaping, unspacedWords } from "../../fonts/scripts.ts";
import { wrapText } from "../../ink/paragraph.ts";
import type { Stamp } from "../../ink/pen.ts";
import type { ScoreFonts } from "../../ink/score-fonts.ts";
import { COLUMN, columnsIn, endColumn, formatOf, partOf, stampOf } from "./typed-row.ts";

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
}

/** In units: the space between two chords, and the least of it over one word. */
const CHORD_GAP = 9;
const LEAST_CHORD_GAP = 4.5;
/** One column of an indent, or of a wide gap between words. */
const GAP_COLUMN = 8.5;
/** A word that was spaced out further would fall apart, so its chords give way. */
const MOST_TRACKING = 2.5;

const WIDE = "\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}";
const WORD = new RegExp(`[${WIDE}][\\p{M}\\p{P}ー]{0,3}|[^ ${WIDE}]+`, "gu");

const IS_WIDE = new RegExp(`[${WIDE}]`, "u");

/** A line cut wherever a row may end. A word that is wider than `room` is cut too. */
function wordsOf(fonts: ScoreFonts, line: SheetLine, room: number): Stretch[] {
  const words: Stretch[] = [];
  for (const stretch of line) {
    if (stretch.chord) words.push(stretch);
    for (const { 0: text, index } of stretch.chord ? [] : stretch.text.matchAll(WORD)) {
      const [last, word] = [words.at(-1), partOf(stretch, index, text)];
      // A chord in brackets may have been typed inside a word.
      const goesOn = last?.kind === "words" && word.kind === "words" && word.column === endColumn(last);
      if (!goesOn || IS_WIDE.test(last.text + text) || formatOf(last).style !== formatOf(word).style) words.push(word);
      else words[words.length - 1] = { ...last, text: last.text + text, place: { ...last.place, to: word.place.to } };
    }
  }
  return words.flatMap((word) => {
    const cut = (text: string): string[] => (text.length < 8 ? [text] : wrapText(fonts, text, formatOf(word), room));
    const parts = word.chord ? [word.text] : unspacedWords(word.text).flatMap(cut);
    let at = 0;
    return parts.map((part) => partOf(word, (at += part.length) - part.length, part));
  });
}

function placedAt(fonts: ScoreFonts, stretch: Stretch, x: number, tracking = 0): Placed {
  const stamp = stampOf(fonts, stretch);
  const added = tracking && tracking * (lettersIn(stretch.text).length - 1);
  return { stretch, stamp, x, tracking, right: x + Math.max(stamp.width, stamp.box.right) + added };
}

/** The width of a space in the font of a word. */
function spaceIn(fonts: ScoreFonts, word: Stretch): number {
  const { text } = word;
  const { style, size } = formatOf(word);
  return fonts.metrics.typeset(` ${text}`, style, size).width - fonts.metrics.typeset(text, style, size).width;
}

/** Whether a stretch runs on from the one before it, as the sign in `G,` or the second word of a remark does. */
const runsOn = (before: Stretch | undefined, stretch: Stretch): boolean =>
  before !== undefined &&
  stretch.column === endColumn(before) + (before.kind === stretch.kind && stretch.kind !== "sign" ? 1 : 0) &&
  !(before.chord && stretch.chord);

/** The least x of a stretch of a chord line, which is `gap` after the last one unless it runs on from it. */
function leastX(fonts: ScoreFonts, last: Placed | undefined, stretch: Stretch, gap: number): number {
  if (!last) return 0;
  if (!runsOn(last.stretch, stretch)) return last.right + gap;
  return stretch.column > endColumn(last.stretch)
    ? last.x + last.stamp.width + spaceIn(fonts, stretch)
    : last.right + 1.5;
}

/** A line of chords alone, each at its column if a column is `pitch` wide. */
export function placeChords(fonts: ScoreFonts, line: SheetLine, room: number, pitch = COLUMN): Placed[] {
  const placed: Placed[] = [];
  // Words with chords after them are set in as far as any others.
  const outdent = line[0]?.kind === "words" ? line[0].column * Math.max(0, pitch - GAP_COLUMN) : 0;
  const stretches = wordsOf(fonts, line, room);
  // Bar lines show the groups themselves, and must keep their columns.
  const gaps = stretches.some(({ text }) => text.includes("|")) ? [] : gapsInRun(stretches);
  for (const stretch of stretches) {
    const last = placed.at(-1);
    const least = leastX(fonts, last, stretch, gaps[placed.length] ?? CHORD_GAP);
    const isInPhrase = runsOn(last?.stretch, stretch) && !stretch.text.startsWith("|");
    placed.push(placedAt(fonts, stretch, isInPhrase ? least : Math.max(least, stretch.column * pitch - outdent)));
  }
  return placed;
}

/** How many letters of a word stand before a column, and how wide they are. */
function lettersBefore(fonts: ScoreFonts, word: Stretch, column: number): { count: number; width: number } {
  const letters = lettersIn(word.text);
  let [count, at] = [0, word.column];
  while (count < letters.length - 1 && (at += columnsIn(letters[count] ?? "")) <= column) count++;
  const { style, size } = formatOf(word);
  const start = letters.slice(0, count).join("");
  if (needsShaping(word.text)) return { count, width: fonts.metrics.typeset(asWordStart(start), style, size).width };
  // The whole word decides which font its letters are in.
  const font = fonts.metrics.typeset(word.text, style, size).runs[0]?.font ?? "system";
  return { count, width: count && fonts.metrics.measure(start, font, size).width };
}

/** Dashes or dots that only lead on to the next chord. They stand over no letter in particular. */
const isFiller = (before: Stretch | undefined, stretch: Stretch): boolean =>
  stretch.kind === "sign" && /^[-–._ ]+$/.test(stretch.text) && !runsOn(before, stretch);

/** The least tracking of a word at which the chords over it keep apart. */
function trackingFor(fonts: ScoreFonts, word: Stretch, over: readonly Stretch[]): number {
  let tracking = 0;
  let last: { placed: Placed; count: number; width: number } | undefined;
  for (const stretch of over.filter((one, at) => one.kind !== "remark" && !isFiller(over[at - 1], one))) {
    const needed = leastX(fonts, last?.placed, stretch, LEAST_CHORD_GAP);
    const { count, width } = lettersBefore(fonts, word, stretch.column);
    if (last && (runsOn(last.placed.stretch, stretch) || count === last.count)) {
      last = { ...last, placed: placedAt(fonts, stretch, needed) };
      continue;
    }
    if (last) tracking = Math.max(tracking, (needed - (width - last.width)) / (count - last.count));
    last = { placed: placedAt(fonts, stretch, 0), count, width };
  }
  return Math.min(tracking, MOST_TRACKING);
}

/** The least gap before each chord that stands over no word. Those typed in groups (`E D  E A`) stay in them. */
function gapsInRun(run: readonly Stretch[]): number[] {
  const spaces = run.map(({ column }, at) => (at > 0 ? column - endColumn(run[at - 1] as Stretch) : 0));
  const isGrouped = run.filter(({ chord }, at) => chord && run[at - 1]?.chord && spaces[at] === 1).length > 1;
  return spaces.map((count) => CHORD_GAP + (isGrouped && count > 1 ? Math.min(count - 1, 2) * COLUMN : 0));
}

/** Each chord starts over the letter or the gap that it was typed over. Words move apart where chords would touch. */
export function placeWords(
  fonts: ScoreFonts,
  chordLine: SheetLine,
  wordLine: SheetLine,
  room: number,
): { chords: Placed[]; words: Placed[] } {
  const [chords, words]: [Placed[], Placed[]] = [[], []];
  const waiting = wordsOf(fonts, chordLine, room);
  /** Where the words so far end. */
  let [edge, edgeColumn] = [0, 0];
  const upTo = (column: number): Stretch[] => {
    let to = chords.length;
    while ((waiting[to]?.column ?? Infinity) < column) to++;
    return waiting.slice(chords.length, to);
  };
  const put = (stretch: Stretch, x: number, gap: number): void => {
    const last = chords.at(-1);
    const least = leastX(fonts, last, stretch, gap);
    chords.push(placedAt(fonts, stretch, runsOn(last?.stretch, stretch) ? least : Math.max(least, x)));
  };
  const inGap = (column: number): number => edge + (column - edgeColumn) * GAP_COLUMN;

  for (const word of wordsOf(fonts, wordLine, room)) {
    let x = word.column === edgeColumn + 1 ? edge + spaceIn(fonts, word) : Math.max(edge, inGap(word.column));
    for (const stretch of upTo(word.column)) {
      // A chain such as `D-Bm-A` was not spaced for the words, so they do not make way for it.
      const isChained = runsOn(chords.at(-1)?.stretch, stretch) && chords.at(-1)?.stretch.text !== "(";
      put(stretch, inGap(stretch.column), CHORD_GAP);
      const { x: left = 0, right = 0 } = chords.at(-1) ?? {};
      if (stretch.chord && !isChained) x = Math.max(x, endColumn(stretch) <= word.column ? right + 2 : left + 6);
    }
    const over = upTo(endColumn(word));
    const tracking = over.length > 1 && !hasJoinedLetters(word.text) ? trackingFor(fonts, word, over) : 0;
    const offsetOf = ({ column }: Stretch): number => {
      const { count, width } = lettersBefore(fonts, word, column);
      return width + count * tracking;
    };
    const first = over.find((one, at) => {
      const before = over[at - 1] ?? chords.at(-1)?.stretch;
      return !runsOn(before, one) && !isFiller(before, one);
    });
    for (const stretch of over) {
      if (stretch === first) x = Math.max(x, leastX(fonts, chords.at(-1), stretch, CHORD_GAP) - offsetOf(stretch));
      put(stretch, x + offsetOf(stretch), LEAST_CHORD_GAP);
    }
    const placed = placedAt(fonts, word, x, tracking);
    words.push(placed);
    // A word that is spaced out needs a wider space after it.
    edge = tracking ? placed.right + tracking : x + placed.stamp.width;
    edgeColumn = endColumn(word);
  }
  const trailing = waiting.slice(chords.length);
  const gaps = gapsInRun(trailing);
  trailing.forEach((stretch, at) => put(stretch, inGap(stretch.column), gaps[at] ?? CHORD_GAP));
  return { chords, words };
}
