// Gives the voices of a staff their stems and beams, out of each other's way.
import { compare, toNumber } from "../../music/fraction.ts";
import type { StaffBar } from "../../score/index.ts";
import type { ScoreFonts } from "../ink/score-fonts.ts";
import { beamGroups } from "../notation/beam-groups.ts";
import type { CrossedBar } from "../notation/cross-staff.ts";
import type { BarTiming } from "../notation/rhythm.ts";
import { bottomHead, isRest, isTied, TIE_REACH, topHead, type PrintedNote } from "./printed-note.ts";
import {
  addBeam,
  addCrossStem,
  addStem,
  beamRange,
  pointsUp,
  setDirection,
  type Beam,
  type HeightRange,
} from "./stems.ts";

/** The heights that a clef or key in the middle of a bar may cover. */
const SIGNATURE: HeightRange = [-21, 54];

/** Whether a beam of full size passes over any of the columns `from` to `to`. */
export const passesOver = ({ notes }: Beam, from: number, to: number): boolean =>
  notes[0]?.grace === false && notes[0].column <= to && (notes.at(-1)?.column ?? 0) >= from;

/** The heights of a note's heads, with room for accidentals, and of its flag or small beam. */
function noteRange(printed: PrintedNote): HeightRange {
  const rest = isRest(printed) ? printed.heads[0] : undefined;
  if (rest) return [rest.y + rest.ink.top - 4, rest.y + rest.ink.bottom + 4];
  const flagged = printed.written.value >= 8 && (!printed.beamed || printed.grace);
  const tip = (flagged ? printed.tip : undefined) ?? topHead(printed);
  return [Math.min(topHead(printed) - 19, tip - 2), Math.max(bottomHead(printed) + 19, tip + 2)];
}

/** The heights at which other things stand while a group lasts. */
function inTheWay(
  bar: StaffBar,
  group: readonly PrintedNote[],
  voices: readonly PrintedNote[][],
  beams: readonly Beam[],
): HeightRange[] {
  const [first, last] = [group[0], group.at(-1)];
  if (!first || !last || first.grace) return [];
  const during = (one: PrintedNote): boolean => one.column >= first.column && one.column <= last.column;
  const before = (one: PrintedNote): boolean => one.grace && one.column === first.column;
  const ranges = voices
    .flat()
    .filter(
      (one) =>
        during(one) &&
        !one.unseen &&
        !before(one) &&
        !group.includes(one) &&
        (!isRest(one) || one.voice === first.voice),
    )
    .map(noteRange);
  for (const beam of beams)
    if (passesOver(beam, first.column, last.column)) ranges.push([beamRange(beam)[0] - 3, beamRange(beam)[1] + 3]);
  const changes = bar.changes.some(
    ({ start }) => compare(start, first.written.start) > 0 && compare(start, last.written.start) <= 0,
  );
  return changes ? [...ranges, SIGNATURE] : ranges;
}

/** Moves a rest that a beam passes over to the height of the beam's notes, by whole spaces. */
function moveRestUnderBeam({ heads: [rest] }: PrintedNote, group: readonly PrintedNote[]): void {
  if (!rest) return;
  const up = group[0]?.up;
  const near = up ? Math.min(...group.map(topHead)) : Math.max(...group.map(bottomHead));
  const y = Math.round(near / 10) * 10;
  rest.y = up ? Math.min(40, Math.max(rest.y, y)) : Math.max(0, Math.min(rest.y, y - 10));
}

const startOf = ({ written }: PrintedNote): number => toNumber(written.start);
const endOf = (printed: PrintedNote): number => startOf(printed) + toNumber(printed.written.length) - 1e-9;

/** What the other voices print while some notes of one voice last. */
function simultaneousNotes(notes: readonly PrintedNote[], voices: readonly PrintedNote[][]): PrintedNote[] {
  const [first, last] = [notes[0] as PrintedNote, notes.at(-1) as PrintedNote];
  const [start, end] = [startOf(first), last.grace ? startOf(last) + 1e-9 : endOf(last)];
  return voices.flatMap((voice, index) =>
    index === first.voice
      ? []
      : voice.filter((one) => one.heads.length > 0 && startOf(one) < end && endOf(one) > start),
  );
}

const middleOf = (notes: readonly PrintedNote[]): number =>
  notes.reduce((sum, printed) => sum + topHead(printed) + bottomHead(printed), 0) / notes.length;

/** The heights of the notes that began before a column and still sound at it, with their ties and legato slurs. */
export function heldNoteRanges(voices: readonly PrintedNote[][], column: number): HeightRange[] {
  return voices.flatMap((voice): HeightRange[] => {
    const printed = voice.findLast((one) => one.column <= column);
    if (!printed || printed.column === column || isRest(printed)) return [];
    const next = voice[voice.indexOf(printed) + 1];
    if (next?.legato === "to")
      return [
        [
          Math.min(topHead(printed), topHead(next)) - TIE_REACH,
          Math.max(bottomHead(printed), bottomHead(next)) + TIE_REACH,
        ],
      ];
    const [above, below] = !isTied(printed) ? [3, 3] : printed.up ? [TIE_REACH, 3] : [3, TIE_REACH];
    return [[topHead(printed) - above, bottomHead(printed) + below]];
  });
}

