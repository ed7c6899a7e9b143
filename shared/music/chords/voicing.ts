// Chooses the pitches with which an accompaniment plays a chord.
import { midiNumber, modulo, pitchClass, soundingAs, type Pitch, type Spelling } from "../pitch/pitch.ts";
import type { Chord } from "./chord.ts";

/** MIDI numbers, both included. */
export interface PitchRange {
  readonly low: number;
  readonly high: number;
  /** How far down the root of a large chord may reach, if further than `low`. */
  readonly deepest?: number;
}

/** The lowest pitch of this name at or above `floor`. */
const atOrAbove = (note: Spelling, floor: number): Pitch =>
  soundingAs(note, floor + modulo(pitchClass(note) - floor, 12));

function closePosition(tones: readonly Spelling[], bottom: Pitch): Pitch[] {
  return tones.map((tone) => atOrAbove(tone, midiNumber(bottom))).sort((a, b) => midiNumber(a) - midiNumber(b));
}

function nearest(midi: number, others: readonly number[]): number {
  let least = Infinity;
  for (const other of others) least = Math.min(least, Math.abs(other - midi));
  return least;
}

function cost(voicing: readonly number[], range: PitchRange, previous: readonly number[]): number {
  const [bottom = 0, top = 0] = [voicing[0], voicing.at(-1)];
  const outside = Math.max(0, top - range.high);
  const offCentre = Math.abs((bottom + top) / 2 - (range.low + range.high) / 2);
  // A semitone at the top blurs the tune, and one at the bottom sounds muddy.
  const semitoneClashes = Number(top - (voicing.at(-2) ?? 0) === 1) + Number((voicing[1] ?? 0) - bottom === 1);
  const moves = previous.length
    ? voicing.reduce((sum, midi) => sum + nearest(midi, previous), 0) +
      previous.reduce((sum, midi) => sum + nearest(midi, voicing), 0)
    : 0;
  return moves / 2 + 0.6 * offCentre + 6 * semitoneClashes + 8 * outside;
}

/** A close voicing, lowest note first, that moves little from `previous`. The first is in root position. */
export function voiceChord({ tones }: Chord, range: PitchRange, previous: readonly number[]): Pitch[] {
  const [root] = tones;
  if (!root) return [];
  // Five notes within an octave are a cluster, so the root goes under the others.
  const rootApart = tones.length > 4;
  const upper = rootApart ? tones.slice(1) : tones;
  const bottoms = (previous.length || rootApart ? upper : [root]).flatMap((tone) =>
    [range.low, range.low + 12].map((floor) => atOrAbove(tone, floor)),
  );
  const candidates = bottoms
    .map((bottom) => [
      ...(rootApart ? [atOrAbove(root, midiNumber(bottom) - 14)] : []),
      ...closePosition(upper, bottom),
    ])
    .map((pitches) => ({ pitches, midis: pitches.map(midiNumber) }))
    .filter(({ midis }) => (midis[0] ?? 0) >= ((rootApart ? range.deepest : undefined) ?? range.low));
  const costs = candidates.map(({ midis }) => cost(midis, range, previous));
  return candidates[costs.indexOf(Math.min(...costs))]?.pitches ?? closePosition(tones, atOrAbove(root, range.low));
}

/** Puts a slash chord's bass under a voicing. */
export function withBass(voicing: readonly Pitch[], bass: Spelling): Pitch[] {
  const [bottom] = voicing;
  if (!bottom || pitchClass(bottom) === pitchClass(bass)) return [...voicing];
  return [
    atOrAbove(bass, midiNumber(bottom) - 12),
    ...voicing.filter((pitch) => pitchClass(pitch) !== pitchClass(bass)),
  ];
}

/** The chord's bass note within `range`, as near to `previous` as the range allows. */
export function voiceBass(chord: Chord, range: PitchRange, previous: readonly number[]): Pitch[] {
  const note = chord.bass ?? chord.tones[0];
  if (!note) return [];
  const [low, high] = [atOrAbove(note, range.low), atOrAbove(note, range.low + 12)];
  const closer = previous.length > 0 && nearest(midiNumber(high), previous) < nearest(midiNumber(low), previous);
  return [closer && midiNumber(high) <= range.high ? high : low];
}
