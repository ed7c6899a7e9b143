// Joins the bars of a tune's voices, puts its parts in their order, and pairs its repeats and endings.
import { FOUR_FOUR } from "../../../music/meter.ts";
import { maxOf, range, sumOf } from "../../../util/lists.ts";
import { checkLimit } from "../../import/limits.ts";
import type { Losses } from "../../losses.ts";
import type { NeutralBar } from "../../neutral/form.ts";
import type { VoiceBar } from "./voice-reader.ts";

/** What any voice says of a bar holds for all. */
export interface TuneBar extends Omit<VoiceBar, "notes" | "signs"> {
  /** Its place among the bars as they are typed. */
  readonly index: number;
}

export function joinVoices(voices: readonly (readonly VoiceBar[])[]): TuneBar[] {
  return range(
    0,
    maxOf(voices, ({ length }) => length),
  ).map((index) =>
    voices.reduceRight<TuneBar>((joined, bars) => ({ ...joined, ...bars[index] }), { index, meter: FOUR_FOUR }),
  );
}

/** `A(BC)2` is `ABCBC`. Nothing if the field is only a remark. */
function spellOut(order: string): string | undefined {
  let letters = order.replace(/[.\s]/g, "");
  for (let before = ""; letters !== before;) {
    before = letters;
    letters = letters.replace(
      /(?:\(([A-Z]*)\)|([A-Z])(?=\d))(\d*)/,
      (_, group?: string, one?: string, times?: string) => {
        const part = group ?? one ?? "";
        checkLimit("bars", (part.length || 1) * Number(times || 1) + before.length);
        return part.repeat(Number(times || 1));
      },
    );
  }
  return /^[A-Z]+$/.test(letters) ? letters : undefined;
}

/** The bars as the header's `P:` orders them. Nothing if it names a part that is missing, or leaves one out. */
export function inPartOrder(bars: readonly TuneBar[], order: string): TuneBar[] | undefined {
  const parts = new Map<string, TuneBar[]>();
  const opening: TuneBar[] = [];
  let current = opening;
  for (const bar of bars) {
    if (bar.part && /^[A-Z]$/.test(bar.part) && !parts.has(bar.part)) parts.set(bar.part, (current = []));
    current.push(bar);
  }
  const letters = [...(spellOut(order) ?? "?")];
  if (letters.some((letter) => !parts.has(letter)) || new Set(letters).size < parts.size) return undefined;
  checkLimit(
    "bars",
    sumOf(letters, (letter) => parts.get(letter)?.length ?? 0),
  );
  return [...opening, ...letters.flatMap((letter) => parts.get(letter) ?? [])];
}

/** The last bar of the ending that starts at `from`. One that is never closed is as long as the one before it. */
function endingEnd(bars: readonly TuneBar[], from: number, usualLength: number): number {
  let last = from;
  const isClosed = (at: number): boolean => {
    const [bar, next] = [bars[at], bars[at + 1]];
    return !next || Boolean(bar?.repeatEnd ?? bar?.doubleBar ?? next.passes ?? next.repeatStart);
  };
  while (!isClosed(last)) last++;
  const leadsOn = bars[last + 1]?.passes ?? (bars[last]?.repeatEnd && last - from <= usualLength);
  return leadsOn ? last : Math.min(last, from + usualLength - 1);
}

export function neutralBars(bars: readonly TuneBar[], losses: Losses): NeutralBar[] {
  const result = bars.map(({ meter, repeatStart, repeatEnd, doubleBar }, at): NeutralBar => ({
    meter,
    repeatStart,
    repeatTimes: repeatEnd && 2,
    doubleBar: repeatEnd || bars[at + 1]?.repeatStart || at === bars.length - 1 ? undefined : doubleBar,
  }));
  let length = Infinity;
  bars.forEach(({ passes }, from) => {
    if (!passes) return;
    const last = endingEnd(bars, from, passes.includes(1) ? Infinity : length);
    length = last - from + 1;
    result
      .slice(from, last + 1)
      .forEach((bar, at) => (bar.ending = { passes, first: at === 0, last: from + at === last }));
  });
  // A repeat with no start goes back to the latest double bar or end of a repeat.
  let start: NeutralBar | undefined = result[0];
  let isOpen = false;
  result.forEach((bar, at) => {
    const next = result[at + 1];
    if (bar.repeatStart && isOpen && start) {
      start.repeatStart = undefined;
      losses.add("repeats that start and never end were left out");
    }
    if (bar.repeatStart) [start, isOpen] = [bar, true];
    if (bar.repeatTimes && start && start !== result[0]) start.repeatStart = true;
    if (bar.repeatTimes) isOpen = false;
    if (!isOpen && !next?.ending && (bar.repeatTimes ?? bar.doubleBar ?? bar.ending?.last)) start = next;
  });
  return result;
}
