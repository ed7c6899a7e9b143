// Between places in the text and moments of the music.
import { compare, max, toNumber, ZERO, type Fraction } from "../music/fraction.ts";
import { midiNumber } from "../music/pitch/pitch.ts";
import { voiceChord, withBass } from "../music/chords/voicing.ts";
import { barOrder } from "../perform/index.ts";
import type { Audition, Loop, Moment } from "../playback/index.ts";
import {
  lineNumber,
  noteAt,
  notesOnLine,
  staffStateOf,
  type ChordSymbol,
  type LocatedNote,
  type Note,
  type Reading,
  type Score,
  type StaffBar,
} from "../score/index.ts";
import type { Place } from "../syntax/index.ts";
import { comparePositions } from "./bookmarks.ts";
import { overlaps, rangeOf, type TextPosition, type TextRange } from "./edits.ts";

/** A moment, and the verse that is sung at it. That is past its `pass` in bars with more verses than repeats. */
export interface Playhead extends Moment {
  readonly verse: number;
}

/** Where a chord symbol is voiced when it is sounded alone. */
const MIDDLE = { low: 55, high: 76 };

/** The exact start of the last note or chord symbol to have begun at a moment. */
export const onsetAt = ({ bars }: Score, { bar, start }: Moment): Fraction =>
  (bars[bar]?.staves ?? [])
    .flatMap(({ voices, symbols }) => [...voices.flat(), ...symbols].map((one) => one.start))
    .filter((time) => toNumber(time) <= start + 1e-9)
    .reduce(max, ZERO);

/** The verses that have words in a voice's bar. Each time through takes the next, and then the first again. */
const versesOf = (notes: readonly Note[]): number[] =>
  [...new Set(notes.flatMap(({ lyrics = [] }) => lyrics.flatMap((word, verse) => (word ? verse : []))))].sort(
    (a, b) => a - b,
  );

/** The text of the notes, symbols and words that are heard at a moment, from the top staff down. */
export function rangesHeardAt(score: Score, moment: Playhead): TextRange[] {
  const time = onsetAt(score, moment);
  const begun = ({ start }: { start: Fraction }): boolean => compare(start, time) <= 0;
  const places = (score.bars[moment.bar]?.staves ?? []).flatMap(({ voices, symbols }) => [
    ...voices.flatMap((notes) => {
      const note = notes.findLast(begun);
      if (!note || note.filler) return [];
      const verses = versesOf(notes);
      const word = note.lyrics?.[verses[moment.verse % verses.length] ?? 0];
      return word ? [note.place, word.place] : [note.place];
    }),
    symbols.findLast(begun)?.place ?? [],
  ]);
  return [...new Set(places.flat())].map((place) => rangeOf({ ...place, line: lineNumber(score, place.line) }));
}

/** The pass through a bar that is meant by going there from a moment: the next, or this one inside its repeat. */
function passFrom({ bars }: Score, order: readonly number[], from: Moment, bar: number): number {
  const passes = (end: number): number => order.slice(0, end).filter((one) => one === bar).length;
  const now = order.flatMap((one, at) => (one === from.bar ? at : []))[from.pass] ?? 0;
  if (bar >= from.bar) return order.includes(bar, now) ? passes(now) : 0;
  const leavesRepeat = bars
    .slice(bar, from.bar)
    .some(({ repeatTimes }, at) => repeatTimes !== undefined || bars[bar + at + 1]?.repeatStart);
  return leavesRepeat ? 0 : Math.max(0, passes(now) - 1);
}

/** Where to play a note from. One of several verses' words leads to that verse. `from` is where playing has got to. */
export function playheadAt(score: Score, { bar, staff, voice, note, place }: LocatedNote, from?: Playhead): Playhead {
  const [order, start] = [barOrder(score.bars, score.options.play_times), toNumber(note.start)];
  const verses = versesOf(score.bars[bar]?.staves[staff]?.voices[voice] ?? []);
  const verse = verses.findIndex((one) => note.lyrics?.[one]?.place === place);
  if (verses.length > 1 && verse >= 0) {
    const times = order.filter((one) => one === bar).length;
    return { bar, start, pass: Math.max(0, Math.min(verse, times - 1)), verse };
  }
  const pass = from ? passFrom(score, order, from, bar) : 0;
  return { bar, start, pass, verse: pass + (from ? from.verse - from.pass : 0) };
}

/** The note at a position. From a line with no music it is the next one, or else the last before. */
export function noteNear({ score, lines }: Reading, { line, column }: TextPosition): LocatedNote | undefined {
  const plays = (index: number): boolean => ["notes", "chords", "tab", "lyrics"].includes(lines[index - 1]?.kind ?? "");
  let found = noteAt(score, line, column);
  for (let below = line + 1; !found && below <= lines.length; below++)
    if (plays(below)) found = noteAt(score, below, 0);
  for (let above = line - 1; !found && above > 0; above--) if (plays(above)) found = noteAt(score, above, 0);
  return found;
}

type Placed = { readonly place: Place } | undefined;

function barsOf(
  { bars }: Score,
  pick: (staff: StaffBar) => Placed[],
  selected: (place: Place) => boolean,
): Loop | undefined {
  const ends = new Map<Place, number>();
  let loop: Loop | undefined;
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
export function selectedBars(score: Score, range: TextRange): Loop | undefined {
  const { start, end } = range;
  if (start.line === end.line && start.column === end.column) return undefined;
  const selected = (place: Place): boolean => overlaps(range, { ...place, line: lineNumber(score, place.line) });
  return (
    barsOf(score, ({ voices, symbols }) => [...voices.flat().filter(({ filler }) => !filler), ...symbols], selected) ??
    barsOf(score, ({ voices }) => voices.flat().flatMap(({ lyrics }) => lyrics ?? []), selected)
  );
}

/** The text of some bars of a staff, or else of the top staff that has notes in them. */
export function rangeOfBars(score: Score, { from, to }: Loop, staff: number): TextRange | undefined {
  const bars = score.bars.slice(from, to + 1);
  const notesOf = (index: number): Note[] =>
    bars.flatMap(({ staves }) => staves[index]?.voices.flat() ?? []).filter(({ filler }) => !filler);
  const typed = [staff, ...score.staves.keys()].find((index) => notesOf(index).length > 0) ?? staff;
  const ranges = notesOf(typed)
    .map(({ place }) => rangeOf({ ...place, line: lineNumber(score, place.line) }))
    .sort((a, b) => comparePositions(a.start, b.start));
  const [first, last] = [ranges[0], ranges.at(-1)];
  return first && last && { start: first.start, end: last.end };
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
