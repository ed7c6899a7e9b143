import { NOTE_NAMINGS, type Chord } from "../../music/chords/chord.ts";
import { readChord, readUnknownChord } from "../../music/chords/chord-name.ts";
import { spellInKey, type Key } from "../../music/pitch/key.ts";
import { MARKS, SPANS } from "../../music/marks.ts";
import { parsePitch, parseSpelling, pitchClass, soundingAs, type Spelling } from "../../music/pitch/pitch.ts";
import type { Head, Note, Syllable } from "../../score/index.ts";
import type { Field } from "./field.ts";

const spelling = (field: Field): Spelling => field.parsed(parseSpelling, "a note name such as F#");

/** Reads the chord of an entry, symbol or shape. A name alone is enough. */
export function readChordField(field: Field): Chord {
  const name = field.get("chord_name");
  const chord = field.maybe("chord");
  if (!chord) {
    const named = (text: string): Chord | undefined =>
      NOTE_NAMINGS.map((naming) => readChord(text, { naming, plusIsMajor: false })).find(Boolean) ??
      readUnknownChord(text, "english");
    return name.parsed(named, "the name of a chord");
  }
  const bass = chord.maybe("bass");
  return {
    name: name.text(),
    rootName: chord.get("root").text(),
    quality: chord.get("quality").text(),
    naming: chord.get("naming").oneOf(NOTE_NAMINGS),
    tones: chord.get("notes").list().map(spelling),
    ...(bass && { bass: spelling(bass), bassName: chord.get("bass_name").text() }),
  };
}

function readHeads(entry: Field, key: Key): Head[] {
  const details = entry.maybe("heads")?.list() ?? [];
  const names = details.length ? [] : (entry.maybe("notes")?.list().map(spelling) ?? []);
  return (entry.maybe("pitches")?.list() ?? []).map((field, index): Head => {
    const midi = field.integer(0, 127);
    const head = details[index];
    const named = names.find((name) => pitchClass(name) === midi % 12);
    if (!head) return { midi, pitch: named ? soundingAs(named, midi) : spellInKey(midi, key) };
    return {
      midi,
      pitch: head.get("pitch").parsed(parsePitch, "a pitch such as F#4"),
      tie: head.flag("tie"),
      tiedFrom: head.flag("tied_from"),
      finger: head.maybe("finger")?.integer(0, 5),
      string: head.maybe("string")?.integer(1, 8),
      fret: head.maybe("fret")?.integer(0, 99),
      dead: head.flag("dead"),
      marks: head
        .maybe("marks")
        ?.list()
        .map((mark) => mark.oneOf(MARKS)),
    };
  });
}

function readLyrics(entry: Field): (Syllable | undefined)[] | undefined {
  const details = entry.maybe("syllables")?.list();
  const lyrics = entry
    .maybe("lyrics")
    ?.list()
    .map((field, verse): Syllable | undefined => {
      const text = field.value === null ? "" : field.text();
      const more = details?.[verse]?.value ? details[verse] : undefined;
      if (!more) return text ? { text, place: entry.place() } : undefined;
      return {
        text,
        place: entry.place(),
        hyphen: more.flag("hyphen"),
        held: more.flag("held"),
        label: more.maybe("label")?.text(),
        chordAt: more.maybe("chord_at")?.integer(0, 2 ** 31),
        nextLineAt: more.maybe("next_line_at")?.integer(0, text.length),
      };
    });
  return lyrics?.length ? lyrics : undefined;
}

/** An entry as one note, which may be longer than its bar. Only the fields that the language fixes are needed. */
export function readEntry(entry: Field, key: Key): Note {
  const heads = readHeads(entry, key);
  const isChord =
    entry.maybe("chord") !== undefined ||
    (!entry.maybe("kind") && heads.length === 0 && entry.maybe("chord_name") !== undefined);
  const chord = isChord ? readChordField(entry) : undefined;
  const silent =
    entry.maybe("kind")?.oneOf(["note", "slash", "rest", "silence"]) ?? (chord?.tones.length ? "slash" : "rest");
  const grace = entry.maybe("grace");
  const length = (grace ?? entry.get("length")).fraction();
  if (length.n === 0) (grace ?? entry.get("length")).fail("more than 0");
  const ottava = entry.maybe("ottava")?.integer(-1, 1);
  return {
    kind: heads.length > 0 ? "note" : silent === "note" ? "rest" : silent,
    start: entry.get("start").fraction(),
    length,
    heads,
    place: entry.place(),
    chord,
    grace: grace && true,
    filler: entry.flag("filler"),
    startsLine: entry.flag("starts_line"),
    marks: entry
      .maybe("marks")
      ?.list()
      .map((mark) => mark.oneOf(MARKS)),
    opens: entry
      .maybe("opens")
      ?.list()
      .map((span) => span.oneOf(SPANS)),
    closes: entry
      .maybe("closes")
      ?.list()
      .map((span) => span.oneOf(SPANS)),
    ottava: ottava ? (ottava > 0 ? 1 : -1) : undefined,
    lyrics: readLyrics(entry),
  };
}
