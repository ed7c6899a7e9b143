// Turns a bar of chords into what one role prints and plays.
import type { Chord } from "../../music/chords/chord.ts";
import { moveChordInto } from "../../music/chords/chord-name.ts";
import { voiceBass, voiceChord, withBass, type PitchRange } from "../../music/chords/voicing.ts";
import { compare, subtract, ZERO, type Fraction } from "../../music/fraction.ts";
import { hasMark } from "../../music/marked-note.ts";
import type { Meter } from "../../music/meter.ts";
import { intervalFrom, transposeKey } from "../../music/pitch/key.ts";
import { midiNumber, type Pitch } from "../../music/pitch/pitch.ts";
import { NOWHERE, type Role } from "../../syntax/index.ts";
import { getOrAdd } from "../../util/get-or-add.ts";
import type { UnfinishedNote } from "../bars/bar-draft.ts";
import { EMPTY, padWithRests } from "../bars/filler-rests.ts";
import { withFrets } from "../bars/heads.ts";
import type { ChordSymbol, Head, Note, StaffBar } from "../model.ts";
import type { StaffState } from "../structure/staff-state.ts";
import { drumBeat } from "./drum-beat.ts";

/** How a staff plays chords that have no notes typed for them. */
export interface Accompanist {
  readonly role: Role;
  /** Another staff plays the bass notes. */
  readonly hasBass: boolean;
  readonly suffixes: boolean;
  /** It prints the symbols that it follows, if they differ for it. */
  readonly topOfPart: boolean;
}

/** A bar, and the printed pitches of its last chord, which the next keeps near. They are text, to serve as a memo's key. */
export interface VoicedBar {
  readonly bar: StaffBar;
  readonly hand: string;
}

/** What is printed, chosen so that every bass lies under every chord, whatever the capo. */
function rangeUnder({ role, hasBass }: Accompanist, { setting }: StaffState, soundsAbove: number): PitchRange {
  const within = (low: number, high: number): PitchRange => ({ low: low - soundsAbove, high: high - soundsAbove });
  if (role === "bass") return setting.program >= 32 && setting.program <= 39 ? within(36, 50) : within(38, 51);
  if (setting.clef === "treble") {
    const overBass = hasBass ? 52 - soundsAbove : 0;
    return { low: Math.max(58, overBass), high: 76, deepest: Math.max(55, overBass) };
  }
  if (setting.clef === "bass" || setting.clef === "bass8") return hasBass ? within(52, 67) : { low: 45, high: 64 };
  return { low: Math.max(hasBass ? 52 - soundsAbove : 0, setting.clef === "alto" ? 53 : 50), high: 69 };
}

/** The range moves against `use_capo`, so that the same notes sound. */
function rangeOf(accompanist: Accompanist, state: StaffState): PitchRange {
  const { soundsAbove, capoMove } = state;
  const { low, high, deepest } = rangeUnder(accompanist, state, soundsAbove - capoMove);
  return { low: low - capoMove, high: high - capoMove, deepest: deepest && deepest - capoMove };
}

/** A song goes round a few chords, so the hand comes to each from a few places. */
const voicings = new WeakMap<Chord, Map<string, readonly Pitch[]>>();
const MOST_VOICINGS = 200;

function pitchesOf(
  chord: Chord,
  accompanist: Accompanist,
  state: StaffState,
  hand: readonly number[],
): readonly Pitch[] {
  const range = rangeOf(accompanist, state);
  if (accompanist.role === "bass") return voiceBass(chord, range, hand);
  if (accompanist.role !== "chords") return [];
  const known = getOrAdd(voicings, chord, () => new Map());
  if (known.size > MOST_VOICINGS) known.clear();
  return getOrAdd(known, `${range.low} ${range.high} ${range.deepest} ${hand.join()}`, () =>
    voiceChord(chord, range, hand),
  );
}

