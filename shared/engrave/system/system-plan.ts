// Stacks the staves and lanes of one system from its measured bars, so that its height is known before it is drawn.
import type { Staff, StaffBar } from "../../score/index.ts";
import type { Options } from "../../syntax/index.ts";
import { finalBoundary, type Boundary } from "../bar/boundary.ts";
import type { MeasuredBar } from "../bar/measure-bar.ts";
import { layoutOf, type MeasuredStaffBar } from "../bar/measure-staff-bar.ts";
import type { ScoreFonts } from "../ink/score-fonts.ts";
import { tabHeight } from "../staff/frets.ts";
import { HELD_HEIGHT, HELD_MARKS, type HeldMark } from "../staff/technique-words.ts";
import type { Lane } from "../staff/lane-items.ts";
import { widestLines, type StaffLines } from "../staff/staff-lines.ts";
import { laneOf, LaneStack } from "./lane-stack.ts";
import type { SystemBars } from "./line-breaks.ts";
import { liftRemarks, loneTempos, remarksOf, type LiftedRemark } from "./remarks.ts";
import { addToSkyline, skylineOf, slurPeak, type Skyline } from "./skyline.ts";
import { segmentsBetweenStaves } from "./slurs-between-staves.ts";
import { spanSegments, type SpanSegment } from "./span-segments.ts";
import type { StaffNames } from "./staff-names.ts";
import { isShortLine, spaceSystem, type SystemSpacing } from "./system-spacing.ts";

/** All that systems may read of a staff. Whatever is added here becomes part of the key that they are cached by. */
export interface StaffStyle {
  readonly name: string;
  readonly part: number;
  readonly partName: string;
  readonly hideRests: boolean;
  readonly chordsBelow: boolean;
}

export const staffStyle = ({ name, part, partName, options }: Staff): StaffStyle => ({
  name,
  partName,
  part,
  hideRests: options.hide_rests,
  chordsBelow: options.chord_position === "below",
});

/** What is the same for every system of a score. */
export interface SystemSetup {
  readonly fonts: ScoreFonts;
  readonly staves: readonly StaffStyle[];
  readonly numbers: Options["bar_numbers"];
  readonly firstNames: StaffNames;
  readonly names: StaffNames;
}

/** An ordinary staff. `y` is the origin of its notes. */
export interface NoteStaff {
  readonly y: number;
  /** The most that it has on this line. */
  readonly lines: StaffLines;
}

/** One staff on one line. Heights are from the top of the system. */
export interface StaffRow<Bar = MeasuredStaffBar> {
  readonly staff: number;
  readonly bars: readonly Bar[];
  readonly segments: readonly SpanSegment[];
  /** Absent where only tab is printed. */
  readonly notes: NoteStaff | undefined;
  readonly tab: { readonly y: number; readonly strings: number } | undefined;
  /** The techniques that have a dashed line here, from the lowest up, and the baseline of that one. */
  readonly held: { readonly marks: readonly HeldMark[]; readonly y: number };
  /** The highest and lowest of its lines. */
  readonly top: number;
  readonly bottom: number;
  /** The baseline of each lane that is in use. */
  readonly lanes: ReadonlyMap<Lane, number>;
  readonly remarks: readonly LiftedRemark[];
}

/** Everything about a system but the spacing of its columns. */
export interface SystemPlan extends SystemBars {
  /** One before each bar, and one after the last. */
  readonly boundaries: readonly Boundary[];
  readonly names: StaffNames;
  readonly rows: readonly StaffRow[];
  /** It is not stretched to the margin. */
  readonly ragged: boolean;
  /** The baseline of the bar number at the start of the line. */
  readonly numberY: number;
  readonly height: number;
}

/** The least distance between the lines of two staves, and between their ink. */
const STAFF_DISTANCE = 58;
const INK_DISTANCE = 7;
/** Under lyrics it is more, so that they are seen to belong to the staff above. */
const WORDS_DISTANCE = 12;
const INK_MARGIN = 4;
/** Added under a system of several staves, so that it stands further from the next than its staves do. */
const SYSTEM_DISTANCE = 8;
/** Over a tab staff, for techniques, and under one that stands alone, for its rhythm. */
const TAB_ABOVE = 30;
export const TAB_RHYTHM = 34;
const TAB_DISTANCE = 45;
/** The room that a staff's outer lines need, for frets, bar lines and brackets. */
const LINE_MARGIN = 14;
const TAB_TUPLETS = 18;
/** From the top line up to the middle of a long rest's count. */
export const COUNT_HEIGHT = 17;

/** General MIDI's choir and voices. */
const VOICES = [52, 53, 54];
export const isVocalStaff = ({ bars }: Pick<StaffRow, "bars">): boolean =>
  VOICES.includes(bars[0]?.source.setting.program ?? 0);

