import type { TextPosition } from "../../shared/edit/index.ts";
import { compare, formatFraction, ZERO, type Fraction } from "../../shared/music/fraction.ts";
import { type Key, keyName } from "../../shared/music/pitch/key.ts";
import type { Tempo } from "../../shared/music/meter.ts";
import { barNumber, beatName, noteAt, type LocatedNote, type Reading, type Score } from "../../shared/score/index.ts";
import type { ParsedLine } from "../../shared/syntax/index.ts";

const BEATS: Readonly<Record<string, string>> = {
  "1": "whole",
  "3/4": "dotted half",
  "1/2": "half",
  "3/8": "♩.",
  "1/4": "♩",
  "3/16": "♪.",
  "1/8": "♪",
};

function tempoWords({ beat, perMinute }: Tempo): string {
  const length = formatFraction(beat);
  return `${BEATS[length] ?? length} = ${perMinute}`;
}

function keyWords({ fifths, mode }: Key): string {
  const [, letter = "", sign] = /^(.)([#b]?)/.exec(keyName({ fifths, mode })) ?? [];
  return `${letter}${sign ? (sign === "#" ? "♯" : "♭") : ""} ${mode}`;
}

const isMusic = ({ kind }: ParsedLine): boolean => kind === "notes" || kind === "chords" || kind === "tab";

/** For a line with no notes: the first note that it introduces, else the last one before it. */
function noteNear({ score, lines }: Reading, line: number): LocatedNote | undefined {
  const kind = lines[line - 1]?.kind;
  const step = kind === "heading" || kind === "section" || kind === "options" ? 1 : -1;
  for (let at = line + step, each; (each = lines[at - 1]); at += step) {
    if (isMusic(each)) return noteAt(score, at, step > 0 ? 0 : Infinity);
  }
  return undefined;
}

function tempoAt({ bars, options }: Score, bar: number, time: Fraction): Tempo {
  for (let at = bar; at >= 0; at--) {
    const change = bars[at]?.tempos?.findLast(({ start }) => at < bar || compare(start, time) <= 0);
    if (change) return change.tempo;
  }
  return options.tempo;
}

/** Where in the music a place in the text is, and what holds there, in the status bar's words. */
export function cursorStatusAt(
  reading: Reading,
  { line, column }: TextPosition,
): Record<"position" | "key" | "meter" | "tempo", string> {
  const { score } = reading;
  const here = noteAt(score, line, column);
  const near = here ?? noteNear(reading, line);
  const time = near?.note.start ?? ZERO;
  const bar = score.bars[near?.bar ?? 0];
  const staff = bar?.staves[near?.staff ?? 0];
  const { key } =
    staff?.changes.findLast(({ start }) => compare(start, time) <= 0)?.setting ?? staff?.setting ?? score.options;
  const number = here && barNumber(score, here.bar);
  return {
    position: here && bar ? `${number === 0 ? "Pickup" : `Bar ${number}`}, beat ${beatName(bar, time)}` : "",
    key: key === "auto" ? "" : keyWords(key),
    meter: (bar?.meter ?? score.options.time_signature).name,
    tempo: tempoWords(tempoAt(score, near?.bar ?? 0, time)),
  };
}
