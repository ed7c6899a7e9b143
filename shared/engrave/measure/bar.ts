// Measures a bar of the whole score: lines up the columns of its staves, and finds the room between them.
import { toNumber } from "../../music/fraction.ts";
import type { Bar } from "../../score/model.ts";
import type { Face } from "../ink/face.ts";
import type { Stamp } from "../ink/pen.ts";
import type { Entrance } from "./junction.ts";
import { leftOf, NUMBER_GAP, rightOf, verseNumber, type Lane, type LaneItem } from "./lanes.ts";
import type { PrintedBar } from "./long-rests.ts";
import { endingLabel, endSign, endsSwung, startSign, tempoItems, withTempos, type SignContext } from "./signs.ts";
import { holdOpen, lengthAt } from "./springs.ts";
import type { StaffMeasure } from "./staff-measure.ts";

export interface BarMeasure {
  readonly bar: PrintedBar;
  readonly entrance: Entrance;
  readonly staves: readonly StaffMeasure[];
  /** Whether the bar before ends in swing. */
  readonly afterSwing: boolean;
  /** By staff, the bar's column for each of the staff's own. */
  readonly columns: readonly (readonly number[])[];
  /** The gap before each column, and then the one before the bar line. */
  readonly least: readonly number[];
  readonly ideal: readonly number[];
  /** The width between the junctions when it is squeezed, and when it is left alone. */
  readonly narrowest: number;
  readonly natural: number;
  readonly startSign: Stamp | undefined;
  readonly endSign: Stamp | undefined;
  readonly tempos: readonly LaneItem[];
  /** Whether it holds a chord of a chord sheet, and whether that starts one of the sheet's lines. */
  readonly sheet: boolean;
  readonly startsLine: boolean;
  /** Whether a typed line of a numbered verse starts in it. */
  readonly numbered: boolean;
  /** Whether a word of the lyrics goes on into the next bar. */
  readonly midWord: boolean;
}

const AFTER_BAR_LINE = 11;
const BEFORE_BAR_LINE = 8;
const BETWEEN_NOTES = 4;
/** Notes and words that only just fit look crowded, so a bar asks for this much more. */
const EASE = 1.12;
const LONG_REST = 130;
/** The room for a bar of a chord sheet, however few its notes. */
const SHEET_BAR = 105;

/** The room that a length asks for: 35 for a quarter, and about half as much again for each doubling. */
const roomFor = (length: number): number => 35 * (length * 4) ** 0.55;

function mergedTimes(bar: PrintedBar, staves: readonly StaffMeasure[]): readonly number[] {
  let times = staves[0]?.times ?? [0];
  const merge = (others: readonly number[]): void => {
    const merged: number[] = [];
    for (let i = 0, j = 0; i < times.length || j < others.length;) {
      const a = times[i] ?? Infinity;
      const b = others[j] ?? Infinity;
      merged.push(Math.min(a, b));
      if (a <= b) i++;
      if (b <= a) j++;
    }
    times = merged;
  };
  for (let i = 1; i < staves.length; i++) merge(staves[i]?.times ?? []);
  for (const { start } of bar.tempos ?? []) merge([toNumber(start)]);
  return times;
}

/** Each gap is a share of the room for the shortest note that sounds through it, so cross-rhythms stay even. */
function idealGaps(
  times: readonly number[],
  end: number,
  staves: readonly StaffMeasure[],
  columns: readonly number[][],
): number[] {
  const shortest = times.map(() => end);
  staves.forEach((staff, index) => {
    const own = columns[index] ?? [];
    for (let i = 0; i < own.length; i++) {
      const length = (staff.times[i + 1] ?? end) - (staff.times[i] ?? 0);
      for (let at = own[i] ?? 0; at < (own[i + 1] ?? times.length); at++)
        shortest[at] = Math.min(shortest[at] ?? end, length);
    }
  });
  const gaps = [0];
  times.forEach((time, i) => {
    const length = shortest[i] ?? end;
    gaps.push(length > 0 ? (roomFor(length) * ((times[i + 1] ?? end) - time)) / length : 0);
  });
  return gaps;
}

const isFromSheet = ({ staves }: Bar): boolean =>
  staves.some(({ voices }) => voices[0]?.[0]?.chord) &&
  !staves[0]?.voices[0]?.some((note) => note.kind === "note" && !note.chord);

/** Holds columns apart: -1 stands for the start of the bar, and the number of columns for its end. */
type Hold = (from: number, to: number, length: number) => void;

/** Whether verses that start in this bar are numbered there, even in the middle of a line. */
export const opensVerses = (bar: Bar): boolean => bar.section !== undefined || Boolean(bar.repeatStart);

