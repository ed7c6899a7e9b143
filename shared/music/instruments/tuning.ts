// Tunings of fretted instruments, and where a note lies on their strings.
import { C_MAJOR, spellInKey } from "../pitch/key.ts";
import { alterOf, NOTE_LETTERS, midiNumber, modulo, pitchClass, pitchName } from "../pitch/pitch.ts";

/** Open strings as MIDI numbers, string 1 (the top line of tab) first. */
export type Tuning = readonly number[];

const GUITAR = [64, 59, 55, 50, 45, 40];
const lowered = (semitones: number): Tuning => GUITAR.map((string) => string - semitones);

export const TUNINGS = {
  standard: GUITAR,
  "drop d": [64, 59, 55, 50, 45, 38],
  "drop c": [62, 57, 53, 48, 43, 36],
  "open d": [62, 57, 54, 50, 45, 38],
  "open e": [64, 59, 56, 52, 47, 40],
  "open g": [62, 59, 55, 50, 43, 38],
  "half step down": lowered(1),
  "whole step down": lowered(2),
  ukulele: [69, 64, 60, 67],
  bass: [43, 38, 33, 28],
  mandolin: [76, 69, 62, 55],
  banjo: [62, 59, 55, 50, 67],
} as const satisfies Record<string, Tuning>;

export const HIGHEST_FRET = 24;

/** The standard for some strings: a bass for four from G, otherwise a guitar from the top. */
export function standardTuning(strings: number, topString?: string): Tuning {
  if (strings === 4 && /^g/i.test(topString ?? "")) return TUNINGS.bass;
  return [...GUITAR, 35, 30].slice(0, strings);
}

/** A string's name, such as `e`, `Eb` or `D3`, in the octave nearest `standard` unless it has its own. */
export function stringPitch(name: string, standard: number): number | undefined {
  const [, letter, sign = "", octave] = /^([A-H])([#b]?)(\d)?$/i.exec(name) ?? [];
  if (letter === undefined) return undefined;
  const note = { step: NOTE_LETTERS.indexOf(letter.toUpperCase().replace("H", "B")), alter: alterOf(sign) };
  if (octave !== undefined) return midiNumber({ ...note, octave: Number(octave) });
  return standard + modulo(pitchClass(note) - standard + 6, 12) - 6;
}

/** Reads a tuning's name, or its strings from the lowest: `D A D G A D`, `DADGAD`. */
export function parseTuning(text: string): Tuning | undefined {
  const words = text
    .toLowerCase()
    .replace(/[\s_-]+/g, " ")
    .replace(/ tuning$/, "")
    .replace("1/2", "half")
    .trim();
  const named = Object.entries(TUNINGS).find(([name]) => name === (words === "guitar" ? "standard" : words));
  if (named) return named[1];
  const signs = text.replaceAll("♯", "#").replaceAll("♭", "b").trim();
  const names = /[\s,-]/.test(signs) ? signs.split(/[\s,-]+/) : signs.split(/(?=[A-H]|e$)/);
  if (names.length < 3 || names.length > 8) return undefined;
  names.reverse();
  const standard = /^AECG$/i.test(names.join("")) ? TUNINGS.ukulele : standardTuning(names.length, names[0]);
  const strings = names.map((name, index) => stringPitch(name, standard[index] ?? 0));
  return strings.every((string) => string !== undefined) ? strings : undefined;
}

/** The form that `parseTuning` reads. */
export function tuningName(tuning: Tuning): string {
  const named = Object.entries(TUNINGS).find(([, strings]) => strings.join() === tuning.join());
  if (named) return named[0];
  const names = tuning.toReversed().map((midi) => pitchName(spellInKey(midi, C_MAJOR)));
  const exact = names.join(" ");
  const short = exact.replace(/\d/g, "");
  return parseTuning(short)?.join() === tuning.join() ? short : exact;
}

export interface Fretting {
  readonly string: number;
  readonly fret: number;
}

/** Finds a string for each note, low on the neck and within a hand's reach. A note that fits nowhere gets none. */
export function findFrets(
  notes: readonly { readonly midi: number; readonly string?: number }[],
  tuning: Tuning,
): (Fretting | undefined)[] {
  let best: { cost: number; frets: (Fretting | undefined)[] } = { cost: Infinity, frets: [] };
  const search = (chosen: (Fretting | undefined)[], cost: number): void => {
    const stopped = chosen.flatMap((one) => (one?.fret ? [one.fret] : []));
    const stretch = Math.max(0, Math.max(...stopped) - Math.min(...stopped));
    const total = cost + stretch / 2 + 6 * Math.max(0, stretch - 3);
    if (total >= best.cost) return;
    const note = chosen.length < tuning.length ? notes[chosen.length] : undefined;
    if (!note) {
      best = { cost: total, frets: chosen };
      return;
    }
    tuning.forEach((open, index) => {
      const [string, fret] = [index + 1, note.midi - open];
      if (fret < 0 || fret > HIGHEST_FRET || chosen.some((one) => one?.string === string)) return;
      search([...chosen, { string, fret }], cost + fret + ((note.string ?? string) === string ? 0 : 100));
    });
    search([...chosen, undefined], cost + 1000);
  };
  search([], 0);
  return notes.map((_, index) => best.frets[index]);
}
