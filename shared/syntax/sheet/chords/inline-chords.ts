// Reads a line that has both chords and words.
import QuickLRU from "quick-lru";
import type { ChordStyle } from "../../../music/chords/chord-name.ts";
import { getOrAdd } from "../../../util/get-or-add.ts";
import type { Problem } from "../../diagnostic.ts";
import type { PhraseItem, TypedSound } from "../../notes/phrase.ts";
import { CleanLine, copyString } from "../../text/clean-line.ts";
import { matchesOf } from "../../text/match-at.ts";
import { chordLineOf, isChordLine, type ChordLine } from "./chord-line.ts";
import { readChordLine } from "./read-chord-line.ts";
import { blankRepeatSigns, opensSungRepeat } from "../sung-repeats.ts";
import { shareByColumn, splitWords, wordRangeOf, type WordsByChord } from "../words.ts";

/** A line with its chords inside its words: `[G]like [C]this`. */
export interface InlineChordLine {
  readonly chords: ChordLine;
  readonly words: WordsByChord;
}

type BracketedChords = Pick<ChordLine, "chords" | "problems">;

/** Round brackets with words and a square one in them are an aside: `(bass [Em]alone)`. */
const NO_ASIDE = /(?![^()]{0,40}(?:\p{Ll}{2}[^()[\]]{0,40}\[|\] ?\p{Ll}{2}))/u;

/** What may hold chords among words. Markdown songbooks also set a chord as code, or its brackets in bold. */
export const CHORD_BRACKETS = new RegExp(
  [
    /(\*\*|`)?\[([^[\]]{1,60})\]\1/.source,
    /`([^` ]{1,20})`/.source,
    `\\(${NO_ASIDE.source}((?:[^()]|\\([^()]{1,9}\\)){1,20})\\)`,
    // After a length, braces hold a chord among notes.
    /(?<![\d.])\{([^{} ]{1,12})\}/.source,
  ].join("|"),
  "gu",
);

/** Braces hold chords only in a line where one touches a word, which tells it from notes with a mistake. */
const BRACE_ON_WORD = /\}\p{L}.?\p{Ll}|\p{Ll}{2}\{/u;

const BAR_LINE = /(?<![|:])\|(?![|:])/g;

/** Brackets hold the same few chords all through a sheet. */
const bracketCache = new QuickLRU<string, ChordLine>({ maxSize: 500 });

/** The chords between a pair of brackets, if they hold nothing else. */
function chordsIn(line: CleanLine, from: number, inside: string, style: ChordStyle): BracketedChords | undefined {
  const key = `${style.naming} ${style.plusIsMajor} ${style.nineIsAdded} ${inside}`;
  const read = getOrAdd(bracketCache, key, () => readChordLine(new CleanLine(0, copyString(inside)), 0, style));
  const onlyChords =
    read.votes.words === Number(inside.includes(" to ")) &&
    (/^[^a-z]/.test(inside) || style.naming === "german") &&
    read.items.every((item) => item.type !== "remark" || item.text === "to");
  const moved = <T extends TypedSound | Problem>(one: T): T => ({
    ...one,
    place: line.place(from + one.place.from, from + one.place.to),
  });
  return onlyChords ? { chords: read.chords.map(moved), problems: read.problems.map(moved) } : undefined;
}

/** The items of a line's chords with the bar lines among its words, in the order typed. */
function withBarLines(sounds: readonly TypedSound[], line: CleanLine, start: number): PhraseItem[] {
  const bars = matchesOf(BAR_LINE, line.text).filter(({ index }) => index >= start);
  const items = bars.map(({ index }): PhraseItem => ({
    type: "barline",
    style: "plain",
    place: line.place(index, index + 1),
  }));
  return [...sounds, ...items].sort((a, b) => a.place.from - b.place.from);
}

/** Reads a line from index `start`, if it has chords in brackets beside words. With `roundBrackets`, the file is known to write `(G)`. */
export function readInlineChordLine(
  line: CleanLine,
  start: number,
  style: ChordStyle,
  roundBrackets: boolean,
): InlineChordLine | undefined {
  if (!/[[(`{] ?[A-HLMNRSa-h]/.test(line.music)) return undefined;
  const { to, times } = wordRangeOf(line, start, false);
  const [sounds, columns, problems, origins]: [TypedSound[], number[], Problem[], number[]] = [[], [], [], []];
  let [text, done, sure] = ["", start, 0];
  const hasBraces = BRACE_ON_WORD.test(line.text);
  const keep = (end: number): void => {
    for (; done < end; done++) origins.push(done);
  };
  for (const match of matchesOf(CHORD_BRACKETS, line.music.slice(0, to))) {
    const { 0: typed, 1: bold = "", 2: bracketed, 3: code, 4: round, 5: curly = "", index } = match;
    if (curly && !hasBraces) continue;
    const square = bracketed ?? code;
    const found = index >= start ? chordsIn(line, index + bold.length + 1, square ?? round ?? curly, style) : undefined;
    if (!found?.chords.length) continue;
    text += line.text.slice(done, index);
    keep(index);
    done += typed.length;
    for (const sound of found.chords) {
      sounds.push(sound);
      columns.push(text.length);
    }
    problems.push(...found.problems);
    // One "(A)" or "(C)" in a sentence is no chord, unless it touches its word.
    sure += roundBrackets || square !== undefined || /\p{L}/u.test(line.text.charAt(done)) ? 2 : 1;
  }
  text += line.text.slice(done, to);
  keep(to);
  if (sure < 2 || !/\p{L}/u.test(text)) return undefined;
  const outside = readChordLine(new CleanLine(line.id, text), 0, style);
  const squares = line.music.includes("[", start);
  if (squares || roundBrackets ? outside.votes.words === 0 : isChordLine(readChordLine(line, start, style))) {
    if (!/[\])}]\p{L}|\p{Ll}{2}\[[A-H]/u.test(line.text.slice(start))) return undefined;
  }

  // One bar line alone may as well mark a breath.
  const hasBars = (text.match(BAR_LINE)?.length ?? 0) > 1;
  const items = hasBars ? withBarLines(sounds, line, start) : sounds;
  const sung = blankRepeatSigns(text, opensSungRepeat(line.text.slice(start)));
  const words = splitWords(hasBars ? sung.replace(BAR_LINE, " ") : sung, (from, end) => ({
    place: line.place(origins[from] ?? 0, (origins[end - 1] ?? 0) + 1),
    column: from,
    endColumn: end,
  }));
  const votes = { chords: sounds.length, music: 0, doubtful: 0, words: 0 };
  const chords = chordLineOf({ items, times, size: items.length, problems }, votes, []);
  return { chords: { ...chords, hasSureChord: true }, words: shareByColumn(words, columns) };
}
