// Measures a bar of the whole score: lines up the columns of its staves, and finds the room between them.
import { toNumber } from "../../music/fraction.ts";
import type { Bar } from "../../score/model.ts";
import type { Face } from "../ink/face.ts";
import type { Stamp } from "../ink/pen.ts";
import { lastSetting } from "../notation/accidentals.ts";
import { columnsOf, idealGaps, mergedTimes } from "./grid.ts";
import type { Entrance } from "./junction.ts";
import { leftOf, NUMBER_GAP, rightOf, verseNumber, type Lane, type LaneItem } from "./lanes.ts";
import type { PrintedBar } from "./long-rests.ts";
import { endingLabel, endSign, startSign, tempoItems, withTempos, type SignContext } from "./signs.ts";
import { Gaps, lengthAt } from "./springs.ts";
import type { StaffMeasure } from "./staff-measure.ts";

export interface BarMeasure {
  readonly bar: PrintedBar;
  readonly entrance: Entrance;
  readonly staves: readonly StaffMeasure[];
  /** Whether the bar before ends in swing, and whether this one does. */
  readonly afterSwing: boolean;
  readonly swung: boolean;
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

const isFromSheet = ({ staves }: Bar): boolean =>
  staves.some(({ voices }) => voices[0]?.[0]?.chord) &&
  !staves[0]?.voices[0]?.some((note) => note.kind === "note" && !note.chord);

const NONE: readonly never[] = [];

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
  hold: (from: number, to: number, length: number) => void,
): void {
  const latest = new Map<Lane, LaneItem>();
  for (const item of items) {
    if (item.loose) continue;
    const before = latest.get(item.lane);
    if (before) hold(columnOf(before), columnOf(item), rightOf(before) + before.after - leftOf(item));
    else hold(-1, columnOf(item), 3 + (item.syllable ? lead : 0) - leftOf(item));
    latest.set(item.lane, item);
  }
  for (const item of latest.values()) hold(columnOf(item), end, rightOf(item) + Math.max(3, item.after - 4));
}

function holdStaff(gaps: Gaps, { lefts, rights, centred }: StaffMeasure, own: readonly number[], end: number): void {
  let column = -1;
  // An accidental may stand closer to the bar line than a note does.
  let right = AFTER_BAR_LINE - BETWEEN_NOTES - Math.min(5, -(lefts[0] ?? 0));
  for (let i = 0; i < own.length; i++) {
    const next = own[i] ?? 0;
    gaps.hold(column, next, right + BETWEEN_NOTES - (lefts[i] ?? 0));
    column = next;
    right = rights[i] ?? 0;
  }
  gaps.hold(column, end, right + BEFORE_BAR_LINE + (centred ? 16 : 0));
}

function holdWords(gaps: Gaps, face: Face, bar: Bar, items: readonly LaneItem[], own: readonly number[]): void {
  const lead = opensVerses(bar) ? roomForNumbers(face, items) : 0;
  holdLanes(items, (item) => own[item.column] ?? 0, gaps.end, lead, gaps.hold.bind(gaps));
}

/** Sections, tempos and jumps share one row. The first of them may start `early`, over the clef. */
function holdSigns(
  gaps: Gaps,
  start: Stamp | undefined,
  tempos: readonly LaneItem[],
  finish: Stamp | undefined,
  early: number,
): void {
  const { end } = gaps;
  const afterStart = start ? start.width + 10 - early : 0;
  const beforeEnd = finish ? finish.width + 14 : 0;
  holdLanes(
    tempos,
    (item) => item.column,
    end,
    0,
    (from, to, length) => {
      if (from >= 0) gaps.hold(from, to, length + (to === end ? beforeEnd : 0));
      else if (start) gaps.hold(from, to, length + afterStart);
    },
  );
  if (start || finish) gaps.hold(-1, end, Math.max(0, afterStart) + beforeEnd);
}

/** Puts the measured staves of a bar together. There is no bar `before` the first. */
export function measureBar(
  context: SignContext,
  before: BarMeasure | undefined,
  bar: PrintedBar,
  staves: readonly StaffMeasure[],
  entrance: Entrance,
): BarMeasure {
  const { face } = context;
  const times = mergedTimes(bar, staves);
  const end = times.length;
  const columns = staves.map((staff) => columnsOf(staff.times, times));
  const sheet = isFromSheet(bar);
  let ideal = idealGaps(times, toNumber(bar.length), staves, columns);
  if (sheet) {
    const widen = Math.max(1, (SHEET_BAR * Math.min(1, toNumber(bar.length))) / ideal.reduce((sum, gap) => sum + gap));
    ideal = ideal.map((gap) => gap * widen);
  }
  const gaps = new Gaps(ideal);
  let worded = false;
  let startsLine = false;
  let swung = false;
  for (let index = 0; index < staves.length; index++) {
    const staff = staves[index] as StaffMeasure;
    const own = columns[index] as number[];
    holdStaff(gaps, staff, own, end);
    if (staff.items.length > 0) holdWords(gaps, face, bar, staff.items, own);
    worded ||= staff.items.length > 0;
    startsLine ||= staff.source.voices[0]?.[0]?.startsLine === true;
    swung ||= lastSetting(staff.source).swing;
  }

  const afterSwing = before?.swung ?? false;
  const marks = bar.tempos || swung !== afterSwing ? tempoItems(face, before?.bar, bar, times) : NONE;
  const { start, tempos } = withTempos(startSign(context, bar), marks);
  const finish = endSign(context, bar);
  if (start || finish || tempos.length > 0) holdSigns(gaps, start, tempos, finish, before ? 0 : entrance.opening.width);
  if (bar.ending?.first) gaps.hold(-1, end, endingLabel(face, bar.ending.passes).width + 16);
  if (bar.joined) gaps.hold(-1, end, LONG_REST);
  const least = gaps.settle();

  return {
    bar,
    entrance,
    staves,
    afterSwing,
    swung,
    columns,
    least,
    ideal,
    narrowest: lengthAt(least, ideal, 0.6),
    natural: sheet ? lengthAt(least, ideal, 1) : lengthAt(least, ideal, 1 / EASE) * EASE,
    startSign: start,
    endSign: finish,
    tempos,
    sheet,
    startsLine,
    numbered: worded && staves.some(({ items }) => items.some(({ syllable }) => syllable?.label)),
    midWord: worded && staves.some(({ items }) => items.findLast(({ lane }) => lane === 0)?.syllable?.hyphen),
  };
}
