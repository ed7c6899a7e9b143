// Says which drum a note of a percussion voice stands for.
import { drumPlace } from "../../../engrave/index.ts";
import { DRUM_NAMES } from "../../../music/instruments/drums.ts";
import { midiNumber, type Pitch } from "../../../music/pitch/pitch.ts";
import { drumsPrintedAt } from "../../neutral/drums.ts";
import { readPitch } from "./fields.ts";

const isDrum = (midi: number): boolean => midi >= 27 && midi <= 87;

export class DrumMap {
  /** On MIDI channel 10, a note's pitch is the number of its drum. */
  isOnChannel = false;
  readonly #mapped = new Map<number, number>();

  /** `drum` is a General MIDI number, or the note that has that number. */
  add(note: string, drum: string): void {
    const [from, to] = [readPitch(note), readPitch(drum)];
    const midi = to ? midiNumber(to) : Number(drum);
    if (from && Number.isInteger(midi) && isDrum(midi)) this.#mapped.set(midiNumber(from), midi);
  }

  /** With nothing else to go by, it is the drum that is printed in that place. A sharp there stands for a cross. */
  drumOf(pitch: Pitch, midi: number): number {
    const there = drumsPrintedAt(pitch);
    const usual = there.find((drum) => drumPlace(drum).head === (pitch.alter > 0 ? "cross" : "normal")) ?? there[0];
    const isNumber = this.isOnChannel || (usual === undefined && midi < 60 && isDrum(midi));
    return this.#mapped.get(midi) ?? (isNumber ? midi : (usual ?? DRUM_NAMES.snare));
  }
}
