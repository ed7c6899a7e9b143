// Stacks the staves and lanes of one system from the measures of its bars, so that its height is known undrawn.
import type { Staff } from "../../score/model.ts";
import type { Face } from "../ink/face.ts";
import type { BarMeasure } from "../measure/bar.ts";
import { staffLines, type StaffLines } from "../measure/figure.ts";
import { STRING_GAP } from "../measure/frets.ts";
import { finalJunction, type Junction } from "../measure/junction.ts";
import type { Lane } from "../measure/lanes.ts";
import type { StaffLayout } from "../measure/staff-bar.ts";
import { layoutOf, type StaffMeasure } from "../measure/staff-measure.ts";
import type { Options } from "../../syntax/options.ts";
import type { Box } from "../pages.ts";
import type { Names } from "./names.ts";
import { SLUR_ARCH, SLUR_GAP, slurSide, stretchesOf, type Stretch } from "./stretches.ts";

/** What is the same for every system of a score. */
export interface Band {
  readonly face: Face;
  readonly staves: readonly Staff[];
  readonly numbers: Options["bar_numbers"];
  readonly firstNames: Names;
  readonly names: Names;
}

/** One staff on one line. Heights are from the top of the system. */
export interface Row<Bar = StaffMeasure> {
  readonly staff: number;
  readonly bars: readonly Bar[];
  readonly stretches: readonly Stretch[];
  /** The ordinary staff, unless only tab is printed. `y` is the origin of its figures. */
  readonly notes: { readonly y: number; readonly lines: StaffLines } | undefined;
  readonly tab: { readonly y: number; readonly strings: number } | undefined;
  /** The highest and lowest of its lines. */
  readonly top: number;
  readonly bottom: number;
  /** The baseline of each lane that is in use. */
  readonly lanes: ReadonlyMap<Lane, number>;
}

export interface Plan {
  readonly bars: readonly BarMeasure[];
  /** The bar that starts the next line. */
  readonly next: BarMeasure | undefined;
  /** One before each bar, and one after the last. */
  readonly junctions: readonly Junction[];
  readonly names: Names;
  readonly rows: readonly Row[];
  /** The baseline of the bar number at the start of the line. */
  readonly numberY: number;
  readonly height: number;
}

type Reach = Pick<Box, "top" | "bottom">;

/** The least room that the lines of a lane need, about its baseline. */
const LINE_REACH: Record<string, Reach> = {
  dynamics: { top: -11, bottom: 3 },
  pedal: { top: -14, bottom: 1 },
  "8va": { top: -14, bottom: 1 },
  "8vb": { top: -14, bottom: 1 },
  ending: { top: -19, bottom: 2 },
  number: { top: -12, bottom: 1 },
};
const VERSE_REACH: Reach = { top: -15.5, bottom: 5 };
const CHORD_REACH: Reach = { top: -17, bottom: 3 };

const LANE_GAP = 4;
/** The least distance between the lines of two staves, and between their ink. */
const STAFF_DISTANCE = 58;
const INK_DISTANCE = 10;
/** Over a tab staff, for techniques, and under one that stands alone, for its rhythm. */
const TAB_ABOVE = 30;
export const TAB_RHYTHM = 34;
const TAB_TUPLETS = 18;
/** From the top line up to the middle of a long rest's count. */
export const COUNT_HEIGHT = 17;

class Lanes {
  readonly reaches = new Map<Lane, Reach>();
  readonly baselines = new Map<Lane, number>();
  verses = 0;

  add(lane: Lane, ink?: Reach): void {
    const old =
      this.reaches.get(lane) ??
      (typeof lane === "number" ? VERSE_REACH : lane === "chord" ? CHORD_REACH : LINE_REACH[lane]) ??
      ink;
    if (old)
      this.reaches.set(lane, ink ? { top: Math.min(old.top, ink.top), bottom: Math.max(old.bottom, ink.bottom) } : old);
    if (typeof lane === "number") this.verses = Math.max(this.verses, lane + 1);
  }

  /** Stacks lanes downwards from `y`, and gives the height below them. */
  stack(order: readonly Lane[], y: number): number {
    for (const lane of order) {
      const reach = this.reaches.get(lane) ?? (typeof lane === "number" ? VERSE_REACH : undefined);
      if (!reach) continue;
      this.baselines.set(lane, y - reach.top);
      y += reach.bottom - reach.top + (typeof lane === "number" ? 2 : LANE_GAP);
    }
    return y;
  }
}

function addScoreLanes(lanes: Lanes, bars: readonly BarMeasure[], numbers: Band["numbers"]): void {
  if (numbers === "all") lanes.add("number");
  for (const { bar, startSign, endSign, tempos } of bars) {
    if (bar.ending) lanes.add("ending");
    if (startSign) lanes.add("section", startSign.box);
    if (endSign) lanes.add("section", endSign.box);
    for (const { stamp } of tempos) lanes.add("tempo", stamp.box);
  }
}

function slurPeak(slur: Stretch, bars: readonly StaffLayout[]): Reach {
  const { above, furthest } = slurSide(slur, bars);
  const peak = furthest + (above ? -1 : 1) * (SLUR_GAP + SLUR_ARCH + 1.5);
  return { top: peak, bottom: peak };
}

