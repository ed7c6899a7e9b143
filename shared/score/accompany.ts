// Turns a bar of chords into what one role prints and plays.
import type { Chord } from "../music/chord.ts";
import { transposeChord } from "../music/chord-name.ts";
import { compare, ZERO, type Fraction } from "../music/fraction.ts";
import { intervalFrom, transposeKey } from "../music/key.ts";
import type { Meter } from "../music/meter.ts";
import { midiNumber, type Pitch } from "../music/pitch.ts";
import { voiceBass, voiceChord, withBass, type Range } from "../music/voicing.ts";
import { NOWHERE } from "../syntax/diagnostic.ts";
import type { Role } from "../syntax/options.ts";
import { drumBeat } from "./drum-beat.ts";
import { withFrets } from "./heads.ts";
import type { LaidNote } from "./laid.ts";
import type { ChordSymbol, Head, Note, StaffBar } from "./model.ts";
import { filler, fillVoice, NONE } from "./seal.ts";
import type { Stance } from "./stance.ts";

export interface Accompanist {
  readonly role: Role;
  /** Another staff plays the bass notes. */
  readonly hasBass: boolean;
  readonly suffixes: boolean;
  /** It prints the symbols that it follows, if they differ for it. */
  readonly topOfPart: boolean;
}

/** A bar, and the printed pitches that its last chord left the hand on. */
export interface Accompanied {
  readonly bar: StaffBar;
  readonly hand: string;
}

/** What is printed, chosen so that every bass lies under every chord, whatever the capo. */
function rangeOf({ role, hasBass }: Accompanist, { setting, soundsAbove }: Stance): Range {
  const within = (low: number, high: number): Range => ({ low: low - soundsAbove, high: high - soundsAbove });
  if (role === "bass") return setting.program >= 32 && setting.program <= 39 ? within(36, 50) : within(38, 51);
  if (setting.clef === "treble") {
    const overBass = hasBass ? 52 - soundsAbove : 0;
    return { low: Math.max(58, overBass), high: 76, deepest: Math.max(55, overBass) };
  }
  if (setting.clef === "bass" || setting.clef === "bass8") return hasBass ? within(52, 67) : { low: 45, high: 64 };
  return { low: Math.max(hasBass ? 52 - soundsAbove : 0, setting.clef === "alto" ? 53 : 50), high: 69 };
}

function pitchesOf(chord: Chord, player: Accompanist, stance: Stance, hand: readonly number[]): Pitch[] {
  const range = rangeOf(player, stance);
  return player.role === "bass"
    ? voiceBass(chord, range, hand)
    : player.role === "chords"
      ? voiceChord(chord, range, hand)
      : [];
}

/** Gives each chord of a bar its heads. */
export function voiceBar(
  bar: StaffBar,
  player: Accompanist,
  stance: Stance,
  meter: Meter,
  length: Fraction,
  before: string,
): Accompanied {
  const [notes = NONE, ...others] = bar.voices;
  let hand = before ? before.split(",").map(Number) : [];
  const voiced = notes.map(({ holds, held, ...note }: LaidNote): Note => {
    const { chord } = note;
    if (!chord?.tones.length) return note;
    if (player.role === "lead") return note;
    const voicing = pitchesOf(chord, player, stance, hand);
    if (voicing.length === 0) return { ...note, kind: "rest" };
    const pitches =
      held && hand.length === voicing.length
        ? voicing.map((pitch) => atHand(pitch, hand)).sort((a, b) => midiNumber(a) - midiNumber(b))
        : voicing;
    hand = pitches.map(midiNumber);
    const all = chord.bass && player.role === "chords" && !player.hasBass ? withBass(pitches, chord.bass) : pitches;
    const heads = all.map((pitch): Head => ({
      pitch,
      midi: Math.min(127, Math.max(0, midiNumber(pitch) + stance.soundsAbove)),
      ...(holds && { tie: true }),
      ...(held && { tiedFrom: true }),
    }));
    return { ...note, kind: "note", heads: stance.tuning ? withFrets(heads, stance.tuning, stance) : heads };
  });
  const [first] = notes;
  if (player.role !== "drums" || !first || !notes.some((note) => note.chord?.tones.length))
    return { bar: { ...bar, voices: [voiced, ...others] }, hand: hand.join() };
  const beat = drumBeat(meter, length, first.place).map((stroke): Note => {
    const sung = notes.find(({ start, lyrics }) => lyrics && compare(start, stroke.start) === 0);
    return sung ? { ...stroke, lyrics: sung.lyrics } : stroke;
  });
  return { bar: { ...bar, voices: [beat], openSpans: NONE }, hand: "" };
}

