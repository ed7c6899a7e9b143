// Words and signs stand in lanes above and below a staff, each lane at one height along a whole line.
import type { NoteNaming } from "../../music/chords/chord.ts";
import { readFigures } from "../../music/figures.ts";
import { compare, toNumber } from "../../music/fraction.ts";
import type { Span } from "../../music/marks.ts";
import { hasSpanOfKind, type Note, type StaffBar, type Syllable } from "../../score/index.ts";
import type { Place } from "../../syntax/index.ts";
import { chordSymbol } from "../ink/chord-symbol.ts";
import { figuresStamp } from "../ink/figures.ts";
import { Glyphs } from "../ink/glyphs.ts";
import { emphasisedParagraph } from "../ink/emphasised-text.ts";
import { paragraph, type TextFormat } from "../ink/paragraph.ts";
import type { Stamp } from "../ink/pen.ts";
import type { ScoreFonts } from "../ink/score-fonts.ts";
import { directionOf, followsDynamic, isTempoText } from "../notation/directions.ts";
import { leadInNote, printedLyrics, wordsBeforeChord } from "../notation/lead-ins.ts";
import type { BarTiming } from "../notation/rhythm.ts";
import { MARK_SIGNS } from "./mark-signs.ts";
import { noteNameItems } from "./note-names.ts";
import type { PrintedNote } from "./printed-note.ts";

/** A number is a verse of the lyrics, from 0. */
export type Lane =
  | "8va"
  | "8vb"
  | "dynamics"
  | "figures"
  | "analysis"
  | "pedal"
  | "remark"
  | "chord"
  | "note-name"
  | "number"
  | "ending"
  | "section"
  | number;

/** What the lanes of a staff's bar depend on, outside that bar. */
export interface LaneContext {
  readonly fonts: ScoreFonts;
  readonly timing: BarTiming;
  /** The widest that words may be before they wrap. */
  readonly room: number;
  /** The words of an earlier bar that were typed at the start of the next line. See `leadInAfter`. */
  readonly leadIn: string;
  /** How to name each note, if they are to be named. */
  readonly noteNames?: NoteNaming;
}

export interface LaneItem {
  readonly lane: Lane;
  readonly stamp: Stamp;
  readonly column: number;
  /** From its column. */
  readonly x: number;
  /** The room that it needs before the next thing in its lane. */
  readonly after: number;
  readonly place?: Place;
  readonly syllable?: Syllable;
  /** It asks for no width in its bar, since it can run on over the next. */
  readonly loose?: boolean;
  /** It is a word of tempo, such as "Allegro", which a metronome mark can stand beside. */
  readonly isTempo?: boolean;
}

const LYRIC: TextFormat = { role: "lyric", style: "regular", size: 21 };
const REMARK: TextFormat = { role: "remark", style: "italic", size: 18 };
const TEMPO_TEXT: TextFormat = { role: "remark", style: "bold", size: 20 };
const HYPHEN_ROOM = 15;
/** Between a verse's number and its words. */
export const NUMBER_GAP = 8;

export const lyricStamp = (fonts: ScoreFonts, text: string): Stamp =>
  fonts.words(text, LYRIC.role, LYRIC.style, LYRIC.size);

export const leftOf = ({ x, stamp }: LaneItem): number => x + stamp.box.left;
export const rightOf = ({ x, stamp }: LaneItem): number => x + stamp.box.right;

function lyricItems(bar: StaffBar, notes: readonly PrintedNote[], { fonts, room, leadIn }: LaneContext): LaneItem[] {
  const led = leadIn ? leadInNote(bar) : undefined;
  const sung = notes.flatMap((printed) => {
    const { first, note } = printed.written;
    const lyrics = first ? printedLyrics(note, note === led ? leadIn : "") : [];
    return lyrics.flatMap((syllable, verse) => (syllable ? { printed, syllable, verse } : []));
  });
  const natural = (text: string): number => (text.length < 400 ? lyricStamp(fonts, text).width : text.length * 10);
  const totals: number[] = [];
  for (const { syllable, verse } of sung) totals[verse] = (totals[verse] ?? 0) + natural(syllable.text);
  return sung.map(({ printed, syllable, verse }) => {
    const { note } = printed.written;
    const phrase = note.kind !== "note" || note.chord !== undefined;
    // Phrases that are too long for one line share it, and wrap.
    const share = Math.max(room / 4, (room * natural(syllable.text)) / (totals[verse] || 1));
    const stamp = paragraph(fonts, syllable.text, LYRIC, phrase ? Math.min(room, share + 1) : room);
    const lead = (totals[verse] ?? 0) < room ? wordsBeforeChord(syllable) : "";
    const centred = phrase || syllable.held ? 0 : Math.max(-40, (printed.width - stamp.width) / 2);
    const x = printed.x + (lead ? -natural(lead) : centred);
    const after = syllable.hyphen ? HYPHEN_ROOM : phrase ? 12 : 10;
    return { lane: verse, stamp, column: printed.column, x, after, place: syllable.place, syllable };
  });
}

