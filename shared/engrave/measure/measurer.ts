// Remembers each bar's measure by the bar's identity, so that an edit measures only the bars it changes.
import { equal } from "../../music/fraction.ts";
import type { Bar, StaffBar } from "../../score/model.ts";
import { changeBetween, isNone, patched, withNext } from "../change.ts";
import { lastSetting } from "../notation/accidentals.ts";
import type { Timing } from "../notation/rhythm.ts";
import type { Tally } from "../tally.ts";
import { measureBar, type BarMeasure } from "./bar.ts";
import { staffLines } from "./figure.ts";
import { changesNothing, entranceKey, entranceOf, exitKey, type Entrance } from "./junction.ts";
import { LongRests, type PrintedBar } from "./long-rests.ts";
import type { SignContext } from "./signs.ts";
import type { Surroundings } from "./staff-bar.ts";
import { measureStaffBar, type StaffMeasure } from "./staff-measure.ts";
import { runningTuplets } from "./tuplets.ts";

/** One bar may stand in many places, but it is not remembered for every place it ever had. */
const MOST_PLACES = 128;
const MOST_KINDS = 2000;

const adding = <T>(list: readonly T[] | undefined, item: T): T[] =>
  list && list.length < MOST_PLACES ? [item, ...list] : [item];

/** General MIDI's pianos, organs and harp. */
const isKeyboard = (program: number): boolean => program < 8 || (program >= 16 && program < 22) || program === 46;

/** Whether a staff is the last of several for one keyboard, or a later one in the bass clef. */
function isLeftHand(staves: readonly StaffBar[], index: number): boolean {
  const { program, clef } = (staves[index] as StaffBar).setting;
  if (index === 0 || !isKeyboard(program) || staves[index - 1]?.setting.program !== program) return false;
  return clef === "bass" || index === staves.length - 1 || staves[index + 1]?.setting.program !== program;
}

/** The surroundings of staves in one timing. Equal ones are one object, so that they are quick to compare. */
interface Setup {
  readonly timing: Timing;
  readonly surroundings: Map<number, Surroundings>;
}

/** Measures bars in one context, for one set of staff sizes. */
export class Measurer {
  private readonly known = new WeakMap<Bar, readonly BarMeasure[]>();
  private readonly knownStaves = new WeakMap<StaffBar, readonly StaffMeasure[]>();
  private readonly entrances = new Map<string, Entrance>();
  private readonly setups = new Map<string, Setup>();
  private readonly longRests = new LongRests();
  private readonly context: SignContext;
  private readonly sizes: readonly number[];
  private readonly tally: Tally;
  private setup: Setup | undefined;
  /** The last score. */
  private bars: readonly PrintedBar[] = [];
  private measures: readonly BarMeasure[] = [];

  constructor(context: SignContext, sizes: readonly number[], tally: Tally) {
    this.context = context;
    this.sizes = sizes;
    this.tally = tally;
  }

  /** The measure of each printed bar. With `joinRests`, a run of empty bars is one. */
  measure(written: readonly Bar[], joinRests: boolean): readonly BarMeasure[] {
    const bars = joinRests ? this.longRests.join(written) : written;
    const edit = changeBetween(this.bars, bars);
    if (isNone(edit)) return this.measures;
    const change = withNext(edit, bars.length);
    const measures: BarMeasure[] = [];
    let before = change.from > 0 ? this.measures[change.from - 1] : undefined;
    let steady = false;
    for (let index = change.from; index < change.to; index++) {
      const bar = bars[index] as PrintedBar;
      const wasSteady: boolean = steady;
      steady = before !== undefined && changesNothing(before.bar, bar);
      // Nearly every bar is entered as the one before was, which spares making a key.
      const entrance = before && steady && wasSteady ? before.entrance : this.entrance(before?.bar, bar);
      measures.push((before = this.measureAfter(before, bar, entrance)));
    }
    this.bars = bars;
    return (this.measures = patched(this.measures, change, measures));
  }

  private measureAfter(before: BarMeasure | undefined, bar: PrintedBar, entrance: Entrance): BarMeasure {
    const setup = this.setupOf(bar);
    const staves = bar.staves.map((staff, index) => {
      const old = before?.staves[index];
      const sameKey = old && lastSetting(old.source).key.fifths === staff.setting.key.fifths;
      const running = old && bar.section === undefined ? runningTuplets(old.source, staff) : 0;
      const around = this.surroundings(
        setup,
        this.sizes[index] ?? 5,
        sameKey ? old.altered : 0,
        running,
        isLeftHand(bar.staves, index),
      );
      return this.measureStaff(staff, around);
    });
    const places = this.known.get(bar);
    const known = places?.find(
      (one) =>
        one.entrance === entrance &&
        one.afterSwing === (before?.swung ?? false) &&
        one.staves.every((staff, index) => staff === staves[index]),
    );
    if (known) return known;
    this.tally.bars++;
    const measure = measureBar(this.context, before, bar, staves, entrance);
    this.known.set(bar, adding(places, measure));
    return measure;
  }

  private measureStaff(staff: StaffBar, around: Surroundings): StaffMeasure {
    const places = this.knownStaves.get(staff);
    if (places) for (const known of places) if (known.around === around) return known;
    this.tally.staffBars++;
    const measure = measureStaffBar(staff, around);
    this.knownStaves.set(staff, adding(places, measure));
    return measure;
  }

  private setupOf({ meter, length, pickup }: Bar): Setup {
    const last = this.setup;
    if (last?.timing.meter.name === meter.name && equal(last.timing.length, length) && last.timing.pickup === pickup)
      return last;
    const key = `${meter.name} ${length.n}/${length.d}${pickup ? "p" : ""}`;
    let setup = this.setups.get(key);
    if (!setup) {
      if (this.setups.size >= MOST_KINDS) this.setups.clear();
      this.setups.set(key, (setup = { timing: { meter, length, pickup }, surroundings: new Map() }));
    }
    return (this.setup = setup);
  }

  private surroundings(
    { timing, surroundings }: Setup,
    size: number,
    carried: number,
    running: number,
    leftHand: boolean,
  ): Surroundings {
    const key = (size << 12) | (leftHand ? 1 << 11 : 0) | (running << 7) | carried;
    let around = surroundings.get(key);
    if (!around) {
      const { face, room } = this.context;
      surroundings.set(key, (around = { face, timing, lines: staffLines(size), carried, running, leftHand, room }));
    }
    return around;
  }

  private entrance(before: Bar | undefined, bar: Bar): Entrance {
    const key = `${before && exitKey(before)} ${entranceKey(bar)}`;
    let entrance = this.entrances.get(key);
    if (!entrance) {
      if (this.entrances.size >= MOST_KINDS) this.entrances.clear();
      this.entrances.set(key, (entrance = entranceOf(this.context.face, before, bar)));
    }
    return entrance;
  }
}
