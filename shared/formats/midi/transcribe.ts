// Puts keys that were played to a click into bars, by the steps of a MIDI import.
import type { Fraction } from "../../music/fraction.ts";
import type { Meter } from "../../music/meter.ts";
import { C_MAJOR } from "../../music/pitch/key.ts";
import type { StaffBar } from "../../score/index.ts";
import { maxOf, sumOf } from "../../util/lists.ts";
import { Losses } from "../losses.ts";
import type { RecordedNote } from "./read/recording.ts";
import { beatFinder, type TimedBar } from "./read/rhythm/bars.ts";
import { gridOf } from "./read/rhythm/grid.ts";
import { onsetsOf, type InputTiming } from "./read/rhythm/onsets.ts";
import { quantise } from "./read/rhythm/quantise.ts";
import { staffBarsOf } from "./read/staves/staff-bars.ts";
import { splitVoices } from "./read/staves/voices.ts";
import { lengthToTicks, WHOLE_TICKS } from "./read/time.ts";

export interface Playing {
  /** In order, with times in whole notes from the start of the first bar. */
  readonly keys: readonly { readonly pitch: number; readonly on: number; readonly off: number }[];
  /** More than enough for the keys. A short one with `pickup` has the last beats of its meter. */
  readonly bars: readonly { readonly meter: Meter; readonly length: Fraction; readonly pickup?: true }[];
  /** How many milliseconds a whole note took. */
  readonly whole: number;
  readonly isDrums: boolean;
  readonly mostVoices: number;
}

/** Up to the last bar that has a note. */
export function transcribe({ keys, bars: given, whole, isDrums, mostVoices }: Playing): StaffBar[] {
  const ticksAt = (time: number): number => Math.max(0, time * WHOLE_TICKS);
  const notes = keys.map(({ pitch, on, off }): RecordedNote => ({
    on: ticksAt(on),
    off: ticksAt(off),
    midi: pitch,
    velocity: 80,
    program: 0,
  }));
  const all = given.map(({ meter, length, pickup }, index): TimedBar => {
    const tick = sumOf(given.slice(0, index), (bar) => lengthToTicks(bar.length));
    return { tick, end: tick + lengthToTicks(length), meter, pickup };
  });
  const [beatAt, losses] = [beatFinder(all), new Losses()];
  const timing: InputTiming = { isHuman: true, tolerance: 1, millisecond: () => WHOLE_TICKS / whole };
  const onsets = onsetsOf(notes, timing, isDrums);
  const chords = quantise(onsets, gridOf(onsets, timing, beatAt), timing, isDrums, losses);
  const voices = splitVoices(chords, mostVoices, losses);
  const last = maxOf(chords, ({ end }) => end);
  return staffBarsOf(
    { take: { volume: 100 }, clef: "treble", voices },
    {
      bars: all.filter(({ tick }) => tick < last),
      beatAt,
      keys: [{ tick: 0, value: C_MAJOR }],
      struck: new Map(),
      syllables: new Map(),
      pedal: new Map(),
      dynamics: new Map(),
      headCount: 0,
    },
  );
}
