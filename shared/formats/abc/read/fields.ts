// Reads the values of the fields that say how music is to be read.
import type { Clef } from "../../../music/clef.ts";
import { add, fraction, parseFraction, ZERO, type Fraction } from "../../../music/fraction.ts";
import { parseTempo, tempoName, type Tempo } from "../../../music/meter.ts";
import { C_MAJOR, keyOf, signatureAlter, type Key, type Mode } from "../../../music/pitch/key.ts";
import { alterOf, midiNumber, NOTE_LETTERS, staffStep, type Pitch } from "../../../music/pitch/pitch.ts";
import { range } from "../../../util/lists.ts";

export interface Signature {
  readonly key: Key;
  /** By step. It differs from the key's where the field adds accidentals, as in `K:D =c`. */
  readonly alters: readonly number[];
}

const MODES: Readonly<Record<string, Mode>> = {
  m: "minor",
  min: "minor",
  aeo: "minor",
  dor: "dorian",
  phr: "phrygian",
  lyd: "lydian",
  mix: "mixolydian",
  loc: "locrian",
};
const ALTERS: Readonly<Record<string, number>> = { __: -2, _: -1, "=": 0, "^": 1, "^^": 2 };
const stepOf = (letter: string): number => NOTE_LETTERS.indexOf(letter.toUpperCase());

export const signatureOf = (key: Key): Signature => ({
  key,
  alters: range(0, 7).map((step) => signatureAlter(key, step)),
});

/** Nothing for a field that names no key, such as `K:bass`. */
export function readKey(value: string): Signature | undefined {
  if (/^(?:none|$)/i.test(value)) return signatureOf(C_MAJOR);
  // The Highland pipes play F and C sharp, whether or not that is printed.
  if (/^H[Pp]/.test(value)) return signatureOf({ fifths: 2, mode: "mixolydian" });
  const words = value.replace(/\w{2,}=\S+/g, "");
  const [, letter, sign = "", mode = ""] =
    /^([A-G]|[a-g](?=[#b]?(?:m|\s|$)))([#b♯♭]?)\s*([A-Za-z]{0,3})/.exec(words) ?? [];
  if (!letter) return undefined;
  const key = keyOf({ step: stepOf(letter), alter: alterOf(sign) }, MODES[mode.toLowerCase()] ?? "major");
  const alters = [...signatureOf(/\bexp\b/.test(words) ? C_MAJOR : key).alters];
  for (const [, signs = "", note = ""] of words.matchAll(/(__?|=|\^\^?)([A-Ga-g])/g))
    alters[stepOf(note)] = ALTERS[signs] ?? 0;
  return { key, alters };
}

/** The value of `name=value` or `name="some words"` in a `K:` or `V:` field. */
export function property(value: string, name: string): string | undefined {
  const [, inQuotes, bare] = new RegExp(`\\b(?:${name})\\s*=\\s*(?:"([^"]*)"|(\\S+))`).exec(value) ?? [];
  return inQuotes ?? bare;
}

const CLEFS: Readonly<Record<string, Clef>> = {
  treble: "treble",
  G: "treble",
  bass: "bass",
  F: "bass",
  alto: "alto",
  C: "alto",
  tenor: "tenor",
  perc: "percussion",
  P: "percussion",
};

/** `octaves` is how far the notes sound from where they are written. */
export function readClef(value: string): { clef: Clef; octaves: number } | undefined {
  const words = value.replace(/"[^"]*"/g, "");
  const [, name = "", eight] =
    /(?:^|\s|clef\s*=\s*)(treble|bass|alto|tenor|perc|(?<==)[GFCP])\d?([+-]8)?(?!\w)/.exec(words) ?? [];
  const clef = CLEFS[name];
  if (!clef) return undefined;
  const hasLower = eight === "-8" && (clef === "treble" || clef === "bass");
  return { clef: hasLower ? `${clef}8` : clef, octaves: Math.sign(Number(eight ?? 0)) };
}

const PITCH = /(__?|=|\^\^?)?([A-Ga-g])([,']*)/g;

/** The notes in a field's value, such as `_B,c`. */
const pitchesIn = (text: string): Pitch[] =>
  [...text.matchAll(PITCH)].map(([, signs = "", letter = "", marks = ""]) => ({
    step: stepOf(letter),
    alter: ALTERS[signs] ?? 0,
    octave: (letter < "a" ? 4 : 5) + marks.split("'").length - marks.split(",").length,
  }));

/** Nothing unless the text is one note. */
export function readPitch(text: string): Pitch | undefined {
  const [pitch, other] = pitchesIn(text);
  return other || text.replace(PITCH, "") ? undefined : pitch;
}

const MIDDLE_LINES: Partial<Record<Clef, string>> = { bass: "D,", bass8: "D,", alto: "C", tenor: "A," };

/** How many octaves `middle=d` moves the notes that are typed, to put that one on the middle line. */
export function readMiddle(value: string, clef: Clef): number | undefined {
  const [given, usual] = [property(value, "middle|m"), MIDDLE_LINES[clef] ?? "B"].map((note) => readPitch(note ?? ""));
  return given && usual && Math.round((staffStep(usual) - staffStep(given)) / 7);
}

/** The semitones from what is typed to what sounds: `transpose=-2`, `sound=c_B` or `instrument=_B`. */
export function readTransposition(value: string): number | undefined {
  const semitones = Number(property(value, "transpose|t"));
  if (Number.isInteger(semitones)) return semitones;
  const instrument = property(value, "instrument")?.split(/[/;]/).at(-1);
  const interval = instrument && readPitch(instrument) ? `c${instrument}` : property(value, "sound|shift");
  const [from, to] = pitchesIn(interval ?? "").map(midiNumber);
  return from === undefined || to === undefined ? undefined : to - from;
}

/** Reads `1/4=120`, `1/4 3/8=40`, and the older `120` and `C3=120`, which count in `unit`s. */
export function readTempo(value: string, unit: Fraction): Tempo | undefined {
  const [, beats = "", count] = /^(?:(.*)=)?\s*(\d+)/.exec(value.replace(/"[^"]*"/g, "").trim()) ?? [];
  const lengths = (beats.match(/\d+\/\d+/g) ?? []).map((one) => parseFraction(one) ?? ZERO);
  const beat =
    lengths.length > 0 ? lengths.reduce(add) : fraction(unit.n * Number(/\d+/.exec(beats)?.[0] ?? 1), unit.d);
  const named = beat.n === 1 || beat.n === 3 ? parseTempo(tempoName({ beat, perMinute: Number(count) })) : undefined;
  return named ?? parseTempo(`${Math.round((Number(count) * 4 * beat.n) / beat.d)}`);
}
