// Remembers each bar's measure by the bar's identity, so that an edit measures only the bars it changes.
import type { Bar, StaffBar } from "../../score/model.ts";

import { alteredLetters, lastSetting } from "../notation/accidentals.ts";
import { measureBar, type BarMeasure } from "./bar.ts";
import { staffLines } from "./figure.ts";
import { entranceKey, entranceOf, exitKey, type Entrance } from "./junction.ts";
import { isEmpty, longRest, runsOn, type PrintedBar } from "./long-rests.ts";
import { endsSwung, type SignContext } from "./signs.ts";
import { measureStaffBar, type StaffMeasure } from "./staff-measure.ts";

/** How much work has been done. */
export interface Tally {
  /** Staves of bars that were measured from their notes. */
  staffBars: number;
  /** Bars whose staves were lined up. */
  bars: number;
}

/** A few values by key. One bar may stand in many places, but it is not remembered for every place it ever had. */
class Few<T> {
  private key: string | undefined;
  private value: T | undefined;
  private others: Map<string, T> | undefined;

  get(key: string): T | undefined {
    return key === this.key ? this.value : this.others?.get(key);
  }

  set(key: string, value: T): T {
    if (this.key !== undefined && this.value !== undefined) {
      if (!this.others || this.others.size >= 64) this.others = new Map();
      this.others.set(this.key, this.value);
    }
    this.key = key;
    return (this.value = value);
  }
}

interface Known {
  readonly bar: PrintedBar;
  readonly empty: boolean;
  readonly exit: string;
  readonly carried: readonly string[];
  /** All that the next bar's measure depends on. */
  readonly wake: string;
  readonly measures: Few<BarMeasure>;
  /** The long rest that started here last time. */
  longRest?: PrintedBar;
}

/** Measures bars in one context, for one set of staff sizes. */
export class Measurer {
  private readonly bars = new WeakMap<Bar, Known>();
  private readonly staffBars = new WeakMap<StaffBar, Few<StaffMeasure>>();
  private readonly entrances = new Map<string, Entrance>();
  private readonly context: SignContext;
  private readonly sizes: readonly number[];
  private readonly tally: Tally;

  constructor(context: SignContext, sizes: readonly number[], tally: Tally) {
    this.context = context;
    this.sizes = sizes;
    this.tally = tally;
  }

  /** The measure of each printed bar. With `joinRests`, a run of empty bars is one. */
  measure(bars: readonly Bar[], joinRests: boolean): BarMeasure[] {
    const measures: BarMeasure[] = [];
    let before: Known | undefined;
    for (let index = 0; index < bars.length;) {
      let known = this.know(bars[index] as Bar);
      if (joinRests && known.empty) known = this.joinFrom(known, bars, index);
      const wake = before?.wake ?? "";
      measures.push(known.measures.get(wake) ?? known.measures.set(wake, this.measureAfter(before, known.bar)));
      before = known;
      index += known.bar.joined?.length ?? 1;
    }
    return measures;
  }

  private know(bar: PrintedBar): Known {
    let known = this.bars.get(bar);
    if (!known) {
      const exit = exitKey(bar);
      const carried = bar.staves.map(alteredLetters);
      known = {
        bar,
        empty: isEmpty(bar),
        exit,
        carried,
        wake: `${exit} ${endsSwung(bar)} ${carried.join()}`,
        measures: new Few(),
      };
      this.bars.set(bar, known);
    }
    return known;
  }

  private joinFrom(first: Known, bars: readonly Bar[], index: number): Known {
    const run: Bar[] = [first.bar];
    for (
      let next = bars[++index];
      next && this.know(next).empty && runsOn(run.at(-1) ?? next, next);
      next = bars[++index]
    )
      run.push(next);
    if (run.length === 1) return first;
    const old = first.longRest;
    const same = old?.joined?.length === run.length && old.joined.every((bar, at) => bar === run[at]);
    return this.know(same ? old : (first.longRest = longRest(first.bar, run)));
  }

  private measureAfter(before: Known | undefined, bar: PrintedBar): BarMeasure {
    const { face, room } = this.context;
    // Not the bar itself, which a staff's measure may outlive.
    const timing = { meter: bar.meter, length: bar.length, pickup: bar.pickup };
    const timingKey = `${bar.meter.name} ${bar.length.n}/${bar.length.d}${bar.pickup ? "p" : ""}`;
    const staves = bar.staves.map((staff, index) => {
      const old = before?.bar.staves[index];
      const sameKey = old && lastSetting(old).key.fifths === staff.setting.key.fifths;
      const carried = sameKey ? (before?.carried[index] ?? "") : "";
      const size = this.sizes[index] ?? 5;
      const key = `${timingKey} ${size} ${carried}`;
      let known = this.staffBars.get(staff);
      if (!known) this.staffBars.set(staff, (known = new Few()));
      const measure = known.get(key);
      if (measure) return measure;
      this.tally.staffBars++;
      return known.set(key, measureStaffBar(staff, { face, timing, lines: staffLines(size), carried, room }));
    });
    const key = `${before?.exit} ${entranceKey(bar)}`;
    let entrance = this.entrances.get(key);
    if (!entrance) {
      if (this.entrances.size >= 2000) this.entrances.clear();
      this.entrances.set(key, (entrance = entranceOf(face, before?.bar, bar)));
    }
    this.tally.bars++;
    return measureBar(this.context, before?.bar, bar, staves, entrance);
  }
}
