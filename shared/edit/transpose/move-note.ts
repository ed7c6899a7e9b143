// Moves single notes, chords and frets by a semitone, within the key that they are in.
import { transposeChord } from "../../music/chords/chord-name.ts";
import { spellInKey } from "../../music/pitch/key.ts";
import { fifthsOf, pitchClass, transposePitch, UNISON, type Interval, type Spelling } from "../../music/pitch/pitch.ts";
import { noteAt, type Reading } from "../../score/index.ts";
import { rangeOf, splitLines, type TextPosition, type TextRange } from "../edits.ts";
import { Rewrite, type Move } from "./rewrite.ts";
import type { Transposed } from "./transpose.ts";
import { fretAt, moveFretsIn, tabsIn } from "./transpose-tab.ts";
import { typedPitches, type TypedPitches } from "./typed-pitches.ts";

/** The text of the note, chord or fret at a position; else of the one before it on its line, or the line's first. */
export function noteRangeAt(text: string, reading: Reading, { line, column }: TextPosition): TextRange | undefined {
  if (reading.lines[line - 1]?.tab) return fretAt(reading, splitLines(text), { line, column });
  const found = noteAt(reading.score, line, column);
  const place = found && found.place.line === found.note.place.line ? found.note.place : found?.place;
  return place && rangeOf({ ...place, line });
}

/** Moves each note, chord and fret of a range, with whatever is tied to it. */
export function moveBySemitone(text: string, reading: Reading, semitones: 1 | -1, range: TextRange): Transposed {
  const intervalOf = (from: Spelling | undefined, { state }: TypedPitches): Interval => {
    if (!from) return UNISON;
    const to = spellInKey(pitchClass(from) + 12 + semitones, state.typedKey);
    return { fifths: fifthsOf(to) - fifthsOf(from), semitones };
  };
  const move: Move = {
    key: ({ state }) => state.typedKey,
    pitches: (pitches, typed) => pitches.map((pitch) => transposePitch(pitch, intervalOf(pitches[0], typed))),
    chord: (chord, typed) =>
      transposeChord(chord, intervalOf(chord.tones[0], typed), typed.state.typedKey, typed.setup.suffixes),
  };
  const raw = splitLines(text);
  const tabs = tabsIn(reading, range).map((line) => ({
    line,
    edits: moveFretsIn(reading, raw, line, semitones, range),
  }));
  const frets = tabs.flatMap(({ edits }) => edits ?? []);
  return {
    edits: new Rewrite(text, reading, typedPitches(reading), move, range).editsWith(frets),
    unmovedTabs: tabs.flatMap(({ line, edits }) => (edits ? [] : line)),
    unmovedWords: [],
  };
}
