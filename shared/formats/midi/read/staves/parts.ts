// Turns the takes of a recording into parts, and their notes into the voices of staves.
import type { Clef } from "../../../../music/clef.ts";
import { instrumentOfProgram, isKeyboard } from "../../../../music/instruments/instruments.ts";
import type { TickRange } from "../../../../perform/index.ts";
import { cheapest, mean, runsOf } from "../../../../util/lists.ts";
import { checkLimit } from "../../../import/limits.ts";
import type { Losses } from "../../../losses.ts";
import { midisOf, type RecordedTake, type Recording } from "../recording.ts";
import { gridOf } from "../rhythm/grid.ts";
import { inputTimingOf, onsetsOf, type Onset } from "../rhythm/onsets.ts";
import { quantise, type QuantisedChord } from "../rhythm/quantise.ts";
import { QUARTER_TICKS } from "../time.ts";
import { splitHands } from "./hands.ts";
import { splitVoices } from "./voices.ts";

export interface MidiStaff {
  readonly take: RecordedTake;
  readonly part: number;
  readonly partName: string;
  readonly clef: Clef;
  voices: readonly (readonly QuantisedChord[])[];
}

const HAND = /[\s,:(-]*\b(?:(?:left|right)(?: hand)?|[lr]\.?h\b\.?|upper|lower)\)?$/i;
/** The lowest and highest notes on each clef's five lines. */
const RANGES: Partial<Record<Clef, readonly [number, number]>> = {
  treble: [64, 77],
  treble8: [52, 65],
  alto: [53, 67],
  bass: [43, 57],
  bass8: [31, 45],
};

const programOf = ({ notes }: RecordedTake): number => notes[0]?.program ?? 0;
const meanPitch = ({ notes }: RecordedTake): number => mean(midisOf(notes));

/** The usual clef, unless another saves many ledger lines. */
function clefFor(onsets: readonly Onset[], usual: Clef): Clef {
  const midis = onsets.flatMap(({ notes }) => midisOf(notes));
  return cheapest<Clef>([usual, "treble", "bass"], (clef) => {
    const [low, high] = RANGES[clef] ?? [0, 127];
    return mean(midis.map((midi) => Math.max(0, low - midi, midi - high))) + (clef === usual ? 0 : 3);
  });
}

/** Whether the notes lie on both sides of middle C, and are more than one tune. */
function needsTwoStaves(take: RecordedTake, onsets: readonly Onset[]): boolean {
  const { notes, isDrums } = take;
  const share = (test: (midi: number) => boolean): number =>
    notes.filter(({ midi }) => test(midi)).length / notes.length;
  const instrument = instrumentOfProgram(programOf(take));
  if (isDrums || instrument.family !== "harmony") return false;
  const [low, high] = isKeyboard(instrument) ? [55, 64] : [48, 69];
  const isWide = share((midi) => midi < low) > 0.03 && share((midi) => midi >= high) > 0.03;
  const overlaps = notes.some(({ on }, index) => (notes[index - 1]?.off ?? 0) > on + QUARTER_TICKS / 4);
  const isVeryWide = share((midi) => midi < 48) > 0.1 && share((midi) => midi > 67) > 0.1;
  return isWide && (overlaps || onsets.length < notes.length || isVeryWide);
}

function nameOf(take: RecordedTake, given: string | undefined): string {
  if (given) return given;
  const { name } = instrumentOfProgram(programOf(take));
  return take.isDrums ? "Drums" : programOf(take) === 0 ? "Piano" : name.charAt(0).toUpperCase() + name.slice(1);
}

/** `names` are those of the tracks that name a part. */
export function midiStaves(
  recording: Recording,
  names: ReadonlyMap<number, string>,
  beatAt: (tick: number) => TickRange,
  losses: Losses,
): MidiStaff[] {
  checkLimit("staves", recording.takes.length);
  const nameIn = ({ track }: RecordedTake): string => names.get(track) ?? "";
  // A keyboard's hands may come as two tracks already.
  const parts = runsOf(recording.takes, (take, last, run) => {
    const areHands = HAND.test(nameIn(take)) && HAND.test(nameIn(last));
    const isSame = take.channel === last.channel && ["", nameIn(last)].includes(nameIn(take));
    const program = programOf(take);
    const isOneKeyboard =
      isKeyboard(instrumentOfProgram(program)) && program === programOf(last) && !take.isDrums && !last.isDrums;
    return run.length === 1 && isOneKeyboard && (areHands || isSame);
  });
  const allStaves = parts.flatMap((takes, part) => {
    const first = takes[0] as RecordedTake;
    const partName = nameOf(first, takes.length > 1 ? nameIn(first).replace(HAND, "") : nameIn(first));
    const ordered = takes.toSorted((a, b) => meanPitch(b) - meanPitch(a));
    return ordered.flatMap((take, index) => {
      const timing = inputTimingOf(take.notes, recording);
      const all = onsetsOf(take.notes, timing, take.isDrums);
      const isSplit = takes.length === 1 && needsTwoStaves(take, all);
      const staves = (isSplit ? splitHands(all) : [all]).filter((onsets) => onsets.length > 0);
      return staves.map((onsets, hand): MidiStaff => {
        const chords = quantise(onsets, gridOf(onsets, timing, beatAt), timing, take.isDrums, losses);
        const { clef, family } = instrumentOfProgram(programOf(take));
        const usual = index + hand > 0 ? "bass" : family === "bass" && meanPitch(take) < 40 ? "bass8" : clef;
        const voices = splitVoices(chords, timing.isHuman ? 2 : 4, losses);
        return { take, part, partName, clef: take.isDrums ? "percussion" : clefFor(onsets, usual), voices };
      });
    });
  });
  checkLimit("staves", allStaves.length);
  return allStaves;
}
