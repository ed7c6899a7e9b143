// What there is to say about the chord or note at a position.
import { drawnShapeOf } from "../../engrave/index.ts";
import type { Chord } from "../../music/chords/chord.ts";
import { drumNameOf } from "../../music/instruments/drums.ts";
import { nameNote } from "../../music/pitch/note-names.ts";
import { pitchName, type Spelling } from "../../music/pitch/pitch.ts";
import type { Frets } from "../../music/instruments/find-shape.ts";
import { barNumber, beatName, notesOnLine, type LocatedNote, type Reading, type Score } from "../../score/index.ts";
import type { Place } from "../../syntax/index.ts";
import type { TextPosition } from "../edits.ts";
import { symbolOf } from "../playhead.ts";
import { typedChordsOn } from "./typed-chords.ts";

export interface HoverInfo {
  readonly place: Place;
  readonly name: string;
  /** A chord's notes. */
  readonly notes?: string;
  readonly frets?: Frets;
  /** Its bar and beat. */
  readonly when?: string;
}

const withAccidentalSigns = (name: string): string => name.replaceAll("#", "♯").replace(/(?<=.)b/g, "♭");

function notesOf({ tones, bass, naming }: Chord): string {
  const name = (note: Spelling): string => withAccidentalSigns(nameNote(note, naming, "C", true));
  return tones.length === 0 ? "no chord" : tones.map(name).join(" ") + (bass ? ` over ${name(bass)}` : "");
}

function whenOf(score: Score, { bar, note }: LocatedNote, start = note.start): string | undefined {
  const found = score.bars[bar];
  const number = barNumber(score, bar);
  return found && `${number === 0 ? "pickup" : `bar ${number}`}, beat ${beatName(found, start)}`;
}

function nameOf(score: Score, { bar, staff, note }: LocatedNote): string {
  const drums = score.bars[bar]?.staves[staff]?.setting.clef === "percussion";
  const names = note.heads.map(
    ({ pitch, midi }) => (drums ? drumNameOf(midi) : undefined) ?? withAccidentalSigns(pitchName(pitch)),
  );
  return names.join(" ") || (note.kind === "silence" ? "Silence" : "Rest");
}

/** Nothing for words, or for any line that is not music. */
export function hoverAt({ score, lines }: Reading, { line, column }: TextPosition): HoverInfo | undefined {
  const read = lines[line - 1];
  if (!read || !["chords", "notes", "tab", "shape"].includes(read.kind)) return undefined;
  const holds = ({ place }: { place: Place }): boolean => place.from <= column && column < place.to;
  // The pointer gives the nearest gap between letters, which may be the one after the last.
  const pick = <One extends { place: Place }>(all: readonly One[]): One | undefined =>
    all.find(holds) ?? all.find(({ place }) => place.to === column);
  const typed = pick(typedChordsOn(read));
  const located = pick(notesOnLine(score, line).filter((one) => typed ?? one.place === one.note.place));
  if (!typed) return located && { place: located.place, name: nameOf(score, located), when: whenOf(score, located) };

  const { chord, place } = typed;
  const when = located && whenOf(score, located, symbolOf(score, located)?.start);
  return { place, name: chord.name, notes: notesOf(chord), frets: drawnShapeOf(score, chord), when };
}
