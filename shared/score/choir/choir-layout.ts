// Decides which staves a choir is printed on. It needs no bars.
import type { Clef } from "../../music/clef.ts";
import { isHigh, VOICE_TYPES, type ChoirStaff, type Singer } from "./find-choir.ts";

/** A singer, and where their notes are typed. */
export interface TypedSinger extends Singer {
  readonly staff: number;
  /** On a staff of two singers: 0 for the upper, and 1 for the lower. */
  readonly half?: number;
}

/** A staff that is printed for some of the choir. */
export interface PrintedStaff {
  readonly singers: readonly TypedSinger[];
  readonly clef: Clef;
}

const typedSingers = ({ staff, singers }: ChoirStaff): TypedSinger[] =>
  singers.map((singer, half) => ({ ...singer, staff, ...(singers.length > 1 && { half }) }));

/** The clef of its lowest singer. */
const staffFor = (singers: readonly TypedSinger[]): PrintedStaff => ({
  singers,
  clef: VOICE_TYPES[singers.at(-1)?.type ?? "Soprano"].clef,
});

export const openLayout = (choir: readonly ChoirStaff[]): PrintedStaff[] =>
  choir.flatMap(typedSingers).map((singer) => staffFor([singer]));

/** Two high or two low singers share a staff. Of three, the two of one type do. */
export function closedLayout(choir: readonly ChoirStaff[]): PrintedStaff[] {
  const waiting = choir.map(typedSingers);
  const staves: PrintedStaff[] = [];
  for (let own = waiting.shift(); own; own = waiting.shift()) {
    const [upper, lower, third, fourth] = [own, ...waiting].map((one) => (one.length === 1 ? one[0] : undefined));
    const isBeside = (other: Singer | undefined): boolean => Boolean(upper && other && isHigh(upper) === isHigh(other));
    const isOddOneOut = lower?.type === third?.type && upper?.type !== lower?.type && !isBeside(fourth);
    staves.push(staffFor(isBeside(lower) && !isOddOneOut ? [...own, ...(waiting.shift() ?? [])] : own));
  }
  return staves;
}

/** The right hand plays the high voices and the left the low. A choir of one kind is halved. */
export function reductionLayout(choir: readonly ChoirStaff[]): PrintedStaff[] {
  const all = choir.flatMap(typedSingers);
  const [high, low] = [all.filter(isHigh), all.filter((singer) => !isHigh(singer))];
  if (high.length > 0 && low.length > 0) return [staffFor(high), { singers: low, clef: "bass" }];
  const half = Math.ceil(all.length / 2);
  return [staffFor(all.slice(0, half)), staffFor(all.slice(half))];
}

/** "Alto 2" for one singer, and "S. A." or "T. 1/2" for two. */
export function nameOf([upper, lower]: readonly Singer[]): string {
  if (!upper || !lower) return [upper?.type, upper?.number].filter(Boolean).join(" ");
  const short = ({ type }: Singer): string => VOICE_TYPES[type].short;
  if (upper.type === lower.type) return `${short(upper)} ${upper.number ?? 1}/${lower.number ?? 2}`;
  return [upper, lower].map((singer) => short(singer) + (singer.number ?? "")).join(" ");
}
