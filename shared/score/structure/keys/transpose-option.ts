// What `transpose` comes to, whether it gives semitones or names a key.
import { intervalFrom, semitonesBetween, tonicOf, transposeKey, type Key } from "../../../music/pitch/key.ts";
import { fifthsOf, type Interval } from "../../../music/pitch/pitch.ts";
import type { Options } from "../../../syntax/index.ts";

/** A song keeps its mode. A major one that is sent to a minor key takes that key's signature, and any other its tonic. */
const signatureFor = (from: Key, named: Key): number =>
  from.mode === "major" ? named.fifths : from.fifths + fifthsOf(tonicOf(named)) - fifthsOf(tonicOf(from));

/** The key that is heard when music in `key` is played under a capo. */
export const keyUnderCapo = (key: Key, capo: number): Key =>
  capo === 0 ? key : transposeKey(key, intervalFrom(key, capo));

/** Works out the semitones of `transpose`: from the sounding key `from` where it names a key, and with any shift added. */
export function countTranspose<Some extends Partial<Options>>(
  options: Some,
  from: Key,
  shift = options.keyShift ?? 0,
): Some {
  const { transpose, transposeTo } = options;
  if (transpose === undefined || (!transposeTo && shift === 0)) return options;
  const own = transposeTo ? semitonesBetween(from, { ...from, fifths: signatureFor(from, transposeTo) }) : transpose;
  return { ...options, transpose: own + shift };
}

/** The interval that moves a key by some semitones. If they lead to the key that `transpose` names, it is spelled so. */
export function intervalUnder({ transposeTo }: Options, key: Key, semitones: number): Interval {
  const usual = intervalFrom(key, semitones);
  const wanted = transposeTo ? signatureFor(key, transposeTo) : Infinity;
  const isNamed = Math.abs(wanted) <= 7 && (transposeKey(key, usual).fifths - wanted) % 12 === 0;
  return isNamed ? { fifths: wanted - key.fifths, semitones } : usual;
}
