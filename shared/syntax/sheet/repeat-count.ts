import { firstGroup, matchAt } from "../text/match-at.ts";
import { NUMBER_WORDS, TIMES_WORDS } from "./vocabulary.ts";

const TIMES = TIMES_WORDS.map((word) => word.replace(".", "\\.")).join("|");
const NUMBER = "([1-9]\\d{0,8})";
/** The Cyrillic х and the multiplication sign are typed for x. */
const CORE = `(?:[x×х] ?${NUMBER}|${NUMBER} ?(?:[x×х]|${TIMES}))`;
/** A count in words could be sung, and so needs its brackets. */
const SPELLED = `(?:bis|twice|(ter)|(${[...NUMBER_WORDS.keys()].join("|")}) ?(?:${TIMES}))`;
const COUNT = `(?:[([] ?(?:repeat |play )?(?:${CORE}|${SPELLED}) ?[)\\]]|${CORE})`;
const COUNT_AT = new RegExp(`${COUNT}(?![\\p{L}\\d])`, "iuy");
const COUNT_AT_END = new RegExp(`(?:(?<![\\p{L}\\d])|(?=[([]))${COUNT}$`, "iu");
/** Quick tests, which spare most tokens and lines the two long patterns. */
const MAY_START = /[x×х1-9([]/i;
const MAY_END = /[x×х] ?\d+$|[)\]]$|\d ?[^\d |]+$/i;

/** How often something is played, and the indexes between which that is typed. */
export interface RepeatCount {
  readonly times: number;
  readonly from: number;
  readonly to: number;
}

function toCount(found: RegExpExecArray | null, offset: number): RepeatCount | undefined {
  if (!found) return undefined;
  const from = found.index + offset;
  const typed = firstGroup(found)?.toLowerCase() ?? "2";
  return { times: typed === "ter" ? 3 : (NUMBER_WORDS.get(typed) ?? Number(typed)), from, to: from + found[0].length };
}

/** Reads `x4`, `x 4`, `4x`, `(x4)`, `4 times` or `(bis)` at an index. */
export function countAt(text: string, index: number): RepeatCount | undefined {
  if (!MAY_START.test(text.charAt(index))) return undefined;
  const count = toCount(matchAt(COUNT_AT, text, index), 0);
  // "x32010" is a chord shape.
  return count && !/^[x\d]{6}$/i.test(text.slice(count.from, count.to)) ? count : undefined;
}

/** The count that a remark opens with: `(5 times to fade)`, `x2 let ring`. One with a condition (`x2 on the last verse`) is none. */
export function countInRemark(remark: string): number | undefined {
  const text = remark.replace(/^[-([ ]{0,4}(?:repeat |play )?/i, "");
  const count = countAt(text, 0);
  if (!count) return /^(?:bis|twice)\b/i.test(text) ? 2 : undefined;
  return /\b(?:on|in|if|or|only|then|times?)\b|\d ?x|x ?\d/i.test(text.slice(count.to)) ? undefined : count.times;
}

/** The count that a text ends with. */
export function countAtEnd(text: string): RepeatCount | undefined {
  const offset = Math.max(0, text.length - 32);
  const end = text.slice(offset);
  const count = MAY_END.test(end) ? toCount(COUNT_AT_END.exec(end), offset) : undefined;
  return count && countAt(text, count.from);
}
