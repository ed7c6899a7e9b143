// The beams and tuplets of one voice of a bar, as what each of its notes says of them.
import {
  beamGroups,
  breaksInnerBeams,
  flagCount,
  hooksForwards,
  noteValueOf,
  type BarTiming,
  type Tuplet,
  type WrittenNote,
} from "../../../../engrave/index.ts";
import { add, fraction, multiply, toNumber, ZERO } from "../../../../music/fraction.ts";
import { NOTE_TYPES } from "../../names.ts";
import { joined, leaf, tag } from "../xml.ts";

function beamAt(
  level: number,
  before: WrittenNote | undefined,
  written: WrittenNote,
  after: WrittenNote | undefined,
): string {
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
      const levels = Array.from({ length: flagCount(written.value) }, (_, level) =>
        leaf("beam", beamAt(level + 1, group[at - 1], written, group[at + 1]), { number: level + 1 }),
      );
      beams.set(written, joined(levels));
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
  const groups = new Map<Tuplet, WrittenNote[]>();
  for (const one of voice) if (one.tuplet) groups.set(one.tuplet, [...(groups.get(one.tuplet) ?? []), one]);
  const members = new Map<WrittenNote, TupletMarkup>();
  for (const [{ actual, normal }, group] of groups) {
    const length = group.reduce((sum, one) => add(sum, one.length), ZERO);
    // The value that the group's number counts, which a reader cannot tell from notes of mixed lengths.
    const unit = noteValueOf(toNumber(multiply(length, fraction(1, normal))));
    group.forEach((written, at) => {
      const differs = unit && (unit.value !== written.value || unit.dots !== written.dots);
      const ratio = tag(
        "time-modification",
        {},
        leaf("actual-notes", actual),
        leaf("normal-notes", normal),
        differs && leaf("normal-type", NOTE_TYPES.get(unit.value)) + tag("normal-dot").repeat(unit.dots),
      );
      const ends = [
        at === 0 && tag("tuplet", { type: "start" }),
        at === group.length - 1 && tag("tuplet", { type: "stop" }),
      ];
      members.set(written, { ratio, ends: joined(ends) });
    });
  }
  return members;
}
