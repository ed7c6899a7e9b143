// The limit on notes, which counts them as they are played, with repeats.
import { LimitReached, LIMITS } from "../../syntax/index.ts";
import { getOrAdd } from "../../util/get-or-add.ts";
import type { Bar, Note, StaffBar } from "../model.ts";

/** What a note counts for against the limit. */
export const noteSize = (note: Note): number => (note.filler ? 0 : note.heads.length || 1);

const addNote = (size: number, note: Note): number => size + noteSize(note);
const addVoice = (size: number, notes: readonly Note[]): number => notes.reduce(addNote, size);
const addStaff = (size: number, { voices }: StaffBar): number => voices.reduce(addVoice, size);
const barSize = ({ staves }: Bar): number => staves.reduce(addStaff, 0) || 1;

/** An edit leaves most bars as they were, and those are not counted again. */
const barSizes = new WeakMap<Bar, number>();

/**
 * Refuses a score that has too many notes once its repeats are played out, `times` over. Gives how many more may be
 * written, wherever that is, with no need to count again. `most` is a size that it is known not to pass as written.
 */
export function checkPlayedSize(bars: readonly Bar[], times = 1, most = Infinity): number {
  const passes = times * bars.reduce((all, bar) => all + (bar.repeatTimes ?? 1) - 1, 1);
  if (most * passes < LIMITS.notes / 2) return LIMITS.notes / passes - most;
  let [total, repeated] = [0, 0];
  for (const bar of bars) {
    const size = getOrAdd(barSizes, bar, barSize);
    repeated = (bar.repeatStart ? 0 : repeated) + size;
    total += size + repeated * ((bar.repeatTimes ?? 1) - 1);
    if (bar.repeatTimes && !bar.ending) repeated = 0;
    if (total * times > LIMITS.notes) throw new LimitReached("notes", bar.staves[0]?.voices[0]?.at(-1)?.place);
  }
  return (LIMITS.notes - total * times) / passes;
}
