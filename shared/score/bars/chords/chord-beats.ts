// Gives the chords of a line the lengths that its `!beats` has for them.
import { divide, fraction, type Fraction } from "../../../music/fraction.ts";
import type { Meter } from "../../../music/meter.ts";
import {
  flattenGroups,
  warning,
  type Phrase,
  type Place,
  type Problem,
  type TypedSound,
} from "../../../syntax/index.ts";
import { counted } from "../../../util/counted.ts";

export const hasOwnLength = (sound: TypedSound): boolean => sound.length !== undefined || sound.doublings !== 0;

/** A chord's length in a meter, unless the line gives it no beats. */
export type ChordBeats = (chord: TypedSound, meter: Meter) => Fraction | undefined;

/** The numbers go in turn to the chords that have no length of their own. */
export function chordBeatsOf({ items, beats }: Phrase, problems: Problem[]): ChordBeats | undefined {
  if (!beats) return undefined;
  const { counts, place } = beats;
  const chords = flattenGroups(items).filter((item) => item.type === "chord" && !hasOwnLength(item));
  const slip = counts.includes(undefined)
    ? "a chord's beats must be a number above 0"
    : counts.length !== chords.length &&
      `this line has ${counted(chords.length, "chord")} to time, and ${counted(counts.length, "number")}`;
  if (slip) problems.push(warning("bad-beats", place, slip, "give each chord one number, as in !beats 4 2.5 1.5"));
  const byPlace = new Map<Place, Fraction | undefined>(chords.map((chord, at) => [chord.place, counts[at]]));
  return (chord, { unit }) => {
    const count = byPlace.get(chord.place);
    return count && divide(count, fraction(unit));
  };
}
