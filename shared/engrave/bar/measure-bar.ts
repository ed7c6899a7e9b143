// Measures a bar of the whole score: lines up the columns of its staves, and finds the room between them.
import { toNumber } from "../../music/fraction.ts";
import type { Bar } from "../../score/index.ts";
import { firstIndex } from "../../util/search.ts";
import type { Stamp } from "../ink/pen.ts";
import type { ScoreFonts } from "../ink/score-fonts.ts";
import type { PrintedBar } from "../notation/long-rests.ts";
import { leftOf, lyricStamp, NUMBER_GAP, rightOf, type Lane, type LaneItem } from "../staff/lane-items.ts";
import { endingLabel, endSign, endsSwung, startSign, tempoItems, withTempos, type SignContext } from "./bar-signs.ts";
import type { BoundaryVariants } from "./boundary.ts";
import { idealGaps, mergedTimes } from "./column-times.ts";
import type { MeasuredStaffBar } from "./measure-staff-bar.ts";
import { Gaps, lengthAt } from "./springs.ts";

/** All that breaking lines and spacing them need to know of a bar. */
export interface MeasuredBar {
  readonly bar: PrintedBar;
  readonly boundaryBefore: BoundaryVariants;
  readonly staves: readonly MeasuredStaffBar[];
  /** Whether the bar before ends in swing, and whether this one does. */
  readonly afterSwing: boolean;
  readonly swung: boolean;
  /** By staff, the bar's column for each of the staff's own. */
  readonly columns: readonly (readonly number[])[];
  /** The gap before each column, and then the one before the bar line. */
  readonly least: readonly number[];
  readonly ideal: readonly number[];
  /** The width between the boundaries when it is squeezed, and when it is left alone. */
  readonly narrowest: number;
  readonly natural: number;
  readonly startSign: Stamp | undefined;
  readonly endSign: Stamp | undefined;
  readonly tempos: readonly LaneItem[];
  /** The most that a pickup's `startSign` runs on over the next bar, and what the bar before does so over this one. */
  readonly overhang: number;
  readonly overhangBefore: number;
  /** Whether it holds a chord of a chord sheet, and whether that starts one of the sheet's lines. */
  readonly sheet: boolean;
  readonly startsLine: boolean;
  /** Whether a typed line of a numbered verse starts in it. */
  readonly numbered: boolean;
  /** Whether a word of the lyrics goes on into the next bar. */
  readonly midWord: boolean;
  /** Whether the last of its words ends a phrase, as their punctuation shows. */
  readonly endsPhrase: boolean;
}

const AFTER_BAR_LINE = 11;
const BEFORE_BAR_LINE = 8;
const BETWEEN_NOTES = 4;
/** Notes and words that only just fit look crowded, so a bar asks for this much more. */
const SPARE_FACTOR = 1.12;
export const SIGN_GAP = 10;
const LONG_REST = 130;
/** The room for a bar of a chord sheet, however few its notes. */
const SHEET_BAR = 105;

const isFromSheet = ({ staves }: Bar): boolean =>
  staves.some(({ voices }) => voices[0]?.[0]?.chord) &&
  !staves[0]?.voices[0]?.some((note) => note.kind === "note" && !note.chord);

