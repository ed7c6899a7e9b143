// Reads and transposes chord names.
import type { Key } from "../pitch/key.ts";
import { nameNote, noteNamesAt, type NoteName } from "../pitch/note-names.ts";
import { fifthsOf, fromFifths, withinDoubleAccidentals, type Interval, type Spelling } from "../pitch/pitch.ts";
import type { Chord, NoteNaming } from "./chord.ts";
import { MAJOR_TRIAD, MINOR_TRIAD, readChordQuality, type ChordQuality } from "./chord-quality.ts";

/** How a file writes its chords. */
export interface ChordStyle {
  readonly naming: NoteNaming;
  /** `C7+` is a major seventh. */
  readonly plusIsMajor: boolean;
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
  const after = text.slice(slash + 1);
  // After a slash, a syllable needs no capital: "Do/mi".
  const typed = naming === "latin" ? after.charAt(0).toUpperCase() + after.slice(1) : after;
  const bass = slash > 0 ? noteNamesAt(typed, naming).find((name) => name.text === typed) : undefined;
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

/** Reads a whole chord name. A root in lower case is accepted; the caller decides whether it is a word. */
export function readChord(name: string, { naming, plusIsMajor }: ChordStyle): Chord | undefined {
  if (NO_CHORD.test(name)) return { name, rootName: name, quality: "", naming, tones: [] };
  return readInNaming(name, naming, (quality) => readChordQuality(quality, plusIsMajor));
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

/** Moves a chord into `key`, keeping its naming and its quality as typed. `suffixes` picks `Fis` over `F#`. */
export function transposeChord(chord: Chord, by: Interval, key: Key, suffixes = false): Chord {
  const [root] = chord.tones;
  if (!root || by.fifths === 0) return chord;
  const shift = readable(fifthsOf(root) + by.fifths, key) - fifthsOf(root);
  const moved = (note: Spelling): Spelling => withinDoubleAccidentals(fifthsOf(note) + shift);
  const rootName = nameNote(moved(root), chord.naming, chord.rootName, suffixes);
  const quality = chord.quality
    .replace(/^m#(7?)$/, "m$1")
    .replace(ADDED_NOTE, (letter) => nameNote(moved(fromFifths(fifthsOfLetter(letter))), "english", letter, false));
  const tones = chord.tones.map(moved);
  if (!chord.bass) return { ...chord, name: fullName(rootName, quality), rootName, quality, tones };
  const spelled = moved(chord.bass);
  const bass = Math.abs(spelled.alter) > 1 ? fromFifths(readable(fifthsOf(spelled), key)) : spelled;
  const bassName = nameNote(bass, chord.naming, chord.bassName ?? "", suffixes);
  return { ...chord, name: fullName(rootName, quality, bassName), rootName, quality, tones, bass, bassName };
}
