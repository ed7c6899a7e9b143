// A bar divided evenly, as a strum or a row of a style divides it.
import { TICKS_PER_QUARTER, type PlayedBar, type TickRange } from "../performance.ts";
import { ticksOf } from "./ticks.ts";
import { ticksBeforePickup, swingTick } from "./voice-timing.ts";

/** In a bar that is very much longer than its meter, the rest is left silent. */
const MAX_SLOTS = 1024;

export interface Slot extends TickRange {
  /** Its place in the meter, from 0. */
  readonly index: number;
}

/**
 * The slots that overlap a range of a bar, where the meter has `count` of `length` ticks. A bar that is longer than its
 * meter starts over. Triplets are never swung.
 */
export function slotsIn(played: PlayedBar, range: TickRange, count: number, length: number, swung: boolean): Slot[] {
  const meter = ticksOf(played.bar.meter.length);
  const swings = swung && Math.round(TICKS_PER_QUARTER / length) % 3 !== 0;
  const heard = (tick: number): number => (swings ? swingTick(played, Math.round(tick)) : Math.round(tick));
  const slots: Slot[] = [];
  const origin = played.tick - ticksBeforePickup(played.bar);
  for (let start = range.tick - ((range.tick - origin) % meter); start < range.end; start += meter) {
    for (let index = 0; index < count && slots.length < MAX_SLOTS; index++) {
      const [tick, end] = [heard(start + index * length), heard(start + Math.min(meter, (index + 1) * length))];
      if (tick < range.end && end > range.tick) slots.push({ index, tick, end });
    }
  }
  return slots;
}
