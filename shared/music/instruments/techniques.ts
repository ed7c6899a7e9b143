// What a guitarist's marks say, where several stages have to agree.
import type { Mark } from "../marks.ts";
import type { Tuning } from "./tuning.ts";

/** By width, from one semitone. */
const BEND_MARKS = ["bend1", "bend", "bend3", "bend4"] as const satisfies readonly Mark[];
const FULL_BEND = 2;

export interface Bend {
  readonly semitones: number;
  /** `struck`: it rises after the stroke. `before`: it is up already. `held`: it is up from an earlier note. */
  readonly rise: "struck" | "before" | "held";
  readonly released: boolean;
}

/** The bend that some marks make together, if any. */
export function bendOf(marks: readonly Mark[]): Bend | undefined {
  const width = BEND_MARKS.findIndex((mark) => marks.includes(mark)) + 1;
  const rise = marks.includes("prebend") ? "before" : width > 0 ? "struck" : "held";
  const released = marks.includes("release");
  return rise === "held" && !released ? undefined : { semitones: width || FULL_BEND, rise, released };
}

/** The marks for a bend, whose width is brought to the nearest that has a mark. */
export function bendMarks({ semitones, rise, released }: Bend): Mark[] {
  const width = BEND_MARKS[Math.max(1, Math.min(BEND_MARKS.length, Math.round(semitones))) - 1] ?? "bend";
  const start: Mark[] =
    rise === "struck" ? [width] : width !== "bend" ? ["prebend", width] : rise === "before" ? ["prebend"] : [];
  return released ? [...start, "release"] : start;
}

/** The marks that a head is played with: its note's and its own. */
export const marksOfHead = (
  note: { readonly marks?: readonly Mark[] },
  head: { readonly marks?: readonly Mark[] },
): readonly Mark[] => (head.marks ? [...(note.marks ?? []), ...head.marks] : (note.marks ?? []));

/** The frets over which a string rings by itself, the usual ones first, with the semitones above the open string. */
const NODES: readonly (readonly [fret: number, semitones: number])[] = [
  [12, 12],
  [7, 19],
  [5, 24],
  [4, 28],
  [3, 31],
  [9, 28],
  [16, 28],
];

/** How far above its open string a harmonic sounds. Away from a node, it is the pitch of the fret that is touched. */
export const harmonicAbove = (fret: number): number => NODES.find(([node]) => node === fret)?.[1] ?? fret;

/** Where a pitch is a natural harmonic, on one of the `strings`, which count from 1. */
export function findHarmonic(
  midi: number,
  tuning: Tuning,
  strings: readonly number[],
): { string: number; fret: number } | undefined {
  for (const [fret, semitones] of NODES) {
    const string = strings.find((one) => tuning[one - 1] === midi - semitones);
    if (string) return { string, fret };
  }
  return undefined;
}