/** A chord that is held on stays where the hand is. */
function atHand(pitch: Pitch, hand: readonly number[]): Pitch {
  const midi = hand.find((one) => (one - midiNumber(pitch)) % 12 === 0) ?? midiNumber(pitch);
  return { ...pitch, octave: pitch.octave + (midi - midiNumber(pitch)) / 12 };
}

/** The chords of a bar as notes: its own, or those that its symbols stand for, each lasting until the next. */
export function harmonyOf(
  bar: StaffBar,
  chordal: boolean,
  held: ChordSymbol | undefined,
  length: Fraction,
): LaidNote[] {
  const [notes = NONE] = bar.voices;
  const place = notes[0]?.place ?? NOWHERE;
  if (chordal)
    return notes.map((note) => ({
      ...note,
      lyrics: undefined,
      ...(note.kind === "note" && { kind: "rest", heads: NONE }),
    }));
  const symbols = held && bar.symbols[0]?.start.n !== 0 ? [{ ...held, start: ZERO }, ...bar.symbols] : bar.symbols;
  const chords = symbols.map(({ start, chord, place }, index): Note => {
    const rest = filler(0, start, symbols[index + 1]?.start ?? length, place);
    return { kind: chord.tones.length ? "slash" : "rest", start, length: rest.length, heads: NONE, place, chord };
  });
  return fillVoice(
    chords.filter((note) => note.length.n > 0),
    0,
    length,
    place,
  );
}

/** The bar of a staff that follows `leader`: the same sound, in its own key and with its own names for the chords. */
export function followBar(
  leader: StaffBar,
  harmony: readonly LaidNote[],
  from: Stance,
  player: Accompanist,
  stance: Stance,
): StaffBar {
  const semitones = from.soundsAbove - stance.soundsAbove;
  const moved = (setting: StaffBar["setting"]): { key: typeof setting.key; chord: (chord: Chord) => Chord } => {
    const by = intervalFrom(setting.key, semitones);
    const key = transposeKey(setting.key, by);
    return { key, chord: (chord) => transposeChord(chord, by, key, player.suffixes) };
  };
  const at = (start: Fraction): ReturnType<typeof moved> =>
    moved(leader.changes.findLast((change) => compare(change.start, start) <= 0)?.setting ?? leader.setting);
  const own = (start: Fraction): StaffBar["setting"] =>
    stance.drums ? stance.setting : { ...stance.setting, key: at(start).key };
  const differs = player.topOfPart && semitones % 12 !== 0 && !stance.drums;
  return {
    setting: own(ZERO),
    changes: leader.changes
      .filter(({ setting }) => setting.key.fifths !== leader.setting.key.fifths)
      .map(({ start }) => ({ start, setting: own(start) })),
    voices: [harmony.map((note) => (note.chord ? { ...note, chord: at(note.start).chord(note.chord) } : note))],
    symbols: differs
      ? leader.symbols.map((symbol) => ({ ...symbol, chord: at(symbol.start).chord(symbol.chord) }))
      : NONE,
    remarks: NONE,
    openSpans: leader.voices[0]?.some((note) => note.chord) ? leader.openSpans : NONE,
    ...(stance.tuning && { tuning: stance.tuning }),
  };
}
