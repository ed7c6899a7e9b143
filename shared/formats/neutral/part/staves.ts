// Decides which staff each note is written on. In the language a voice cannot cross to another staff.
import type { Clef } from "../../../music/clef.ts";
import { staffStep } from "../../../music/pitch/pitch.ts";
import { groupBy } from "../../import/group-by.ts";
import type { Losses } from "../../losses.ts";
import type { DraftNote, DraftPart } from "../draft.ts";
import { byTime, countBefore, timeOf } from "../time.ts";
import { previousTied } from "./ties.ts";

/** The middle line of each clef, in steps from C0. */
const MIDDLE_LINES: Partial<Record<Clef, number>> = {
  treble: 34,
  bass: 22,
  alto: 28,
  tenor: 26,
  treble8: 27,
  bass8: 15,
};
/** From the middle line to the third ledger line. */
const REACH = 10;

const largest = <Name, T>(groups: Map<Name, T[]>): Name | undefined =>
  [...groups].sort(([, a], [, b]) => b.length - a.length)[0]?.[0];

/** Keeps a voice that crosses within a bar on its own staff, beams and slurs whole, unless that needs many ledger lines. */
export function keepVoicesOnOneStaff(part: DraftPart, losses: Losses): void {
  if (part.staves.length < 2) return;
  const clefs = groupBy(part.signs.filter((sign) => sign.type === "clef").sort(byTime), ({ staff }) => staff);
  const fitsOn = (staff: number, note: DraftNote): boolean => {
    const own = clefs.get(staff) ?? [];
    const middle = MIDDLE_LINES[own[countBefore(own, timeOf(note) + 1e-6) - 1]?.clef ?? "treble"] ?? Infinity;
    return note.heads.every(({ pitch }) => Math.abs(staffStep(pitch) - middle) <= REACH);
  };
  for (const voice of groupBy(part.notes, (note) => note.voiceId).values()) {
    const home = largest(groupBy(voice, ({ staff }) => staff)) ?? 0;
    for (const notes of groupBy(voice, ({ bar }) => bar).values()) {
      const used = [...new Set(notes.map(({ staff }) => staff))];
      // Some files number the voices of each staff from 1: a voice that goes back in time is two voices.
      if (used.length < 2 || notes.some((note, at) => at > 0 && byTime(notes[at - 1] as DraftNote, note) > 0)) continue;
      if (notes.length === used.length && notes.every(({ start }) => start.n === 0)) continue;
      for (const note of notes) note.stem = undefined;
      const staff = [home, ...used].find((one) => notes.every((note) => note.staff === one || fitsOn(one, note)));
      if (staff === undefined) {
        losses.add("bars where a voice crosses staves have its beams and slurs cut there");
        continue;
      }
      const moved = notes.filter((note) => note.staff !== staff);
      losses.add(
        "notes that cross to another staff stay with their voice",
        moved.filter(({ heads }) => heads.length).length,
      );
      for (const note of moved) note.staff = staff;
    }
  }
  for (const note of part.notes.toSorted(byTime)) note.staff = previousTied(note)?.staff ?? note.staff;
}

/** Words go under a staff's first voice, so a second voice that sings in a rhythm of its own gets a staff to itself. */
export function separateSingers(part: DraftPart, losses: Losses): void {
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
      for (const one of [...part.notes, ...part.signs]) if (one.staff > staff) one.staff++;
      for (const note of own) if (note.voiceId === voice) note.staff = staff + 1;
      const settings = part.signs.filter(
        (sign) => sign.staff === staff && (sign.type === "clef" || sign.type === "key"),
      );
      part.signs = part.signs.concat(settings.map((sign) => ({ ...sign, staff: staff + 1 })));
      part.staves.splice(staff + 1, 0, { ...part.staves[staff] });
      losses.add("voices with words of their own were given their own staves");
    }
  }
}

const notesOn = ({ notes }: DraftPart, staff: number): DraftNote[] =>
  notes.filter((note) => note.staff === staff && note.kind === "note").sort(byTime);

const musicOf = (notes: readonly DraftNote[]): string =>
  notes
    .flatMap((note) => note.heads.map(({ midi }) => `${timeOf(note)} ${midi}`))
    .sort()
    .join();

/** Tab may be written an octave from the staff that it repeats. */
function countOthers(notes: readonly DraftNote[], above: readonly DraftNote[]): number {
  const names = (note: DraftNote): string[] => note.heads.map(({ midi }) => `${timeOf(note)} ${midi % 12}`);
  const known = new Set(above.flatMap(names));
  return notes.flatMap(names).filter((name) => !known.has(name)).length;
}

/** A staff that repeats the one above it, or says that it does, is folded into that one: as its `tab`, if it is tab. */
export function foldTabs(part: DraftPart, losses: Losses): void {
  for (let staff = part.staves.length - 1; staff > 0; staff--) {
    const clefs = part.signs.filter((sign) => sign.type === "clef").filter((sign) => sign.staff === staff);
    const isTab = clefs.length > 0 && clefs.every(({ clef }) => clef === "tab");
    const { doublesAbove, tuning } = part.staves[staff] ?? {};
    if (!isTab && !doublesAbove) continue;
    const [above, fretted] = [notesOn(part, staff - 1), notesOn(part, staff)];
    if (doublesAbove ? above.length === 0 && fretted.length > 0 : musicOf(above) !== musicOf(fretted)) continue;
    losses.add("notes that only an alternate staff has were left out", countOthers(fretted, above));
    losses.add("alternate staves that are not tab were left out", Number(!isTab));
    const strings = new Map(
      fretted.flatMap((note) => note.heads.map(({ midi, string }) => [`${timeOf(note)} ${midi}`, string])),
    );
    for (const note of above) for (const head of note.heads) head.string = strings.get(`${timeOf(note)} ${head.midi}`);
    part.staves.splice(staff, 1);
    if (isTab) Object.assign(part.staves[staff - 1] ?? {}, { tab: true, tuning });
    part.notes = part.notes.filter((note) => note.staff !== staff);
    part.signs = part.signs.filter((sign) => sign.staff !== staff || (sign.type !== "clef" && sign.type !== "key"));
    for (const one of [...part.notes, ...part.signs]) if (one.staff >= staff) one.staff--;
  }
}
