// `choir` and `reduction` only change print, so the staves are rearranged as a score is engraved or exported.
import { PIANO } from "../../music/instruments/instruments.ts";
import { Memo } from "../../util/memo.ts";
import type { Bar, Score, Staff, StaffBar, StaffSetting } from "../model.ts";
import {
  closedLayout,
  nameOf,
  openLayout,
  reductionLayout,
  type PrintedStaff,
  type TypedSinger,
} from "./choir-layout.ts";
import { findChoir } from "./find-choir.ts";
import {
  hasWords,
  joinForHand,
  joinSingers,
  splitSingers,
  traced,
  withoutWords,
  withWordsOf,
  wordsOf,
} from "./singers.ts";

interface Layout {
  readonly isClosed: boolean;
  /** The typed staves that are the choir's. */
  readonly members: readonly number[];
  /** Absent where they are printed as typed. */
  readonly sung: readonly PrintedStaff[] | undefined;
  readonly hands: readonly PrintedStaff[];
}

/** Puts each of `sung` where its upper singer is typed, and the `hands` under the choir. Other staves stay. */
function inPlaces<T>(layout: Layout, typed: readonly T[], sung: readonly T[], hands: readonly T[]): T[] {
  return typed.flatMap((own, staff) => {
    const isReplaced = layout.sung && layout.members.includes(staff);
    const here = isReplaced ? sung.filter((_, at) => layout.sung?.[at]?.singers[0]?.staff === staff) : [own];
    return staff === layout.members.at(-1) ? [...here, ...hands] : here;
  });
}

/** Whether it has the singers of one typed staff, and no others. */
const isAsTyped = ({ singers: [upper, lower] }: PrintedStaff): boolean =>
  lower ? lower.staff === upper?.staff : upper?.half === undefined;

function printedStaves(layout: Layout, typed: readonly Staff[]): Staff[] {
  const topOf = ({ singers }: PrintedStaff): Staff => typed[singers[0]?.staff ?? 0] as Staff;
  const renames = layout.sung?.some((one) => !isAsTyped(one));
  const sung = (layout.sung ?? []).map((one, at): Staff => {
    const top = topOf(one);
    const hasOwnName = isAsTyped(one) && typed.every((other) => other === top || other.name !== top.name);
    const name = hasOwnName ? top.name : nameOf(one.singers);
    return renames ? { ...top, name, partName: name, part: -2 - at } : top;
  });
  const hands = layout.hands.map(topOf).map((staff): Staff => {
    return { ...staff, name: "Piano", partName: "Piano", part: -1, options: { ...staff.options, instrument: PIANO } };
  });
  const all = inPlaces(layout, typed, sung, hands);
  let part = -1;
  return all.map((staff, at) => ({ ...staff, part: all[at - 1]?.part === staff.part ? part : ++part }));
}

const withSetting = (bar: StaffBar, change: Partial<StaffSetting>): StaffBar => ({
  ...bar,
  setting: { ...bar.setting, ...change },
  changes: bar.changes.map(({ start, setting }) => ({ start, setting: { ...setting, ...change } })),
});

/** A singer with no words follows the one who shares their staff in a closed score, or else the first that has some. */
function withOpenWords(singers: readonly StaffBar[]): StaffBar[] {
  const leader = singers.find(hasWords);
  return singers.map((bar, at) => withWordsOf(singers.slice(at - (at % 2), at).find(hasWords) ?? leader, bar));
}

/** The words stand between each two staves, and under the lower only where its own differ. */
function withClosedWords(staves: readonly StaffBar[]): StaffBar[] {
  const leader = staves.find(hasWords);
  const worded = staves.map((bar, at) => (at % 2 === 0 ? withWordsOf(leader, bar) : bar));
  return worded.map((bar, at) => {
    const above = at % 2 === 1 ? worded[at - 1] : undefined;
    return above && wordsOf(above) === wordsOf(bar) ? withoutWords(bar) : bar;
  });
}

function printedBar(layout: Layout, bar: Bar): Bar {
  const typed = bar.staves.map(traced);
  const staffOf = (singer: TypedSinger | undefined): StaffBar => typed[singer?.staff ?? 0] as StaffBar;
  const barOf = (singer: TypedSinger): StaffBar =>
    singer.half === undefined ? staffOf(singer) : (splitSingers(staffOf(singer))[singer.half] as StaffBar);
  const sung = (layout.sung ?? []).map((one) => {
    const own = isAsTyped(one) ? staffOf(one.singers[0]) : one.singers.map(barOf).reduce(joinSingers);
    return withSetting(own, { clef: one.clef });
  });
  const hands = layout.hands.map((one) => {
    const own =
      isAsTyped(one) && one.singers.length <= 2 ? staffOf(one.singers[0]) : joinForHand(one.singers.map(barOf));
    const played = { ...withoutWords(own), symbols: [], remarks: [] };
    return withSetting(played, { clef: one.clef, program: PIANO.program, lines: undefined });
  });
  return { ...bar, staves: inPlaces(layout, typed, (layout.isClosed ? withClosedWords : withOpenWords)(sung), hands) };
}

const layouts = new Memo<{ layout: Layout; key: string; staves: readonly Staff[] } | undefined>();
const choirBars = new Memo<Bar>();

/** The score with its choir on the staves that `choir` asks for, over any `reduction`. The same bar gives the same bar. */
export function withChoirStaves(score: Score): Score {
  const { choir = "typed", reduction = false } = score.options;
  if (choir === "typed" && !reduction) return score;
  const planned = layouts.get(score.staves, [choir, reduction], () => {
    const found = findChoir(score.staves);
    if (found.length === 0) return undefined;
    const isClosed = choir === "closed";
    const sung = choir === "typed" ? undefined : (isClosed ? closedLayout : openLayout)(found);
    const layout = {
      isClosed,
      members: found.map(({ staff }) => staff),
      sung,
      hands: reduction ? reductionLayout(found) : [],
    };
    return { layout, key: JSON.stringify(layout), staves: printedStaves(layout, score.staves) };
  });
  if (!planned) return score;
  const { layout, key, staves } = planned;
  return { ...score, staves, bars: score.bars.map((bar) => choirBars.get(bar, [key], () => printedBar(layout, bar))) };
}
