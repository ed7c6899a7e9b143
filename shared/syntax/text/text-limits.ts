// Refuses a text that is plainly past a limit, before any memory goes into reading its lines.
import { LimitReached, LIMITS } from "../limits.ts";

/** Fewer lines than this, in a text of ordinary size, are read quickly enough for the exact checks to refuse them. */
const MANY_LINES = 10_000;

const NOTE =
  /(?<![\p{L}\d])(?:\d{0,3}\.{0,2}[A-GR](?:[#b]|m(?:aj|in)?|sus|dim)?|\d{1,3}\.{0,2}(?:[a-g][#b]?|kick|rim|snare|clap|hihat|ride))(?!\p{L})/gu;
const TAB_ROW = /^ *[A-Ha-h][#b]? ?\|[-\d]{2}/;
const NOTE_LINE = /^[ |:]*\d+\.*[A-GR][#b]?\d?(?: [^"/&{]*)?$/;
const CHORD = /[A-G][#b]?(?:m|maj|dim|sus)?\d?(?:\/[A-G][#b]?)?(?= |$)/g;
const WORDS = /^ *\p{L}\p{Ll}[\p{L} ,.'!?]{9}/u;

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

function count(pattern: RegExp, text: string): number {
  let found = 0;
  for (pattern.lastIndex = 0; pattern.test(text);) found++;
  return found;
}

/** The bars that a line has for sure: those that its notes close, or one for each chord over words. */
function leastBars(above: string, line: string, next: string, chordsFillBars: boolean): number {
  if (NOTE_LINE.test(line)) return count(/\d[A-GR][#b]?\d? \|/g, line);
  // Of a tab, only the last row counts.
  if (TAB_ROW.test(line)) return next === "" && TAB_ROW.test(above) ? count(/\d-*\|/g, line) : 0;
  if (!chordsFillBars || !/^[ A-G#b\d/majdisu]*m[ A-G#b\d/majdisu]*$/.test(line.slice(0, 200))) return 0;
  return WORDS.test(next) && line.replace(CHORD, "").trim() === "" ? count(CHORD, line) : 0;
}

/**
 * Throws `LimitReached` if a low estimate of lines, staves, bars or notes is past its limit.
 * `lines` are only the new lines of `text`, so a keystroke costs nothing here. Block comments are blanked out.
 */
export function checkLineLimits(text: string, lines: readonly string[]): void {
  const isLong = lines.reduce((size, line) => size + line.length + 1, 0) > 2 * LIMITS.notes;
  if (lines.length < MANY_LINES && !isLong) return;
  const chordsFillBars = !/length|letters/i.test(text);
  const parts = new Set<string>();
  let [notes, bars, filled, staves] = [0, 0, 0, 0];
  for (let index = 0; index < lines.length; index++) {
    const line = lines[index];
    if (!line || !/\S/.test(line)) continue;
    if (++filled > LIMITS.lines) throw new LimitReached("lines");
    if (/^\s*(?:\/\/|>)/.test(line)) continue;
    if (isLong) notes += count(TAB_ROW.test(line) ? /\d+/g : NOTE, line);
    const next = lines[index + 1] ?? "";
    if (!/^\s*#/.test(line)) bars += leastBars(lines[index - 2] ?? "", line, next, chordsFillBars);
    else {
      bars = 0;
      staves = line === "##" ? staves + Number(NOTE_LINE.test(next)) : 0;
      if (/^# [\w ]+$/.test(line) && NOTE_LINE.test(next)) parts.add(line.toLowerCase().replaceAll(" ", ""));
    }
    if (Math.max(staves, parts.size - 1) > LIMITS.staves) throw new LimitReached("staves");
    if (notes > LIMITS.notes) throw new LimitReached("notes");
    if (bars > LIMITS.bars) throw new LimitReached("bars");
  }
}
