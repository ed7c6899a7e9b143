// The keys that a song can be moved to, by how they sound. A capo or `transpose` makes that differ from what is typed.
import { intervalFrom, tonicOf, transposeKey, type Key } from "../../music/pitch/key.ts";
import { pitchClass } from "../../music/pitch/pitch.ts";
import type { Reading } from "../../score/index.ts";
import { range as integers } from "../../util/lists.ts";
import type { TextRange } from "../edits.ts";
import { openingKeyOf } from "./transpose.ts";

export interface KeyChoice {
  readonly sounding: Key;
  readonly typed: Key;
}

export interface KeyChoices {
  readonly current: KeyChoice;
  /** In the song's mode, from the one that sounds in C upwards. */
  readonly choices: readonly KeyChoice[];
  /** The semitones by which each of these puts the sound above the text. */
  readonly capo: number;
  readonly transpose: number;
}

export function keyChoices(reading: Reading, range?: TextRange): KeyChoices | undefined {
  const opening = openingKeyOf(reading, range);
  if (!opening) return undefined;
  const { key, capo, transpose } = opening;
  const above = capo + transpose;
  const choiceOf = (typed: Key): KeyChoice => ({ typed, sounding: transposeKey(typed, intervalFrom(typed, above)) });
  // F# and Gb are both offered, unless they would be two buttons with one name.
  const keys =
    above % 12 === 0
      ? integers(-6, 7).map((fifths) => ({ ...key, fifths }))
      : integers(0, 12).map((semitones) => transposeKey(key, intervalFrom(key, semitones)));
  const height = ({ sounding }: KeyChoice): number => pitchClass(tonicOf(sounding));
  return { current: choiceOf(key), choices: keys.map(choiceOf).sort((a, b) => height(a) - height(b)), capo, transpose };
}
