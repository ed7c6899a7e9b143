import { TIMES_WORDS } from "./vocabulary.ts";

const TIMES = TIMES_WORDS.map((word) => word.replace(".", "\\.")).join("|");
const NUMBER = "([1-9]\\d{0,8})";
/** The Cyrillic х and the multiplication sign are typed for x. */
const CORE = `(?:[x×х] ?${NUMBER}|${NUMBER} ?(?:[x×х]|${TIMES}))`;
const COUNT = `(?:[([] ?(?:repeat |play )?${CORE} ?[)\\]]|${CORE}|[([](?:bis|twice)[)\\]])`;
const AT = new RegExp(`${COUNT}(?![\\p{L}\\d])`, "iuy");
const AT_END = new RegExp(`(?:(?<![\\p{L}\\d])|(?=[([]))${COUNT}$`, "iu");

export interface Count {
  readonly times: number;
  readonly from: number;
  readonly to: number;
}

function toCount(found: RegExpExecArray | null, offset: number): Count | undefined {
  if (!found) return undefined;
  const from = found.index + offset;
  return { times: Number(found.slice(1).find(Boolean) ?? 2), from, to: from + found[0].length };
}

/** Reads `x4`, `x 4`, `4x`, `(x4)`, `4 times` or `(bis)` at an index. */
export function countAt(text: string, index: number): Count | undefined {
  AT.lastIndex = index;
  const count = toCount(AT.exec(text), 0);
  // "x32010" is a chord shape.
  return count && !/^[x\d]{6}$/i.test(text.slice(count.from, count.to)) ? count : undefined;
}

export function countAtEnd(text: string): Count | undefined {
  const offset = Math.max(0, text.length - 32);
  const count = toCount(AT_END.exec(text.slice(offset)), offset);
  return count && countAt(text, count.from);
}
