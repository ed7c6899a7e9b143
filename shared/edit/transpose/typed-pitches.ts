// The pitches and chords that a text spells, and which of its notes are tied together.
import type { Chord } from "../../music/chords/chord.ts";
import { transposePitch, type Pitch } from "../../music/pitch/pitch.ts";
import { lineNumber, quotedChord, type Head, type Note, type Reading } from "../../score/index.ts";
import { isSound, type Place } from "../../syntax/index.ts";
import { typedMusic, type TypedItem } from "../typed-music.ts";

export interface TypedPitches extends TypedItem {
  /** From 1. */
  readonly line: number;
  /** Of a note or a stack, before any `transpose`. */
  readonly pitches: readonly Pitch[] | undefined;
  readonly chord: Chord | undefined;
}

/** One pitch of a typed note or stack. A chord is its own first. */
export interface HeadPlace {
  readonly place: Place;
  readonly head: number;
}

/** Every typed item, with its pitches or its chord. */
export function typedPitches(reading: Reading): TypedPitches[] {
  const printed = new Map<Place, readonly Head[]>();
  const notes = reading.score.bars.flatMap(({ staves }) => staves.flatMap(({ voices }) => voices.flat()));
  for (const { chord, heads, place } of notes)
    if (!chord && heads.length > 0 && !printed.has(place)) printed.set(place, heads);
  return typedMusic(reading).map((typed) => {
    const { item, state, setup } = typed;
    const isPitched = item.type === "notes" && !state.drums && item.heads.every((head) => head.drum === undefined);
    const back = { fifths: -state.printInterval.fifths, semitones: -state.printInterval.semitones };
    return {
      ...typed,
      line: lineNumber(reading.score, item.place.line),
      pitches: isPitched ? printed.get(item.place)?.map(({ pitch }) => transposePitch(pitch, back)) : undefined,
      chord: item.type === "quoted" ? quotedChord(item.text, state, setup) : isSound(item) ? item.chord : undefined,
    };
  });
}

/** Each run of heads, or of chords, that ties make one sound. */
export function tiedRuns({ score }: Reading): HeadPlace[][] {
  const runs: HeadPlace[][] = [];
  score.staves.forEach((_, staff) => {
    /** By voice, and then by what sounds. */
    const open: Map<number, HeadPlace[]>[] = [];
    const follow = ({ place, chord, heads }: Note, voice: number): void => {
      const next = new Map<number, HeadPlace[]>();
      heads.forEach(({ midi, tie, tiedFrom }, head) => {
        const run = (tiedFrom && open[voice]?.get(midi)) || [];
        run.push({ place, head: chord ? 0 : head });
        if (run.length === 2) runs.push(run);
        if (tie) next.set(midi, run);
      });
      open[voice] = next;
    };
    for (const { staves } of score.bars)
      staves[staff]?.voices.forEach((notes, voice) => notes.forEach((note) => note.grace ?? follow(note, voice)));
  });
  return runs;
}
