// Refuses a text that is plainly past a limit, before any memory goes into reading its lines.
import { eachInSteps, type Steps } from "../../util/steps.ts";
import { LimitReached, LIMITS } from "../limits.ts";
import { BarCounter, count, mayHaveParts, NOTE_LINE, TAB_ROW } from "./least-bars.ts";

/** Fewer characters than this are read quickly enough for the exact checks to refuse them. */
const LONG_TEXT = 50_000;

const NOTE =
  /(?<![\p{L}\d])(?:\d{0,3}\.{0,2}[A-GR](?:[#b]|m(?:aj|in)?|sus|dim)?|\d{1,3}\.{0,2}(?:[a-g][#b]?|kick|rim|snare|clap|hihat|ride))(?!\p{L})/gu;

function utf8Size(text: string): number {
  let size = text.length;
  for (let index = 0; index < text.length; index++) {
    const unit = text.charCodeAt(index);
    if (unit >= 0x80) size += unit < 0x800 || (unit >= 0xd800 && unit < 0xe000) ? 1 : 2;
  }
  return size;
}

/** Throws `LimitReached` if the text is too large as UTF-8. */
export function checkTextSize(text: string): void {
  if (text.length * 3 > LIMITS.textBytes && (text.length > LIMITS.textBytes || utf8Size(text) > LIMITS.textBytes))
    throw new LimitReached("textBytes");
}

/**
 * Throws `LimitReached` if a low estimate of lines, staves, bars or notes is past its limit.
 * `lines` are only the new lines of `text`, so a keystroke costs nothing here. Block comments are blanked out.
 */
export function* checkLineLimits(text: string, lines: readonly string[]): Steps {
  const size = lines.reduce((sum, line) => sum + line.length + 1, 0);
  if (size < LONG_TEXT) return;
  const isLong = size > 2 * LIMITS.notes;
  const counter = new BarCounter(text, lines);
  let hasParts: boolean | undefined;
  const parts = new Set<string>();
  let [notes, bars, barsAbove, filled, staves] = [0, 0, 0, 0, 0];
  yield* eachInSteps(lines, (line, index) => {
    if (!line || !/\S/.test(line)) return;
    if (++filled > LIMITS.lines) throw new LimitReached("lines");
    if (/^\s*(?:\/\/|>)/.test(line)) return;
    if (isLong) notes += count(TAB_ROW.test(line) ? /\d+/g : NOTE, line);
    const next = lines[index + 1] ?? "";
    if (!/^\s*#/.test(line)) bars += counter.barsAt(index);
    else {
      [bars, barsAbove] = [0, barsAbove + bars];
      staves = line === "##" ? staves + Number(NOTE_LINE.test(next)) : 0;
      if (/^# [\w ]+$/.test(line) && NOTE_LINE.test(next)) parts.add(line.toLowerCase().replaceAll(" ", ""));
    }
    if (Math.max(staves, parts.size - 1) > LIMITS.staves) throw new LimitReached("staves");
    if (notes > LIMITS.notes) throw new LimitReached("notes");
    if (bars > LIMITS.bars || (bars + barsAbove > LIMITS.bars && !(hasParts ??= mayHaveParts(text))))
      throw new LimitReached("bars");
  });
}
