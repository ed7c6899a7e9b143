// The chords of a song as a singer meets them, and the lines whose timing can be written.
import type { Meter } from "../../music/meter.ts";
import { toNumber } from "../../music/fraction.ts";
import { barOrder } from "../../perform/index.ts";
import { isTab, lineNumber, notesOnLine, type Bar, type LocatedNote, type Reading } from "../../score/index.ts";
import { isSound, type ChordLine, type LineId, type PhraseItem, type Place } from "../../syntax/index.ts";
import { runsOf } from "../../util/lists.ts";
import type { Playhead } from "../playhead.ts";

/** A line of chords that has no timing of its own, but for any `!beats`. */
export interface OpenLine {
  readonly line: number;
  readonly phrase: ChordLine;
  /** The first time that it is played. */
  readonly chords: SheetChord[];
  /** What follows it always starts a bar. */
  endsBar: boolean;
}

/** One playing of a chord. */
export interface SheetChord {
  readonly name: string;
  readonly words: string;
  readonly place: Place;
  readonly staff: number;
  readonly moment: Playhead;
  readonly meter: Meter;
  /** Absent where bar lines, lengths or notes give the chord its time. */
  readonly line: OpenLine | undefined;
  /** Its place among the chords of `line`. */
  readonly index: number;
  readonly startsStanza: boolean;
  /** It cannot begin inside a bar, as at a stanza or a repeat. */
  readonly startsBar: boolean;
}

/** Whether an item says how long chords are. */
export const givesTime = (item: PhraseItem): boolean =>
  isSound(item)
    ? item.type !== "chord" || item.length !== undefined || item.doublings !== 0
    : item.type === "group" || item.type === "same-bar" || (item.type === "barline" && item.style === "plain");

function openLines({ score, lines, plannedStaves }: Reading): Map<LineId, OpenLine> {
  const found = new Map<LineId, OpenLine>();
  for (const step of plannedStaves.flatMap(({ steps }) => steps)) {
    if (step.type !== "passage" || step.kind !== "chords" || isTab(step.music)) continue;
    const id = step.music.items[0]?.place.line;
    if (id === undefined || step.music.items.some(givesTime)) continue;
    const line = lineNumber(score, id);
    const phrase = lines[line - 1]?.content.music?.chords;
    if (phrase) found.set(id, { line, phrase, chords: [], endsBar: false });
  }
  return found;
}

/** The numbers of the chord lines that follow a blank line. None where blank lines only space the lines out. */
function linesAfterGaps({ lines }: Reading): Set<number> {
  const numbered = lines.map(({ kind }, index) => ({ kind, line: index + 1 }));
  const stanzas = runsOf(numbered, ({ kind }) => kind !== "blank")
    .map((run) => run.filter(({ kind }) => kind === "chords"))
    .filter((run) => run.length > 0);
  const isSpacedOut = stanzas.filter((run) => run.length === 1).length > 0.75 * stanzas.length;
  return new Set(isSpacedOut ? [] : stanzas.map((run) => run[0]?.line ?? 0));
}

const hasSignBetween = (before: Bar, bar: Bar): boolean =>
  Boolean(before.repeatTimes ?? before.doubleBar ?? before.jumps ?? bar.repeatStart ?? bar.jumps) ||
  before.ending?.passes !== bar.ending?.passes ||
  before.meter.name !== bar.meter.name;

/** In the order played, from the staff that has the most of them. */
export function sheetChords(reading: Reading): SheetChord[] {
  const { score } = reading;
  const counts = score.staves.map((_, at) => score.bars.flatMap(({ staves }) => staves[at]?.symbols ?? []).length);
  const staff = counts.indexOf(Math.max(...counts));
  const [open, afterGaps] = [openLines(reading), linesAfterGaps(reading)];
  const passes = new Map<number, number>();
  const chords: SheetChord[] = [];
  let [before, hasSection, hasSign] = [-1, true, true];
  for (const at of barOrder(score.bars)) {
    const [bar, previous, pass] = [score.bars[at] as Bar, score.bars[before], passes.get(at) ?? 0];
    passes.set(at, pass + 1);
    hasSection ||= bar.section !== undefined;
    hasSign ||= at !== before + 1 || (previous !== undefined && hasSignBetween(previous, bar));
    before = at;
    const { symbols = [], voices = [] } = bar.staves[staff] ?? {};
    for (const { chord, place, start } of symbols) {
      const [line, last] = [open.get(place.line), chords.at(-1)];
      const isNewLine = place.line !== last?.place.line;
      const startsStanza = hasSection || (isNewLine && afterGaps.has(lineNumber(score, place.line)));
      const startsBar = startsStanza || hasSign || (isNewLine && !(line && last?.line));
      const index = line?.phrase.chords.findIndex((typed) => typed.place.from === place.from) ?? 0;
      const words = voices[0]?.find((note) => note.place === place)?.lyrics?.[0]?.text ?? "";
      const moment = { bar: at, start: toNumber(start), pass, verse: pass };
      const [{ name }, { meter }] = [chord, bar];
      const found = { name, words, place, staff, moment, meter, line, index, startsStanza, startsBar };
      if (line?.chords.length === index) line.chords.push(found);
      if (last?.line && startsBar && endsLine(last)) last.line.endsBar = true;
      chords.push(found);
      hasSection = hasSign = false;
    }
  }
  const last = chords.at(-1)?.line;
  if (last) last.endsBar = true;
  return chords;
}

/** The note that a chord is, or stands over. */
export const noteOfChord = ({ score }: Reading, { place, staff, moment }: SheetChord): LocatedNote | undefined =>
  notesOnLine(score, lineNumber(score, place.line)).find(
    (one) => one.bar === moment.bar && one.staff === staff && one.place.from === place.from,
  );

export const endsLine = ({ line, index }: SheetChord): boolean => index + 1 === line?.phrase.chords.length;

/** The lines of some chords, once each and from the top. */
export const linesOf = (chords: readonly SheetChord[]): OpenLine[] =>
  [...new Set(chords.flatMap(({ line }) => line ?? []))].sort((a, b) => a.line - b.line);

/** Two lines with the same key have the same chords. */
export const chordsKey = ({ phrase }: OpenLine): string => phrase.chords.map(({ chord }) => chord.name).join(" ");
