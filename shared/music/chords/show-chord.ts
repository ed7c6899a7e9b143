// Other ways to print a chord's name: in another language, or by its place in the key.
import { tonicOf, type Key } from "../pitch/key.ts";
import { nameNote } from "../pitch/note-names.ts";
import { fifthsOf, fromFifths, type Spelling } from "../pitch/pitch.ts";
import type { Chord, NoteNaming } from "./chord.ts";

export type ChordDisplay = "typed" | NoteNaming | "numbers" | "roman";

export const NUMERALS = ["I", "II", "III", "IV", "V", "VI", "VII"];
const MINOR_SIGN = /^\s?(?:minor|min|mi|m(?!aj|a\d)|-(?![59]|1[13]))/;

export const countsFromKey = (display: ChordDisplay | undefined): display is "numbers" | "roman" =>
  display === "numbers" || display === "roman";

function isMinor({ tones }: Chord): boolean {
  const [root = 0, ...others] = tones.map(fifthsOf);
  return others.includes(root - 3) && !others.includes(root + 4);
}

/** The quality as it must read after any root. German `a`, Latin `LAM` and `Fm#` say part of it in their own ways. */
function plainQuality(chord: Chord): string {
  const { rootName, quality, naming } = chord;
  if (/^m#7?$/.test(quality)) return quality.replace("#", "");
  if (!isMinor(chord)) return quality;
  if (quality === "M") return "m";
  return naming === "german" && /^[a-h]/.test(rootName) && !/^(?:m(?!aj)|dim|[°º])/.test(quality)
    ? `m${quality}`
    : quality;
}

/** A note's degree in the major scale on the key's tonic. A sheet's `A#` in C is its flat seventh. */
function degreeOf(note: Spelling, key: Key, isSharpened: boolean): { sign: string; step: number } {
  let fifths = fifthsOf(note) - fifthsOf(tonicOf(key));
  while (fifths > (isSharpened ? 9 : 6)) fifths -= 12;
  while (fifths < -6) fifths += 12;
  const { step, alter } = fromFifths(fifths);
  return { sign: alter < 0 ? "♭" : alter > 0 ? "♯" : "", step };
}

function numberOf(note: Spelling, key: Key, isSharpened: boolean): string {
  const { sign, step } = degreeOf(note, key, isSharpened);
  return `${sign}${step + 1}`;
}

function rootAndQuality(
  chord: Chord,
  root: Spelling,
  display: Exclude<ChordDisplay, "typed">,
  key: Key,
): [string, string] {
  const [quality, minor] = [plainQuality(chord), isMinor(chord)];
  if (!countsFromKey(display)) return [nameNote(root, display, "C", true), quality];
  if (display === "numbers") return [numberOf(root, key, minor), quality];
  const { sign, step } = degreeOf(root, key, minor);
  const numeral = NUMERALS[step] ?? "";
  return minor
    ? [sign + numeral.toLowerCase(), quality.replace(MINOR_SIGN, "").replace(/^dim/, "°")]
    : [sign + numeral, quality];
}

/** The chord with the name that `display` gives it in a key. Its notes stay, so showing it twice changes nothing. */
export function showChord(chord: Chord, display: ChordDisplay, key: Key): Chord {
  const { tones, bass } = chord;
  if (display === "typed" || display === chord.naming || !tones[0]) return chord;
  const [rootName, quality] = rootAndQuality(chord, tones[0], display, key);
  const bassName = bass && (countsFromKey(display) ? numberOf(bass, key, true) : nameNote(bass, display, "C", true));
  const name = rootName + quality + (bassName ? `/${bassName}` : "");
  return { ...chord, name, rootName, quality, bassName, naming: countsFromKey(display) ? chord.naming : display };
}