/** Whether each voice points up. They take turns, but a later one under the second points down, and over the first up. */
function sidesOf(voices: readonly PrintedNote[][]): boolean[] {
  const middles = voices.length > 2 ? voices.map((voice) => middleOf(voice.filter((one) => !isRest(one)))) : [];
  const [first = NaN, second = NaN] = middles;
  return voices.map((_, index) => {
    const middle = index < 2 ? NaN : (middles[index] ?? NaN);
    return middle < first || (index % 2 === 0 && !(middle > second));
  });
}

/** Where all the voices that sound would point one way, the higher one points up. */
function pointsUpAmong(
  notes: readonly PrintedNote[],
  others: readonly PrintedNote[],
  sides: readonly boolean[],
): boolean {
  const voice = notes[0]?.voice ?? 0;
  if (others.some((one) => sides[one.voice] !== sides[voice])) return sides[voice] ?? true;
  const lower = [...notes, ...others].some(isRest) ? 0 : middleOf(notes) - middleOf(others);
  return (lower || voice - (others[0]?.voice ?? 0)) < 0;
}

/** The parts of a beamed group that keep to one staff. */
function splitByStaff(group: readonly number[], voice: readonly PrintedNote[]): number[][] {
  const runs: number[][] = [];
  group.forEach((index, at) => {
    if (voice[index]?.offset === voice[group[at - 1] ?? -1]?.offset) runs.at(-1)?.push(index);
    else runs.push([index]);
  });
  return runs.filter((run) => run.length > 1);
}

/**
 * Gives every note a direction and a stem, but for the slashes of the `stemless` voices. Returns the beams,
 * and the groups whose beams lie between two staves.
 */
export function addStemsAndBeams(
  fonts: ScoreFonts,
  bar: CrossedBar,
  timing: BarTiming,
  voices: readonly PrintedNote[][],
  stemless: readonly boolean[],
  shared: boolean,
): { beams: Beam[]; crossBeams: PrintedNote[][] } {
  const crossBeams: PrintedNote[][] = [];
  const groups: PrintedNote[][] = [];
  const sides = shared ? sidesOf(voices.slice(0, bar.voices.length)) : [];
  for (const { from } of bar.guests ?? []) sides.push(from < 0);
  let crowded = shared || bar.changes.length > 0;
  voices.forEach((voice, index) => {
    const direction = (notes: readonly PrintedNote[]): boolean => {
      const others = shared ? simultaneousNotes(notes, voices) : [];
      for (const printed of notes) printed.shared = others.length > 0;
      if (others.length > 0) return pointsUpAmong(notes, others, sides);
      const note = notes[0]?.written.note;
      return note?.grace === true || note?.kind === "slash" || bar.setting.clef === "percussion" || pointsUp(notes);
    };
    const written = voice.map((printed) => printed.written);
    // A singer breathes at a rest.
    const overRests = !shared && !written.some(({ note }) => note.lyrics);
    const guest = bar.guests?.[index - bar.voices.length];
    const isBlocked = guest
      ? bar.blocked?.includes(guest.from)
      : voice.some(({ offset }) => bar.blocked?.includes(offset));
    const whole = beamGroups(written, timing, overRests);
    for (const indexes of isBlocked ? whole.flatMap((group) => splitByStaff(group, voice)) : whole) {
      const group = indexes.map((at) => voice[at] as PrintedNote);
      const highest = Math.min(...group.map(({ offset }) => offset));
      if (group.some(({ offset }) => offset !== highest)) {
        for (const printed of group) if (!printed.unseen) addCrossStem(printed, printed.offset !== highest);
        crossBeams.push(group);
        continue;
      }
      if (group.some(({ unseen }) => unseen)) continue;
      const up = direction(group);
      for (const printed of group) {
        setDirection(printed, up);
        printed.beamed = true;
      }
      const [start = 0, end = 0] = [indexes[0], indexes.at(-1)];
      if (end - start >= indexes.length) {
        for (const rest of voice.slice(start, end).filter(isRest)) moveRestUnderBeam(rest, group);
        crowded = true;
      }
      // The beams of grace notes are set first, for the others to clear.
      if (!group[0]?.grace) groups.push(group);
      else groups.unshift(group);
    }
    for (const printed of voice) {
      crowded ||= printed.grace;
      if (printed.beamed) continue;
      setDirection(printed, direction([printed]));
      if (!(stemless[index] && printed.written.note.kind === "slash")) addStem(fonts, printed);
    }
  });
  const beams: Beam[] = [];
  for (const group of groups) beams.push(addBeam(group, crowded ? inTheWay(bar, group, voices, beams) : []));
  return { beams, crossBeams };
}
