// Signs round words that are sung again: `//twice//`, `///three times///`, `[: twice :]`, `/: twice :/`, `|: twice :|`.
import type { WordRange } from "./words.ts";

/** A verse's number may stand in front. */
const OPENING = /^( *(?:\d\d?\. +)?)(\/{2,4}(?!\/)|(?:\[|\/|\|\|?):)/;
const CLOSING = /(?<![/:])(?:\/{2,4}|:(?:\]|\/|\|\|?))(?=[ .,!]*$)/;

export const opensSungRepeat = (text: string): boolean => OPENING.test(text);

/** How often the words are sung that a text closes, if it closes any. */
export function sungRepeatTimes(text: string): number | undefined {
  const sign = CLOSING.exec(text.slice(-20))?.[0];
  return sign === undefined ? undefined : sign.startsWith(":") ? 2 : sign.length;
}

/** Words with spaces for those signs. `opens` is whether their line opens with one. Slashes on their own are words. */
export function blankRepeatSigns(text: string, opens: boolean): string {
  const opened = opens
    ? text.replace(OPENING, (_, lead: string, sign: string) => lead + " ".repeat(sign.length))
    : text;
  const isSign = (sign: string, at: number): boolean => opens || sign.startsWith(":") || /\S/.test(text.charAt(at - 1));
  return opened.replace(CLOSING, (sign, at: number) => (isSign(sign, at) ? " ".repeat(sign.length) : sign));
}

/** The words between those signs. A verse's number keeps the sign after it among them. */
export function withoutRepeatSigns(words: WordRange): WordRange {
  const text = words.line.text.slice(words.from, words.to);
  const blanked = blankRepeatSigns(text, opensSungRepeat(text));
  if (blanked === text) return words;
  return { ...words, from: words.from + Math.max(0, blanked.search(/\S/)), to: words.from + blanked.trimEnd().length };
}
