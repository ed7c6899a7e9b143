// Lyrics: syllables for notes, and phrases for chords.
import type { Place } from "../diagnostic.ts";
import { isWide, type CleanLine, type ColumnRange } from "../text/clean-line.ts";
import { matchesOf } from "../text/match-at.ts";
import { countAtEnd } from "./repeat-count.ts";

/** The words of a line: where they start, and where they end before any count. */
export interface WordRange {
  readonly line: CleanLine;
  readonly from: number;
  readonly to: number;
  readonly times: number;
}

/** The words from index `from`. A count at the end is not among them, unless the line is `forced` to be words. */
export function wordRangeOf(line: CleanLine, from: number, forced: boolean): WordRange {
  const count = forced ? undefined : countAtEnd(line.text);
  // "Two times" and "3 times" are sung as often as they are counted, unless they stand apart.
  const setApart = count && /(?:[}|] ?| {2})$/.test(line.text.slice(Math.max(0, count.from - 2), count.from));
  const counts =
    count &&
    count.from >= from &&
    (setApart || !/^(?:\d+ time|(?:1|\d\d+) \p{L}{2})/iu.test(line.text.slice(count.from)));
  const to = counts ? line.text.slice(0, count.from).replace(/[ }|]{1,200}$/, "").length : line.text.length;
  return { line, from, to: Math.max(from, to), times: counts ? count.times : 1 };
}

export interface TypedSyllable {
  /** `hold` is `_` and `skip` is `*`. */
  readonly kind: "sung" | "hold" | "skip";
  readonly text: string;
  readonly place: Place;
  readonly hyphen: boolean;
}

/** A line of words as syllables. */
export interface TypedVerse {
  /** From a `2.` in front. */
  readonly number: number | undefined;
  readonly syllables: readonly TypedSyllable[];
}

const SYLLABLE = /[-_]|(?:\\.?|[^ \\|_-]){1,2000}/g;

/** A run of wide characters is a syllable each, with any punctuation after it. */
const splitWide = (text: string): string[] =>
  isWide(text)
    ? (text.match(/(?:\\.?|[^])(?:[^\p{L}\\]|[ゃゅょャュョー]|~.|(?<![\u1100-\uffff])[^\u1100-\uffff\\])*/gu) ?? [text])
    : [text];

/** Splits words into syllables for notes. A backslash makes the sign after it a letter. */
export function readVerse({ line, from, to }: WordRange): TypedVerse {
  const text = line.text.slice(from, to);
  const [label = "", number] = /^ *([1-9]\d?)\.(?= |$)/.exec(text) ?? [];
  const syllables: TypedSyllable[] = [];
  let sung = -1;
  for (const { 0: typed, index } of matchesOf(SYLLABLE, text.slice(label.length))) {
    let at = from + label.length + index;
    const last = syllables[sung];
    if (typed === "-") {
      if (last) syllables[sung] = { ...last, hyphen: true };
    } else if (typed === "_" || typed === "*") {
      syllables.push({ kind: typed === "_" ? "hold" : "skip", text: "", place: line.place(at, at + 1), hyphen: false });
    } else {
      // A backslash also keeps wide characters on one note.
      for (const piece of typed.includes("\\") ? [typed] : splitWide(typed)) {
        const words = piece.replace(/\\([^\p{L}]|[\u1100-\u{3fffd}])|~/gu, (_, literal?: string) => literal ?? "‿");
        sung =
          syllables.push({ kind: "sung", text: words, place: line.place(at, (at += piece.length)), hyphen: false }) - 1;
      }
    }
  }
  return { number: number === undefined ? undefined : Number(number), syllables };
}

/** The words that one chord takes. */
export interface ChordWords {
  readonly text: string;
  readonly place: Place;
  /** The index in `text` that the chord stands over; with no text, in that of the next chord that has some. */
  readonly chordAt: number;
}

/** The words of a line, shared among its chords. */
export interface WordsByChord {
  /** The words before the first chord. */
  readonly upbeat: ChordWords | undefined;
  readonly byChord: readonly (ChordWords | undefined)[];
}

interface PlacedWord extends ColumnRange {
  readonly text: string;
  readonly place: Place;
  /** A space stands between it and the word before. */
  readonly spaced: boolean;
}

/** Splits text into words, each wide character being one. */
export function splitWords(
  text: string,
  locate: (from: number, to: number) => Omit<PlacedWord, "text" | "spaced">,
): PlacedWord[] {
  const words: PlacedWord[] = [];
  for (const { 0: run, index } of matchesOf(/\S+/g, text)) {
    let at = index;
    for (const word of splitWide(run)) {
      const { place, column, endColumn } = locate(at, at + word.length);
      words.push({ text: word, spaced: at === index, place, column, endColumn });
      at += word.length;
    }
  }
  return words;
}

function joinWords(words: readonly PlacedWord[], chordAt: number): ChordWords | undefined {
  const [first, last] = [words[0], words.at(-1)];
  if (!first || !last) return undefined;
  const text = words.map((word) => (word.spaced && word !== first ? ` ${word.text}` : word.text)).join("");
  return { text, place: { ...first.place, to: last.place.to }, chordAt };
}

/** Gives each chord the words from the one under it up to the next chord's. */
export function shareByColumn(words: readonly PlacedWord[], columns: readonly number[]): WordsByChord {
  let at = 0;
  const starts = columns.map((column) => {
    while ((words[at]?.endColumn ?? Infinity) <= column) at++;
    return at;
  });
  const byChord = starts.map((start, index) => {
    const under = words[start];
    if (!under) return undefined;
    const chordAt = isWide(under.text) ? 0 : Math.max(0, (columns[index] ?? 0) - under.column);
    const inside = (columns[index] ?? 0) >= under.column;
    const own = joinWords(words.slice(start, starts[index + 1]), chordAt);
    return own ?? (inside ? { text: "", place: under.place, chordAt } : undefined);
  });
  return { upbeat: joinWords(words.slice(0, starts[0]), 0), byChord };
}

export const areOneSpaceApart = (chords: readonly ColumnRange[]): boolean =>
  chords.every(({ column }, index) => index === 0 || column === (chords[index - 1]?.endColumn ?? 0) + 1);

/** Whether chords stand one space apart over words, from a column, that are more than twice as wide. */
export function isSpacingLost(chords: readonly ColumnRange[], column: number, width: number): boolean {
  const first = chords[0]?.column ?? 0;
  const chordsWidth = (chords.at(-1)?.endColumn ?? 0) - first;
  return chords.length > 2 && first <= column + 1 && width > 2 * chordsWidth && areOneSpaceApart(chords);
}

/** Shares the words of a line among the chords above it: by their columns, unless `evenly`. */
export function shareWords(
  { line, from, to }: WordRange,
  chords: readonly ColumnRange[],
  evenly = false,
): WordsByChord {
  const words = splitWords(line.text.slice(from, to), (start, end) => ({
    place: line.place(from + start, from + end),
    column: line.column(from + start),
    endColumn: line.column(from + end),
  }));
  const first = words[0]?.column ?? 0;
  const columns = chords.map(({ column }) => column);
  const width = (words.at(-1)?.endColumn ?? 0) - first;
  if (!evenly && !isSpacingLost(chords, first, width)) return shareByColumn(words, columns);
  // There is no spacing to go by, or it was lost in copying.
  const [each, spare] = [Math.floor(words.length / chords.length), words.length % chords.length];
  const start = (index: number): number => index * each + Math.min(index, spare);
  const byChord = chords.map((_, index) => joinWords(words.slice(start(index), start(index + 1)), 0));
  return { upbeat: undefined, byChord };
}
