import { signatureAlter, type Key } from "../../music/pitch/key.ts";
import { midiNumber, modulo, type Pitch } from "../../music/pitch/pitch.ts";
import { TICKS_PER_QUARTER, type PlayedTempo, type MutableNote } from "../performance.ts";
import { ticksIn } from "../time/ticks.ts";
import type { Decoration } from "./marks.ts";

/** The length of one note of a trill, mordent or turn. */
const NOTE_SECONDS = 0.075;
const MAX_NOTES = 1024;
/** The notes after the first are lighter. */
const LIGHTER = 8;

/** The semitones to the next note of the key, above (1) or below (-1). */
function neighbour(pitch: Pitch, key: Key, way: 1 | -1): number {
  const step = modulo(pitch.step + way, 7);
  const octave = pitch.octave + Math.floor((pitch.step + way) / 7);
  const distance = way * (midiNumber({ step, octave, alter: signatureAlter(key, step) }) - midiNumber(pitch));
  return way * (distance === 1 ? 1 : 2);
}

/** Plays `steps`, in semitones from the sound's pitch, `each` ticks apart. The last lasts to the end. */
function playSteps(sound: MutableNote, steps: readonly number[], each: number): MutableNote[] {
  const at = (index: number): number => sound.tick + Math.round(index * each);
  return steps.map((step, index) => ({
    ...sound,
    tick: at(index),
    end: index === steps.length - 1 ? sound.end : at(index + 1),
    pitch: sound.pitch + step,
    velocity: sound.velocity - (index > 0 ? LIGHTER : 0),
  }));
}

/** The notes of a sound's trill, mordent, turn or tremolo, or the sound itself if it has none. */
export function ornamentNotes(
  sound: MutableNote,
  { marks, pitch, key }: Decoration,
  tempos: readonly PlayedTempo[],
): MutableNote[] {
  const length = sound.end - sound.tick;
  const noteTicks = ticksIn(tempos, sound.tick, NOTE_SECONDS);
  // A drum has no neighbouring notes: its trill is a roll.
  const drum = sound.bar.bar.staves[sound.staff]?.setting.clef === "percussion";
  const [above, below] = drum ? [0, 0] : [neighbour(pitch, key, 1), neighbour(pitch, key, -1)];
  if (marks.includes("trill")) {
    const count = 1 + 2 * Math.max(1, Math.floor(Math.min(length / noteTicks, MAX_NOTES) / 2));
    const steps = Array.from({ length: count }, (_, index) => (index % 2) * above);
    return playSteps(sound, steps, length / count);
  }
  if (marks.includes("tremolo")) {
    const stroke = noteTicks > TICKS_PER_QUARTER / 5 ? TICKS_PER_QUARTER / 4 : TICKS_PER_QUARTER / 8;
    const count = Math.max(2, Math.min(MAX_NOTES, Math.round(length / stroke)));
    return playSteps(sound, Array<number>(count).fill(0), length / count);
  }
  if (marks.includes("mordent")) return playSteps(sound, [0, below, 0], Math.min(noteTicks, length / 4));
  if (marks.includes("turn")) return playSteps(sound, [above, 0, below, 0], Math.min(noteTicks, length / 4));
  return [sound];
}
