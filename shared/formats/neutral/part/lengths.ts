// Gives a part's notes lengths that the language can write.
import { compare, max, min, subtract, toNumber, ZERO } from "../../../music/fraction.ts";
import type { Losses } from "../../losses.ts";
import type { MeasuredBar, NeutralNote, NeutralPart } from "../form.ts";
import { endOf, groupByBar, isWritable, roundTime } from "../time.ts";

/** Gives a rest that stands for its bar the bar's length, and rounds the times of a bar that are too fine to write. */
export function fitToBars(part: NeutralPart, scoreBars: readonly MeasuredBar[], losses: Losses): void {
  for (const [bar, notes] of groupByBar(part.notes)) {
    const whole = scoreBars[bar]?.length ?? ZERO;
    for (const note of notes) if (note.fillsBar) note.length = whole;
    // The silence before and after a note may have to be written too.
    const isExact = (note: NeutralNote): boolean =>
      isWritable(note.length) &&
      note.start.d <= 1024 &&
      compare(endOf(note), whole) <= 0 &&
      subtract(whole, endOf(note)).d <= 1024;
    if (notes.every(isExact)) continue;
    losses.add("bars with lengths finer than Nifty's were rounded");
    for (const note of notes) {
      const end = min(roundTime(toNumber(endOf(note))), whole);
      note.start = roundTime(toNumber(note.start));
      note.length = max(subtract(end, note.start), ZERO);
    }
  }
  const kept = part.notes.filter(({ length }) => length.n > 0);
  losses.add("notes with no length were left out", part.notes.length - kept.length);
  part.notes = kept;
}
