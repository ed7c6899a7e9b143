// Bends, slides and vibrato. They move a whole MIDI channel, so each is undone when its note ends.
import { bendOf } from "../../music/instruments/techniques.ts";
import type { Decoration } from "../notes/marks.ts";
import type { ChannelControl, PlayedTempo, MutableNote } from "../performance.ts";
import { ticksIn } from "../time/ticks.ts";

const WHOLE_TONE = 8191;
const GLIDE_STEPS = 8;
const BEND_SECONDS = 0.18;
const SLIDE_SECONDS = 0.08;
const VIBRATO_DEPTH = 72;

/** A bend reaches only a tone each way, so a wider one starts under a key that is this much higher. */
export const keyShiftOf = ({ marks }: Decoration): number => Math.max(0, (bendOf(marks)?.semitones ?? 0) - 2);

/** The controls for a sound's techniques. */
export function techniqueControls(
  { tick, end, channel, pitch }: MutableNote,
  decoration: Decoration,
  tempos: readonly PlayedTempo[],
): ChannelControl[] {
  const { marks, before } = decoration;
  const controls: ChannelControl[] = [];
  const glide = (start: number, seconds: number, from: number, to: number): void => {
    const length = Math.min(ticksIn(tempos, tick, seconds), (end - tick) / 3);
    for (let step = 0; step <= GLIDE_STEPS; step++) {
      const share = step / GLIDE_STEPS;
      const value = Math.round(from + (to - from) * share);
      controls.push({ kind: "bend", tick: Math.floor(start + length * share), channel, value });
    }
  };
  const bend = bendOf(marks);
  if (bend) {
    const [low = 0, high = 0] = [0, bend.semitones].map((above) =>
      Math.round(((above - keyShiftOf(decoration)) / 2) * WHOLE_TONE),
    );
    if (bend.rise === "struck") glide(tick, BEND_SECONDS, low, high);
    else if (bend.rise === "before") controls.push({ kind: "bend", tick, channel, value: high });
    if (bend.released) glide(bend.rise === "held" ? tick : (tick + end) / 2, BEND_SECONDS, high, low);
    if (controls.at(-1)?.value !== 0) controls.push({ kind: "bend", tick: end, channel, value: 0 });
  } else if (marks.includes("slide")) {
    const tones = before === undefined || before === pitch ? -1 : (before - pitch) / 2;
    glide(tick, SLIDE_SECONDS, Math.max(-1, Math.min(1, tones)) * WHOLE_TONE, 0);
  }
  if (marks.includes("vibrato")) {
    controls.push({ kind: "vibrato", tick, channel, value: VIBRATO_DEPTH });
    controls.push({ kind: "vibrato", tick: end, channel, value: 0 });
  }
  return controls;
}
