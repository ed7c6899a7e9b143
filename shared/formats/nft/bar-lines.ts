// Writes what belongs to the whole score at the two ends of a bar. The top staff carries it.
import { compare, equal } from "../../music/fraction.ts";
import type { Bar, Score } from "../../score/index.ts";
import { lengthText } from "./notes.ts";
import { classifyAlone } from "./words.ts";

const standsAtStart = (jump: string): boolean => jump === "segno" || jump === "coda";

export function readsAsSectionName(name: string): boolean {
  const { label, body } = classifyAlone(`[${name}]`);
  return body === "nothing" && label?.name === name && !/\/\*|\n/.test(name);
}

export const startsNewLine = ({ section, textBefore }: Bar): boolean =>
  section !== undefined || textBefore !== undefined;

/** An ending of several bars is closed by a double bar, if it has no repeat sign. */
const closesWithDouble = ({ doubleBar, ending }: Bar): boolean => Boolean(doubleBar ?? (ending?.last && !ending.first));

/** A short first bar with a plain bar line is a pickup, and needs no option. */
function opensWithPickup({ bars: [first] }: Score): boolean {
  return (
    first !== undefined &&
    compare(first.length, first.meter.length) < 0 &&
    !first.repeatTimes &&
    !closesWithDouble(first)
  );
}

/** Whether the reader leaves a short bar as it is: in a score with a pickup, at either end or beside a repeat sign. */
function staysShort(score: Score, index: number): boolean {
  const { bars } = score;
  const bar = bars[index];
  const isRepeat = (at: number): boolean => Boolean(bars[at]?.repeatStart ?? bars[at - 1]?.repeatTimes);
  const isAtEdge = index === 0 || index === bars.length - 1 || isRepeat(index) || isRepeat(index + 1);
  return bar !== undefined && compare(bar.length, bar.meter.length) < 0 && isAtEdge && opensWithPickup(score);
}

/** Every staff gives an odd bar its length, or it would take that bar for a pickup or for a mistake. */
export function barOptions(score: Score, index: number, isTop: boolean): Record<string, string> {
  const [before, bar] = [score.bars[index - 1], score.bars[index]];
  if (!bar) return {};
  const isImplied = equal(bar.length, bar.meter.length) || staysShort(score, index);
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

export function barEndText({ bars }: Score, index: number): string {
  const bar = bars[index];
  if (!bar) return "";
  const { repeatTimes, ending, jumps = [], breakAfter } = bar;
  const usual = ending ? Math.max(...ending.passes) + 1 : 2;
  const line = repeatTimes
    ? repeatTimes === usual
      ? ":||"
      : `:|| x${repeatTimes}`
    : closesWithDouble(bar)
      ? "||"
      : "|";
  const after = [
    ...jumps.filter((jump) => !standsAtStart(jump)),
    ...(breakAfter ? [breakAfter === "page" ? "page" : "break"] : []),
  ];
  return [line, ...after.map((sign) => `!${sign}`)].join(" ");
}
