// The notes of a chord and of its scale as they sound, each as a pitch class from 0 to 11.
import { signatureAlter } from "../../../music/pitch/key.ts";
import { modulo, pitchClass, type Spelling } from "../../../music/pitch/pitch.ts";
import type { Harmony } from "../changes.ts";

const sounding = ({ soundsAbove }: Harmony, note: Spelling): number => modulo(pitchClass(note) + soundsAbove, 12);

export const chordTones = (harmony: Harmony): number[] => harmony.chord.tones.map((tone) => sounding(harmony, tone));

export const bassTone = (harmony: Harmony): number =>
  harmony.chord.bass ? sounding(harmony, harmony.chord.bass) : (chordTones(harmony)[0] ?? 0);

/** The chord's third or fifth. A suspension stands in for the third, and the root for what the chord lacks. */
export function degreeTone(harmony: Harmony, degree: 3 | 5): number {
  const { tones } = harmony.chord;
  const at = (steps: number): Spelling | undefined =>
    tones.find(({ step }) => modulo(step - (tones[0]?.step ?? 0), 7) === steps);
  const tone = at(degree - 1) ?? (degree === 3 ? (at(3) ?? at(1)) : undefined);
  return tone ? sounding(harmony, tone) : (chordTones(harmony)[0] ?? 0);
}

/** The key's scale, with the chord's own notes in place of those of the same letter. */
export const scaleTones = (harmony: Harmony): number[] =>
  [0, 1, 2, 3, 4, 5, 6].map((step) => {
    const own = harmony.chord.tones.find((tone) => tone.step === step);
    return sounding(harmony, own ?? { step, alter: signatureAlter(harmony.key, step) });
  });

/** The lowest pitch of a tone that is not under `floor`. */
export const pitchFrom = (floor: number, tone: number): number => floor + modulo(tone - floor, 12);
