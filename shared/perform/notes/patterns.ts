// Turns a held chord into what an accompanist would play.
import type { Chord } from "../../music/chords/chord.ts";
import type { Meter } from "../../music/meter.ts";
import { modulo, pitchClass } from "../../music/pitch/pitch.ts";
import type { Strum } from "../../music/strum.ts";
import type { Pattern } from "../../syntax/index.ts";
import { isStrong, stress, type Pulse } from "./pulses.ts";
import { strokeNotes, type PatternNote } from "./strums.ts";

/** A chord to be played in a pattern. */
interface HeldChord {
  readonly chord: Chord;
  /** MIDI numbers, lowest first. */
  readonly pitches: readonly number[];
  readonly meter: Meter;
  readonly pulses: readonly Pulse[];
  readonly end: number;
  /** The ticks that a pick takes from one string to the next. */
  readonly sweep: number;
}

type PatternPlayer = (held: HeldChord) => PatternNote[];

/** The share of its time that a repeated chord or bass note is held, so that each is heard to start. */
const DETACHED = 0.9;
/** The lowest note of a bass, E1, which an alternating fifth must not go under. */
const LOWEST_BASS = 28;

/** The pulses that pass `test`, and the first in any case: a new chord is always struck. */
const struck = (pulses: readonly Pulse[], test: (pulse: Pulse) => boolean): Pulse[] =>
  pulses.filter((pulse, index) => index === 0 || test(pulse));

const onBeat = (pulse: Pulse): boolean => pulse.part === 0;

/** Holds what `pitchesAt` gives from each pulse until just before the next. */
function detached(held: HeldChord, pulses: Pulse[], pitchesAt: (index: number) => readonly number[]): PatternNote[] {
  return pulses.flatMap((pulse, index) => {
    const { tick } = pulse;
    const end = tick + Math.round(((pulses[index + 1]?.tick ?? held.end) - tick) * DETACHED);
    return pitchesAt(index).map((pitch) => ({ tick, end, pitch, velocityChange: stress(held.meter, pulse) }));
  });
}

const pulse: PatternPlayer = (held) => detached(held, struck(held.pulses, onBeat), () => held.pitches);

/** `D-DU-UDU` in 4/4, `D-DUDU` in 3/4, `D-DU` in 2/4 and `D-UD-U` in 6/8. */
function isStrummed(meter: Meter, { beat, part, parts }: Pulse): boolean {
  if (parts > 2) return part === 0 || part === parts - 1;
  if (beat === 0) return part === 0;
  return part === 1 || meter.beats.length !== 4 || beat !== 2;
}

const strum: PatternPlayer = ({ pitches, meter, pulses, end, sweep }) =>
  struck(pulses, (each) => isStrummed(meter, each)).flatMap((each, index, all) => {
    const { tick } = each;
    const room = (all[index + 1]?.tick ?? end) - tick;
    const notes = strokeNotes(index === 0 || onBeat(each) ? "D" : "U", pitches, { tick, end }, room, sweep);
    return notes.map((note) => ({ ...note, velocityChange: stress(meter, each) }));
  });

/** Which of four notes, from the lowest, each pulse takes. The turn falls on a beat of the meter. */
function pickingOrder({ meter, pulses }: HeldChord): readonly number[] {
  if (pulses[0]?.parts === 3) return [0, 1, 2, 3, 2, 1];
  return meter.beats.length === 3 ? [0, 1, 2, 1, 3, 2] : [0, 1, 2, 3, 1, 2, 3, 2];
}

const arpeggio: PatternPlayer = (held) => {
  const { pitches, meter, pulses, end } = held;
  const [bass = 0, ...upper] = pitches;
  const octaves = pitches.map((pitch) => pitch + 12).filter((pitch) => pitch > (upper.at(-1) ?? bass));
  const pickedPitches = [bass, ...[...upper.slice(-3), ...octaves].slice(0, 3)];
  const order = pickingOrder(held);
  const strokes = pulses.map((each, index) => {
    const pitch = pickedPitches[order[index % order.length] ?? 0] ?? bass;
    return { tick: each.tick, end, pitch, velocityChange: stress(meter, each) };
  });
  // Tones that the pattern has no time for sound with its first note, so the harmony is whole.
  const missed = upper.filter((pitch) => !strokes.some((stroke) => (stroke.pitch - pitch) % 12 === 0));
  return [...strokes, ...strokes.slice(0, 1).flatMap((first) => missed.map((pitch) => ({ ...first, pitch })))];
};

/** The semitones from the bass up to the chord's own fifth. Under a slash chord the bass stays where it is told. */
function fifthOf({ tones, bass }: Chord): number | undefined {
  const [root] = tones;
  if (!root || bass) return undefined;
  const fifth = tones.find((tone) => modulo(tone.step - root.step, 7) === 4);
  return fifth && modulo(pitchClass(fifth) - pitchClass(root), 12);
}

/** Root and fifth in turn on the strong beats. */
const alternatingBass: PatternPlayer = (held) => {
  const [root = 0] = held.pitches;
  const above = root + (fifthOf(held.chord) ?? 0);
  const other = above > root && above - 12 >= LOWEST_BASS ? above - 12 : above;
  const pulses = struck(held.pulses, (each) => onBeat(each) && isStrong(held.meter, each.beat));
  return detached(held, pulses, (index) => [index % 2 === 0 ? root : other]);
};

/** Root, fifth, octave and fifth on the beats. */
const brokenBass: PatternPlayer = (held) => {
  const [root = 0] = held.pitches;
  const fifth = fifthOf(held.chord);
  const steps = fifth === undefined ? [0, 12] : [0, fifth, 12, fifth];
  return detached(held, struck(held.pulses, onBeat), (index) => [root + (steps[index % steps.length] ?? 0)]);
};

/** How each pattern is played on chords and on a bass line. A `block` is simply held. */
export const PATTERN_PLAYERS: Record<Exclude<Pattern, "block" | Strum>, Record<"chords" | "bass", PatternPlayer>> = {
  pulse: { chords: pulse, bass: pulse },
  strum: { chords: strum, bass: alternatingBass },
  arpeggio: { chords: arpeggio, bass: brokenBass },
};