export const isHairpin = (span: Span): span is "cresc" | "dim" => span === "cresc" || span === "dim";
const opensHairpin = ({ opens }: Note): boolean => opens?.some(({ kind }) => isHairpin(kind)) ?? false;

function markItems(fonts: ScoreFonts, printed: PrintedNote, items: LaneItem[], pedalled: boolean): void {
  const { written, column, x, width } = printed;
  const { marks, opens, closes, place } = written.note;
  if (!written.first) return;
  for (const mark of marks ?? []) {
    const sign = MARK_SIGNS[mark];
    if (sign.kind !== "dynamic") continue;
    const stamp = fonts.glyph(sign.glyph, "dynamic", 36);
    const hairpin = opensHairpin(written.note);
    if (items.some((item) => item.lane === "dynamics" && item.column === column && item.stamp.width === stamp.width))
      continue;
    items.push({ lane: "dynamics", stamp, column, x: x + (width - stamp.width) / 2, after: hairpin ? 30 : 6, place });
  }
  for (const { kind } of opens ?? []) {
    if (kind === "8va" || kind === "8vb") {
      const stamp = fonts.glyph(kind === "8va" ? Glyphs.ottavaAlta : Glyphs.ottavaBassaVb, "ottava", 30);
      items.push({ lane: kind, stamp, column, x, after: 8, place });
    } else if (kind === "pedal" && !(pedalled && hasSpanOfKind(closes, kind))) {
      const stamp = fonts.glyph(Glyphs.keyboardPedalPed, "pedal", 30);
      items.push({ lane: kind, stamp, column, x: x - 3, after: 8, place });
    }
  }
}

/** Sorts items by column, and moves apart those that share a column and a lane. */
export function sortLaneItems(items: readonly LaneItem[]): LaneItem[] {
  const latest = new Map<Lane, LaneItem>();
  return items
    .toSorted((a, b) => a.column - b.column)
    .map((item) => {
      const before = latest.get(item.lane);
      const clash = !item.loose && before?.column === item.column;
      const placed = clash ? { ...item, x: rightOf(before) + before.after - item.stamp.box.left } : item;
      latest.set(item.lane, placed);
      return placed;
    });
}

/** What one staff's bar puts in its lanes, by column. No words are wider than `room`. */
export function laneItems(
  bar: StaffBar,
  times: readonly number[],
  notes: readonly PrintedNote[],
  context: LaneContext,
): LaneItem[] {
  const { fonts, room, leadIn, timing } = context;
  const items: LaneItem[] = [];
  for (const { start, chord, place } of bar.symbols) {
    const column = times.indexOf(toNumber(start));
    items.push({ lane: "chord", stamp: chordSymbol(fonts, chord), column, x: 0, after: 10, place });
  }
  let pedalled = hasSpanOfKind(bar.openSpans, "pedal");
  for (const printed of notes) {
    const { marks, opens, closes } = printed.written.note;
    if (marks || opens) markItems(fonts, printed, items, pedalled);
    const [down, up] = [hasSpanOfKind(opens, "pedal"), hasSpanOfKind(closes, "pedal")];
    if (printed.written.first && down !== up) pedalled = down;
  }
  for (const { start, text, place } of bar.remarks) {
    const column = times.indexOf(toNumber(start));
    const figures = readFigures(text);
    if (figures) {
      if (!figures.numeral && !figures.figures.some(Boolean)) continue;
      const stamp = figuresStamp(fonts, figures);
      items.push({
        lane: figures.numeral ? "analysis" : "figures",
        stamp,
        column,
        x: figures.numeral ? 0 : 11 - stamp.width,
        after: 7,
        place,
      });
      continue;
    }
    // Words among the dynamics would hide a hairpin that starts under them.
    const hairpin = notes.some(({ written }) => compare(written.start, start) >= 0 && opensHairpin(written.note));
    const direction = directionOf(text);
    // Late in a bar, they would hold it open.
    const follows =
      column < times.length / 2 &&
      followsDynamic(text) &&
      items.some((item) => item.lane === "dynamics" && item.column === column);
    // Among the dynamics words need room in their bar, so they would widen a pickup.
    // Stems that rise to a beam between two staves would run through them.
    const isBlocked = notes.some(({ beamCrosses, up }) => beamCrosses && up);
    const lane =
      isBlocked || ((direction === "loudness" || follows) && !hairpin && !timing.pickup) ? "dynamics" : "remark";
    // On a chord sheet, the words belong between their chords.
    const loose = lane === "remark" && !bar.voices[0]?.[0]?.chord;
    const width = loose ? room : room / Math.min(4, bar.remarks.length);
    const stamp = emphasisedParagraph(fonts, text, direction === "tempo" ? TEMPO_TEXT : REMARK, width);
    items.push({ lane, stamp, column, x: 0, after: 7, loose, isTempo: isTempoText(text), place });
  }
  if (context.noteNames) items.push(...noteNameItems(fonts, bar, notes, context.noteNames));
  if (leadIn || notes.some(({ written }) => written.note.lyrics)) items.push(...lyricItems(bar, notes, context));
  return items.length > 1 ? sortLaneItems(items) : items;
}
