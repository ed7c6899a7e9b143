// Writes rows as lines of text, in which each chord is in the column of the letter that it was printed over.
import { isWide } from "../../syntax/index.ts";
import { runsOf, sumOf } from "../../util/lists.ts";
import type { Word } from "./glyphs.ts";

/** A word, and the column of text in which it starts. */
interface Placed {
  readonly word: Word;
  column: number;
}

/** In ems: about the width of a letter, and the most that one space takes, in a proportional font. */
const [LETTER, ONE_SPACE] = [0.5, 0.42];
/** In ems. A chord typed with spaces may miss the start of its word by this much. */
const NEAR = 0.2;

const monospaceWidth = (text: string): number =>
  sumOf([...text], (character) => (/\p{M}/u.test(character) ? 0 : isWide(character) ? 2 : 1));

const endOf = ({ word, column }: Placed): number => column + monospaceWidth(word.text);

/** The width of one column of text, in points. */
function pitchOf({ isFixed, size, glyphs }: Word): number {
  const letter = isFixed ? glyphs.find(({ text }) => /^[!-~]$/.test(text)) : undefined;
  return letter?.width || size * (isFixed ? 0.6 : LETTER);
}

/** The spaces for a gap. There is a most, since a file may put a word anywhere. */
const spacesIn = (gap: number, word: Word): number => Math.max(0, Math.min(400, Math.round(gap / pitchOf(word))));

function spacesBetween(last: Word, word: Word): number {
  const gap = word.x - last.end;
  return Math.max(word.isFixed || gap < ONE_SPACE * word.size ? 1 : 2, spacesIn(gap, word));
}

function place(words: readonly Word[], margin: number): Placed[] {
  let last: Placed | undefined;
  return words.map((word) => {
    const column = last ? endOf(last) + spacesBetween(last.word, word) : spacesIn(word.x - margin, word);
    return (last = { word, column });
  });
}

const write = (placed: readonly Placed[]): string =>
  placed
    .map((one, at) => {
      const last = placed[at - 1];
      return " ".repeat(one.column - (last ? endOf(last) : 0)) + one.word.text;
    })
    .join("");

/** A row by itself. `margin` is the left edge of its column. */
export const lineOf = (words: readonly Word[], margin: number): string => write(place(words, margin));

/** The column of the letter at `x`, in a word that does not end before it. */
function columnAt(x: number, { word, column }: Placed): number {
  if (x < word.x - NEAR * word.size) return column - Math.max(1, spacesIn(word.x - x, word));
  if (x < word.x + NEAR * word.size) return column;
  const before = word.glyphs.slice(0, -1).filter((glyph) => glyph.x + glyph.width / 2 < x);
  return column + sumOf(before, ({ text }) => monospaceWidth(text));
}

/** A chord that starts past the middle of a word's last letter is nearer to what follows. */
function reachOf({ glyphs, end }: Word): number {
  const last = glyphs.at(-1);
  return end - (last ? last.width / [...last.text].length / 2 : 0);
}

/** The later chords of three or more in a row with single spaces, which were typed as a list and not aimed at words. */
function listedAmong(chords: readonly Word[], words: readonly Word[], shift: number): Set<Word> {
  const startsWord = ({ x }: Word): boolean => words.some((word) => Math.abs(x + shift - word.x) < NEAR * word.size);
  const isOverGap = ({ x, size }: Word): boolean =>
    (words.find(({ end }) => x + shift < end)?.x ?? 0) > x + shift + size;
  const runs = runsOf(chords, (chord, last) => spacesBetween(last, chord) === 1).map((run) => run.slice(1));
  return new Set(runs.filter((later) => later.length > 1 && !later.some(isOverGap) && !later.every(startsWord)).flat());
}

/** Chords and the words under them. Where the chords need more room than the words give, the words move apart. */
export function linesOf(
  chords: readonly Word[],
  chordMargin: number,
  words: readonly Word[],
  margin: number,
): [string, string] {
  const sung = place(words, margin);
  const listed = listedAmong(chords, words, margin - chordMargin);
  const placed: Placed[] = [];
  /** The words before this index have a chord, or are followed by one that has, and so stay where they are. */
  let settled = 0;
  for (const chord of chords) {
    const x = chord.x - chordMargin + margin;
    const last = placed.at(-1);
    const free = last ? endOf(last) + 1 : 0;
    const index = sung.findIndex(({ word }) => x < reachOf(word));
    const [under, final] = [sung[index], sung.at(-1)];
    const isInRemark = last && /^\p{Ll}{3}/u.test(chord.text) && spacesBetween(last.word, chord) === 1;
    const isPushed = isInRemark || listed.has(chord);
    let column = free;
    if (under && !isPushed) {
      const previous = sung[index - 1];
      column = Math.max(columnAt(x, under), previous ? endOf(previous) : 0);
      if (column < free && index >= settled) for (const later of sung.slice(index)) later.column += free - column;
      if (x >= under.word.x - NEAR * under.word.size) settled = index + 1;
    } else if (final && !isPushed) column = endOf(final) + spacesIn(x - final.word.end, chord);
    placed.push({ word: chord, column: Math.max(column, free) });
  }
  return [write(placed), write(sung)];
}
