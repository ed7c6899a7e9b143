// Where the bar lines and the beats fall.
import { FOUR_FOUR, type Meter } from "../../../../music/meter.ts";
import { inForceAt, type TickRange } from "../../../../perform/index.ts";
import { checkLimit } from "../../../import/limits.ts";
import { changesOf, lengthToTicks, QUARTER_TICKS, roundTo, type Timed } from "../time.ts";

export interface TimedBar extends TickRange {
  readonly meter: Meter;
  readonly pickup?: true;
}

/** Bars up to `end`. A meter that is stated inside a bar cuts that bar short. */
export function barsUpTo(end: number, stated: readonly Timed<Meter>[]): TimedBar[] {
  const rounded = stated.map(({ tick, value }) => ({ tick: roundTo(tick, QUARTER_TICKS / 8), value }));
  const meters = changesOf([{ tick: 0, value: FOUR_FOUR }, ...rounded], ({ name }) => name);
  const bars: TimedBar[] = [];
  meters.forEach(({ tick: from, value: meter }, index) => {
    const [until, length] = [meters[index + 1]?.tick ?? Infinity, lengthToTicks(meter.length)];
    for (let tick = from; tick < Math.min(until, end); tick += length) {
      checkLimit("bars", bars.push({ tick, end: Math.min(until, tick + length), meter }) - 1);
    }
  });
  // Notation programs give a pickup a meter of its own, or state the meter again after it.
  const [first, second] = bars;
  if (!first || !second) return bars;
  const again = rounded.find(({ tick }) => tick > 0 && tick < first.end);
  if (again && second.meter.name === first.meter.name) {
    const later = rounded
      .filter(({ tick }) => tick >= again.tick)
      .map(({ tick, value }) => ({ tick: tick - again.tick, value }));
    const laterMeters = changesOf(later, ({ name }) => name);
    const rest = barsUpTo(end - again.tick, laterMeters);
    const moved = rest.map(({ tick, end: to, meter }) => ({ tick: tick + again.tick, end: to + again.tick, meter }));
    return [{ ...first, end: again.tick, pickup: true }, ...moved];
  }
  const isPickup = first.end < lengthToTicks(second.meter.length);
  return isPickup ? bars.with(0, { ...first, meter: second.meter, pickup: true }) : bars;
}

/** The beats of a bar, none longer than a dotted quarter. Those of a pickup count back from its end. */
function beatsIn({ tick, end, meter, pickup }: TimedBar): TickRange[] {
  const lengths = meter.beats
    .map(lengthToTicks)
    .flatMap((length) =>
      length % QUARTER_TICKS === 0 ? Array<number>(length / QUARTER_TICKS).fill(QUARTER_TICKS) : length,
    );
  let at = pickup ? end - lengthToTicks(meter.length) : tick;
  return lengths
    .map((length) => ({ tick: Math.max(tick, at), end: Math.min(end, (at += length)) }))
    .filter((beat) => beat.end > beat.tick);
}

/** Finds the beat at a tick. The beats of a bar are worked out when they are first asked for. */
export function beatFinder(bars: readonly TimedBar[]): (tick: number) => TickRange {
  const known = new Map<TimedBar, TickRange[]>();
  return (tick) => {
    const bar = inForceAt(bars, Math.max(0, tick)) as TimedBar;
    if (tick >= bar.end) {
      const from = tick - ((tick - bar.end) % QUARTER_TICKS);
      return { tick: Math.round(from), end: Math.round(from) + QUARTER_TICKS };
    }
    const beats = known.get(bar) ?? beatsIn(bar);
    known.set(bar, beats);
    return inForceAt(beats, Math.max(0, tick)) as TickRange;
  };
}
