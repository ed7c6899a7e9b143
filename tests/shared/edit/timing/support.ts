import { toNumber } from "../../../../shared/music/fraction.ts";
import { barOrder } from "../../../../shared/perform/index.ts";
import { readScore } from "../../../../shared/score/reader.ts";

/** How long each chord sounds, in whole notes and in the order played. */
export function chordLengths(text: string): number[] {
  const { bars } = readScore(text).score;
  const lengths: number[] = [];
  for (const { chord, continued, length } of barOrder(bars).flatMap((bar) => bars[bar]!.staves[0]!.voices[0]!))
    if (chord) lengths.push((continued ? lengths.pop()! : 0) + toNumber(length));
  return lengths;
}
