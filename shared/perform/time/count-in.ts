// The clicks that lead into a file.
import { DRUM_CHANNEL } from "../../music/instruments/midi-channels.ts";
import type { Bar } from "../../score/index.ts";
import { TICKS_PER_QUARTER, type PlayedBar, type Sound } from "../performance.ts";
import { ticksOf } from "./ticks.ts";
import { ticksBeforePickup } from "./voice-timing.ts";

/** The metronome's sound: the high wood block on the first beat, and the low one on the others. */
export const clickOf = (first: boolean): { pitch: number; velocity: number } =>
  first ? { pitch: 76, velocity: 115 } : { pitch: 77, velocity: 90 };

/** A full bar, and then the beats that a pickup lacks. */
export const countInTicks = (first: Bar): number => ticksOf(first.meter.length) + ticksBeforePickup(first);

/** A click on each beat before the first bar. They are no performer's. */
export function countInClicks(bar: PlayedBar): Sound[] {
  const { beats, length } = bar.bar.meter;
  const clicks: Sound[] = [];
  for (let tick = 0; tick < bar.tick; tick += ticksOf(beats[(clicks.length - 1) % beats.length] ?? length)) {
    const end = Math.min(bar.tick, tick + TICKS_PER_QUARTER / 8);
    clicks.push({
      tick,
      end,
      channel: DRUM_CHANNEL,
      ...clickOf(clicks.length % beats.length === 0),
      bar,
      performer: -1,
    });
  }
  return clicks;
}
