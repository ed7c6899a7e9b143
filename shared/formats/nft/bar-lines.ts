// Writes what belongs to the whole score at the two ends of a bar. The top staff carries it.
import { add, compare, equal } from "../../music/fraction.ts";
import { standsAtStart } from "../../music/marks.ts";
import type { Bar, Score } from "../../score/index.ts";
import { lengthText } from "../../syntax/index.ts";
import { classifyAlone } from "./words.ts";

export function readsAsSectionName(name: string): boolean {
  const { label, body } = classifyAlone(`[${name}]`);
  return body === "nothing" && label?.name === name && !/\/\*|\n/.test(name);
}

export const startsNewLine = ({ section, textBefore }: Bar): boolean =>
  section !== undefined || textBefore !== undefined;

/** An ending of several bars is closed by a double bar, if it has no repeat sign. */
const closesWithDouble = ({ doubleBar, ending }: Bar): boolean => Boolean(doubleBar ?? (ending?.last && !ending.first));

const isShort = (bar: Bar | undefined): bar is Bar => bar !== undefined && compare(bar.length, bar.meter.length) < 0;

/** A short first bar with a plain bar line is a pickup, and needs no option. */
const isPlainPickup = (first: Bar | undefined): boolean =>
  isShort(first) && !first.repeatTimes && !closesWithDouble(first);

/** Whether the reader leaves a short bar as it is: in a score with a pickup, at either end or beside a repeat sign. */
function staysShort(bars: readonly Bar[], index: number): boolean {
  const isRepeat = (at: number): boolean => Boolean(bars[at]?.repeatStart ?? bars[at - 1]?.repeatTimes);
  const isAtEdge = index === 0 || index === bars.length - 1 || isRepeat(index) || isRepeat(index + 1);
  return isShort(bars[index]) && isAtEdge && isPlainPickup(bars[0]);
}

/** Whether the reader takes a bar and the next for the halves of one, split by a repeat sign or a section. */
function isFirstHalf(bars: readonly Bar[], index: number): boolean {
  const [bar, next] = [bars[index], bars[index + 1]];
  if (index < 1 || !isShort(bar) || !isShort(next) || bar.meter.name !== next.meter.name) return false;
  const startsSection = next.section !== undefined && readsAsSectionName(next.section) && !next.ending;
  const isSplit = startsSection || Boolean(bar.repeatTimes ?? next.repeatStart);
  return isSplit && equal(add(bar.length, next.length), bar.meter.length) && !isFirstHalf(bars, index - 1);
}

/** Every staff gives an odd bar its length, or it would take that bar for a pickup or for a mistake. */
export function barOptions({ bars }: Score, index: number, isTop: boolean): Record<string, string> {
  const [before, bar] = [bars[index - 1], bars[index] as Bar];
  const isImplied =
    equal(bar.length, bar.meter.length) ||
    staysShort(bars, index) ||
    isFirstHalf(bars, index) ||
    isFirstHalf(bars, index - 1);
  return {
    ...(isTop && before && before.meter.name !== bar.meter.name && { sig: bar.meter.name }),
    ...(!isImplied && { bar_length: lengthText(bar.length) }),
  };
}

export function barStartText({ repeatStart, ending, jumps = [] }: Bar): string {
  const signs = [
    repeatStart && "||:",
    ending?.first && `[${ending.passes.join(",")}.]`,
    ...jumps.filter(standsAtStart).map((jump) => `!${jump}`),
  ];
  return signs.filter(Boolean).join(" ");
}

export function barEndText(bar: Bar): string {
  const { repeatTimes, ending, jumps = [], breakAfter } = bar;
  const usual = ending ? Math.max(...ending.passes) + 1 : 2;
  const signs = [
    repeatTimes ? ":||" : closesWithDouble(bar) ? "||" : "|",
    repeatTimes && repeatTimes !== usual && `x${repeatTimes}`,
    ...jumps.filter((jump) => !standsAtStart(jump)).map((jump) => `!${jump}`),
    breakAfter && (breakAfter === "page" ? "!page" : "!break"),
  ];
  return signs.filter(Boolean).join(" ");
}
