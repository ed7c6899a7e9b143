// Joins bars in which everybody rests into one long rest.
import { equal } from "../../music/fraction.ts";
import { DYNAMICS, isOneOf, standsAtStart, type Mark } from "../../music/marks.ts";
import { hasSpanOfKind, type Bar, type Note, type StaffBar } from "../../score/index.ts";
import { printedTempos } from "./tempos.ts";
import { endsSwung } from "../bar/bar-signs.ts";
import { diffLists } from "../cache/list-diff.ts";

/** A bar as it is printed: one bar of the score, or a long rest that stands for all of `joined`. */
export interface PrintedBar extends Bar {
  readonly joined?: readonly Bar[];
}

/** How many bars of the score it stands for. */
export const barCountOf = (bar: PrintedBar): number => bar.joined?.length ?? 1;

const isDynamic = (mark: Mark): boolean => isOneOf(DYNAMICS, mark);

const isSilent = (note: Note): boolean =>
  (note.kind === "rest" || note.kind === "silence") &&
  !note.lyrics?.some(Boolean) &&
  !note.opens &&
  !note.closes &&
  !note.marks?.some(isDynamic);

/** Whether a staff has nothing in this bar to play, sing or read. */
export const isResting = (bar: StaffBar): boolean =>
  !hasSpanOfKind(bar.openSpans, "pedal") &&
  bar.symbols.length === 0 &&
  bar.remarks.length === 0 &&
  bar.voices.every((voice) => voice.every(isSilent));

const isBare = (bar: StaffBar): boolean =>
  isResting(bar) &&
  bar.changes.length === 0 &&
  bar.voices.length === 1 &&
  bar.voices.every(([note, second]) => note?.kind === "rest" && !second && !note.marks);

/** Whether a bar can be part of a long rest. */
const isEmpty = (bar: Bar): boolean =>
  !bar.ending &&
  equal(bar.length, bar.meter.length) &&
  !printedTempos(bar).some(({ start }) => start.n > 0) &&
  bar.staves.every(isBare);

/** Whether nothing has to be shown between two empty bars. */
function canJoin(before: Bar, bar: Bar): boolean {
  if (before.repeatTimes || before.doubleBar || before.breakAfter || before.jumps?.some((jump) => !standsAtStart(jump)))
    return false;
  if (
    bar.section !== undefined ||
    bar.textBefore ||
    bar.repeatStart ||
    printedTempos(bar).length > 0 ||
    bar.jumps?.some(standsAtStart)
  )
    return false;
  const unchanged = ({ setting, tuning }: StaffBar, index: number): boolean => {
    const old = before.staves[index];
    if (old?.setting.clef !== setting.clef || old.setting.lines !== setting.lines) return false;
    return old.setting.key.fifths === setting.key.fifths && !old.tuning === !tuning;
  };
  return before.meter.name === bar.meter.name && endsSwung(before) === endsSwung(bar) && bar.staves.every(unchanged);
}

/** One printed bar for a run of empty ones, with the signs of its two ends. */
function longRest(first: Bar, joined: readonly Bar[]): PrintedBar {
  const { repeatTimes, doubleBar, breakAfter, jumps = [] } = joined.at(-1) ?? first;
  return { ...first, repeatTimes, doubleBar, breakAfter, jumps: [...(first.jumps ?? []), ...jumps], joined };
}

/** Joins the empty bars of a score, and after an edit only those that it touches. */
export class LongRests {
  private bars: readonly Bar[] = [];
  private printed: readonly PrintedBar[] = [];
  /** The long rest that last started at a bar. */
  private readonly rests = new WeakMap<Bar, PrintedBar>();

  join(bars: readonly Bar[]): readonly PrintedBar[] {
    const { from, to, oldTo } = diffLists(this.bars, bars);
    const old = this.printed;
    const sizeAt = (index: number): number => old[index]?.joined?.length ?? 1;
    // A rest that ends just before the change may now run on into it.
    let first = 0;
    let index = 0;
    while (index + sizeAt(first) < from) index += sizeAt(first++);
    const printed = old.slice(0, first);
    let oldIndex = index;
    while (index < bars.length) {
      while (oldIndex - oldTo < index - to) oldIndex += sizeAt(first++);
      if (index >= to && oldIndex - oldTo === index - to) break;
      const bar = this.startingAt(bars, index);
      printed.push(bar);
      index += barCountOf(bar);
    }
    this.bars = bars;
    return (this.printed = index < bars.length ? printed.concat(old.slice(first)) : printed);
  }

  private startingAt(bars: readonly Bar[], index: number): PrintedBar {
    const first = bars[index] as Bar;
    if (!isEmpty(first)) return first;
    const run = [first];
    for (let next = bars[++index]; next && isEmpty(next) && canJoin(run.at(-1) ?? next, next); next = bars[++index])
      run.push(next);
    if (run.length === 1) return first;
    const old = this.rests.get(first);
    if (old?.joined?.length === run.length && old.joined.every((bar, at) => bar === run[at])) return old;
    const rest = longRest(first, run);
    this.rests.set(first, rest);
    return rest;
  }
}
