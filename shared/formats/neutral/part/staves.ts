// Decides which staff each note is written on. A voice stays on one, and marks the notes that are printed on another.
import { cheapest, groupBy } from "../../../util/lists.ts";
import type { Losses } from "../../losses.ts";
import { withGraces, type NeutralHead, type NeutralNote, type NeutralPart, type PlacedSign } from "../form.ts";
import { byTime, groupByBar, soundOf, timeOf } from "../time.ts";
import { previousTied } from "./ties.ts";

/** Puts a voice that crosses within a bar on its own staff, so that its beams and slurs stay whole. */
export function keepVoicesOnOneStaff(part: NeutralPart): void {
  if (part.staves.length < 2) return;
  for (const voice of groupBy(part.notes, (note) => note.voiceId).values()) {
    const [home] = cheapest([...groupBy(voice, ({ staff }) => staff)], ([, notes]) => -notes.length);
    for (const notes of groupByBar(voice).values()) {
      const used = [...new Set(notes.map(({ staff }) => staff))];
      // Some files number the voices of each staff from 1: a voice that goes back in time is two voices.
      if (used.length < 2 || notes.some((note, at) => at > 0 && byTime(notes[at - 1] as NeutralNote, note) > 0))
        continue;
      if (notes.length === used.length && notes.every(({ start }) => start.n === 0)) continue;
      for (const note of notes) note.stem = undefined;
      const staff = [home, ...used].find((one) => used.every((other) => Math.abs(other - one) <= 1));
      for (const note of notes) note.staff = staff ?? note.staff;
    }
  }
  for (const note of part.notes.toSorted(byTime)) note.staff = previousTied(note)?.staff ?? note.staff;
}

/** Marks the notes that are written on one staff and printed on the next. */
export function markCrossings(drawnOn: ReadonlyMap<NeutralNote, number>, losses: Losses): void {
  for (const [note, staff] of drawnOn) {
    if (note.kind === "silence" || staff === note.staff) continue;
    if (Math.abs(staff - note.staff) === 1) note.marks.push(staff < note.staff ? "up" : "down");
    else losses.add("notes that cross more than one staff stay with their voice");
  }
}

const isClefOrKey = (sign: PlacedSign, staff: number): boolean =>
  sign.staff === staff && (sign.type === "clef" || sign.type === "key");

/** Words go under a staff's first voice, so a second voice that sings in a rhythm of its own gets a staff to itself. */
export function separateSingers(part: NeutralPart, losses: Losses): void {
  for (let staff = part.staves.length - 1; staff >= 0; staff--) {
    const own = part.notes.filter((note) => note.staff === staff);
    const sung = own.filter(({ lyrics, kind }) => lyrics.length > 0 && kind === "note");
    const [first, ...others] = [...groupBy(sung, ({ voiceId }) => voiceId)].sort(([a], [b]) => Number(a) - Number(b));
    if (!first || others.length === 0) continue;
    const bars = new Set(first[1].map(({ bar }) => bar));
    const times = new Set(own.filter(({ voiceId, kind }) => voiceId === first[0] && kind === "note").map(timeOf));
    for (const [voice, notes] of others.slice(0, 3).reverse()) {
      const unmatched = notes.filter((note) => bars.has(note.bar) && !times.has(timeOf(note)));
      // A few small notes for another verse are not a singer.
      if (unmatched.length === 0 || (unmatched.length < 8 && notes.length < first[1].length / 4)) continue;
      for (const one of [...withGraces(part.notes), ...part.signs]) if (one.staff > staff) one.staff++;
      for (const note of withGraces(own)) if (note.voiceId === voice) note.staff = staff + 1;
      const settings = part.signs.filter((sign) => isClefOrKey(sign, staff));
      part.signs = part.signs.concat(settings.map((sign) => ({ ...sign, staff: staff + 1 })));
      part.staves.splice(staff + 1, 0, { ...part.staves[staff] });
      losses.add("voices with words of their own were given their own staves");
    }
  }
}

const headsOn = ({ notes }: NeutralPart, staff: number): NeutralHead[] =>
  notes.flatMap((note) => (note.staff === staff ? note.heads : []));

const musicOf = (heads: readonly NeutralHead[]): string => heads.map(soundOf).sort().join();

/** Tab may be written an octave from the staff that it repeats. */
function countOthers(heads: readonly NeutralHead[], above: readonly NeutralHead[]): number {
  const inAnyOctave = (head: NeutralHead): string => soundOf({ ...head, midi: head.midi % 12 });
  const known = new Set(above.map(inAnyOctave));
  return heads.filter((head) => !known.has(inAnyOctave(head))).length;
}

/** A staff that repeats the one above it, or says that it does, is folded into that one: as its `tab`, if it is tab. */
export function foldTabs(part: NeutralPart, losses: Losses): void {
  for (let staff = part.staves.length - 1; staff > 0; staff--) {
    const clefs = part.signs.filter((sign) => sign.type === "clef").filter((sign) => sign.staff === staff);
    const isTab = clefs.length > 0 && clefs.every(({ clef }) => clef === "tab");
    const { doublesAbove, tuning } = part.staves[staff] ?? {};
    if (!isTab && !doublesAbove) continue;
    const [above, fretted] = [headsOn(part, staff - 1), headsOn(part, staff)];
    if (doublesAbove ? above.length === 0 && fretted.length > 0 : musicOf(above) !== musicOf(fretted)) continue;
    losses.add("notes that only an alternate staff has were left out", countOthers(fretted, above));
    losses.add("alternate staves that are not tab were left out", Number(!isTab));
    const strings = new Map(fretted.map((head) => [soundOf(head), head.string]));
    for (const head of above) head.string = strings.get(soundOf(head));
    part.staves.splice(staff, 1);
    if (isTab) Object.assign(part.staves[staff - 1] ?? {}, { tab: true, tuning });
    part.notes = part.notes.filter((note) => note.staff !== staff);
    part.signs = part.signs.filter((sign) => !isClefOrKey(sign, staff));
    for (const one of [...withGraces(part.notes), ...part.signs]) if (one.staff >= staff) one.staff--;
  }
}
