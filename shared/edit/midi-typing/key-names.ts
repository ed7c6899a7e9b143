// Names played keys as the staff at the cursor would have them typed.
import { drumNameOf } from "../../music/instruments/drums.ts";
import { signatureAlter, spellInKey } from "../../music/pitch/key.ts";
import { accidentalText, NOTE_LETTERS, staffStep } from "../../music/pitch/pitch.ts";
import { usualOctave, type Reading, type StaffState } from "../../score/index.ts";
import type { TypedItem } from "../typed-music.ts";
import { namePlayedChord } from "./played-chord.ts";

/** The names of keys, lowest first, with no sign or octave that the staff's options already give. */
export function headsText(keys: readonly number[], state: StaffState): string[] {
  const { options, typedKey, printInterval, soundsAbove, drums } = state;
  const pitches = keys.map((key) => spellInKey(key - soundsAbove - printInterval.semitones, typedKey));
  return pitches.map((pitch, index) => {
    const drum = drums && drumNameOf(keys[index] as number);
    if (drum) return drum;
    const implied = options.follow_key ? signatureAlter(typedKey, pitch.step) : 0;
    const below = pitches[index - 1];
    const gap = below && staffStep(pitch) - staffStep(below);
    const isUsual =
      gap === undefined ? options.octave !== "nearest" && pitch.octave === usualOctave(state) : gap > 0 && gap < 7;
    const sign = pitch.alter === implied ? "" : accidentalText(pitch.alter) || "n";
    return NOTE_LETTERS.charAt(pitch.step) + sign + (isUsual ? "" : pitch.octave);
  });
}

/** The name that sounds as these keys. `reading` is the song before any word was tried in it. */
export function chordText(keys: readonly number[], { state, setup }: TypedItem, reading: Reading): string | undefined {
  const shift = state.soundsAbove + state.chordInterval.semitones;
  // The trial word may have changed a key that is found from the chords.
  const key =
    state.options.key === "auto" ? (reading.plannedStaves[0]?.setup.autoKey ?? state.typedKey) : state.typedKey;
  const typedKeys = keys.map((one) => one - shift);
  return namePlayedChord(typedKeys, key, setup);
}
