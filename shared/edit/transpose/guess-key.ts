// The key of music that names none, for spelling it once it has moved.
import type { Chord } from "../../music/chords/chord.ts";
import { moveChordInto } from "../../music/chords/chord-name.ts";
import { findKey, fitOfChords, fitOfNotes, type KeyFit } from "../../music/pitch/find-key.ts";
import { C_MAJOR, intervalFrom, transposeKey, type Key } from "../../music/pitch/key.ts";
import { fifthsOf, pitchClass, type Spelling } from "../../music/pitch/pitch.ts";
import { getOrAdd } from "../../util/get-or-add.ts";
import type { TypedPitches } from "./typed-pitches.ts";

function byLine<T>(music: readonly TypedPitches[], of: (one: TypedPitches) => readonly T[]): T[][] {
  const lines = new Map<number, T[]>();
  for (const one of music) getOrAdd(lines, one.line, () => []).push(...of(one));
  return [...lines.values()].filter((line) => line.length > 0);
}

function keyOfLines<T>(lines: readonly T[][], fit: (some: readonly T[]) => KeyFit): Key {
  const all = lines.flat();
  return findKey(lines.map(fit), [fit(all.slice(0, 1)), fit(all.slice(-1))]);
}

/** Of two keys that sound alike, the one that the notes are spelled in. */
function spelledLike(key: Key, notes: readonly Spelling[]): Key {
  const middle = notes.reduce((sum, note) => sum + fifthsOf(note), 0) / notes.length - 2;
  const other = key.fifths - 12 * Math.sign(key.fifths);
  return Math.abs(other) <= 7 && Math.abs(other - middle) < Math.abs(key.fifths - middle)
    ? { ...key, fifths: other }
    : key;
}

/**
 * Goes by the chords if there are any. The music is judged as if it started on C, so that neither its height nor its
 * spelling can tip a close choice, and the guess moves with it from one step to the next.
 */
export function guessKey(music: readonly TypedPitches[]): Key | undefined {
  const chords = byLine<Chord>(music, ({ chord }) => (chord?.tones.length ? [chord] : []));
  const notes = byLine(music, ({ pitches }) => pitches ?? []);
  const spelled = chords.length > 0 ? chords.flat().flatMap(({ tones }) => tones.slice(0, 1)) : notes.flat();
  if (!spelled[0]) return undefined;
  const height = pitchClass(spelled[0]);
  const fromC =
    chords.length > 0
      ? keyOfLines(chords, (some) => fitOfChords(some.map((chord) => moveChordInto(chord, -height, C_MAJOR))))
      : keyOfLines(notes, (some) => fitOfNotes(some.map((note) => pitchClass(note) - height)));
  return spelledLike(transposeKey(fromC, intervalFrom(fromC, height)), spelled);
}
