import { LimitReached, LIMITS } from "../syntax/limits.ts";
import type { Bar, Note, StaffBar } from "./model.ts";

export const noteSize = (note: Note): number => (note.filler ? 0 : note.heads.length || 1);

export function notesIn({ voices }: StaffBar): number {
  let size = 0;
  for (const notes of voices) for (const note of notes) size += noteSize(note);
  return size;
}

const sizes = new WeakMap<Bar, number>();

function sizeOf(bar: Bar): number {
  let size = sizes.get(bar);
  if (size !== undefined) return size;
  size = 0;
  for (const staffBar of bar.staves) size += notesIn(staffBar);
  sizes.set(bar, (size ||= 1));
  return size;
}

/** Refuses a score that has too many notes once its repeats are played out. */
export function checkPlayedSize(bars: readonly Bar[]): void {
  let [total, repeated] = [0, 0];
  for (const bar of bars) {
    const size = sizeOf(bar);
    repeated = (bar.repeatStart ? 0 : repeated) + size;
    total += size + repeated * ((bar.repeatTimes ?? 1) - 1);
    if (bar.repeatTimes && !bar.ending) repeated = 0;
    if (total > LIMITS.notes) throw new LimitReached("notes", bar.staves[0]?.voices[0]?.at(-1)?.place);
  }
}
