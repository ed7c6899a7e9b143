// Polish, Czech and Russian songbooks often put a line's chords after its words. They share the words evenly.
import type { ChordStyle } from "../../../music/chords/chord-name.ts";
import { CleanLine } from "../../text/clean-line.ts";
import { matchesOf } from "../../text/match-at.ts";
import { isChordLine } from "./chord-line.ts";
import type { InlineChordLine } from "./inline-chords.ts";
import { readChordLine } from "./read-chord-line.ts";
import { withoutRepeatSigns } from "../sung-repeats.ts";
import { shareWords, wordRangeOf } from "../words.ts";

const LONGEST_LINE = 200;
/** A gap or a bar line before what may be a chord. */
const WIDE_GAP = /(?<=[^ |])(?: {3,}| *\| *)(?=[(/]?[A-HLMRSa-h])/g;
const ANY_GAP = /(?<=[^ |]) +(?=[(/]?[A-HLMRSa-h])/g;
const FAR_GAP = 8;
const THREE_WORDS = /\S \S+ \S/;
/** Chords that are words in some language. */
const WORD_LIKE = /^(?:[AEae]|[Aa]m|[Ee]m|[AaEe]s|[Dd]es|\p{L}[aeio]l?)$/u;

/**
 * Reads a line from index `start`, if it has words and then chords. `isUsual` says that the file is known to write so:
 * then the words may be few, and the gap narrow.
 */
export function readChordsAfterWords(
  line: CleanLine,
  start: number,
  style: ChordStyle,
  isUsual: boolean,
): InlineChordLine | undefined {
  const { music } = line;
  if (music.length > LONGEST_LINE || music.includes("|-")) return undefined;
  const gaps = matchesOf(WIDE_GAP, music).concat(isUsual ? matchesOf(ANY_GAP, music) : []);
  for (const { 0: gap, index } of gaps) {
    const head = line.text.slice(start, index);
    if ((isUsual ? /^ *\S+(?: \S+)?:$/ : /[|:=[\]]|\S {2}/).test(head)) continue;
    const mayBeFew = isUsual || (gap.length >= FAR_GAP && /\p{L} \p{L}/u.test(head));
    if (!mayBeFew && !THREE_WORDS.test(head)) continue;
    const chords = readChordLine(line, index + gap.length, style);
    if (!isChordLine(chords) || chords.items.some((item) => item.type === "remark")) continue;
    if (gap === " " && chords.chords.every(({ chord }) => WORD_LIKE.test(chord.name))) continue;
    const before = readChordLine(new CleanLine(line.id, head), 0, style);
    // Beside several chords, two words are a remark.
    const fewest = isUsual ? 1 : mayBeFew && chords.hasSureChord && chords.chords.length === 1 ? 2 : 3;
    if (before.votes.words < fewest || isChordLine(before)) continue;
    const words = wordRangeOf(new CleanLine(line.id, line.text.slice(0, index)), start, false);
    return {
      chords: { ...chords, times: Math.max(chords.times, words.times) },
      words: shareWords(withoutRepeatSigns({ ...words, line }), chords.chords, true),
    };
  }
  return undefined;
}
