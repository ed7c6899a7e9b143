// Other programs give each annotation room of its own, so a bar line inside a word would part the word.
import { isWide } from "../../../syntax/index.ts";
import type { Bracket, BracketedLine } from "../brackets.ts";

const isInsideWord = (words: string, at: number): boolean =>
  [words.charAt(at - 1), words.charAt(at)].every((letter) => letter.trim() !== "" && !isWide(letter));

export const partsWord = (words: string, { kind, at }: Bracket): boolean => kind === "sign" && isInsideWord(words, at);

/** Moves each sign to the start of its word, or else to the end. One between two chords of a word has to stay. */
export function withWholeWords({ words, brackets }: BracketedLine): BracketedLine {
  const moved = [...brackets];
  brackets.forEach((sign, index) => {
    if (!partsWord(words, sign)) return;
    let [start, end] = [sign.at, sign.at];
    while (isInsideWord(words, start)) start--;
    while (isInsideWord(words, end)) end++;
    const [before, after] = [brackets.slice(0, index), brackets.slice(index + 1)];
    const leads = !before.some(({ kind, at }) => kind === "chord" && at >= start);
    const follows = !after.some(({ kind, at }) => kind === "chord" && at < end);
    if (!leads && !follows) return;
    // Remarks that are in the way go along, so that the order holds.
    moved.forEach((one, other) => {
      if (leads && other <= index) moved[other] = { ...one, at: Math.min(one.at, start) };
      if (!leads && other >= index) moved[other] = { ...one, at: Math.max(one.at, end) };
    });
  });
  return { words, brackets: moved };
}
