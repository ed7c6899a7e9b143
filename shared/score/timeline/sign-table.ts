// Repeats, endings, jumps, sections, tempo and text belong to the score, whichever staff has them.
import { compare, equal } from "../../music/fraction.ts";
import { getOrAdd } from "../../util/get-or-add.ts";
import type { Mutable, ScoreSign } from "../bars/bar-draft.ts";
import type { BarSigns, TextLine } from "../model.ts";
import type { TrackBuilder } from "./track-builder.ts";

/** The signs of the score, by bar. Most bars have none. */
export class SignTable {
  readonly textAfter: TextLine[] = [];
  private readonly bars = new Map<number, Mutable<BarSigns>>();

  at(bar: number): BarSigns | undefined {
    return this.bars.get(bar);
  }

  edit(bar: number): Mutable<BarSigns> {
    return getOrAdd(this.bars, bar, () => ({}));
  }
}

function addSign(signs: Mutable<BarSigns>, sign: ScoreSign): void {
  if (sign.type === "repeatStart") signs.repeatStart = true;
  else if (sign.type === "repeatEnd") signs.repeatTimes = Math.max(sign.times, signs.repeatTimes ?? 1);
  else if (sign.type === "double") signs.doubleBar = true;
  else if (sign.type === "line" || sign.type === "page")
    signs.breakAfter = signs.breakAfter === "page" ? "page" : sign.type;
  else if (sign.type === "jump") signs.jumps = [...new Set([...(signs.jumps ?? []), sign.jump])];
  else if (sign.type === "tempo") {
    const others = signs.tempos?.filter(({ start }) => !equal(start, sign.start)) ?? [];
    signs.tempos = [...others, { start: sign.start, tempo: sign.tempo }].sort((a, b) => compare(a.start, b.start));
  }
}

/** Each ending runs to its repeat sign, and the last to a double bar on its line, else for one bar. */
function addEndings(
  signs: SignTable,
  starts: ReadonlyMap<number, readonly number[]>,
  stops: ReadonlySet<number>,
  count: number,
): void {
  for (const [first, passes] of starts) {
    let end = first;
    const isOver = (bar: number): boolean => bar >= count || starts.has(bar) || signs.at(bar)?.repeatStart === true;
    while (!signs.at(end)?.repeatTimes && !stops.has(end) && !isOver(end + 1)) end++;
    const repeats = signs.at(end)?.repeatTimes;
    const isOwnSign = repeats && (end === first || passes.includes(1) || starts.get(end + 1)?.includes(1) === false);
    const last = isOwnSign || stops.has(end) ? end : first;
    if (isOwnSign) signs.edit(end).repeatTimes = Math.max(repeats, Math.max(...passes) + 1);
    for (let bar = first; bar <= last; bar++)
      signs.edit(bar).ending = { passes, first: bar === first, last: bar === last };
  }
}

/** Merges the signs of all staves over a score of `count` bars. */
export function gatherSigns(
  tracks: readonly TrackBuilder[],
  sections: ReadonlyMap<number, string>,
  count: number,
): SignTable {
  const signs = new SignTable();
  const [starts, stops] = [new Map<number, readonly number[]>(), new Set<number>()];
  const texts = new Map<number, TextLine[]>([[count, signs.textAfter]]);
  for (const [bar, name] of sections) if (bar < count) signs.edit(bar).section = name;
  for (const track of tracks) {
    for (const { bar, sign } of track.signs) {
      if (bar < 0 || bar >= count) continue;
      if (sign.type === "ending") starts.set(bar, sign.passes);
      else if (sign.type === "endingStop") stops.add(bar);
      else addSign(signs.edit(bar), sign);
    }
    for (const { bar, text } of track.texts) {
      const list = texts.get(Math.min(bar, count)) ?? [];
      if (bar < count && list.length === 0) texts.set(bar, (signs.edit(bar).textBefore = list));
      list.push(text);
    }
  }
  addEndings(signs, starts, stops, count);
  return signs;
}
