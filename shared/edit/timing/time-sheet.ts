// Gathers all that a timing changes into one edit of the text.
import type { Tempo } from "../../music/meter.ts";
import { readPieceAt, type Reading } from "../../score/index.ts";
import { applyEdits, splitLines, type TextEdit } from "../edits.ts";
import { chordsForBareStanzas } from "./bare-stanzas.ts";
import { evenTiming } from "./even-lines.ts";
import { timingOfLikeLines } from "./like-lines.ts";
import { linesOf, sheetChords, type OpenLine, type SheetChord } from "./sheet-chords.ts";
import { setTempo } from "./tempo.ts";
import { writeBeats, type Timing } from "./write-beats.ts";

export interface TimedSheet {
  readonly edits: readonly TextEdit[];
  /** How many lines were timed, and how many more took their timing from those. */
  readonly timed: number;
  readonly alike: number;
  /** The lines that still have no timing, numbered as they are after the edits. */
  readonly untimed: readonly number[];
  /** How many lines of words were given chords. */
  readonly chorded: number;
}

export interface SheetToTime {
  readonly text: string;
  readonly reading: Reading;
  readonly chords: readonly SheetChord[];
  /** Stanzas with no chords get those of the first. */
  readonly fillsBareStanzas: boolean;
  /** To be written, where it is not the one that the song has. */
  readonly tempo?: Tempo;
}

function write(sheet: SheetToTime, lines: readonly OpenLine[], own: Timing, alike: Timing): TimedSheet {
  const { text, reading, fillsBareStanzas, tempo } = sheet;
  const pieceIn = (edited: string): Reading => readPieceAt(edited, lines.at(-1)?.line ?? reading.lines.length);
  const timing = new Map([...own, ...alike]);
  const beats = writeBeats(text, reading, lines, timing);
  // The marks add no line, so what is found in the new text has its place in the old one too.
  const timedText = applyEdits(text, beats);
  const chords = fillsBareStanzas ? chordsForBareStanzas(pieceIn(timedText), splitLines(timedText)) : [];
  const edits = [...(tempo ? [setTempo(text, reading, tempo)] : []), ...beats, ...chords];
  // New lines move those below them, and new chord lines may have no timing themselves.
  const linesAfter = linesOf(sheetChords(pieceIn(applyEdits(text, edits))));
  const untimed = linesAfter.flatMap(({ line, phrase }) => (phrase.beats ? [] : line));
  return { edits, timed: own.size, alike: alike.size, untimed, chorded: chords.length };
}

/** Writes the timing of the lines that were tapped, and gives it to others with the same chords. */
export function timeByTaps(sheet: SheetToTime, tapped: Timing): TimedSheet {
  const lines = linesOf(sheet.chords);
  return write(sheet, lines, tapped, timingOfLikeLines(lines, tapped));
}

/** Makes each line last some bars. */
export function timeEvenly(sheet: SheetToTime, bars: number): TimedSheet {
  const lines = linesOf(sheet.chords);
  return write(sheet, lines, evenTiming(sheet.reading, lines, bars), new Map());
}