const PHRASE_END = /[,.;:!?…，。、；！？]["'”’»)]?$/;

/** Whether verses that start in this bar are numbered there, even in the middle of a line. */
export const opensVerses = (bar: Bar): boolean => bar.section !== undefined || Boolean(bar.repeatStart);

const roomForNumbers = (fonts: ScoreFonts, items: readonly LaneItem[]): number =>
  items.reduce(
    (room, { syllable }) =>
      syllable?.label ? Math.max(room, lyricStamp(fonts, syllable.label).width + NUMBER_GAP + 6) : room,
    0,
  );

/** Keeps the things in each lane apart, and inside the bar. Verses leave `lead` free before them. */
function spaceLanes(
  items: readonly LaneItem[],
  columnOf: (item: LaneItem) => number,
  end: number,
  lead: number,
  keepApart: Gaps["keepApart"],
): void {
  const latest = new Map<Lane, LaneItem>();
  for (const item of items) {
    if (item.loose) continue;
    const before = latest.get(item.lane);
    if (before) keepApart(columnOf(before), columnOf(item), rightOf(before) + before.after - leftOf(item));
    else keepApart(-1, columnOf(item), 3 + (item.syllable ? lead : 0) - leftOf(item));
    latest.set(item.lane, item);
  }
  for (const item of latest.values()) keepApart(columnOf(item), end, rightOf(item) + Math.max(3, item.after - 4));
}

function spaceNotes(gaps: Gaps, { lefts, rights, centred }: MeasuredStaffBar, own: readonly number[]): void {
  let column = -1;
  // An accidental may stand closer to the bar line than a note does.
  let right = AFTER_BAR_LINE - BETWEEN_NOTES - Math.min(5, -(lefts[0] ?? 0));
  for (let i = 0; i < own.length; i++) {
    const next = own[i] ?? 0;
    gaps.keepApart(column, next, right + BETWEEN_NOTES - (lefts[i] ?? 0));
    column = next;
    right = rights[i] ?? 0;
  }
  gaps.keepApart(column, gaps.end, right + BEFORE_BAR_LINE + (centred ? 16 : 0));
}

/** Sections, tempos and jumps share one row. What stands over the start of the bar takes `afterStart` of it. */
function spaceBarSigns(
  gaps: Gaps,
  afterStart: number | undefined,
  tempos: readonly LaneItem[],
  finish: Stamp | undefined,
): void {
  const { end } = gaps;
  const beforeEnd = finish ? finish.width + 14 : 0;
  const keepApart: Gaps["keepApart"] = (from, to, length) => {
    if (from >= 0) gaps.keepApart(from, to, length + (to === end ? beforeEnd : 0));
    else if (afterStart !== undefined) gaps.keepApart(from, to, length + afterStart);
  };
  spaceLanes(tempos, (item) => item.column, end, 0, keepApart);
  if (afterStart !== undefined || finish) gaps.keepApart(-1, end, Math.max(0, afterStart ?? 0) + beforeEnd);
}

/** Puts the measured staves of a bar together. There is no bar `before` the first. */
export function measureBar(
  context: SignContext,
  before: MeasuredBar | undefined,
  bar: PrintedBar,
  staves: readonly MeasuredStaffBar[],
  boundaryBefore: BoundaryVariants,
): MeasuredBar {
  const { fonts } = context;
  const times = mergedTimes(bar, staves);
  const end = times.length;
  const columns = staves.map((staff) =>
    staff.times.map((time) => firstIndex(times.length, (at) => (times[at] ?? 0) >= time)),
  );
  const sheet = isFromSheet(bar);
  let ideal = idealGaps(times, toNumber(bar.length), columns);
  if (sheet) {
    const widen = Math.max(1, (SHEET_BAR * Math.min(1, toNumber(bar.length))) / ideal.reduce((sum, gap) => sum + gap));
    ideal = ideal.map((gap) => gap * widen);
  }
  const gaps = new Gaps(ideal);
  staves.forEach((staff, index) => {
    const own = columns[index] as number[];
    spaceNotes(gaps, staff, own);
    if (staff.items.length === 0) return;
    const lead = opensVerses(bar) ? roomForNumbers(fonts, staff.items) : 0;
    spaceLanes(staff.items, (item) => own[item.column] ?? 0, end, lead, gaps.keepApart.bind(gaps));
  });

  const marks = tempoItems(fonts, before?.bar, bar, times);
  const { start, tempos } = withTempos(startSign(context, bar), marks);
  const finish = endSign(context, bar);
  const overhangBefore = before?.overhang ?? 0;
  // The first sign of a score starts early, over the clef.
  const afterStart =
    overhangBefore + (start ? start.width + SIGN_GAP - (before ? 0 : boundaryBefore.atLineStart.width) : 0);
  const runsOn = start && bar.pickup && !finish && tempos.length === 0 && !bar.breakAfter && overhangBefore === 0;
  if (!runsOn) spaceBarSigns(gaps, start || overhangBefore > 0 ? afterStart : undefined, tempos, finish);
  if (bar.ending?.first) gaps.keepApart(-1, end, endingLabel(fonts, bar.ending.passes).width + 16);
  if (bar.joined) gaps.keepApart(-1, end, LONG_REST);
  const least = gaps.leastLengths();
  const narrowest = lengthAt(least, ideal, 0.6);

  return {
    bar,
    boundaryBefore,
    staves,
    afterSwing: before?.swung ?? false,
    swung: endsSwung(bar),
    columns,
    least,
    ideal,
    narrowest,
    natural: sheet ? lengthAt(least, ideal, 1) : lengthAt(least, ideal, 1 / SPARE_FACTOR) * SPARE_FACTOR,
    startSign: start,
    endSign: finish,
    tempos,
    overhang: runsOn ? Math.max(0, afterStart - narrowest) : 0,
    overhangBefore,
    sheet,
    startsLine: bar.staves.some(({ voices }) => voices[0]?.[0]?.startsLine),
    numbered: staves.some(({ items }) => items.some(({ syllable }) => syllable?.label)),
    endsPhrase: staves.some(({ items }) =>
      PHRASE_END.test(items.findLast(({ lane }) => lane === 0)?.syllable?.text ?? ""),
    ),
    midWord: staves.some(({ items }) => items.findLast(({ lane }) => lane === 0)?.syllable?.hyphen),
  };
}