/** Gives each chord of a bar its heads. `before` is the `hand` of the bar before. */
export function voiceBar(
  bar: StaffBar,
  accompanist: Accompanist,
  state: StaffState,
  meter: Meter,
  length: Fraction,
  before: string,
): VoicedBar {
  const [notes = EMPTY, ...others] = bar.voices;
  let hand = before ? before.split(",").map(Number) : [];
  const voiced = notes.map(({ chordTie, chordTiedFrom, ...typed }: UnfinishedNote): Note => {
    // A slash has no heads to carry its tie.
    const isHeldHit = chordTiedFrom && !typed.continued && hasMark(typed, "hit") && !hasMark(typed, "tied");
    const note: Note = isHeldHit ? { ...typed, marks: [...(typed.marks ?? []), "tied"] } : typed;
    const { chord } = note;
    if (!chord?.tones.length || accompanist.role === "lead") return note;
    const voicing = pitchesOf(chord, accompanist, state, hand);
    if (voicing.length === 0) return { ...note, kind: "rest" };
    const pitches =
      chordTiedFrom && hand.length === voicing.length
        ? voicing.map((pitch) => atHand(pitch, hand)).sort((a, b) => midiNumber(a) - midiNumber(b))
        : voicing;
    hand = pitches.map(midiNumber);
    const all =
      chord.bass && accompanist.role === "chords" && !accompanist.hasBass ? withBass(pitches, chord.bass) : pitches;
    const heads = all.map((pitch): Head => ({
      pitch,
      midi: Math.min(127, Math.max(0, midiNumber(pitch) + state.soundsAbove)),
      ...(chordTie && { tie: true }),
      ...(chordTiedFrom && { tiedFrom: true }),
    }));
    return { ...note, kind: "note", heads: state.tuning ? withFrets(heads, state.tuning, state) : heads };
  });
  const [first] = notes;
  if (accompanist.role !== "drums" || !first || !notes.some((note) => note.chord?.tones.length))
    return { bar: { ...bar, voices: [voiced, ...others] }, hand: hand.join() };
  const beat = drumBeat(meter, length, first.place).map((stroke): Note => {
    const sung = notes.find(({ start, lyrics }) => lyrics && compare(start, stroke.start) === 0);
    return sung ? { ...stroke, lyrics: sung.lyrics } : stroke;
  });
  return { bar: { ...bar, voices: [beat], openSpans: EMPTY }, hand: "" };
}

/** A chord that is held on stays where the hand is. */
function atHand(pitch: Pitch, hand: readonly number[]): Pitch {
  const midi = hand.find((one) => (one - midiNumber(pitch)) % 12 === 0) ?? midiNumber(pitch);
  return { ...pitch, octave: pitch.octave + (midi - midiNumber(pitch)) / 12 };
}

/** The chords of a bar as notes: its own, or those that its symbols stand for, each lasting until the next. */
export function chordsAsNotes(
  bar: StaffBar,
  chordal: boolean,
  held: ChordSymbol | undefined,
  length: Fraction,
): UnfinishedNote[] {
  const [notes = EMPTY] = bar.voices;
  const place = notes[0]?.place ?? NOWHERE;
  if (chordal)
    return notes.map((note) => ({
      ...note,
      lyrics: undefined,
      ...(note.kind === "note" && { kind: "rest", heads: EMPTY }),
    }));
  const symbols = held && bar.symbols[0]?.start.n !== 0 ? [{ ...held, start: ZERO }, ...bar.symbols] : bar.symbols;
  const chords = symbols.map(({ start, chord, place }, index): Note => {
    const lasts = subtract(symbols[index + 1]?.start ?? length, start);
    return { kind: chord.tones.length ? "slash" : "rest", start, length: lasts, heads: EMPTY, place, chord };
  });
  const sounding = chords.filter((note) => note.length.n > 0);
  return padWithRests(sounding, 0, length, place);
}

/** The bar of a staff that follows `leader`: the same sound, in its own key and with its own names for the chords. */
export function followBar(
  leader: StaffBar,
  harmony: readonly UnfinishedNote[],
  from: StaffState,
  accompanist: Accompanist,
  state: StaffState,
): StaffBar {
  const semitones = from.soundsAbove - state.soundsAbove;
  const moved = (setting: StaffBar["setting"]): { key: typeof setting.key; chord: (chord: Chord) => Chord } => {
    if (semitones % 12 === 0) return { key: setting.key, chord: (chord) => chord };
    const usual = transposeKey(setting.key, intervalFrom(setting.key, semitones));
    // A song that is typed in Gb stays so, though F# is the usual spelling.
    const key = Math.abs(usual.fifths - state.setting.key.fifths) === 12 ? state.setting.key : usual;
    return { key, chord: (chord) => moveChordInto(chord, semitones, key, accompanist.suffixes) };
  };
  const at = (start: Fraction): ReturnType<typeof moved> =>
    moved(leader.changes.findLast((change) => compare(change.start, start) <= 0)?.setting ?? leader.setting);
  const own = (start: Fraction): StaffBar["setting"] =>
    state.drums ? state.setting : { ...state.setting, key: at(start).key };
  const differs = accompanist.topOfPart && semitones % 12 !== 0 && !state.drums;
  return {
    setting: own(ZERO),
    changes: leader.changes
      .filter(({ setting }) => setting.key.fifths !== leader.setting.key.fifths)
      .map(({ start }) => ({ start, setting: own(start) })),
    voices: [harmony.map((note) => (note.chord ? { ...note, chord: at(note.start).chord(note.chord) } : note))],
    symbols: differs
      ? leader.symbols.map((symbol) => ({ ...symbol, chord: at(symbol.start).chord(symbol.chord) }))
      : EMPTY,
    remarks: EMPTY,
    openSpans: leader.voices[0]?.some((note) => note.chord) ? leader.openSpans : EMPTY,
    ...(state.tuning && { tuning: state.tuning }),
  };
}
