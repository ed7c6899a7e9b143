// Song sites give the key that sounds, over the shapes that are played under a capo.
import { keyPoints } from "../../../music/pitch/find-key.ts";
import { intervalFrom, transposeKey } from "../../../music/pitch/key.ts";
import type { Options, ParsedLine } from "../../../syntax/index.ts";

/** The key that the chords are typed in: G for `Key: Bb` and `Capo 3`, if they fit G better than B flat. */
export function keyOfShapes({ key, capo }: Options, lines: readonly ParsedLine[]): Options["key"] {
  if (key === "auto" || capo === 0 || !lines.some(({ content }) => content.scan.website?.options.key === key))
    return key;
  const lower = transposeKey(key, intervalFrom(key, -capo));
  const typed = lines.flatMap(({ kind, content }) => (kind === "chords" ? (content.music?.chords?.chords ?? []) : []));
  const chords = typed.map(({ chord }) => chord);
  return keyPoints(chords, lower) > keyPoints(chords, key) ? lower : key;
}
