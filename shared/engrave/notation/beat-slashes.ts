import { add, fraction, toNumber } from "../../music/fraction.ts";
import { hasMark } from "../../music/marked-note.ts";
import type { Note } from "../../score/index.ts";
import { beatAt } from "./note-values.ts";
import { pickupOffset, notateVoice, type BarTiming, type WrittenNote } from "./rhythm.ts";

/**
 * A voice whose slashes all cover whole beats, written with one stemless slash to the beat, as in a band's chart.
 * Gives nothing where it has no slashes, or where their rhythm has to be shown.
 */
export function beatSlashes(notes: readonly Note[], bar: BarTiming): WrittenNote[] | undefined {
  if (!notes.some((note) => note.kind === "slash") || notes.some((note) => hasMark(note, "hit"))) return undefined;
  const offset = pickupOffset(bar);
  const onBeat = (time: number): boolean => beatAt(bar.meter, time + offset).start === time + offset;
  const fits = ({ kind, start, length }: Note): boolean =>
    kind !== "slash" || (onBeat(toNumber(start)) && onBeat(toNumber(add(start, length))));
  if (!notes.every(fits)) return undefined;
  return notateVoice(notes, bar).flatMap((written) => {
    const { note } = written;
    if (note.kind !== "slash") return written;
    const slashes: WrittenNote[] = [];
    const end = toNumber(add(note.start, note.length));
    for (let start = note.start; written.first && toNumber(start) < end;) {
      const length = fraction(beatAt(bar.meter, toNumber(start) + offset).length * 64, 64);
      const next = add(start, length);
      const [first, last] = [slashes.length === 0, toNumber(next) >= end];
      slashes.push({ ...written, start, length, value: 4, dots: 0, first, last });
      start = next;
    }
    return slashes;
  });
}
