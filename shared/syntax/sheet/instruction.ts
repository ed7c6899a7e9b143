// Lines that are addressed to the player, and that nobody sings.
import { matchesOf } from "../text/match-at.ts";
import { wordingOf } from "./prose.ts";
import { countInRemark } from "./repeat-count.ts";
import { ADVICE_WORDS, foldCaseAndAccents } from "./vocabulary.ts";

const INSTRUCTIONS = [
  /https?:\/\/|^www\.|^(?:notes?|n\.?b\.?|obs\.?|nota|uwaga|pozn\.?) ?:/i,
  // A stage direction.
  /^\[\p{L}[^[\]]*\.\]$/u,
  // Beats as slashes.
  /^[ |:]*\/[ |:/]*(?:\[\p{L}+\])?$/u,
  /^(?:(?:end|finish)s? (?:on|with) [A-H]\S*|repeat(?:.{0,20} (?:fade|end)\b.{0,9})?|fade(?: out)?)$/i,
  /^(?:repeat|play|same as|same chords)\b.{0,30}\b(?:intro|verses?|chorus|bridge|riff|above|before|times|twice)\b.{0,30}$/i,
  /^.{0,40}\b(?:chords|riff|tab)(?: ?\(\d\)|:)$/i,
  /^(?=.*down)(?=.*up)(?:(?:down|up)[ ,-]*){4,}$/i,
];

/** Whether words that are set apart, as in brackets, say how to play. Otherwise they are an echo, and are sung. */
function saysHowToPlay(words: string): boolean {
  const folded = foldCaseAndAccents(words).match(/\p{L}+/gu) ?? [];
  return (
    folded.some((word) => ADVICE_WORDS.has(word)) ||
    wordingOf(words).terms > 0 ||
    /\bbreak -|^fade(?: out)?$|fade out|let ring|key change|\bad lib|^(?:hold|stop)$|^(?:all|band) in$|^(?:end|finish)s? (?:on|with) [A-H]\S{0,5}$/i.test(
      words,
    ) ||
    countInRemark(words) !== undefined
  );
}

const BRACKETS = /(?:<-+ *)?(?:\(([^()]{1,100})\)|\[([^[\]]{1,100})\]|<([^<>]{1,100})>)|<-+ (.{1,100})$/g;

/** Where a line of words has directions among them: `(solo in G)`, `[hold D]`, `<FILL 1>`, `<-- no guitar`. */
export function directionsIn(text: string): { from: number; to: number }[] {
  return matchesOf(BRACKETS, text).flatMap(({ 0: typed, 1: round, 2: square, 3: angled, index }) => {
    const inside = round ?? square ?? angled ?? "";
    const before = text.slice(Math.max(0, index - 200), index);
    // `Solo` is sung in Spanish and Italian, and any word may be echoed.
    const own = before.endsWith("  ") ? inside : inside.replace(/\bsolo (?=\p{Ll})/iu, "");
    const isEcho = before.toLowerCase().includes(inside.toLowerCase());
    const isCue = round === undefined && /\p{L}.* \d|\d \p{L}| [A-G]$/u.test(inside);
    return /^<-|^\((?:→|->)/.test(typed) || isCue || (!isEcho && saysHowToPlay(own))
      ? { from: index, to: index + typed.length }
      : [];
  });
}

/** Whether a line is a web address, beats as slashes, or a direction such as `(verse chords)` or `Bass riff:`. */
export function isInstruction(typed: string): boolean {
  const text = typed.trimStart();
  const inside = /^(?:[(<{]|\*+)([^()<>{}*]{1,100})(?:[)>}]|\*+)$/.exec(text)?.[1];
  return (inside !== undefined && saysHowToPlay(inside)) || INSTRUCTIONS.some((pattern) => pattern.test(text));
}