function addScoreLanes(
  lanes: LaneStack,
  bars: readonly MeasuredBar[],
  remarks: StaffRow["remarks"],
  numbers: SystemSetup["numbers"],
): void {
  if (numbers === "all") lanes.add("number");
  bars.forEach((measured, index) => {
    const { bar, startSign, endSign } = measured;
    if (bar.ending) lanes.add("ending");
    // A sign may hang over its bar line.
    if (startSign) lanes.add("section", startSign.box, Math.max(0, index - 1), index + Number(measured.overhang > 0));
    if (endSign) lanes.add("section", endSign.box, index, index + 1);
    for (const { stamp } of loneTempos(measured, index, remarks)) lanes.add("section", stamp.box, index);
  });
}

function shownStaves({ staves }: SystemSetup, bars: readonly MeasuredBar[]): number[] {
  const all = staves.map((_, index) => index);
  const shown = all.filter((index) => !staves[index]?.hideRests || bars.some((bar) => !bar.staves[index]?.resting));
  return shown.length > 0 ? shown : all.filter((index) => staves[index]?.part === staves[0]?.part);
}

/** Whether a bar asks for tab alone, and has a fret for every note. */
const fitsTab = ({ setting, changes, voices }: StaffBar): boolean =>
  setting.clef === "tab" &&
  changes.every((change) => change.setting.clef === "tab") &&
  voices.every((voice) => voice.every(({ heads }) => heads.every(({ fret }) => fret !== undefined)));

/** What a staff holds on one line. Its `ink` is measured from the origin of its notes, or the top of lone tab. */
interface StaffContents extends Pick<StaffRow, "staff" | "bars" | "segments" | "held"> {
  readonly lanes: LaneStack;
  readonly ink: Skyline;
  /** Absent where only tab is printed. */
  readonly lines: StaffLines | undefined;
  readonly strings: number;
  readonly overTab: number;
}

function contentsOf(
  staff: number,
  measures: readonly MeasuredBar[],
  boundaries: readonly Boundary[],
  betweenStaves: readonly SpanSegment[],
): StaffContents {
  const bars = measures.map(({ staves }) => staves[staff] as MeasuredStaffBar);
  const layouts = bars.some(({ spanned }) => spanned) ? bars.map(layoutOf) : [];
  const segments = [...spanSegments(layouts), ...betweenStaves];
  const lanes = new LaneStack(bars.length);
  let strings = 0;
  bars.forEach(({ items, source }, bar) => {
    for (const { lane, stamp } of items) if (lane !== "remark") lanes.add(lane, stamp.box, bar);
    strings = Math.max(strings, source.tuning?.length ?? 0);
  });
  for (const { kind, from, to } of segments) lanes.add(laneOf(kind), undefined, from?.bar ?? 0, to?.bar ?? bars.length);
  const techniques = bars.some(({ layout }) =>
    layout?.frets.some(({ head, printed }) => head.marks || printed.written.note.marks),
  );
  const marks = HELD_MARKS.filter((mark) => bars.some(({ heldMarks }) => heldMarks.includes(mark)));
  const overTab = (techniques ? TAB_ABOVE : LINE_MARGIN) + marks.length * HELD_HEIGHT;
  const held = { marks, y: -TAB_ABOVE - 4 };
  const counted = measures.some(({ bar }) => bar.joined);
  if (strings > 0 && bars.every(({ source }) => fitsTab(source))) {
    const top = -Math.max(counted ? 2 * COUNT_HEIGHT : 0, overTab);
    const tuplets = bars.some(({ layout }) => layout?.tuplets.length);
    const bottom = tabHeight(strings) + TAB_RHYTHM + (tuplets ? TAB_TUPLETS : 0);
    const ink = { tops: bars.map(() => top), bottoms: bars.map(() => bottom) };
    return { staff, bars, segments, lanes, strings, overTab, held, lines: undefined, ink };
  }
  const lines = widestLines(bars.map(({ source }) => source));
  const ink = skylineOf(staff, bars, boundaries, lines);
  for (const one of segments)
    if (one.kind === "slur" && !one.crosses)
      addToSkyline(ink, slurPeak(one, layouts), one.from?.bar ?? 0, one.to?.bar ?? bars.length);
  if (counted) addToSkyline(ink, { top: Math.min(0, lines.top) - 2 * COUNT_HEIGHT, bottom: 0 }, 0, bars.length);
  if (strings === 0 && marks.length > 0) {
    held.y = Math.min(...ink.tops) - 7;
    addToSkyline(ink, { top: held.y + 4 - marks.length * HELD_HEIGHT, bottom: 0 }, 0, bars.length);
  }
  return { staff, bars, segments, lanes, strings, overTab, held, lines, ink };
}

