// The grid that an accompanist counts: each felt beat split in two, or in three where it is dotted.
import type { Meter } from "../../music/meter.ts";
import type { PlayedBar, TickRange } from "../performance.ts";
import { ticksOf } from "../time/ticks.ts";
import { ticksBeforePickup, swingTick } from "../time/voice-timing.ts";

const MAX_PULSES = 4096;

export interface Pulse {
  readonly tick: number;
  /** Which beat of the meter it is in, and which pulse of that beat, both from 0. */
  readonly beat: number;
  readonly part: number;
  /** How many pulses its beat has. */
  readonly parts: number;
}

/** Whether a beat is stressed: the first, and the middle one where the bar has two halves. */
export const isStrong = ({ beats }: Meter, beat: number): boolean => beat === 0 || beat * 2 === beats.length;

/** What a player adds to the velocity at a pulse, so that the meter is felt. */
export const stress = (meter: Meter, { beat, part }: Pulse): number =>
  part > 0 ? -14 : beat === 0 ? 2 : isStrong(meter, beat) ? -4 : -9;

/** The pulses during a chord. The first is at its start, even if that is off the grid. */
export function pulsesIn(played: PlayedBar, { tick: from, end }: TickRange, swung: boolean): Pulse[] {
  const { meter } = played.bar;
  const pulses: Pulse[] = [];
  const origin = played.tick - ticksBeforePickup(played.bar);
  // An odd bar may be longer than its meter, which then starts over.
  let start = from - ((from - origin) % ticksOf(meter.length));
  while (start < end && pulses.length < MAX_PULSES) {
    for (const [beat, length] of meter.beats.entries()) {
      const parts = Math.max(2, (length.n * meter.unit) / length.d);
      for (let part = 0; part < parts; part++) {
        const straight = start + Math.round((ticksOf(length) * part) / parts);
        const tick = swung ? swingTick(played, straight) : straight;
        if (tick <= from) pulses[0] = { tick: from, beat, part: tick < from ? Math.max(1, part) : part, parts };
        else if (tick < end) pulses.push({ tick, beat, part, parts });
      }
      start += ticksOf(length);
    }
  }
  return pulses;
}
