// Chooses which notes are beamed together.
import { toNumber } from "../../music/fraction.ts";
import { offsetOf, type Timing, type Written } from "./rhythm.ts";
import { beatAt } from "./values.ts";

const takesBeam = ({ note, value }: Written): boolean => value >= 8 && (note.kind === "note" || note.kind === "slash");
const isPlainEighth = ({ value, dots, tuplet }: Written): boolean => value === 8 && dots === 0 && !tuplet;

/** The start of the stretch that a beam may not leave: the beat, or a quarter where beats are longer or shorter. */
function cellOf(bar: Timing, time: number): number {
  const beat = beatAt(bar.meter, time);
  const cell = beat.length === 0.5 || beat.length === 1 || beat.length === 0.125 ? 0.25 : 0;
  return cell && bar.meter.counts.length === 1 ? Math.floor(time / cell) * cell : beat.start;
}

/** How many eighths in a row share a beam across beats: four in 4/4 and 2/2, six in 3/4. */
function eighthsTogether({ meter }: Timing): number {
  const count = meter.counts.length === 1 ? meter.counts[0] : 0;
  if (meter.unit <= 2 || (meter.unit === 4 && count === 4)) return 4;
  return meter.unit === 4 && count === 3 ? 6 : 0;
}

/** The beamed groups of a voice, each as two or more indexes into it. Grace notes are beamed among themselves. */
export function beamGroups(voice: readonly Written[], bar: Timing): number[][] {
  const groups: number[][] = [];
  const offset = offsetOf(bar);
  const together = eighthsTogether(bar);
  let group: number[] = [];
  let graces: number[] = [];
  let cell = NaN;
  let before: Written | undefined;
  let runEnd = 0;
  voice.forEach((written, index) => {
    const grace = written.note.grace === true;
    if (graces.length > 0 && !(grace && takesBeam(written))) graces = [];
    if (grace) {
      if (takesBeam(written) && graces.push(index) === 2) groups.push(graces);
      return;
    }
    if (!takesBeam(written)) {
      before = undefined;
      return;
    }
    const time = toNumber(written.start) + offset;
    const here = cellOf(bar, time);
    const sameTuplet = before?.tuplet !== undefined && before.tuplet === written.tuplet;
    if (!before || !(index < runEnd || here === cell || sameTuplet)) group = [];
    if (group.push(index) === 2) groups.push(group);
    if (together > 0 && (time * 8) % together === 0) {
      const run = voice.slice(index, index + together);
      const even =
        run.length === together && run.every((one) => takesBeam(one) && isPlainEighth(one) && !one.note.grace);
      if (even) runEnd = index + together;
    }
    cell = here;
    before = written;
  });
  return groups;
}
