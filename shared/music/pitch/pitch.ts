/** A note name without an octave. `step` counts letters from C = 0 to B = 6; `alter` is 1 for a sharp, -1 for a flat. */
export interface Spelling {
  readonly step: number;
  readonly alter: number;
}

/** The octave follows the letter, so Cb4 sounds below C4. */
export interface Pitch extends Spelling {
  readonly octave: number;
}

/** A spelled distance: how far round the circle of fifths, and how far up in sound. */
export interface Interval {
  readonly fifths: number;
  readonly semitones: number;
}

export const UNISON: Interval = { fifths: 0, semitones: 0 };
export const NOTE_LETTERS = "CDEFGAB";

const SEMITONES = [0, 2, 4, 5, 7, 9, 11];
const FIFTHS = [0, 2, 4, -1, 1, 3, 5];

export const modulo = (value: number, base: number): number => ((value % base) + base) % base;

const aboveC = ({ step, alter }: Spelling): number => (SEMITONES[step] ?? 0) + alter;

export const pitchClass = (note: Spelling): number => modulo(aboveC(note), 12);
export const midiNumber = (pitch: Pitch): number => aboveC(pitch) + 12 * (pitch.octave + 1);

/** Counts lines and spaces up from C0. */
export const staffStep = (pitch: Pitch): number => pitch.octave * 7 + pitch.step;

/** The place on the line of fifths: F is -1, C is 0, G is 1, F# is 6. */
export const fifthsOf = ({ step, alter }: Spelling): number => (FIFTHS[step] ?? 0) + 7 * alter;

export const fromFifths = (fifths: number): Spelling => ({
  step: modulo(fifths * 4, 7),
  alter: Math.floor((fifths + 1) / 7),
});

/** Gives a spelling the octave in which it sounds as `midi`. */
export const soundingAs = (note: Spelling, midi: number): Pitch => ({
  step: note.step,
  alter: note.alter,
  octave: Math.round((midi - aboveC(note)) / 12) - 1,
});

/** Respells a note that would need more than two sharps or flats. */
export function withinDoubleAccidentals(fifths: number): Spelling {
  while (fifths > 19) fifths -= 12;
  while (fifths < -15) fifths += 12;
  return fromFifths(fifths);
}

export function transposePitch(pitch: Pitch, by: Interval): Pitch {
  if (by.fifths === 0 && by.semitones === 0) return pitch;
  return soundingAs(withinDoubleAccidentals(fifthsOf(pitch) + by.fifths), midiNumber(pitch) + by.semitones);
}

export const lowestPitch = (pitches: readonly Pitch[] = []): Pitch | undefined =>
  pitches.length > 1 ? pitches.toSorted((a, b) => midiNumber(a) - midiNumber(b))[0] : pitches[0];

export const accidentalText = (alter: number): string => (alter < 0 ? "b".repeat(-alter) : "#".repeat(alter));
export const spellingName = (note: Spelling): string => NOTE_LETTERS.charAt(note.step) + accidentalText(note.alter);
export const pitchName = (pitch: Pitch): string => `${spellingName(pitch)}${pitch.octave}`;

/** The alteration that a run of `#` or `b` stands for. */
export const alterOf = (signs: string): number =>
  /^[#♯]/.test(signs) ? signs.length : /^[b♭]/.test(signs) ? -signs.length : 0;

/** Reads `Eb` or `F##`. */
export function parseSpelling(name: string): Spelling | undefined {
  const [, letter, signs = ""] = /^([A-G])(#{1,3}|b{1,3})?$/.exec(name) ?? [];
  return letter === undefined ? undefined : { step: NOTE_LETTERS.indexOf(letter), alter: alterOf(signs) };
}

/** Reads `Eb4`. */
export function parsePitch(name: string): Pitch | undefined {
  const [, letter = "", octave] = /^(\D+?)(-?\d{1,2})$/.exec(name) ?? [];
  const note = parseSpelling(letter);
  return note && { ...note, octave: Number(octave) };
}
