// Who can be heard alone: each part, each named staff, and each voice of a choir that shares a staff.
import { add, compare } from "../music/fraction.ts";
import type { Note, Staff } from "../score/index.ts";
import type { MutableNote } from "./performance.ts";

export interface Performers {
  /** No two are alike. */
  readonly names: readonly string[];
  /** For each staff, an index of `names`, or two where voices share it. */
  readonly ofStaff: readonly (readonly [upper: number, lower?: number])[];
}

const WOMEN = { names: ["Soprano", "Alto"], staff: /^s(?:opranos?)?\W*(?:and )?a(?:ltos?)?\W*$/i };
const MEN = { names: ["Tenor", "Bass"], staff: /^t(?:enors?)?\W*(?:and )?b(?:ass(?:es)?)?\W*$/i };

/** The two voices of a staff that names them, or that is one of a choir's two, as in a hymn book. */
function voicesOn(staff: Staff, staves: readonly Staff[]): readonly string[] | undefined {
  const named = [WOMEN, MEN].find((pair) => pair.staff.test(staff.name));
  if (named || staff.options.instrument?.family !== "voice") return named?.names;
  const [top, bottom, more] = staves.filter(({ part }) => part === staff.part);
  return top?.name === bottom?.name && !more ? (staff === top ? WOMEN : MEN).names : undefined;
}

/** The performers of a score, from the top staff down. */
export function performersOf(staves: readonly Staff[]): Performers {
  const names: string[] = [];
  const addName = (name: string): number =>
    names.push(names.includes(name) ? `${name} (${names.length + 1})` : name) - 1;
  const ofStaff = staves.map((staff, index): Performers["ofStaff"][number] => {
    const [upper, lower] = voicesOn(staff, staves) ?? [];
    if (upper && lower) return [addName(upper), addName(lower)];
    const above = staves[index - 1];
    const isSame = above?.part === staff.part && above.name === staff.name;
    return [isSame ? names.length - 1 : addName(staff.name || `Part ${staff.part + 1}`)];
  });
  return { names, ofStaff };
}

const isUnder = ({ kind, start, length }: Note, note: Note): boolean =>
  kind !== "silence" && compare(start, note.start) <= 0 && compare(note.start, add(start, length)) < 0;

/** Where only the first voice is written, its top note is the upper singer's, and a lone note is sung by both. */
function singerOf({ bar, staff, note, pitch }: MutableNote): "upper" | "lower" | "both" {
  const [first = [], ...others] = bar.bar.staves[staff]?.voices ?? [];
  if (!first.includes(note)) return "lower";
  if (others.some((voice) => voice.some((each) => isUnder(each, note)))) return "upper";
  const [top = 0, next] = note.heads.map(({ midi }) => midi).sort((a, b) => b - a);
  return next === undefined ? "both" : 2 * pitch > top + next ? "upper" : "lower";
}

/** Gives each sound its performer. A note that two sing is added again for the second. */
export function assignPerformers(sounds: MutableNote[], { ofStaff }: Performers): void {
  for (const sound of [...sounds]) {
    const [upper, lower] = ofStaff[sound.staff] ?? [0];
    sound.performer = upper;
    if (lower === undefined) continue;
    const singer = singerOf(sound);
    if (singer === "lower") sound.performer = lower;
    else if (singer === "both") sounds.push({ ...sound, performer: lower });
  }
}
