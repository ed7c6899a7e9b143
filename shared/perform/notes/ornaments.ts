import { compare } from "../../music/fraction.ts";
import { alternatingPairs, alternationOf, ornamentAlters } from "../../music/marked-note.ts";
import type { Mark } from "../../music/marks.ts";
import { signatureAlter, type Key } from "../../music/pitch/key.ts";
import { midiNumber, modulo, staffStep } from "../../music/pitch/pitch.ts";
import type { Head, Note, StaffBar } from "../../score/index.ts";
import { TICKS_PER_QUARTER, type PlayedTempo, type MutableNote } from "../performance.ts";
import { ticksIn } from "../time/ticks.ts";
import type { TimedNote } from "../time/voice-timing.ts";
import type { Decoration } from "./marks.ts";

/** The length of one note of a trill, mordent or turn. */
const NOTE_SECONDS = 0.075;
const MAX_NOTES = 1024;
/** The notes after the first are lighter. */
const LIGHTER = 8;

/** The semitones to a head's neighbours: by the ornament's accidentals, else by those earlier in the bar, else by the key. */
export function neighboursOf(note: Note, { pitch }: Head, bar: StaffBar, key: Key): Decoration["neighbours"] {
  const { upper, lower } = ornamentAlters(note);
  const neighbour = (way: 1 | -1, marked: number | undefined): number => {
    const line = staffStep(pitch) + way;
    const isOnLine = (head: Head): boolean => staffStep(head.pitch) === line;
    const earlier = bar.voices.flatMap((voice) =>
      voice.filter((one) => compare(one.start, note.start) <= 0 && one.heads.some(isOnLine)),
    );
    const altered =
      marked ??
      earlier
        .sort((a, b) => compare(a.start, b.start))
        .at(-1)
        ?.heads.find(isOnLine)?.pitch.alter;
    const step = modulo(line, 7);
    const distance =
      way *
      (midiNumber({ step, octave: Math.floor(line / 7), alter: altered ?? signatureAlter(key, step) }) -
        midiNumber(pitch));
    return way * (distance === 1 || (distance === 3 && marked !== undefined) ? distance : 2);
  };
  return [neighbour(1, upper), neighbour(-1, lower)];
}

/** Writes out the two-note tremolos of a voice, whose notes take turns for the length of both. */
export function alternateNotes(voice: readonly TimedNote[]): readonly TimedNote[] {
  if (!voice.some(({ note }) => note.marks)) return voice;
  const firsts = new Set(alternatingPairs(voice.map(({ note }) => note)));
  return voice.flatMap((first, index) => {
    const second = voice[index + 1];
    if (!second || !firsts.has(index)) return firsts.has(index - 1) ? [] : first;
    const length = second.end - first.tick;
    const pairs = Math.round((length * 2 ** (alternationOf(first.note) ?? 0)) / TICKS_PER_QUARTER / 2);
    const count = Math.min(MAX_NOTES, 2 * Math.max(1, pairs));
    const at = (turn: number): number => first.tick + Math.round((turn * length) / count);
    return Array.from({ length: count }, (_, turn) => ({
      ...(turn % 2 === 0 ? first : second),
      tick: at(turn),
      end: at(turn + 1),
    }));
  });
}

/** The semitones that lead into a note, and that trail off from it. */
const SLIDES_IN: Partial<Record<Mark, readonly number[]>> = { scoop: [-2, -1, 0], plop: [3, 2, 1, 0] };
const SLIDES_OUT: Partial<Record<Mark, readonly number[]>> = { doit: [1, 2, 3], falloff: [-1, -2, -3] };

/** Plays `steps`, in semitones from the sound's pitch, `each` ticks apart. The last lasts to the end. */
function playSteps(sound: MutableNote, steps: readonly number[], each: number): MutableNote[] {
  const at = (index: number): number => sound.tick + Math.round(index * each);
  return steps.map((step, index) => ({
    ...sound,
    tick: at(index),
    end: index === steps.length - 1 ? sound.end : at(index + 1),
    pitch: sound.pitch + step,
    velocity: sound.velocity - (index > 0 ? LIGHTER : 0),
  }));
}

/** The notes of a sound's ornament, or the sound itself if it has none. */
export function ornamentNotes(
  sound: MutableNote,
  { marks, neighbours }: Decoration,
  tempos: readonly PlayedTempo[],
): MutableNote[] {
  const length = sound.end - sound.tick;
  const noteTicks = ticksIn(tempos, sound.tick, NOTE_SECONDS);
  // A drum has no neighbouring notes: its trill is a roll.
  const drum = sound.bar.bar.staves[sound.staff]?.setting.clef === "percussion";
  const [above, below] = drum ? [0, 0] : neighbours;
  if (marks.includes("trill")) {
    const count = 1 + 2 * Math.max(1, Math.floor(Math.min(length / noteTicks, MAX_NOTES) / 2));
    const steps = Array.from({ length: count }, (_, index) => (index % 2) * above);
    return playSteps(sound, steps, length / count);
  }
  if (marks.includes("tremolo")) {
    const stroke = noteTicks > TICKS_PER_QUARTER / 5 ? TICKS_PER_QUARTER / 4 : TICKS_PER_QUARTER / 8;
    const count = Math.max(2, Math.min(MAX_NOTES, Math.round(length / stroke)));
    return playSteps(sound, Array<number>(count).fill(0), length / count);
  }
  const figures: Partial<Record<Mark, readonly number[]>> = {
    mordent: [0, below, 0],
    uppermordent: [0, above, 0],
    turn: [above, 0, below, 0],
    invertedturn: [below, 0, above, 0],
    ...(!drum && SLIDES_IN),
  };
  const opening = marks.map((mark) => figures[mark]).find(Boolean);
  if (opening) return playSteps(sound, opening, Math.min(noteTicks, length / 4));
  const closing = drum ? undefined : marks.map((mark) => SLIDES_OUT[mark]).find(Boolean);
  if (!closing) return [sound];
  const each = Math.min(noteTicks, length / 8);
  const tick = sound.end - Math.round(each * closing.length);
  return [
    { ...sound, end: tick },
    ...playSteps({ ...sound, tick, velocity: Math.max(LIGHTER + 1, sound.velocity - LIGHTER) }, closing, each),
  ];
}
