// Who can be heard alone: each part, each named staff, each voice of a choir that shares a staff, and each of the band.
import { add, compare } from "../music/fraction.ts";
import { strumsOf, type Note, type Score, type Staff } from "../score/index.ts";
import { givesWayToBand, hasNote, lineupOf, stylesByBar, type BandPlayer } from "./band/lineup.ts";
import type { MutableNote } from "./performance.ts";

export interface Performers {
  /** No two are alike. */
  readonly names: readonly string[];
  /** For each staff, an index of `names`, or two where voices share it. */
  readonly ofStaff: readonly (readonly [upper: number, lower?: number])[];
  readonly band: readonly { readonly player: BandPlayer; readonly performer: number }[];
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

/** The performers of a score, from the top staff down, and then the band. */
export function performersOf(score: Score): Performers {
  const { staves } = score;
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
  const band = lineupOf(score).map((player) => ({ player, performer: addName(`Band ${player}`) }));
  return { names, ofStaff, band };
}

/** The performers who have nothing to play, because the band has taken over all their chords. */
export function replacedPerformers(score: Score, { ofStaff }: Performers): number[] {
  if (!stylesByBar(score).every(Boolean) || strumsOf(score).length > 0) return [];
  const isReplaced = (staff: Staff, index: number): boolean =>
    givesWayToBand(staff) &&
    score.bars.every(({ staves }) => staves[index]?.setting.pattern === "block") &&
    !hasNote(score, index, ({ heads, chord }) => heads.length > 0 && !chord);
  const playing = score.staves.flatMap((staff, index) => (isReplaced(staff, index) ? [] : (ofStaff[index] ?? [])));
  return ofStaff.flatMap(([performer]) => (playing.includes(performer) ? [] : performer));
}

/** The performers who sing a line of their own. In a score with no singers, all who have notes but the band. */
export function singersOf(score: Score, performers: Performers): number[] {
  const { ofStaff } = performers;
  const sounding = [...score.staves.keys()].filter((staff) => hasNote(score, staff, ({ heads }) => heads.length > 0));
  const sings = (staff: number): boolean =>
    score.staves[staff]?.options.instrument?.family === "voice" ||
    ofStaff[staff]?.length === 2 ||
    hasNote(score, staff, ({ lyrics, chord }) => lyrics !== undefined && !chord);
  const staves = sounding.some(sings) ? sounding.filter(sings) : sounding;
  return [...new Set(staves.flatMap((staff) => ofStaff[staff]?.flatMap((performer) => performer ?? []) ?? []))];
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
