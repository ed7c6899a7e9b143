import { modulo, pitchClass, type Spelling } from "../pitch/pitch.ts";

/** The ways to name notes: A B C, A H C with B for B flat, and La Si Do. */
export const NOTE_NAMINGS = ["english", "german", "latin"] as const;

export type NoteNaming = (typeof NOTE_NAMINGS)[number];

export interface Chord {
  /** As typed, once transposed: `rootName`, `quality`, and then `/` and `bassName` if there is one. */
  readonly name: string;
  /** `F#`, `Fis` or `SIb`; for no chord, the whole name. */
  readonly rootName: string;
  /** `m7(b5)`, or empty. */
  readonly quality: string;
  readonly bassName?: string;
  readonly naming: NoteNaming;
  /** Root first, without a slash bass. Empty for `N.C.`. */
  readonly tones: readonly Spelling[];
  readonly bass?: Spelling;
}

/** In semitones above C. */
export const rootOf = ({ tones: [root] }: Chord): number => (root ? pitchClass(root) : NaN);

/** Whether it has a tone so many semitones above its root. */
export const hasInterval = (chord: Chord, semitones: number): boolean =>
  chord.tones.some((tone) => modulo(pitchClass(tone) - rootOf(chord), 12) === semitones);
