// Gathers the notes that were meant to sound together.
import { inForceAt } from "../../../../perform/index.ts";
import { cheapest, mean, runsOf } from "../../../../util/lists.ts";
import type { RecordedNote, Recording } from "../recording.ts";
import { QUARTER_TICKS, roundTo } from "../time.ts";

/** A note or a chord, at the time that it was aimed at. */
export interface Onset {
  readonly tick: number;
  readonly notes: readonly RecordedNote[];
}

/** How the notes of a take were timed. */
export interface InputTiming {
  /** By a person, not entered on a grid. */
  readonly isHuman: boolean;
  readonly tolerance: number;
  /** The ticks in a millisecond, at a tick. */
  readonly millisecond: (tick: number) => number;
}

export function inputTimingOf(notes: readonly RecordedNote[], { tempos, tolerance }: Recording): InputTiming {
  const isOn = (step: number, tick: number): boolean => Math.abs(tick - roundTo(tick, step)) <= tolerance / 2;
  // Any time lies near one of many grids, so the rare ones count only where two notes follow each other on them.
  const isInRun = (step: number, { on }: RecordedNote, at: number): boolean =>
    isOn(step, on) && Math.abs(on - (notes[at - 1]?.on ?? Infinity) - step) <= tolerance;
  const exact = notes.filter(
    (note, at) =>
      [8, 12, 5].some((parts) => isOn(QUARTER_TICKS / parts, note.on)) ||
      [7, 9].some((parts) => isInRun(QUARTER_TICKS / parts, note, at)),
  );
  return {
    isHuman: exact.length < 0.7 * notes.length,
    tolerance,
    millisecond: (tick) => ((inForceAt(tempos, tick)?.value ?? 120) * QUARTER_TICKS) / 60_000,
  };
}

export function onsetsOf(notes: readonly RecordedNote[], timing: InputTiming, isDrums: boolean): Onset[] {
  const { isHuman, tolerance, millisecond } = timing;
  const chords = runsOf(notes, (note, last, run) => {
    const [gap, spread, ms] = [note.on - last.on, note.on - (run[0] as RecordedNote).on, millisecond(note.on)];
    if (spread <= tolerance) return true;
    const isAgain =
      run.length > 24 || run.some(({ midi, off }) => midi === note.midi && (isDrums || off <= note.on + gap));
    if (isAgain) return false;
    if (isHuman && spread <= Math.min(30 * ms, QUARTER_TICKS / 10)) return true;
    // The notes of a rolled chord are held on together, where those of a run give way to each other.
    const isHeld = Math.min(last.off, note.off) - note.on > 2 * gap && (run[0] as RecordedNote).off > note.on;
    const widest = Math.min(70 * ms, isHuman ? QUARTER_TICKS / 6 : QUARTER_TICKS / 8 - tolerance);
    return isHeld && gap <= widest && spread <= Math.min(250 * ms, QUARTER_TICKS * 0.45);
  });
  return chords.map((chord) => {
    const times = chord.map(({ on }) => on);
    const [first, last, middle] = [times[0] ?? 0, times.at(-1) ?? 0, mean(times)];
    const isRolled = !isHuman || (chord.length > 2 && last - first > 50 * millisecond(first));
    // A roll may begin on the beat or arrive on it.
    const tick = isRolled
      ? cheapest([first, middle, last], (time) => Math.abs(time - roundTo(time, QUARTER_TICKS / 2)))
      : middle;
    return { tick: !isHuman && last - first <= tolerance ? first : tick, notes: chord };
  });
}
