// Pairs each `!slurout` with its `!slurin`. Staves are read one by one, so these ends are marks and not a span.
import { compare } from "../../music/fraction.ts";
import { hasMark } from "../../music/marked-note.ts";
import { getOrAdd } from "../../util/get-or-add.ts";
import type { Note, StaffBar } from "../model.ts";

export interface SlurEnd {
  readonly staff: number;
  readonly bar: number;
  readonly note: Note;
}

/** An end is absent if it is not in the bars that were looked through. */
export interface SlurBetweenStaves {
  readonly from?: SlurEnd;
  readonly to?: SlurEnd;
}

const knownEnds = new WeakMap<StaffBar, readonly Note[]>();

const isEnd = (note: Note): boolean => hasMark(note, "slurout") || hasMark(note, "slurin");

export const hasSlurEnd = ({ voices }: StaffBar): boolean => voices.some((notes) => notes.some(isEnd));

const findEnds = ({ voices }: StaffBar): Note[] => voices.flatMap((notes) => notes.filter(isEnd));

/** The notes of a bar that start or end such a slur. */
export const slurEndsOf = (bar: StaffBar): readonly Note[] => getOrAdd(knownEnds, bar, findEnds);

/** `bars` has the staves of each bar, and `parts` the part of each staff. Of several open slurs, the latest ends first. */
export function slursBetweenStaves(
  bars: readonly { readonly staves: readonly StaffBar[] }[],
  parts: readonly number[],
): SlurBetweenStaves[] {
  const ends: SlurEnd[] = [];
  bars.forEach(({ staves }, bar) =>
    staves.forEach((own, staff) => slurEndsOf(own).forEach((note) => ends.push({ staff, bar, note }))),
  );
  const order = (a: SlurEnd, b: SlurEnd): number => a.bar - b.bar || compare(a.note.start, b.note.start);
  const slurs: SlurBetweenStaves[] = [];
  const open: SlurEnd[] = [];
  for (const end of ends.sort(order)) {
    if (hasMark(end.note, "slurin")) {
      const at = open.findLastIndex(
        (one) => one.staff !== end.staff && parts[one.staff] === parts[end.staff] && order(one, end) < 0,
      );
      slurs.push({ from: at < 0 ? undefined : open.splice(at, 1)[0], to: end });
    }
    if (hasMark(end.note, "slurout")) open.push(end);
  }
  return [...slurs, ...open.map((from) => ({ from }))];
}
