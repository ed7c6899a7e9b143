import { NOTE_NAMINGS, type Chord } from "../../music/chords/chord.ts";
import { readChord, readUnknownChord } from "../../music/chords/chord-name.ts";
import { spellInKey, type Key } from "../../music/pitch/key.ts";
import { pitchClass, soundingAs } from "../../music/pitch/pitch.ts";
import { spanName, type UnfinishedNote, type Head, type Syllable } from "../../score/index.ts";
import { checkNoteNames, fail, placeOf, type EntryInput } from "./input.ts";

const chordNamed = (name: string): Chord | undefined =>
  NOTE_NAMINGS.map((naming) => readChord(name, { naming, plusIsMajor: false })).find(Boolean) ??
  readUnknownChord(name, "english");

/** The chord of an entry, symbol or shape. A name alone is enough. */
export function chordOf({ chord_name, chord }: Pick<EntryInput, "chord_name" | "chord">, path: string): Chord {
  const name = chord_name ?? fail(`${path}.chord_name`);
  if (!chord) return chordNamed(name) ?? fail(`${path}.chord_name`, "the name of a chord");
  const { root: rootName, quality, naming, notes: tones, bass } = chord;
  const slash = bass && { bass, bassName: chord.bass_name ?? fail(`${path}.chord.bass_name`) };
  return { name, rootName, quality, naming, tones, ...slash };
}

function readHeads({ pitches = [], heads = [], notes }: EntryInput, key: Key, path: string): Head[] {
  const names = heads.length > 0 ? [] : checkNoteNames(notes, `${path}.notes`);
  return pitches.map((midi, index): Head => {
    if (heads[index]) {
      const { tied_from: tiedFrom, ...head } = heads[index];
      return { midi, tiedFrom, ...head };
    }
    const named = names.find((name) => pitchClass(name) === midi % 12);
    return { midi, pitch: named ? soundingAs(named, midi) : spellInKey(midi, key) };
  });
}

function readLyrics(entry: EntryInput, path: string): (Syllable | undefined)[] | undefined {
  if (!entry.lyrics?.length) return undefined;
  return entry.lyrics.map((text = "", verse) => {
    const details = entry.syllables?.[verse];
    if (!details) return text ? { text, place: placeOf(entry) } : undefined;
    const { chord_at: chordAt, chord_back: chordBack, next_line_at: nextLineAt, ...rest } = details;
    if ((nextLineAt ?? 0) > text.length) fail(`${path}.syllables[${verse}].next_line_at`, `at most ${text.length}`);
    return { text, place: placeOf(entry), chordAt, chordBack, nextLineAt, ...rest };
  });
}

/** An entry as one note, which may be longer than its bar. */
export function readEntry(entry: EntryInput, key: Key, path: string): UnfinishedNote {
  const { kind, start, grace, filler, marks, opens, closes, ottava } = entry;
  const heads = readHeads(entry, key, path);
  const isChord = entry.chord || (!kind && heads.length === 0 && entry.chord_name !== undefined);
  const chord = isChord ? chordOf(entry, path) : undefined;
  const isSlash = kind ? kind === "slash" : chord?.tones.length;
  const length = grace ?? entry.length ?? fail(`${path}.length`);
  if (length.n === 0) fail(`${path}.${grace ? "grace" : "length"}`, "more than 0");
  return {
    kind: heads.length > 0 ? "note" : isSlash ? "slash" : kind === "silence" ? kind : "rest",
    start,
    length,
    heads,
    place: placeOf(entry),
    chord,
    grace: grace && true,
    filler,
    startsLine: entry.starts_line,
    marks,
    typedOpens: opens?.map((kind, index) => spanName(kind, entry.open_numbers?.[index])),
    typedCloses: closes?.map((kind, index) => spanName(kind, entry.close_numbers?.[index])),
    ottava: ottava ? (ottava > 0 ? 1 : -1) : undefined,
    lyrics: readLyrics(entry, path),
  };
}
