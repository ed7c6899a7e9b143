// A block of ABC in a song, as lines of notes.
import { formatFraction, subtract } from "../../../music/fraction.ts";
import { readScore, type Bar } from "../../../score/index.ts";
import type { Losses } from "../../losses.ts";
import { Refusal } from "../../refusal.ts";

/** Turns ABC into lines of text. It is passed in, so that its code only loads for a file with such a block. */
export type AbcReader = (block: string, losses: Losses) => string[] | undefined;

/** Only a song's first and last bars may be short, so a pickup gets a rest in front, and the end a double bar line. */
function withFullBars(lines: readonly string[], first: Bar | undefined): string[] {
  const rest = first?.pickup ? `${formatFraction(subtract(first.meter.length, first.length))}R ` : "";
  const [start, end] = [
    lines.findIndex((line) => line.includes("|")),
    lines.findLastIndex((line) => line.endsWith("|")),
  ];
  return lines.map((line, index) => {
    const filled = index === start ? line.replace(/^(?:\|: )?/, `$&${rest}`) : line;
    return index === end ? filled.replace(/ \|$/, " ||") : filled;
  });
}

/** The lines for a block, if it has notes on one staff. Several staves cannot stand in a song that has one. */
export function tuneLines(
  block: readonly string[],
  read: AbcReader,
  opensSong: boolean,
  losses: Losses,
): string[] | undefined {
  // Before the tune, ChordPro takes settings for its picture.
  const abc = block
    .map((line) => line.trim())
    .filter((line) => !/^(?:(?:scale|staffsep)=\S+|center|split)$/.test(line));
  try {
    const lines = read(abc.join("\n"), losses);
    if (!lines || lines.some((line) => line.startsWith("#"))) return undefined;
    const { bars } = readScore(lines.join("\n")).score;
    if (bars.some(({ staves }) => staves[0]?.symbols.length))
      losses.add("ABC tunes with chords show their notes only under layout = score");
    return withFullBars(lines, opensSong ? undefined : bars[0]);
  } catch (error) {
    if (error instanceof Refusal) return undefined;
    throw error;
  }
}
