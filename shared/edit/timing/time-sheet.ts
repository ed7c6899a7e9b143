// Gathers all that a timing changes into one edit of the text.
import { readPieceAt, type Reading } from "../../score/index.ts";
import { applyEdits, splitLines, type TextEdit } from "../edits.ts";
import { chordsForBareStanzas } from "./bare-stanzas.ts";
import { evenTiming } from "./even-lines.ts";
import { timingOfLikeLines } from "./like-lines.ts";
import { linesOf, type OpenLine, type SheetChord } from "./sheet-chords.ts";
import { writeBeats, type Timing } from "./write-beats.ts";

export interface TimedSheet {
  readonly edits: readonly TextEdit[];
  /** How many lines were timed, and how many more took their timing from those. */
  readonly timed: number;
  readonly alike: number;
  /** The numbers of the lines that still have no timing. */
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
}

function write(sheet: SheetToTime, lines: readonly OpenLine[], own: Timing, alike: Timing): TimedSheet {
  const { text, reading, fillsBareStanzas } = sheet;
  const timing = new Map([...own, ...alike]);
  const beats = writeBeats(text, reading, lines, timing);
  // The marks add no line, so what is found in the new text has its place in the old one too.
  const timedText = applyEdits(text, beats);
  const chords = fillsBareStanzas
    ? chordsForBareStanzas(readPieceAt(timedText, lines[0]?.line ?? reading.lines.length), splitLines(timedText))
    : [];
  const untimed = lines.flatMap((line) => (timing.has(line) || line.phrase.beats ? [] : line.line));
  return { edits: [...beats, ...chords], timed: own.size, alike: alike.size, untimed, chorded: chords.length };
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
