// Writes any words so that they are read back as words, and never as music or options.
import type { Note, Syllable } from "../../score/index.ts";
import { classifyLine, dialectOf, findConventions, isWide, scanLine, type LineContent } from "../../syntax/index.ts";
import { maxOf, range } from "../../util/lists.ts";
import { finish } from "../../util/steps.ts";

export const oneLine = (text: string): string => text.replace(/[\s\p{Cc}]+/gu, " ").trim();

/** Words in quotes, for an option or over a note. The reader drops the word joiner that hides a comment or an entity from it. */
export const quoted = (text: string): string =>
  `"${text.replace(/["\\“”]/g, "\\$&").replace(/\/(?=\*)|&(?=#?\w+;)/g, "$&\u2060")}"`;

/** How a line would be read by itself. */
export function classifyAlone(line: string): LineContent {
  const scan = scanLine(line, 1);
  return classifyLine(scan, dialectOf(finish(findConventions([scan])), {}, false));
}

/** A line of words, with `>` in front unless nothing in it could be taken for anything else. */
export function wordsLine(words: string, force = false): string {
  const { body, label, words: read, scan } = classifyAlone(words);
  const isPlain =
    body === "words" && !label && read?.times === 1 && scan.form === "music-or-words" && scan.line.text === words;
  return isPlain && !force && /\p{L}{3}/u.test(words) && !/[[(<]/.test(words) ? words : `> ${words}`;
}

const escapeSyllable = (text: string): string =>
  oneLine(text)
    .replace(/[-_*~|\\ ]/g, "\\$&")
    .replaceAll("‿", "~")
    .replace(/(?<=[^\\])[\u1100-\u{3fffd}]/gu, (letter) => (isWide(letter) ? `\\${letter}` : letter))
    .replace(/^(\d+)\./, "$1\\.");

const takesSyllable = ({ kind, grace, heads }: Note): boolean =>
  kind === "note" && !grace && !heads.every((head) => head.tiedFrom);

/** By verse, the syllable of each note. */
export function versesOf(notes: readonly Note[]): (Syllable | undefined)[][] {
  const count = maxOf(notes, ({ lyrics }) => lyrics?.length ?? 0);
  return range(0, count).map((verse) => notes.map(({ lyrics }) => lyrics?.[verse]));
}

function verseText(syllables: readonly (Syllable | undefined)[]): string {
  const used = syllables.slice(0, syllables.findLastIndex(Boolean) + 1);
  const words = used.map((syllable, index) => {
    const text = syllable && escapeSyllable(syllable.text);
    if (!text) return syllable ? "_ " : "* ";
    return text + (!syllable.hyphen ? " " : used[index + 1]?.text ? "-" : "- ");
  });
  return words.join("").trimEnd();
}

/** The lines of words under some notes. They are numbered unless only the first verse has any. */
export function verseLines(notes: readonly Note[], force: boolean): string[] {
  const verses = versesOf(notes.filter(takesSyllable)).map(verseText);
  return verses.flatMap((words, at) =>
    words ? wordsLine(verses.length > 1 ? `${at + 1}. ${words}` : words, force) : [],
  );
}