const roomForNumbers = (face: Face, items: readonly LaneItem[]): number =>
  items.reduce(
    (room, { syllable }) =>
      syllable?.label ? Math.max(room, verseNumber(face, syllable.label).width + NUMBER_GAP + 6) : room,
    0,
  );

/** Keeps the things in each lane apart, and inside the bar. Verses leave `lead` free before them. */
function holdLanes(
  items: readonly LaneItem[],
  columnOf: (item: LaneItem) => number,
  end: number,
  lead: number,
  hold: Hold,
): void {
  if (items.length === 0) return;
  const latest = new Map<Lane, LaneItem>();
  for (const item of items) {
    const before = latest.get(item.lane);
    if (before) hold(columnOf(before), columnOf(item), rightOf(before) + before.after - leftOf(item));
    else hold(-1, columnOf(item), 3 + (item.syllable ? lead : 0) - leftOf(item));
    latest.set(item.lane, item);
  }
  for (const item of latest.values()) hold(columnOf(item), end, rightOf(item) + Math.max(3, item.after - 4));
}

/** Puts the measured staves of a bar together. There is no bar `before` the first. */
export function measureBar(
  context: SignContext,
  before: Bar | undefined,
  bar: PrintedBar,
  staves: readonly StaffMeasure[],
  entrance: Entrance,
): BarMeasure {
  const times = mergedTimes(bar, staves);
  const end = times.length;
  const columns = staves.map((staff) => {
    let at = 0;
    return staff.times.map((time) => (at = times.indexOf(time, at)));
  });
  const sheet = isFromSheet(bar);
  const gaps = idealGaps(times, toNumber(bar.length), staves, columns);
  const widen = sheet
    ? Math.max(1, (SHEET_BAR * Math.min(1, toNumber(bar.length))) / gaps.reduce((sum, gap) => sum + gap))
    : 1;
  const ideal = gaps.map((gap) => gap * widen);
  const least = ideal.map(() => 0);
  const long: { from: number; to: number; length: number }[] = [];
  const hold: Hold = (from, to, length) => {
    if (to > from + 1) long.push({ from: from + 1, to: to + 1, length });
    else holdOpen(least, ideal, from + 1, to + 1, length);
  };

  staves.forEach(({ lefts, rights, items, centred }, index) => {
    const own = columns[index] ?? [];
    let column = -1;
    // An accidental may stand closer to the bar line than a note does.
    let right = AFTER_BAR_LINE - BETWEEN_NOTES - Math.min(5, -(lefts[0] ?? 0));
    for (let i = 0; i < own.length; i++) {
      const next = own[i] ?? 0;
      hold(column, next, right + BETWEEN_NOTES - (lefts[i] ?? 0));
      column = next;
      right = rights[i] ?? 0;
    }
    hold(column, end, right + BEFORE_BAR_LINE + (centred ? 16 : 0));
    const lead = opensVerses(bar) ? roomForNumbers(context.face, items) : 0;
    holdLanes(items, (item) => own[item.column] ?? 0, end, lead, hold);
  });

  // Sections, tempos and jumps share one row.
  const { start, tempos } = withTempos(startSign(context, bar), tempoItems(context.face, before, bar, times));
  const finish = endSign(context, bar);
  const afterStart = start ? start.width + 10 - (before ? 0 : entrance.opening.width) : 0;
  const beforeEnd = finish ? finish.width + 14 : 0;
  holdLanes(
    tempos,
    (item) => item.column,
    end,
    0,
    (from, to, length) => {
      if (from >= 0) hold(from, to, length + (to === end ? beforeEnd : 0));
      else if (start) hold(from, to, length + afterStart);
    },
  );
  if (start || finish) hold(-1, end, Math.max(0, afterStart) + beforeEnd);
  if (bar.ending?.first) hold(-1, end, endingLabel(context.face, bar.ending.passes).width + 16);
  if (bar.joined) hold(-1, end, LONG_REST);
  for (const { from, to, length } of long.sort((a, b) => a.to - a.from - (b.to - b.from)))
    holdOpen(least, ideal, from, to, length);

  return {
    bar,
    entrance,
    staves,
    afterSwing: endsSwung(before),
    columns,
    least,
    ideal,
    narrowest: lengthAt(least, ideal, 0.6),
    natural: sheet ? lengthAt(least, ideal, 1) : lengthAt(least, ideal, 1 / EASE) * EASE,
    startSign: start,
    endSign: finish,
    tempos,
    sheet,
    startsLine: bar.staves.some(({ voices }) => voices[0]?.[0]?.startsLine),
    numbered: staves.some(({ items }) => items.some(({ syllable }) => syllable?.label)),
    midWord: staves.some(({ items }) => items.findLast(({ lane }) => lane === 0)?.syllable?.hyphen),
  };
}
