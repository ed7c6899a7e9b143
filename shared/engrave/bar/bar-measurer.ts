// Remembers each measured bar by the bar's identity, so that an edit measures only the bars it changes.
import type { NoteNaming } from "../../music/chords/chord.ts";
import { instrumentOfProgram, isKeyboard } from "../../music/instruments/instruments.ts";
import type { Bar, StaffBar } from "../../score/index.ts";
import type { Steps } from "../../util/steps.ts";
import { applyDiff, diffLists, isUnchanged, withNextItem } from "../cache/list-diff.ts";
import { memoize, memoizeLast, memoizePrimitives } from "../cache/memoize.ts";
import type { WorkCounts } from "../cache/work-counts.ts";
import { lastSetting } from "../notation/accidentals.ts";
import { withGuests } from "../notation/cross-staff.ts";
import { LongRests, type PrintedBar } from "../notation/long-rests.ts";
import type { BarTiming } from "../notation/rhythm.ts";
import type { StaffBarContext } from "../staff/staff-layout.ts";
import { runningTuplets } from "../staff/tuplets.ts";
import type { SignContext } from "./bar-signs.ts";
import { boundaryFinder, type BoundaryFinder } from "./boundary.ts";
import { measureBar, type MeasuredBar } from "./measure-bar.ts";
import { measureStaffBar, type MeasuredStaffBar } from "./measure-staff-bar.ts";

/** One bar may stand in many places, but it is not remembered for every place it ever had. */
const MOST_PLACES = 128;
const MOST_CONTEXTS = 2000;

const adding = <T>(list: readonly T[] | undefined, item: T): T[] =>
  list && list.length < MOST_PLACES ? [item, ...list] : [item];

/** Whether a staff is the last of several for one keyboard, or a later one in the bass clef. */
function isLeftHand(staves: readonly StaffBar[], index: number): boolean {
  const { program, clef } = (staves[index] as StaffBar).setting;
  if (index === 0 || !isKeyboard(instrumentOfProgram(program)) || staves[index - 1]?.setting.program !== program)
    return false;
  return clef === "bass" || index === staves.length - 1 || staves[index + 1]?.setting.program !== program;
}

/** Whether a bar hands on to the next what it did before. */
const handsOnSame = (now: MeasuredBar, old: MeasuredBar | undefined): boolean =>
  now.overhang === old?.overhang &&
  now.staves.every(({ nextLeadIn }, staff) => nextLeadIn === old.staves[staff]?.nextLeadIn);

/** Measures bars in one context, for one set of staves. */
export class BarMeasurer {
  private readonly known = new WeakMap<Bar, readonly MeasuredBar[]>();
  private readonly knownStaves = new WeakMap<StaffBar, readonly MeasuredStaffBar[]>();
  private readonly longRests = new LongRests();
  /** Equal contexts are one object, so that they are quick to compare. */
  private readonly contextsFor = memoize(MOST_CONTEXTS, (timing: BarTiming) =>
    memoizePrimitives(
      MOST_CONTEXTS,
      (staff: number, carried: number, running: number, leftHand: boolean, leadIn: string): StaffBarContext => {
        const { fonts, room } = this.signContext;
        return {
          fonts,
          timing,
          noteNames: this.noteNames[staff],
          carried,
          running,
          leftHand,
          room,
          leadIn,
        };
      },
    ),
  );
  private readonly nextContexts = memoizeLast((timing: BarTiming) => this.contextsFor(timing));
  private readonly boundaryBetween: BoundaryFinder;
  /** The input and the result of the last call. */
  private bars: readonly PrintedBar[] = [];
  private measured: readonly MeasuredBar[] = [];

  constructor(
    private readonly signContext: SignContext,
    private readonly noteNames: readonly (NoteNaming | undefined)[],
    private readonly parts: readonly number[],
    private readonly work: WorkCounts,
  ) {
    this.boundaryBetween = boundaryFinder(signContext.fonts);
  }

  /** Measures each printed bar. With `joinRests`, a run of empty bars is one. */
  *measure(written: readonly Bar[], joinRests: boolean): Steps<readonly MeasuredBar[]> {
    const bars = joinRests ? this.longRests.join(written) : written;
    const edit = diffLists(this.bars, bars);
    if (isUnchanged(edit)) return this.measured;
    let diff = withNextItem(edit, bars.length);
    const measured: MeasuredBar[] = [];
    let before = diff.from > 0 ? this.measured[diff.from - 1] : undefined;
    for (let index = diff.from; index < diff.to; index++) {
      measured.push((before = this.measureAfter(before, bars[index] as PrintedBar)));
      // Words that lead in may wait through several bars of a held chord.
      if (index === diff.to - 1 && !handsOnSame(before, this.measured[diff.oldTo - 1]))
        diff = withNextItem(diff, bars.length);
      yield;
    }
    this.bars = bars;
    return (this.measured = applyDiff(this.measured, diff, measured));
  }

  private measureAfter(before: MeasuredBar | undefined, bar: PrintedBar): MeasuredBar {
    const boundaryBefore = this.boundaryBetween(before?.bar, bar);
    const contextFor = this.nextContexts({ meter: bar.meter, length: bar.length, pickup: bar.pickup });
    const staves = withGuests(bar.staves, this.parts).map((staff, index) => {
      const old = before?.staves[index];
      const sameKey = old && lastSetting(old.source).key.fifths === staff.setting.key.fifths;
      const running = old && bar.section === undefined ? runningTuplets(old.source, staff) : 0;
      const carried = sameKey ? old.altered : 0;
      const leftHand = isLeftHand(bar.staves, index);
      return this.measureStaff(staff, contextFor(index, carried, running, leftHand, old?.nextLeadIn ?? ""));
    });
    const places = this.known.get(bar);
    const known = places?.find(
      (one) =>
        one.boundaryBefore === boundaryBefore &&
        one.overhangBefore === (before?.overhang ?? 0) &&
        one.afterSwing === (before?.swung ?? false) &&
        one.staves.every((staff, index) => staff === staves[index]),
    );
    if (known) return known;
    this.work.bars++;
    const measure = measureBar(this.signContext, before, bar, staves, boundaryBefore);
    this.known.set(bar, adding(places, measure));
    return measure;
  }

  private measureStaff(staff: StaffBar, context: StaffBarContext): MeasuredStaffBar {
    const places = this.knownStaves.get(staff);
    if (places) for (const known of places) if (known.context === context) return known;
    this.work.staffBars++;
    const measure = measureStaffBar(staff, context);
    this.knownStaves.set(staff, adding(places, measure));
    return measure;
  }
}
