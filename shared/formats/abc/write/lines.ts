// Says where the lines of the text start.
import type { Note } from "../../../score/index.ts";
import type { BarFrame } from "./bar-lines.ts";

const BARS_PER_LINE = 4;

/** The index of the first bar of each line. A pickup is not counted. */
export function lineStarts(frames: readonly BarFrame[]): number[] {
  let count = 0;
  return frames.flatMap(({ bar }, at) => {
    const starts =
      at === 0 || count >= BARS_PER_LINE || bar.textBefore || bar.section || frames[at - 1]?.bar.breakAfter;
    count = (starts ? 0 : count) + (bar.pickup ? 0 : 1);
    return starts ? at : [];
  });
}

/**
 * Those of `starts` that a voice with words can use. A player complains if it comes to the end of a line with no new
 * note since the start of that line, or since a jump into it.
 */
export function sungLineStarts(
  starts: readonly number[],
  frames: readonly BarFrame[],
  bars: readonly Note[][],
): number[] {
  const timed = bars.flat().filter(({ grace }) => !grace);
  const struck = new Set(timed.filter(({ heads }, at) => heads[0] && !timed[at - 1]?.heads.some(({ tie }) => tie)));
  const isSung = bars.map((notes, at) => !frames[at]?.bar.ending && notes.some((note) => struck.has(note)));
  const [wanted, lastSung] = [new Set(starts), isSung.lastIndexOf(true)];
  let hasNote = false;
  return frames.flatMap((_, at) => {
    if (frames[at - 1]?.closing.endsWith(":")) hasNote = false;
    const startsLine = at === 0 || (hasNote && wanted.has(at) && at <= lastSung);
    hasNote = (hasNote && !startsLine) || Boolean(isSung[at]);
    return startsLine ? at : [];
  });
}
