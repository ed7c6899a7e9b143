// Turns a draft into a bar of the model: its gaps filled with rests, and its spans paired.
import { add, compare, equal, subtract, ZERO, type Fraction } from "../../music/fraction.ts";
import type { Span } from "../../music/marks.ts";
import { NOWHERE, warning, type Place, type Problem } from "../../syntax/index.ts";
import type { Note, OpenSpan, StaffBar, StaffSetting } from "../model.ts";
import type { BarDraft, DraftNote, Mutable, SpanStart } from "./bar-draft.ts";

type UnfinishedBar = Pick<BarDraft, "length" | "filled" | "voices" | "changes" | "symbols" | "remarks" | "tuning">;

/** One empty list for all, since most lists of most bars are empty. */
export const EMPTY: readonly never[] = [];

/** A rest that nobody typed. Only the first voice prints its rests. */
export const fillerRest = (voice: number, start: Fraction, end: Fraction, place: Place): Note => ({
  kind: voice === 0 ? "rest" : "silence",
  start,
  length: subtract(end, start),
  heads: EMPTY,
  place,
  filler: true,
});

/** Where a note ends in its bar. A grace note takes no time. */
export const noteEnd = (note: Note): Fraction => (note.grace ? note.start : add(note.start, note.length));

/** Fills the gaps of a voice up to `length`. */
export function fillVoice(notes: readonly Note[], voice: number, length: Fraction, place: Place): Note[] {
  let at = ZERO;
  let joined = 0;
  for (let note = notes[0]; note && equal(note.start, at); note = notes[++joined]) at = noteEnd(note);
  const filled = notes.slice(0, joined);
  for (const note of joined < notes.length ? notes.slice(joined) : EMPTY) {
    if (!equal(note.start, at)) filled.push(fillerRest(voice, at, note.start, note.place));
    filled.push(note);
    at = noteEnd(note);
  }
  if (compare(at, length) < 0) filled.push(fillerRest(voice, at, length, notes.at(-1)?.place ?? place));
  return filled;
}

const isOctaveLine = (span: Span): boolean => span === "8va" || span === "8vb";

/** Follows the spans through a bar in order of time, marking the notes under an octave line. */
function followSpans(draft: UnfinishedBar, open: SpanStart[], problems: Problem[]): void {
  const notes = draft.voices.flatMap((voice, index) => voice.map((note) => ({ note, voice: index })));
  const find = (span: Span, voice: number): number =>
    open.findIndex((one) => one.span === span && (span !== "slur" || one.voice === voice));
  const lines = open
    .filter(({ span }) => isOctaveLine(span))
    .map(({ span }) => ({ span, from: ZERO, to: draft.length, ended: false }));
  const follow = (note: Mutable<DraftNote>, voice: number): void => {
    const { closes = [], opens = [], place } = note;
    const alone = opens.filter((span) => closes.includes(span) && find(span, voice) < 0);
    // To open a span again ends the one before.
    const ended = new Set([...closes, ...opens.filter((span) => find(span, voice) >= 0)]);
    for (const span of ended) {
      if (find(span, voice) >= 0) open.splice(find(span, voice), 1);
      else if (!alone.includes(span)) {
        problems.push(
          warning(
            "unopened-span",
            place,
            `!/${span} ends something that never began`,
            `put !${span} on the first note`,
          ),
        );
        ended.delete(span);
      }
    }
    for (const span of opens) {
      if (!alone.includes(span)) open.push({ span, voice, place });
      if (isOctaveLine(span)) lines.push({ span, from: note.start, to: draft.length, ended: false });
    }
    for (const line of lines)
      if (ended.has(line.span) && find(line.span, voice) < 0 && !line.ended)
        [line.to, line.ended] = [noteEnd(note), true];
    if (ended.size > 0 || note.closes) note.closes = [...ended];
  };
  for (const { note, voice } of notes.sort((a, b) => compare(a.note.start, b.note.start)))
    if (note.opens ?? note.closes) follow(note, voice);
  for (const { note } of lines.length ? notes : EMPTY) {
    const line = lines.findLast(({ from, to }) => compare(from, note.start) <= 0 && compare(note.start, to) < 0);
    if (line && !note.filler) note.ottava = line.span === "8va" ? 1 : -1;
  }
}

const inOrder = <T extends { readonly start: Fraction }>(list: T[]): readonly T[] =>
  list.length ? list.sort((a, b) => compare(a.start, b.start)) : EMPTY;

const hasSpans = (voice: readonly Note[]): boolean => voice.some((note) => note.opens ?? note.closes);

/** Finishes a bar. `spans` are those that are open before it, and become those that are open after it. */
export function finishBar(
  draft: UnfinishedBar,
  setting: StaffSetting,
  spans: SpanStart[],
  problems: Problem[],
): StaffBar {
  const { filled, voices, tuning } = draft;
  const openSpans: readonly OpenSpan[] = spans.length ? spans.map(({ span, voice }) => ({ span, voice })) : EMPTY;
  if (spans.length > 0 || voices.some(hasSpans)) followSpans(draft, spans, problems);
  const place = (voices[0]?.[0] ?? voices.find((voice) => voice.length > 0)?.[0])?.place ?? NOWHERE;
  const bar: Mutable<StaffBar> = {
    setting,
    changes: inOrder(draft.changes),
    voices: voices.map((voice, index) => fillVoice(voice, index, filled, place)),
    symbols: inOrder(draft.symbols),
    remarks: inOrder(draft.remarks),
    openSpans,
  };
  if (tuning) bar.tuning = tuning;
  return bar;
}

/** Finishes bars, and gives the spans that are open after them. */
export function finishBars(
  drafts: readonly (UnfinishedBar & { readonly setting: StaffSetting })[],
  before: readonly SpanStart[],
  problems: Problem[],
): { bars: StaffBar[]; spans: SpanStart[] } {
  const spans = [...before];
  return { bars: drafts.map((draft) => finishBar(draft, draft.setting, spans, problems)), spans };
}
