// Song sites give the key that sounds, over the shapes that are played under a capo.
import { intervalFrom, transposeKey, type Key } from "../../../music/pitch/key.ts";
import { fifthsOf } from "../../../music/pitch/pitch.ts";
import type { Options, ParsedLine } from "../../../syntax/index.ts";

/** How many of the chords have all their first three tones in a key, however they are spelt. */
function chordsInKey(lines: readonly ParsedLine[], { fifths }: Key): number {
  const chords = lines.flatMap(({ kind, content }) => (kind === "chords" ? (content.music?.chords?.chords ?? []) : []));
  const inScale = (tone: number): boolean => (((tone - fifths + 1) % 12) + 12) % 12 < 7;
  return chords.filter(({ chord }) => chord.tones.slice(0, 3).map(fifthsOf).every(inScale)).length;
}

/** The key that the chords are typed in: G for `Key: Bb` and `Capo 3`, if they fit G better than B flat. */
export function keyOfShapes({ key, capo }: Options, lines: readonly ParsedLine[]): Options["key"] {
  if (key === "auto" || capo === 0 || !lines.some(({ content }) => content.scan.website?.options.key === key))
    return key;
  const lower = transposeKey(key, intervalFrom(key, -capo));
  return chordsInKey(lines, lower) > chordsInKey(lines, key) ? lower : key;
}
