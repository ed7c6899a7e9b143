// Writes what is particular to fretted instruments: the capo, and chord shapes.
import { instrumentOfProgram } from "../../music/instruments/instruments.ts";
import type { Note, Score, Staff, StaffBar } from "../../score/index.ts";
import { transpositionOfBar } from "./options.ts";

/** Whether a part will print shapes under a capo: a guitar does, and so does a lone staff, which gets no heading. */
export const canHaveCapo = (partName: string, program: number, stavesInScore: number): boolean =>
  instrumentOfProgram(program).family === "fretted" || (stavesInScore === 1 && !partName);

/** The capo of a staff that prints shapes. Any other staff is written as it sounds. */
export function capoOf(
  { partName, options: { capo } }: Staff,
  bars: readonly StaffBar[],
  stavesInScore: number,
): number {
  const hasShapes = ({ tuning, setting }: StaffBar): boolean =>
    tuning !== undefined || canHaveCapo(partName, setting.program, stavesInScore);
  if (capo === 0 || !bars.some(hasShapes)) return 0;
  return bars.some((bar) => transpositionOfBar(bar) === 0) ? 0 : capo;
}

/** The bars as they are typed under a capo. */
export function withoutCapo(bars: readonly StaffBar[], capo: number): readonly StaffBar[] {
  if (capo === 0) return bars;
  const lowered = (note: Note): Note => ({
    ...note,
    heads: note.heads.map((head) => ({ ...head, midi: head.midi - capo })),
  });
  return bars.map((bar) => ({ ...bar, voices: bar.voices.map((notes) => notes.map(lowered)) }));
}

/** A line such as `Am x02210` for each shape, after a blank one. */
export function shapeLines({ shapes }: Score): string[] {
  const lines = shapes.map(({ chord, frets }) => {
    const isPacked = frets.every((fret) => fret <= (frets.length === 4 ? 7 : 9));
    return `${chord.name} ${frets.map((fret) => (fret < 0 ? "x" : fret)).join(isPacked ? "" : "-")}`;
  });
  return lines.length > 0 ? ["", ...lines] : [];
}
