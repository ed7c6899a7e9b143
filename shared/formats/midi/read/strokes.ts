// Gathers the notes that were meant to sound together.
import { inForce } from "../../../perform/time.ts";
import type { Played, Recording } from "./recording.ts";
import { cheapest, mean, QUARTER, roundTo, runsOf } from "./time.ts";

/** A note or a chord, at the time that it was aimed at. */
export interface Stroke {
  readonly tick: number;
  readonly notes: readonly Played[];
}

/** How the notes of a take were timed. */
export interface Touch {
  /** By a person, not entered on a grid. */
  readonly isHuman: boolean;
  readonly slack: number;
  /** The ticks in a millisecond, at a tick. */
  readonly millisecond: (tick: number) => number;
}

export function touchOf(notes: readonly Played[], { tempos, slack }: Recording): Touch {
  const isOn = (step: number, tick: number): boolean => Math.abs(tick - roundTo(tick, step)) <= slack / 2;
  const exact = notes.filter(({ on }) => [8, 12, 5].some((parts) => isOn(QUARTER / parts, on)));
  return {
    isHuman: exact.length < 0.7 * notes.length,
    slack,
    millisecond: (tick) => ((inForce(tempos, tick)?.value ?? 120) * QUARTER) / 60_000,
  };
}

export function strokesOf(
  notes: readonly Played[],
  { isHuman, slack, millisecond }: Touch,
  isDrums: boolean,
): Stroke[] {
  const chords = runsOf(notes, (note, last, run) => {
    const [gap, spread, ms] = [note.on - last.on, note.on - (run[0] as Played).on, millisecond(note.on)];
    if (spread <= slack) return true;
    const isAgain =
      run.length > 24 || run.some(({ midi, off }) => midi === note.midi && (isDrums || off <= note.on + gap));
    if (isAgain) return false;
    if (isHuman && spread <= Math.min(30 * ms, QUARTER / 10)) return true;
    // The notes of a rolled chord are held on together, where those of a run give way to each other.
    const isHeld = Math.min(last.off, note.off) - note.on > 2 * gap && (run[0] as Played).off > note.on;
    const widest = isHuman ? Math.min(70 * ms, QUARTER / 6) : Math.min(70 * ms, QUARTER / 8 - slack);
    return isHeld && gap <= widest && spread <= Math.min(250 * ms, QUARTER * 0.45);
  });
  return chords.map((chord) => {
    const times = chord.map(({ on }) => on);
    const [first, last, middle] = [times[0] ?? 0, times.at(-1) ?? 0, mean(times)];
    const isRolled = !isHuman || (chord.length > 2 && last - first > 50 * millisecond(first));
    // A roll may begin on the beat or arrive on it.
    const tick = isRolled
      ? cheapest([first, middle, last], (time) => Math.abs(time - roundTo(time, QUARTER / 2)))
      : middle;
    return { tick: !isHuman && last - first <= slack ? first : tick, notes: chord };
  });
}
