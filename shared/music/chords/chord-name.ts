// Reads and transposes chord names.
import type { Key } from "../pitch/key.ts";
import { nameNote, noteNamesAt, type NoteName } from "../pitch/note-names.ts";
import { fifthsOf, fromFifths, modulo, withinDoubleAccidentals, type Interval, type Spelling } from "../pitch/pitch.ts";
import type { Chord, NoteNaming } from "./chord.ts";
import { MAJOR_TRIAD, MINOR_TRIAD, readChordQuality, type ChordQuality } from "./chord-quality.ts";

/** How a file writes its chords. */
export interface ChordStyle {
  readonly naming: NoteNaming;
  /** `C7+` is a major seventh. */
  readonly plusIsMajor: boolean;
  /** `C9` has no seventh, as in Brazil, where the chord with one is `C7(9)`. */
  readonly nineIsAdded?: boolean;
}

const NO_CHORD = /^(?:N\.? ?C\.?|n\.c\.|N\/C)$/;

const stackOn = (root: Spelling, quality: ChordQuality): Spelling[] =>
  quality.map((fifths) => withinDoubleAccidentals(fifthsOf(root) + fifths));

const fullName = (rootName: string, quality: string, bassName?: string): string =>
  rootName + quality + (bassName === undefined ? "" : `/${bassName}`);

