import {
  alterOf,
  fifthsOf,
  fromFifths,
  NOTE_LETTERS,
  modulo,
  pitchClass,
  soundingAs,
  spellingName,
  transposePitch,
  UNISON,
  type Interval,
  type Pitch,
  type Spelling,
} from "./pitch.ts";

/** How many fifths each mode's tonic lies above the major key with the same signature. */
const MODES = { major: 0, minor: 3, dorian: 2, phrygian: 4, lydian: -1, mixolydian: 1, locrian: 5 } as const;

export type Mode = keyof typeof MODES;

export interface Key {
  /** Sharps in the signature, or flats if negative: -7 to 7. */
  readonly fifths: number;
  readonly mode: Mode;
}

export const C_MAJOR: Key = { fifths: 0, mode: "major" };

const isMode = (word: string): word is Mode => Object.hasOwn(MODES, word);

export const tonicOf = (key: Key): Spelling => fromFifths(key.fifths + MODES[key.mode]);

/** A key past seven sharps or flats, such as G# major, becomes the one that sounds the same. */
export function keyOf(tonic: Spelling, mode: Mode): Key {
  let fifths = fifthsOf(tonic) - MODES[mode];
  while (Math.abs(fifths) > 7) fifths -= 12 * Math.sign(fifths);
  return { fifths, mode };
}

/** The form that `parseKey` reads. */
export function keyName(key: Key): string {
  const tonic = spellingName(tonicOf(key));
  return key.mode === "major" ? tonic : key.mode === "minor" ? `${tonic}m` : `${tonic} ${key.mode}`;
}

/** Reads what follows a key's tonic: nothing, `m`, `minor`, `dorian`. */
export function parseMode(text: string): Mode | undefined {
  const word = text.trim().toLowerCase();
  if (text === "M" || /^(|maj|ionian|dur|mayor|maior|maggiore|majeur)$/.test(word)) return "major";
  if (/^(m|mi|min|-|aeolian|moll|menor|minore|mineur)$/.test(word)) return "minor";
  return isMode(word) ? word : undefined;
}

/** Reads `Eb`, `F#m` or `D dorian`. */
export function parseKey(text: string): Key | undefined {
  const [, letter, sign = "", rest = ""] = /^([A-Ga-g])([#b♯♭]?)(.*)$/.exec(text.trim()) ?? [];
  const mode = parseMode(rest);
  if (letter === undefined || !mode) return undefined;
  return keyOf({ step: NOTE_LETTERS.indexOf(letter.toUpperCase()), alter: alterOf(sign) }, mode);
}

/** The sharp or flat that the signature gives a letter. */
export const signatureAlter = (key: Key, step: number): number =>
  Math.floor((key.fifths + 5 - fifthsOf({ step, alter: 0 })) / 7);

/** The interval that moves a key to its spelling with fewer signs. Of two with six, players know F# major and Eb minor. */
export function intervalFrom(key: Key, semitones: number): Interval {
  if (semitones % 12 === 0) return semitones === 0 ? UNISON : { fifths: 0, semitones };
  const flattest = key.mode === "minor" ? -6 : -5;
  return { fifths: flattest + modulo(key.fifths + 7 * semitones - flattest, 12) - key.fifths, semitones };
}

/** From an instrument's written key to the one that sounds: by its own interval, unless that leads past six signs. */
export function intervalToConcert(written: Key, pitch: number): Interval {
  const own = intervalFrom(C_MAJOR, pitch);
  return Math.abs(written.fifths + own.fifths) <= 6 ? own : intervalFrom(written, pitch);
}

/** The shorter way from one key's tonic to another's, and upwards if they are level. */
export const semitonesBetween = (from: Key, to: Key): number =>
  modulo(pitchClass(tonicOf(to)) - pitchClass(tonicOf(from)) + 5, 12) - 5;

export const transposeKey = (key: Key, by: Interval): Key =>
  by.fifths === 0 ? key : { fifths: key.fifths + by.fifths, mode: key.mode };

/** Spells a MIDI number as it would most likely be written in a key. */
export function spellInKey(midi: number, key: Key): Pitch {
  // A minor key leans to sharps, for its raised sixth and seventh.
  const flattest = key.fifths - (key.mode === "minor" ? 2 : 3);
  return soundingAs(fromFifths(flattest + modulo(7 * midi - flattest, 12)), midi);
}

/** Whether a note is neither a double sharp or flat, nor one such as Cb or E# that lands on a white key. */
const isPlain = (fifths: number): boolean => fifths >= -6 && fifths <= 10;

/**
 * Spells a note or a stack that is in a key, but has no signature to say so: in the plainest names, and then in those
 * nearest to the key's. The intervals within a stack stay as they are.
 */
export function spellWithoutSignature(pitches: readonly Pitch[], key: Key): Pitch[] {
  const fifths = pitches.map(fifthsOf);
  const middle = fifths.reduce((sum, one) => sum + one, 0) / fifths.length;
  const centre = key.fifths + (key.mode === "minor" ? 3.4 : 2.4);
  const cost = (shift: number): number =>
    100 * fifths.filter((one) => !isPlain(one + shift)).length + Math.abs(middle + shift - centre);
  const shift = [-24, -12, 12, 24].reduce((best, one) => (cost(one) < cost(best) ? one : best), 0);
  return pitches.map((pitch) => transposePitch(pitch, { fifths: shift, semitones: 0 }));
}
