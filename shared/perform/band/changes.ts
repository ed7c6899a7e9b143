// Reads the chords that the band plays from, with their hits and stops.
import { isTiedHit } from "../../music/marked-note.ts";
import type { Chord } from "../../music/chords/chord.ts";
import type { Fraction } from "../../music/fraction.ts";
import type { Mark } from "../../music/marks.ts";
import type { Key } from "../../music/pitch/key.ts";
import { midiNumber } from "../../music/pitch/pitch.ts";
import type { Note, Score, StaffBar } from "../../score/index.ts";
import { ticksOf } from "../time/ticks.ts";

/** A chord and its key as they are printed, and how many semitones higher they sound. */
export interface Harmony {
  readonly chord: Chord;
  readonly key: Key;
  readonly soundsAbove: number;
}

/** What holds from a time in a bar until the next change. */
export interface Change {
  /** From the start of the bar. */
  readonly tick: number;
  /** A rest among chords, or `N.C.`, is a `stop`. In music with no chords there is nothing, and the drums play on. */
  readonly harmony: Harmony | "stop" | undefined;
  /** It began earlier, and is only held on. */
  readonly held: boolean;
  readonly marks: readonly Mark[];
}

export interface BarChanges {
  /** The staff that has the chords. */
  readonly staff: number;
  /** The first is at the start of the bar. */
  readonly changes: readonly Change[];
}

/** How many semitones a staff sounds above what it prints, under a capo or on a transposing instrument. */
export function transpositionIn(staffBar: StaffBar | undefined): number | undefined {
  const head = staffBar?.voices[0]?.find(({ heads }) => heads.length > 0)?.heads[0];
  return head && staffBar.setting.clef !== "percussion" ? head.midi - midiNumber(head.pitch) : undefined;
}

/** How far a staff sounds above its print as it starts. One with no notes to tell by goes by its options. */
function firstTransposition({ bars, staves }: Score, staff: number): number {
  const sounding = bars.find((bar) => transpositionIn(bar.staves[staff]) !== undefined);
  const own = staves[staff];
  if (!own || own.role === "drums") return 0;
  const { capo, pitch, instrument } = own.options;
  const readsShapes = own.partName === "" || instrument?.family === "fretted";
  return transpositionIn(sounding?.staves[staff]) ?? pitch + (readsShapes ? capo : 0);
}

const isHeld = (note: Note): boolean => (note.continued ?? note.heads[0]?.tiedFrom) === true || isTiedHit(note);

/** The changes of each bar as written. A symbol over a tune lasts until the next, or until its staff's music stops. */
export function readChanges(score: Score): BarChanges[] {
  const above = score.staves.map((_, staff) => firstTransposition(score, staff));
  let [staff, isChordLine] = [0, false];
  let last: Change["harmony"];
  return score.bars.map(({ staves }) => {
    const leader = staves.findIndex(({ symbols }) => symbols.length > 0);
    if (leader >= 0) staff = leader;
    const own = staves[staff];
    const notes = own?.voices[0]?.filter(({ grace }) => !grace) ?? [];
    const soundsAbove = (above[staff] = transpositionIn(own) ?? above[staff] ?? 0);
    const change = (start: Fraction, chord: Chord | undefined, held = false, marks: readonly Mark[] = []): Change => {
      const harmony = own && chord?.tones.length ? { chord, key: own.setting.key, soundsAbove } : "stop";
      return { tick: ticksOf(start), harmony, held, marks };
    };
    const hasStopped = notes.every(({ filler }) => filler);
    const wasChordLine = isChordLine;
    isChordLine =
      notes.some(({ chord }) => chord) || (isChordLine && !hasStopped && notes.every(({ kind }) => kind !== "note"));
    const carried = hasStopped || wasChordLine ? undefined : last;
    const changes = isChordLine
      ? notes.map((note) => change(note.start, note.chord, isHeld(note), note.marks))
      : (own?.symbols ?? []).map(({ start, chord }) => change(start, chord));
    if (changes[0]?.tick !== 0) changes.unshift({ tick: 0, harmony: carried, held: true, marks: [] });
    last = changes.at(-1)?.harmony;
    return { staff, changes };
  });
}
