// Gives the voices of a staff their stems and beams, out of each other's way.
import { compare, toNumber } from "../../music/fraction.ts";
import type { StaffBar } from "../../score/model.ts";
import type { Face } from "../ink/face.ts";
import { beamGroups } from "../notation/beams.ts";
import type { Timing } from "../notation/rhythm.ts";
import { bottomHead, isRest, isTied, TIE_REACH, topHead, type Beam, type Figure } from "./figure.ts";
import { addBeam, addStem, bandOf, pointsUp, turn, type Band } from "./stems.ts";

/** The heights that a clef or key in the middle of a bar may cover. */
const SIGNATURE: Band = [-21, 54];

/** Whether a beam of full size passes over any of the columns `from` to `to`. */
export const passesOver = ({ figures }: Beam, from: number, to: number): boolean =>
  figures[0]?.size === 1 && figures[0].column <= to && (figures.at(-1)?.column ?? 0) >= from;

/** The heights of a figure's heads, with room for accidentals, and of its flag or small beam. */
function bandOfFigure(figure: Figure): Band {
  const rest = isRest(figure) ? figure.heads[0] : undefined;
  if (rest) return [rest.y + rest.ink.top - 4, rest.y + rest.ink.bottom + 4];
  const flagged = figure.written.value >= 8 && (!figure.beamed || figure.size < 1);
  const tip = (flagged ? figure.tip : undefined) ?? topHead(figure);
  return [Math.min(topHead(figure) - 19, tip - 2), Math.max(bottomHead(figure) + 19, tip + 2)];
}

/** The heights at which other things stand while a group lasts. */
function inTheWay(
  bar: StaffBar,
  group: readonly Figure[],
  voices: readonly Figure[][],
  beams: readonly Beam[],
): Band[] {
  const [first, last] = [group[0], group.at(-1)];
  if (!first || !last || first.size < 1) return [];
  const during = (one: Figure): boolean => one.column >= first.column && one.column <= last.column;
  const before = (one: Figure): boolean => one.size < 1 && one.column === first.column;
  const bands = voices
    .flat()
    .filter((one) => during(one) && !before(one) && !group.includes(one) && (!isRest(one) || one.voice === first.voice))
    .map(bandOfFigure);
  for (const beam of beams)
    if (passesOver(beam, first.column, last.column)) bands.push([bandOf(beam)[0] - 3, bandOf(beam)[1] + 3]);
  const changes = bar.changes.some(
    ({ start }) => compare(start, first.written.start) > 0 && compare(start, last.written.start) <= 0,
  );
  return changes ? [...bands, SIGNATURE] : bands;
}

/** Moves a rest that a beam passes over to the height of the beam's notes, by whole spaces. */
function tuckRest({ heads: [rest] }: Figure, group: readonly Figure[]): void {
  if (!rest) return;
  const up = group[0]?.up;
  const near = up ? Math.min(...group.map(topHead)) : Math.max(...group.map(bottomHead));
  const y = Math.round(near / 10) * 10;
  rest.y = up ? Math.min(40, Math.max(rest.y, y)) : Math.max(0, Math.min(rest.y, y - 10));
}

const startOf = ({ written }: Figure): number => toNumber(written.start);
const endOf = (figure: Figure): number => startOf(figure) + toNumber(figure.written.length) - 1e-9;

/** What the other voices print while some figures of one voice last. */
function companyOf(figures: readonly Figure[], voices: readonly Figure[][]): Figure[] {
  const [first, last] = [figures[0] as Figure, figures.at(-1) as Figure];
  const [start, end] = [startOf(first), last.size < 1 ? startOf(last) + 1e-9 : endOf(last)];
  return voices.flatMap((voice, index) =>
    index === first.voice
      ? []
      : voice.filter((one) => one.heads.length > 0 && startOf(one) < end && endOf(one) > start),
  );
}

const middleOf = (figures: readonly Figure[]): number =>
  figures.reduce((sum, figure) => sum + topHead(figure) + bottomHead(figure), 0) / figures.length;

/** The heights of the notes that began before a column and still sound at it, with their ties. */
export function heldOver(voices: readonly Figure[][], column: number): Band[] {
  return voices.flatMap((voice): Band[] => {
    const figure = voice.findLast((one) => one.column <= column);
    if (!figure || figure.column === column || isRest(figure)) return [];
    const [above, below] = !isTied(figure) ? [3, 3] : figure.up ? [TIE_REACH, 3] : [3, TIE_REACH];
    return [[topHead(figure) - above, bottomHead(figure) + below]];
  });
}

/** Whether each voice points up. They take turns, but a later one under the second points down, and over the first up. */
function sidesOf(voices: readonly Figure[][]): boolean[] {
  const middles = voices.length > 2 ? voices.map((voice) => middleOf(voice.filter((one) => !isRest(one)))) : [];
  const [first = NaN, second = NaN] = middles;
  return voices.map((_, index) => {
    const middle = index < 2 ? NaN : (middles[index] ?? NaN);
    return middle < first || (index % 2 === 0 && !(middle > second));
  });
}

/** Where all the voices that sound would point one way, the higher one points up. */
function pointsUpAmong(figures: readonly Figure[], company: readonly Figure[], sides: readonly boolean[]): boolean {
  const voice = figures[0]?.voice ?? 0;
  if (company.some((one) => sides[one.voice] !== sides[voice])) return sides[voice] ?? true;
  const lower = [...figures, ...company].some(isRest) ? 0 : middleOf(figures) - middleOf(company);
  return (lower || voice - (company[0]?.voice ?? 0)) < 0;
}

/** Turns every figure and gives it a stem, but for the slashes of the `stemless` voices. Returns the beams. */
export function stemVoices(
  face: Face,
  bar: StaffBar,
  timing: Timing,
  voices: readonly Figure[][],
  stemless: readonly boolean[],
  shared: boolean,
): Beam[] {
  const groups: Figure[][] = [];
  const sides = shared ? sidesOf(voices) : [];
  let crowded = shared || bar.changes.length > 0;
  voices.forEach((voice, index) => {
    const direction = (figures: readonly Figure[]): boolean => {
      const company = shared ? companyOf(figures, voices) : [];
      for (const figure of figures) figure.shared = company.length > 0;
      if (company.length > 0) return pointsUpAmong(figures, company, sides);
      const note = figures[0]?.written.note;
      return note?.grace === true || note?.kind === "slash" || bar.setting.clef === "percussion" || pointsUp(figures);
    };
    for (const indexes of beamGroups(
      voice.map(({ written }) => written),
      timing,
      // A singer breathes at a rest.
      !shared && !voice.some(({ written }) => written.note.lyrics),
    )) {
      const group = indexes.map((at) => voice[at] as Figure);
      const up = direction(group);
      for (const figure of group) {
        turn(figure, up);
        figure.beamed = true;
      }
      const [start = 0, end = 0] = [indexes[0], indexes.at(-1)];
      if (end - start >= indexes.length) {
        for (const rest of voice.slice(start, end).filter(isRest)) tuckRest(rest, group);
        crowded = true;
      }
      // The beams of grace notes are set first, for the others to clear.
      if (group[0]?.size === 1) groups.push(group);
      else groups.unshift(group);
    }
    for (const figure of voice) {
      crowded ||= figure.size < 1;
      if (figure.beamed) continue;
      turn(figure, direction([figure]));
      if (!(stemless[index] && figure.written.note.kind === "slash")) addStem(face, figure);
    }
  });
  const beams: Beam[] = [];
  for (const group of groups) beams.push(addBeam(group, crowded ? inTheWay(bar, group, voices, beams) : []));
  return beams;
}
