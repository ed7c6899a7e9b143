// The pitch, string, marks and tie of each note of a beat.
import { model } from "@coderline/alphatab";
import { DRUM_NAMES } from "../../../music/instruments/drums.ts";
import { findHarmonic } from "../../../music/instruments/techniques.ts";
import { C_MAJOR, spellInKey, type Key } from "../../../music/pitch/key.ts";
import type { Losses } from "../../losses.ts";
import type { NeutralHead, NeutralNote } from "../../neutral/form.ts";
import { stringMarks } from "./marks.ts";
import type { StaffSetup } from "./setting.ts";

/** Guitar Pro's own numbers for rim shots, half-open hi-hats and choked cymbals, with the General MIDI drum of each. */
const EXTRA_DRUMS: Readonly<Record<number, number>> = {
  ...{ 91: 38, 92: 46, 93: 51, 94: 51, 95: 55, 96: 52, 97: 49, 98: 57 },
  ...{ 99: 56, 100: 56, 101: 56, 102: 56, 103: 56, 104: 60, 105: 60, 106: 61, 107: 61, 108: 64, 109: 64, 110: 63 },
  ...{ 111: 54, 112: 54, 113: 54, 114: 43, 115: 49, 116: 49, 117: 69, 118: 70, 119: 70, 120: 70, 122: 82, 123: 53 },
  ...{ 124: 62, 125: 62, 126: 59, 127: 59 },
};

/** General MIDI has two bass drums. Files use either, and the language has a name for one. */
const OTHER_KICK = 35;

/** Keys that spell every black key one way. */
const FORCED_SPELLINGS: Partial<Record<model.NoteAccidentalMode, Key>> = {
  [model.NoteAccidentalMode.ForceSharp]: { fifths: 5, mode: "major" },
  [model.NoteAccidentalMode.ForceFlat]: { fifths: -5, mode: "major" },
};

/** A harmonic of an open string is written as it sounds. Tab could not find the fret of any other from its sound. */
function pitchOf(note: model.Note, losses: Losses): number {
  let struck = note;
  while (struck.isTieDestination && struck.tieOrigin) struck = struck.tieOrigin;
  const { harmonicType, realValue, stringTuning, isHarmonic, realValueWithoutHarmonic } = struck;
  if (harmonicType === model.HarmonicType.Natural && findHarmonic(realValue, [stringTuning], [1])) return realValue;
  if (isHarmonic && struck === note) losses.add("artificial and very high harmonics sound at the pitch of their fret");
  return realValueWithoutHarmonic;
}

function midiOf(note: model.Note, losses: Losses): number {
  const { isPercussion, track } = note.beat.voice.bar.staff;
  if (!isPercussion) return pitchOf(note, losses);
  const drum = note.percussionArticulation;
  const midi = track.percussionArticulations[drum]?.outputMidiNumber ?? EXTRA_DRUMS[drum] ?? drum;
  return midi === OTHER_KICK ? DRUM_NAMES.kick : midi;
}

export function headOf(
  note: model.Note,
  owner: NeutralNote,
  setup: StaffSetup,
  losses: Losses,
): NeutralHead | undefined {
  const midi = midiOf(note, losses);
  const printed = midi - setup.soundsAbove;
  if (!(Math.min(midi, printed) >= 12 && midi <= 127)) {
    losses.add("notes too low or too high to play were left out");
    return undefined;
  }
  const { tuning } = setup.staff;
  const key = FORCED_SPELLINGS[note.accidentalMode] ?? setup.keys[owner.bar] ?? C_MAJOR;
  const finger: number = note.leftHandFinger;
  return {
    owner,
    midi,
    pitch: spellInKey(printed, key),
    // Guitar Pro counts strings from the lowest.
    string: tuning && note.isStringed ? tuning.length + 1 - note.string : undefined,
    // A pianist's thumb is 1, and a guitarist's index finger.
    finger: note.isPiano ? (finger >= 0 ? finger + 1 : undefined) : finger > 0 ? finger : undefined,
    marks: stringMarks(note),
    startsTie: note.isTieOrigin,
    stopsTie: note.isTieDestination,
  };
}
