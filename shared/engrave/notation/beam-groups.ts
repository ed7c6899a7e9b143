// Chooses which notes are beamed together.
import { toNumber } from "../../music/fraction.ts";
import { hasMark, isSmall } from "../../music/marked-note.ts";
import { beatAt } from "./note-values.ts";
import { pickupOffset, type BarTiming, type WrittenNote } from "./rhythm.ts";

const takesBeam = ({ note, value, alternation }: WrittenNote): boolean =>
  value >= 8 && !alternation && !hasMark(note, "hidden") && (note.kind === "note" || note.kind === "slash");
const isPlainEighth = ({ value, dots, tuplet }: WrittenNote): boolean => value === 8 && dots === 0 && !tuplet;

/** The start of the unit that a beam may not leave: the beat, or a quarter where beats are longer or shorter. */
function beamUnitAt(bar: BarTiming, time: number): number {
  const beat = beatAt(bar.meter, time);
  const unit = beat.length === 0.5 || beat.length === 1 || beat.length === 0.125 ? 0.25 : 0;
  return unit && bar.meter.counts.length === 1 ? Math.floor(time / unit) * unit : beat.start;
}

const isEighthRest = (one: WrittenNote | undefined): boolean =>
  one !== undefined && isPlainEighth(one) && !takesBeam(one);

/**
 * How many eighths from `index` on may share a beam across beats, most first: half a bar of 4/4, or whole beats of 3/4.
 * The first of them may be a rest or lie before a pickup, and the last of four may be a rest.
 */
function eighthsTogether(
  { meter }: BarTiming,
  time: number,
  voice: readonly WrittenNote[],
  index: number,
): readonly number[] {
  const count = meter.counts.length === 1 ? meter.counts[0] : 0;
  const afterRest = index === 0 || isEighthRest(voice[index - 1]);
  if (meter.unit <= 2) return time % 0.5 === 0 ? [4, 3] : time % 0.5 === 0.125 ? [3] : [];
  if (meter.unit === 4 && count === 4) {
    if (time % 0.5 === 0) return isEighthRest(voice[index + 3]) ? [3] : [4];
    return afterRest && time % 0.5 === 0.125 ? [3] : [];
  }
  if (meter.unit !== 4 || count !== 3) return [];
  if (afterRest && time % 0.75 === 0.125) return [5];
  return time % 0.75 === 0 ? [6, 4] : time % 0.75 === 0.25 ? [4] : [];
}

/** A rest so short that its beat is easier to read with the beam running on. */
const staysInBeam = ({ note, value, tuplet }: WrittenNote): boolean =>
  note.kind === "rest" && !note.marks && value >= (tuplet ? 8 : 16);

/** Whether only the outer beam joins two neighbours: between tuplets, and at each eighth of a run of 32nds. */
export function breaksInnerBeams(before: WrittenNote, after: WrittenNote): boolean {
  if (before.value < 16 || after.value < 16 || after.note.grace) return false;
  if (before.tuplet ?? after.tuplet) return before.tuplet !== after.tuplet;
  return before.value >= 32 && after.value >= 32 && (toNumber(after.start) * 8) % 1 === 0;
}

/** Whether the stub of a lone short note points forwards, which it does when it starts a pair of its value. */
export const hooksForwards = ({ start, value }: WrittenNote): boolean => (toNumber(start) * value) % 2 === 0;

/**
 * The beamed groups of a voice, each as two or more indexes into it. Grace notes are beamed among themselves, as
 * are small notes and the two of a tremolo.
 * With `overRests`, a beam passes over the short rests inside a beat.
 */
export function beamGroups(voice: readonly WrittenNote[], bar: BarTiming, overRests = false): number[][] {
  const groups: number[][] = [];
  const offset = pickupOffset(bar);
  let group: number[] = [];
  let graces: number[] = [];
  let unit = NaN;
  let before: WrittenNote | undefined;
  let runEnd = 0;
  voice.forEach((written, index) => {
    const grace = written.note.grace === true;
    if (graces.length > 0 && !(grace && takesBeam(written))) graces = [];
    if (grace) {
      if (takesBeam(written) && graces.push(index) === 2) groups.push(graces);
      return;
    }
    if (written.alternation?.starts) groups.push([index, index + 1]);
    if (!takesBeam(written)) {
      if (!(overRests && staysInBeam(written))) before = undefined;
      return;
    }
    const time = toNumber(written.start) + offset;
    const here = beamUnitAt(bar, time);
    if (before && isSmall(before.note) !== isSmall(written.note)) before = undefined;
    const sameTuplet = before?.tuplet !== undefined && before.tuplet === written.tuplet;
    if (!before || !(index < runEnd || here === unit || sameTuplet)) group = [];
    if (group.push(index) === 2) groups.push(group);
    for (const together of index < runEnd || !isPlainEighth(written) ? [] : eighthsTogether(bar, time, voice, index)) {
      const run = voice.slice(index, index + together);
      const even =
        run.length === together && run.every((one) => takesBeam(one) && isPlainEighth(one) && !one.note.grace);
      if (even) runEnd = Math.max(runEnd, index + together);
    }
    unit = here;
    before = written;
  });
  return groups;
}
