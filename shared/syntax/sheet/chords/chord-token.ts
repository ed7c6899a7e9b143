// Finds where a chord name ends in a line, among decorations and words.
import QuickLRU from "quick-lru";
import type { Chord } from "../../../music/chords/chord.ts";
import { readChord, type ChordStyle } from "../../../music/chords/chord-name.ts";
import { getOrAdd } from "../../../util/get-or-add.ts";
import { matchAt } from "../../text/match-at.ts";

/** What may stand round a chord without being part of it. */
export const DECORATION = /[-–—−_*,;:./\\()[\]{}<>~^'’`´?!+=→↓↑†¹²³…#]/;

const LONGEST_NAME = 28;
const CANDIDATE =
  /N\. C\.|[^ ]{1,28}(?: (?:major|minor|m(?:in)?7?|maj7|aug|sus\d?|add\d)\b[^ ]{0,6}|(?<=[^ |(]\([^ )]{1,6}) [^ )]{1,6}\))?/y;

/** Sheets use a few hundred names between them, over and over. */
const chordCache = new QuickLRU<string, Chord | undefined>({ maxSize: 5000 });

const SMALL_SYLLABLE = /^(?:do|re|mi|fa|sol|la|si)(?![#b]?m)/;

/** The chord that a whole name stands for. `la` is a word, unless `syllables` are known to be chords here. */
export function chordNamed(name: string, style: ChordStyle, syllables = false): Chord | undefined {
  if (style.naming === "latin" && !syllables && SMALL_SYLLABLE.test(name)) return undefined;
  const key = `${style.naming.charAt(0)}${Number(style.plusIsMajor)}${style.nineIsAdded ? 1 : 0}${name}`;
  return getOrAdd(chordCache, key, () => {
    // Caps lock turns the flat sign into a B.
    const flat = name === "BB" ? readChord("Bb", style) : undefined;
    return flat ? { ...flat, name } : readChord(name, style);
  });
}

function canEnd(chord: Chord, after: string): boolean {
  // In "G-C" and "G---" the dash is not a minor sign.
  if (chord.quality.endsWith("-") && !chord.bass && /^(?:[->]|\(?\p{Lu})/u.test(after)) return false;
  const next = after.charAt(0);
  if (next === "" || next === " " || next === "|" || (next !== "#" && DECORATION.test(next))) return true;
  // A count or a strumming sign may touch its chord, and so may another chord, unless that would split a word in capitals.
  return (
    /^(?:[x×]\d|[2-4]x\b|v(?!\p{L}))/u.test(after) ||
    (chord.name.length > 1 && /[a-z\d#)]$/.test(chord.name) && /^[A-H]/.test(after))
  );
}

const GLUED = /(?<![^ ])(?:[A-G][#b]?(?:maj7|m|sus[24]|add9)?[5679]?){2,12}(?![^ ])/y;

/** The chords of a token whose spaces were lost: `CAm7GF`. Plain capitals are a word, and six bare notes a tuning. */
export function gluedChordsAt(text: string, index: number, style: ChordStyle): Chord[] {
  const typed = matchAt(GLUED, text, index)?.[0];
  if (!typed || !/[#\da-z]/.test(typed) || /^(?:[A-G][#b]?){6}$/.test(typed)) return [];
  return typed.split(/(?=[A-G])/).flatMap((name) => chordNamed(name, style) ?? []);
}

/** The longest chord name that starts at an index and is not the start of a word. */
export function chordAt(text: string, index: number, style: ChordStyle, syllables = false): Chord | undefined {
  if (!/[A-Ha-hLMNRSlmnrs]/.test(text.charAt(index))) return undefined;
  const run = matchAt(CANDIDATE, text, index)?.[0] ?? "";
  for (let length = Math.min(run.length, LONGEST_NAME); length > 0; length--) {
    // Cutting a word between two of its small letters never leaves a chord.
    if (length < run.length && /(?![vx])\p{Ll}/u.test(run.charAt(length))) continue;
    const chord = chordNamed(run.slice(0, length), style, syllables);
    if (chord && canEnd(chord, text.slice(index + length, index + length + 3))) return chord;
  }
  return undefined;
}
