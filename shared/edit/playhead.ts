// Between places in the text and moments of the music.
import { compare, max, toNumber, ZERO, type Fraction } from "../music/fraction.ts";
import { midiNumber } from "../music/pitch/pitch.ts";
import { voiceChord, withBass } from "../music/chords/voicing.ts";
import type { Audition, Moment, PracticeSettings } from "../playback/index.ts";
import {
  lineNumber,
  noteAt,
  notesOnLine,
  staffStateOf,
  type ChordSymbol,
  type LocatedNote,
  type Reading,
  type Score,
  type StaffBar,
} from "../score/index.ts";
import type { Place } from "../syntax/index.ts";
import { overlaps, rangeOf, type TextPosition, type TextRange } from "./edits.ts";

type Loop = PracticeSettings["loop"];

/** Where a chord symbol is voiced when it is sounded alone. */
const MIDDLE = { low: 55, high: 76 };

/** The exact start of the last note or chord symbol to have begun at a moment. */
export const onsetAt = ({ bars }: Score, { bar, start }: Moment): Fraction =>
  (bars[bar]?.staves ?? [])
    .flatMap(({ voices, symbols }) => [...voices.flat(), ...symbols].map((one) => one.start))
    .filter((time) => toNumber(time) <= start + 1e-9)
    .reduce(max, ZERO);

/** The text of the notes, symbols and words that are heard at a moment, from the top staff down. */
export function rangesHeardAt(score: Score, moment: Moment): TextRange[] {
  const time = onsetAt(score, moment);
  const begun = ({ start }: { start: Fraction }): boolean => compare(start, time) <= 0;
  const places = (score.bars[moment.bar]?.staves ?? []).flatMap(({ voices, symbols }) => [
    ...voices.flatMap((notes) => {
      const note = notes.findLast(begun);
      if (!note || note.filler) return [];
      const word = note.lyrics?.[moment.pass] ?? note.lyrics?.[0];
      return word ? [note.place, word.place] : [note.place];
    }),
    symbols.findLast(begun)?.place ?? [],
  ]);
  return [...new Set(places.flat())].map((place) => rangeOf({ ...place, line: lineNumber(score, place.line) }));
}

export const momentOf = ({ bar, note }: LocatedNote): Moment => ({ bar, start: toNumber(note.start), pass: 0 });

/** The note at a position. From a line with no music it is the next one, or else the last before. */
export function noteNear({ score, lines }: Reading, { line, column }: TextPosition): LocatedNote | undefined {
  const plays = (index: number): boolean => ["notes", "chords", "tab"].includes(lines[index - 1]?.kind ?? "");
  let found = noteAt(score, line, column);
  for (let below = line + 1; !found && below <= lines.length; below++)
    if (plays(below)) found = noteAt(score, below, 0);
  for (let above = line - 1; !found && above > 0; above--) if (plays(above)) found = noteAt(score, above, 0);
  return found;
}

type Placed = { readonly place: Place } | undefined;

function barsOf({ bars }: Score, pick: (staff: StaffBar) => Placed[], selected: (place: Place) => boolean): Loop {
  const ends = new Map<Place, number>();
  let loop: Loop;
  bars.forEach(({ staves }, bar) => {
    for (const one of staves.flatMap(pick)) {
      // Bars that follow on belong to it, as those of a long note do.
      if (!one || !selected(one.place) || (ends.get(one.place) ?? bar) < bar - 1) continue;
      ends.set(one.place, bar);
      loop = { from: loop?.from ?? bar, to: bar };
    }
  });
  return loop;
}

/** The bars of the selected notes, or else of the selected words. Of a chorus that comes again, it is the first time. */
export function selectedBars(score: Score, range: TextRange): Loop {
  const { start, end } = range;
  if (start.line === end.line && start.column === end.column) return undefined;
  const selected = (place: Place): boolean => overlaps(range, { ...place, line: lineNumber(score, place.line) });
  return (
    barsOf(score, ({ voices, symbols }) => [...voices.flat().filter(({ filler }) => !filler), ...symbols], selected) ??
    barsOf(score, ({ voices }) => voices.flat().flatMap(({ lyrics }) => lyrics ?? []), selected)
  );
}

/** The section that a bar lies in. A song with no sections is one. */
export function sectionBars({ bars }: Score, bar: number): Loop {
  const from = bars.findLastIndex(({ section }, index) => index <= bar && section !== undefined);
  const next = bars.findIndex(({ section }, index) => index > bar && section !== undefined);
  return { from: Math.max(0, from), to: (next < 0 ? bars.length : next) - 1 };
}

/** The chord symbol whose text a note was found by. */
export const symbolOf = ({ bars }: Score, { bar, staff, place }: LocatedNote): ChordSymbol | undefined =>
  bars[bar]?.staves[staff]?.symbols.find((symbol) => symbol.place === place);

/** The note or chord whose text has the letter before a position. A sung word is not one. */
export const noteTyped = (score: Score, { line, column }: TextPosition): LocatedNote | undefined =>
  notesOnLine(score, line).find(
    (one) =>
      one.place.from < column && column <= one.place.to && (one.place === one.note.place || symbolOf(score, one)),
  );

/** How a note or chord sounds by itself. */
export function auditionOf({ score, plannedStaves }: Reading, located: LocatedNote): Audition | undefined {
  const { bar, staff, note, place } = located;
  const [planned, own] = [plannedStaves[staff], score.bars[bar]?.staves[staff]];
  if (!planned || !own) return undefined;
  const { setting } = own.changes.findLast(({ start }) => compare(start, note.start) <= 0) ?? own;
  const isVoiced = place === note.place && note.heads.length > 0;
  const chord = isVoiced ? undefined : (symbolOf(score, located)?.chord ?? note.chord);
  const voicing = chord?.tones.length ? voiceChord(chord, MIDDLE, []) : undefined;
  const { soundsAbove } = staffStateOf(planned.setup);
  const pitches = voicing
    ? (chord?.bass ? withBass(voicing, chord.bass) : voicing).map((pitch) => midiNumber(pitch) + soundsAbove)
    : note.heads.map(({ midi }) => midi);
  return pitches.length > 0 ? { channel: planned.staff.channel, program: setting.program, pitches } : undefined;
}