/** A note that is added by its letter: `G(add A)`. */
const ADDED_NOTE = /(?<=add ?)[A-G][#b]?(?=\)|$)/;
/** The degrees that can be added, by their fifths above the root. */
const ADDED_DEGREES: Readonly<Record<number, string>> = {
  2: "9",
  3: "6",
  6: "#11",
  9: "#9",
  [-1]: "11",
  [-2]: "7",
  [-4]: "b13",
  [-5]: "b9",
  5: "7M",
};

const fifthsOfLetter = (letter: string): number => fifthsOf(noteNamesAt(letter, "english")[0]?.note ?? fromFifths(0));
const degreeOf = (letter: string, root: Spelling): string =>
  ADDED_DEGREES[fifthsOfLetter(letter) - fifthsOf(root)] ?? letter;

function splitBass(text: string, naming: NoteNaming): [string, NoteName | undefined] {
  const slash = text.lastIndexOf("/");
  if (slash <= 0) return [text, undefined];
  const after = text.slice(slash + 1);
  // After a slash, a syllable needs no capital: "Do/mi".
  const typed = naming === "latin" ? after.charAt(0).toUpperCase() + after.slice(1) : after;
  const bass = noteNamesAt(typed, naming).find((name) => name.text === typed);
  return bass ? [text.slice(0, slash), { ...bass, text: after }] : [text, undefined];
}

function readInNaming(
  name: string,
  naming: NoteNaming,
  tonesOf: (quality: string) => ChordQuality | undefined,
): Chord | undefined {
  const [upper, bass] = splitBass(name, naming);
  for (const root of noteNamesAt(upper, naming)) {
    const quality = upper.slice(root.text.length);
    // Some songbooks put the sharp last: "Fm#".
    const lateSharp = root.note.alter === 0 && /^m#7?$/.test(quality);
    let meant = lateSharp ? quality.replace("#", "") : quality;
    if (naming === "german" && /^[a-h]/.test(name) && !/^(?:m(?!aj)|dim|[°º])/.test(meant)) meant = `m${meant}`;
    // After a plain letter, a small o makes a word: "Go".
    if (quality === "o" && !/[#b]$/.test(root.text)) continue;
    // In a sheet typed in capitals, "LAM" is A minor.
    if (naming === "latin" && /^[A-Z]+[#b]?M$/.test(upper)) meant = "m";
    const tones = tonesOf(meant.replace(ADDED_NOTE, (letter) => degreeOf(letter, root.note)));
    if (!tones) continue;
    return {
      name,
      rootName: root.text,
      quality,
      naming,
      tones: stackOn(lateSharp ? { ...root.note, alter: 1 } : root.note, tones),
      ...(bass && { bassName: bass.text, bass: bass.note }),
    };
  }
  // Sheets with Latin names often have some letters too.
  return naming === "latin" ? readInNaming(name, "english", tonesOf) : undefined;
}

/** Whether a quality is the bare ninth that sheets use in two senses. */
export const isBareNinth = (quality: string): boolean => quality === "9" || quality === "m9";

/** Reads a whole chord name. A root in lower case is accepted; the caller decides whether it is a word. */
export function readChord(name: string, { naming, plusIsMajor, nineIsAdded }: ChordStyle): Chord | undefined {
  if (NO_CHORD.test(name)) return { name, rootName: name, quality: "", naming, tones: [] };
  return readInNaming(name, naming, (quality) =>
    readChordQuality(nineIsAdded && isBareNinth(quality) ? quality.replace("9", "add9") : quality, plusIsMajor),
  );
}

/** Reads a name that looks like a chord and not like a word, though its quality is unknown, as its plain triad. */
export function readUnknownChord(name: string, naming: NoteNaming): Chord | undefined {
  if (!/^\p{Lu}/u.test(name) || name.length > 20) return undefined;
  return readInNaming(name, naming, (quality) => {
    const technical = /^(?:m|mi|min|M)?(?:\(?(?:maj|sus|add|dim|aug)|[(/]?[\d#+°º])/.test(quality);
    const noWord = /^[b-df-hj-np-tv-z]+\d*$/.test(quality) && !/^[lr]?y/.test(quality);
    if (!technical && !noWord && !/^.#/.test(name)) return undefined;
    return /^(?:m(?!aj)|-)/.test(quality) ? MINOR_TRIAD : MAJOR_TRIAD;
  });
}

/** Roots such as Cb and E# are kept only in a key that has them, and double sharps and flats never. */
function readable(fifths: number, key: Key): number {
  while (fifths > Math.max(10, key.fifths + 5)) fifths -= 12;
  while (fifths < Math.min(-6, key.fifths - 1)) fifths += 12;
  return fifths;
}

/** A chord with its root and any bass at other places on the line of fifths. Its naming and its quality stay as typed. */
function chordOn(chord: Chord, root: number, bassAt: (typed: number) => number, suffixes: boolean): Chord {
  const [typedRoot = 0] = chord.tones.map(fifthsOf);
  const moved = (fifths: number): Spelling => withinDoubleAccidentals(fifths - typedRoot + root);
  const tones = chord.tones.map((tone) => moved(fifthsOf(tone)));
  const rootName = nameNote(fromFifths(root), chord.naming, chord.rootName, suffixes);
  const quality = chord.quality
    .replace(/^m#(7?)$/, "m$1")
    .replace(ADDED_NOTE, (letter) => nameNote(moved(fifthsOfLetter(letter)), "english", letter, false));
  if (!chord.bass) return { ...chord, name: fullName(rootName, quality), rootName, quality, tones };
  const bass = fromFifths(bassAt(fifthsOf(chord.bass)));
  const bassName = nameNote(bass, chord.naming, chord.bassName ?? "", suffixes);
  return { ...chord, name: fullName(rootName, quality, bassName), rootName, quality, tones, bass, bassName };
}

/** Moves a chord by an interval into `key`, keeping to that interval's spelling. `suffixes` picks `Fis` over `F#`. */
export function transposeChord(chord: Chord, by: Interval, key: Key, suffixes = false): Chord {
  const [typed] = chord.tones;
  if (!typed || by.fifths === 0) return chord;
  const root = readable(fifthsOf(typed) + by.fifths, key);
  const bassAt = (bass: number): number => {
    const moved = bass + root - fifthsOf(typed);
    return Math.abs(fromFifths(moved).alter) > 1 ? readable(moved, key) : moved;
  };
  return chordOn(chord, root, bassAt, suffixes);
}

/** Guitarists write B and F for Cb and E#, unless a whole chord of a major key that they asked for has that name. */
function familiar(fifths: number, key: Key): number {
  while (fifths > Math.max(10, key.fifths + 4)) fifths -= 12;
  while (fifths < Math.min(-6, key.mode === "major" ? key.fifths - 1 : 0)) fifths += 12;
  return fifths;
}

/** In fifths from the key's signature. Sharp keys write Eb sooner than D#, and flat minor ones F# sooner than Gb. */
const flattestMajorChord = ({ fifths, mode }: Key): number =>
  fifths > 1 ? -6 : mode === "minor" && fifths < 0 ? -3 : -5;

/** Moves a chord by semitones, and names it as a guitarist would in `key`, however it was spelled before. */
export function moveChordInto(chord: Chord, semitones: number, key: Key, suffixes = false): Chord {
  const [typed] = chord.tones;
  if (!typed) return chord;
  const aboveRoot = chord.tones.map((tone) => fifthsOf(tone) - fifthsOf(typed));
  const moved = (fifths: number, flattest: number): number => flattest + modulo(fifths + 7 * semitones - flattest, 12);
  // Outside the key, major chords are mostly on flattened notes, and minor and diminished ones on sharpened notes.
  const isMinor = aboveRoot.includes(-3) && !aboveRoot.includes(4);
  const flattest = isMinor ? (aboveRoot.includes(-6) ? -1 : -3) : flattestMajorChord(key);
  const root = familiar(moved(fifthsOf(typed), key.fifths + flattest), key);
  const bassAt = (bass: number): number => {
    const tone = aboveRoot.find((one) => (fifthsOf(typed) + one - bass) % 12 === 0);
    return familiar(tone === undefined ? moved(bass, key.fifths - 3) : root + tone, key);
  };
  return chordOn(chord, root, bassAt, suffixes);
}