/** Plans the system of a line that has `room` for its width. */
export function planSystem(setup: SystemSetup, line: SystemBars, room: number): SystemPlan {
  const { bars, next, first, last } = line;
  const boundaries = bars.map(({ boundaryBefore }, index) =>
    index === 0 ? boundaryBefore.atLineStart : boundaryBefore.midLine,
  );
  const lastBar = bars.at(-1)?.bar;
  if (lastBar) boundaries.push(next?.boundaryBefore.atLineEnd ?? finalBoundary(lastBar));
  const names = first ? setup.firstNames : setup.names;
  const ragged = last && isShortLine({ bars, boundaries, names }, room);
  // Only remarks need the spacing before the system is drawn.
  let spacing: SystemSpacing | undefined;
  const rows: StaffRow[] = [];
  /** The height that is taken so far, in each bar. */
  let floor = bars.map(() => 0);
  let lanesAbove: LaneStack | undefined;
  let numberY = 0;
  const parts = setup.staves.map(({ part }) => part);
  const slurs = segmentsBetweenStaves(bars, parts);
  const contents = shownStaves(setup, bars).map((staff) =>
    contentsOf(
      staff,
      bars,
      boundaries,
      slurs.filter((slur) => slur.staff === staff),
    ),
  );
  const partOf = (one: Pick<StaffRow, "staff"> | undefined): number | undefined => one && setup.staves[one.staff]?.part;
  contents.forEach((one, index) => {
    const upper = contents[index - 1];
    if (upper && partOf(upper) === partOf(one)) one.lanes.takePedal(upper.lanes);
  });
  for (const {
    staff,
    lanes,
    ink,
    lines,
    strings,
    overTab,
    held: { marks, y: heldY },
    bars: own,
    segments,
  } of contents) {
    const { tops, bottoms } = ink;
    const above = rows.at(-1);
    const { chordsBelow, part } = setup.staves[staff] as StaffStyle;
    let remarks = own.some(({ source }) => source.remarks.length > 0) ? remarksOf(bars, staff, !above) : [];
    if (!above) addScoreLanes(lanes, bars, remarks, setup.numbers);
    const { over, under } = lanes.order(
      !lines,
      (lane) =>
        (lane === "chord" && !chordsBelow) ||
        (lane === "dynamics" && isVocalStaff({ bars: own })) ||
        own.some(({ crossing }, bar) => crossing?.down && lanes.isUsed(lane, bar)),
    );
    const firstLine = lines?.top ?? 0;
    // The line's bar number stands over the clef and the bracket, and under a section's name.
    const clefTop = (lines && boundaries[0]?.signatures[0]?.stamps[staff]?.box.top) ?? 0;
    const numberAt = Math.min(firstLine - 21, clefTop - 4);
    lanes.stack(over, tops, -1);
    if (remarks.length > 0) {
      remarks = liftRemarks(remarks, (spacing ??= spaceSystem({ bars, boundaries, names }, room, ragged)), tops);
      // Each remark has a height of its own, measured from the origin.
      lanes.baselines.set("remark", 0);
    }
    lanes.stack(["ending"], tops, -1);
    if (!above && bars[0]?.startSign && !first && setup.numbers !== "none")
      tops[0] = Math.min(tops[0] ?? 0, numberAt - 13);
    lanes.stack(["section"], tops, -1);
    lanes.stack(under, bottoms, 1);
    let origin = above ? above.bottom + STAFF_DISTANCE - firstLine : 13 - numberAt;
    for (let bar = 0; bar < tops.length; bar++) origin = Math.max(origin, (floor[bar] ?? 0) + 1 - (tops[bar] ?? 0));
    const top = origin + firstLine;
    if (!above) numberY = origin + numberAt;
    else if (!above.tab && partOf(above) === part) {
      const below = tops.map((edge) => origin + edge);
      lanesAbove?.centreDynamics(above.bottom, top, below);
    }
    lanes.shift(origin);
    lanesAbove = lanes;
    const y = origin + Math.max(...bottoms) + INK_MARGIN;

    const tab =
      strings > 0
        ? { y: lines ? Math.max(y + overTab, origin + lines.bottom + TAB_DISTANCE) : origin, strings }
        : undefined;
    const bottom = tab ? tab.y + tabHeight(strings) : origin + (lines?.bottom ?? 0);
    const name = names.stamps[staff]?.box;
    const underName = (top + bottom) / 2 + (name ? name.bottom - name.top : 0) - LINE_MARGIN;
    const least = Math.max(bottom + LINE_MARGIN + INK_MARGIN, underName);
    const overNext = lanes.baselines.has(0) && staff !== contents.at(-1)?.staff;
    const distance = overNext ? WORDS_DISTANCE : INK_DISTANCE;
    floor = bottoms.map((edge) => Math.max(origin + edge + INK_MARGIN, least) + distance);
    const notes = lines && { y: origin, lines };
    const held = { marks, y: (tab?.y ?? origin) + heldY };
    rows.push({ staff, bars: own, segments, notes, tab, held, top, bottom, lanes: lanes.baselines, remarks });
  }
  const height = Math.max(...floor) + (rows.length > 1 ? SYSTEM_DISTANCE : 0);
  return { bars, next, first, last, boundaries, names, rows, ragged, numberY, height };
}
