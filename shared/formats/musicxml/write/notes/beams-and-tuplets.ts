// The beams and tuplets of one voice of a bar, as what each of its notes says of them.
import {
  beamGroups,
  breaksInnerBeams,
  flagCount,
  hooksForwards,
  noteValueOf,
  type BarTiming,
  type WrittenNote,
} from "../../../../engrave/index.ts";
import { add, fraction, multiply, toNumber, ZERO } from "../../../../music/fraction.ts";
import { groupBy, range } from "../../../../util/lists.ts";
import { NOTE_TYPES } from "../../names.ts";
import { joined, leaf, tag, wrapped } from "../xml.ts";

function beamAt(level: number, group: readonly WrittenNote[], at: number): string {
  const [before, written, after] = [group[at - 1], group[at] as WrittenNote, group[at + 1]];
  const joins = (a: WrittenNote | undefined, b: WrittenNote | undefined): boolean =>
    !!a &&
    !!b &&
    (level === 1 || (Math.min(flagCount(a.value), flagCount(b.value)) >= level && !breaksInnerBeams(a, b)));
  const [left, right] = [joins(before, written), joins(written, after)];
  if (left || right) return left && right ? "continue" : left ? "end" : "begin";
  return !before || (after && hooksForwards(written)) ? "forward hook" : "backward hook";
}

/** The `<beam>` elements of each value that has any. */
export function beamsOf(voice: readonly WrittenNote[], bar: BarTiming, overRests: boolean): Map<WrittenNote, string> {
  const beams = new Map<WrittenNote, string>();
  for (const indexes of beamGroups(voice, bar, overRests)) {
    const group = indexes.flatMap((index) => voice[index] ?? []);
    for (const passed of voice.slice(indexes[0], indexes.at(-1)))
      if (passed.note.kind === "rest") beams.set(passed, leaf("beam", "continue", { number: 1 }));
    group.forEach((written, at) => {
      const levels = range(1, flagCount(written.value) + 1);
      beams.set(written, joined(levels.map((number) => leaf("beam", beamAt(number, group, at), { number }))));
    });
  }
  return beams;
}

export interface TupletMarkup {
  /** Its `<time-modification>`. */
  readonly ratio: string;
  /** The start or stop of the group, or both. */
  readonly ends: string;
}

export function tupletsOf(voice: readonly WrittenNote[]): Map<WrittenNote, TupletMarkup> {
  const members = new Map<WrittenNote, TupletMarkup>();
  for (const [tuplet, group] of groupBy(voice, (one) => one.tuplet)) {
    if (!tuplet) {
      const ratio = wrapped("time-modification", leaf("actual-notes", 2), leaf("normal-notes", 1));
      for (const written of group) if (written.alternation) members.set(written, { ratio, ends: "" });
      continue;
    }
    const { actual, normal } = tuplet;
    const length = group.reduce((sum, one) => add(sum, one.length), ZERO);
    // The value that the group's number counts, which a reader cannot tell from notes of mixed lengths.
    const unit = noteValueOf(toNumber(multiply(length, fraction(1, normal))));
    group.forEach((written, at) => {
      const differs = unit && (unit.value !== written.value || unit.dots !== written.dots);
      const ratio = wrapped(
        "time-modification",
        leaf("actual-notes", written.alternation ? 2 * actual : actual),
        leaf("normal-notes", normal),
        differs && leaf("normal-type", NOTE_TYPES.get(unit.value)) + tag("normal-dot").repeat(unit.dots),
      );
      const start = at === 0 && tag("tuplet", { type: "start" });
      const stop = at === group.length - 1 && tag("tuplet", { type: "stop" });
      members.set(written, { ratio, ends: joined([start, stop]) });
    });
  }
  return members;
}
