// The quick guess: every line lasts the same number of bars.
import { toNumber } from "../../music/fraction.ts";
import type { Reading } from "../../score/index.ts";
import { sumOf } from "../../util/lists.ts";
import { stepOf } from "./round-taps.ts";
import type { OpenLine, SheetChord } from "./sheet-chords.ts";
import type { ChordTime, Timing } from "./write-beats.ts";

/** Chords get equal shares if they can. Otherwise they go by their words, on the coarsest grid that has room. */
function shareLine({ chords }: OpenLine, bars: number): ChordTime[] {
  const { meter } = chords[0] as SheetChord;
  const bar = toNumber(meter.length);
  const grids = [bar, ...(meter.beats.length % 2 === 0 ? [bar / 2] : []), 1 / meter.unit, stepOf(meter)];
  const step = grids.find((one) => (bars * bar) / one >= chords.length) ?? stepOf(meter);
  const slots = Math.max(chords.length, Math.round((bars * bar) / step));
  const weights = chords.map(({ words }) => (slots % chords.length === 0 ? 1 : words.length + 4));
  let used = 0;
  return chords.map((_, index) => {
    const wanted = Math.round((slots * sumOf(weights.slice(0, index + 1), Number)) / sumOf(weights, Number));
    const count = Math.min(Math.max(wanted, used + 1), slots - (chords.length - 1 - index)) - used;
    used += count;
    return { length: count * step };
  });
}

const isSung = ({ lines }: Reading, { line }: OpenLine): boolean =>
  lines[line - 1]?.content.music?.words !== undefined ||
  lines.slice(line, line + 2).some(({ kind }, at) => kind === "lyrics" && (at === 0 || lines[line]?.kind !== "chords"));

/** Where some lines have words, those with none are left alone: an intro's line may be of any length. */
export function evenTiming(reading: Reading, lines: readonly OpenLine[], bars: number): Timing {
  const sung = lines.filter((line) => isSung(reading, line));
  return new Map((sung.length > 0 ? sung : lines).map((line) => [line, shareLine(line, bars)]));
}
