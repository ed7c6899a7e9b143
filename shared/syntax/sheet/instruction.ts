// Lines that are addressed to the player, and that nobody sings.
import { countInRemark } from "./repeat-count.ts";
import { ADVICE_WORDS, foldCaseAndAccents } from "./vocabulary.ts";

const INSTRUCTIONS = [
  /https?:\/\/|^www\.|^(?:notes?|n\.?b\.?|obs\.?|nota|uwaga|pozn\.?) ?:/i,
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
    /\bbreak -|^fade(?: out)?$|fade out|let ring|key change|^(?:all|band) in$|^(?:end|finish)s? (?:on|with) [A-H]\S{0,5}$/i.test(
      words,
    ) ||
    countInRemark(words) !== undefined
  );
}

/** Whether a line is a web address, beats as slashes, or a direction such as `(verse chords)` or `Bass riff:`. */
export function isInstruction(typed: string): boolean {
  const text = typed.trimStart();
  const inside = /^(?:[(<{]|\*+)([^()<>{}*]{1,100})(?:[)>}]|\*+)$/.exec(text)?.[1];
  return (inside !== undefined && saysHowToPlay(inside)) || INSTRUCTIONS.some((pattern) => pattern.test(text));
}