/** How far the notes, slurs and signatures of an ordinary staff reach. */
function inkOf(staff: number, reaches: readonly Reach[], junctions: readonly Junction[], lines: StaffLines): Reach {
  let [top, bottom] = [Math.min(lines.top, 0) - 6, Math.max(lines.bottom, 40) + 6];
  const hold = (ink: Reach | undefined): void => {
    top = Math.min(top, ink?.top ?? top);
    bottom = Math.max(bottom, ink?.bottom ?? bottom);
  };
  reaches.forEach(hold);
  for (const { signs } of junctions) for (const { stamps } of signs) hold(stamps[staff]?.box);
  return { top, bottom };
}

function shownStaves({ staves }: Band, bars: readonly BarMeasure[]): number[] {
  const all = staves.map((_, index) => index);
  const shown = all.filter(
    (index) => !staves[index]?.options.hide_rests || bars.some(({ resting }) => !resting[index]),
  );
  return shown.length > 0 ? shown : all.filter((index) => staves[index]?.part === staves[0]?.part);
}

/** Plans the system of `bars`. `first` says that it opens the score. */
export function planSystem(
  band: Band,
  bars: readonly BarMeasure[],
  next: BarMeasure | undefined,
  first: boolean,
): Plan {
  const junctions = bars.map(({ entrance }, index) => (index === 0 ? entrance.opening : entrance.joint));
  const last = bars.at(-1);
  if (last) junctions.push(next?.entrance.closing ?? finalJunction(last.bar));
  const names = first ? band.firstNames : band.names;
  const rows: Row[] = [];
  let y = 0;
  let numberY = 0;
  for (const staff of shownStaves(band, bars)) {
    const options = band.staves[staff]?.options;
    const own = bars.flatMap(({ staves }) => staves[staff] ?? []);
    const layouts = own.some(({ spanned }) => spanned) ? own.map(layoutOf) : [];
    const stretches = stretchesOf(layouts);
    const lines = staffLines(options?.staff_size ?? 5);
    const above = rows.at(-1);
    const lanes = new Lanes();
    let strings = 0;
    for (const { items, source } of own) {
      for (const { lane, stamp } of items) lanes.add(lane, stamp.box);
      strings = Math.max(strings, source.tuning?.length ?? 0);
    }
    for (const { span } of stretches)
      if (span !== "slur") lanes.add(span === "cresc" || span === "dim" ? "dynamics" : span);
    if (!above) addScoreLanes(lanes, bars, band.numbers);
    const tabOnly = strings > 0 && own.every(({ source }) => source.setting.clef === "tab");
    const chordsBelow = options?.chord_position === "below";
    // A singer's dynamics stand above, out of the way of the words.
    const sung = lanes.verses > 0;
    const over: Lane[] = ["section", "tempo", "ending", "remark"];
    const under: Lane[] = tabOnly ? [] : ["8vb"];
    (sung ? over : under).push("dynamics");
    under.push("pedal");
    (chordsBelow ? under : over).push("chord");
    over.push(...(tabOnly ? [] : (["8va"] as const)), "number");
    for (let verse = 0; verse < lanes.verses; verse++) under.push(verse);

    const tabHeight = (strings - 1) * STRING_GAP;
    const techniques =
      strings > 0 &&
      own.some(({ layout }) => layout?.frets.some(({ head, figure }) => head.marks || figure.written.note.marks));
    const tabAbove = techniques ? TAB_ABOVE : 14;
    const tabBelow = TAB_RHYTHM + (own.some(({ layout }) => layout?.tuplets.length) ? TAB_TUPLETS : 0);
    const slurs = stretches.filter(({ span }) => span === "slur").map((slur) => slurPeak(slur, layouts));
    const ink = tabOnly
      ? { top: -tabAbove, bottom: tabHeight + tabBelow }
      : { ...inkOf(staff, [...own, ...slurs], junctions, lines) };
    if (bars.some(({ bar }) => bar.joined)) ink.top = Math.min(ink.top, Math.min(0, lines.top) - 2 * COUNT_HEIGHT);
    const firstLine = tabOnly ? 0 : lines.top;
    // The line's bar number stands over the clef and the bracket, and under a section's name.
    const numberAt = Math.min(firstLine - 21, tabOnly ? 0 : (junctions[0]?.signs[0]?.stamps[staff]?.box.top ?? 0) - 4);
    const afterSection = lanes.stack(["section"], y);
    let origin = lanes.stack(over.slice(1), afterSection) - ink.top + 1;
    if (!above) origin = Math.max(origin, afterSection + 13 - numberAt);
    else origin = Math.max(origin, above.bottom + STAFF_DISTANCE - firstLine);
    // The lanes come down to their staff, if it had to move away from the one above.
    lanes.stack(over.slice(1), origin + ink.top - 1 - lanes.stack(over.slice(1), 0));
    if (!above) numberY = origin + numberAt;
    y = lanes.stack(under, origin + ink.bottom + LANE_GAP);

    let tab: Row["tab"];
    if (strings > 0) {
      tab = { y: tabOnly ? origin : Math.max(y + tabAbove, origin + lines.bottom + 45), strings };
      if (!tabOnly) y = tab.y + tabHeight + 14;
    }
    const bottom = tab ? tab.y + tabHeight : origin + lines.bottom;
    const name = names.stamps[staff]?.box;
    y =
      Math.max(y, bottom + 18, (origin + firstLine + bottom) / 2 + (name ? name.bottom - name.top : 0) - 14) +
      INK_DISTANCE -
      LANE_GAP;
    const notes = tabOnly ? undefined : { y: origin, lines };
    rows.push({ staff, bars: own, stretches, notes, tab, top: origin + firstLine, bottom, lanes: lanes.baselines });
  }
  return { bars, next, junctions, names, rows, numberY, height: y };
}
