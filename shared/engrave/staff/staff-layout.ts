// Lays out one staff's share of a bar: everything about it that does not depend on how wide the bar is drawn.
import { toNumber } from "../../music/fraction.ts";
import { C_MAJOR, type Key } from "../../music/pitch/key.ts";
import type { StaffBar, StaffSetting } from "../../score/index.ts";
import { inRow } from "../ink/paragraph.ts";
import { AccidentalState } from "../notation/accidentals.ts";
import { beatSlashes } from "../notation/beat-slashes.ts";
import { notateVoice, type BarTiming, type WrittenNote } from "../notation/rhythm.ts";
import { clefStamp, keyStamp } from "../vexflow/signatures.ts";
import { emptyExtent, grow, type ColumnExtent } from "./column-extent.ts";
import { addFrets, type Fret } from "./frets.ts";
import { laneItems, type LaneContext, type LaneItem } from "./lane-items.ts";
import { arrangeColumn, type Attachment, type StaffBarDraft } from "./note-column.ts";
import { addArpeggio, addGraceStroke, addMarks, hasMarks, joinLegato } from "./place-marks.ts";
import {
  bottomHead,
  createPrintedNote,
  isRest,
  isTied,
  TIE_REACH,
  topHead,
  touchesTie,
  type PrintedNote,
} from "./printed-note.ts";
import type { StaffLines } from "./staff-lines.ts";
import { beamRange, type Beam, type HeightRange } from "./stems.ts";
import { addTuplets, type TupletSign } from "./tuplets.ts";
import { addStemsAndBeams, heldNoteRanges, passesOver } from "./voices.ts";

export interface StaffLayout {
  readonly source: StaffBar;
  /** The moments at which something starts, in whole notes. Each is a column, with an extent. */
  readonly times: readonly number[];
  readonly extents: readonly Readonly<ColumnExtent>[];
  /** How far the notes and their marks reach, lanes aside. */
  readonly top: number;
  readonly bottom: number;
  readonly voices: readonly (readonly PrintedNote[])[];
  /** Whether several voices are printed. */
  readonly shared: boolean;
  /** Whether its only note is a rest that stands in the middle of the bar. */
  readonly centred: boolean;
  /** Whether any slur, hairpin, pedal or octave line touches it. */
  readonly spanned: boolean;
  readonly beams: readonly Beam[];
  readonly tuplets: readonly TupletSign[];
  readonly attachments: readonly Attachment[];
  readonly frets: readonly Fret[];
  readonly items: readonly LaneItem[];
}

/** Everything outside a staff's bar that its layout depends on. */
export interface StaffBarContext extends LaneContext {
  readonly timing: BarTiming;
  readonly lines: StaffLines;
  /** The letters that the bar before left altered, which get courtesy accidentals. See `alteredLetters`. */
  readonly carried: number;
  /** The voices whose tuplets need no number. See `runningTuplets`. */
  readonly running: number;
  /** Whether it is a keyboard's lower staff. */
  readonly leftHand: boolean;
}

/** Tab has no key signature, so notes that have to be printed over it spell out their accidentals. */
const printedKey = ({ clef, key }: StaffSetting): Key => (clef === "tab" ? C_MAJOR : key);

function timesOf(bar: StaffBar, voices: readonly (readonly WrittenNote[])[]): number[] {
  const times = new Set([0]);
  for (const list of [...voices, bar.symbols, bar.remarks, bar.changes])
    for (const { start } of list) times.add(toNumber(start));
  return [...times].sort((a, b) => a - b);
}

/** The notes of each voice and of each column. They are made in order of time, as accidentals are read. */
function createPrintedNotes(
  bar: StaffBar,
  written: readonly WrittenNote[][],
  times: readonly number[],
  context: StaffBarContext,
): [PrintedNote[][], PrintedNote[][]] {
  const voices = written.map((): PrintedNote[] => []);
  const accidentals = new AccidentalState(printedKey(bar.setting), context.carried);
  let { clef } = bar.setting;
  const columns = times.map((time, column) => {
    for (const { start, setting } of bar.changes) {
      if (toNumber(start) !== time) continue;
      clef = setting.clef;
      accidentals.changeKey(printedKey(setting));
    }
    const notes: PrintedNote[] = [];
    voices.forEach((voice, index) => {
      const own = written[index] ?? [];
      for (let next; (next = own[voice.length]) && toNumber(next.start) <= time;) {
        const printed = createPrintedNote(context.fonts, next, index, column, clef, accidentals);
        voice.push(printed);
        notes.push(printed);
      }
    });
    return notes;
  });
  return [voices, columns];
}

/** Puts a grace note to the left of what its column already holds. */
function addGrace(draft: StaffBarDraft, printed: PrintedNote, extent: ColumnExtent): void {
  const own: StaffBarDraft = { ...draft, attachments: [] };
  const ink = grow(emptyExtent(), arrangeColumn(own, [printed], []));
  // Its marks have to clear any beam that passes over it.
  grow(ink, [{ ...extent, left: 0, right: 0 }]);
  addMarks(own, printed, ink);
  addArpeggio(own, [printed], ink);
  addGraceStroke(own, printed);
  const x = extent.left - ink.right - (draft.onTab ? 7 : 3.5);
  printed.x += x;
  printed.end += x;
  for (const attachment of own.attachments) draft.attachments.push({ ...attachment, x: attachment.x + x });
  grow(extent, [ink], x);
}

function addChange(
  { fonts, attachments }: StaffBarDraft,
  before: StaffSetting,
  { clef, key }: StaffSetting,
  column: number,
  extent: ColumnExtent,
): void {
  const clefSign = clef === before.clef ? undefined : clefStamp(fonts, clef, true);
  const keySign = key.fifths === before.key.fifths ? undefined : keyStamp(fonts, clef, key.fifths, before.key.fifths);
  if (!clefSign && !keySign) return;
  const stamp = inRow([clefSign ?? [], keySign ?? []].flat(), 6);
  const x = extent.left - 7 - stamp.width;
  attachments.push({ stamp, column, x, y: 0 });
  grow(extent, [stamp.box], x);
}

/** Places the notes of one column with all that stands round them. */
function placeColumn(
  draft: StaffBarDraft,
  notes: readonly PrintedNote[],
  passing: readonly HeightRange[],
): ColumnExtent {
  const main = notes.filter(({ size }) => size === 1);
  const extent = grow(emptyExtent(), arrangeColumn(draft, main, passing));
  for (const [top, bottom] of passing) grow(extent, [{ left: 0, right: 0, top, bottom }]);
  for (const printed of main) {
    addMarks(draft, printed, extent);
    // Half a tie may have to fit in before it, at the start of a line.
    if (printed.column === 0 && printed.written.note.heads.some((head) => head.tiedFrom))
      extent.left = Math.min(extent.left, -11);
    if (isTied(printed)) extent.right = Math.max(extent.right, printed.end + (printed.heads.length > 1 ? 15 : 11));
  }
  addArpeggio(draft, main, extent);
  for (const printed of notes.toReversed()) if (printed.size < 1) addGrace(draft, printed, extent);
  return extent;
}

/** Lays out a staff's bar. It is a pure function of its arguments, and does no drawing. */
export function layOutStaffBar(source: StaffBar, context: StaffBarContext): StaffLayout {
  const { fonts, timing, lines, leftHand } = context;
  const slashes = source.voices.map((notes) => beatSlashes(notes, timing));
  const written = source.voices.map((notes, index) => slashes[index] ?? notateVoice(notes, timing));
  const times = timesOf(source, written);
  const [voices, columns] = createPrintedNotes(source, written, times, context);
  const shared = source.voices.filter((notes) => notes.some(({ kind }) => kind !== "silence")).length > 1;
  const beams = addStemsAndBeams(fonts, source, timing, voices, slashes.map(Boolean), shared);
  voices.forEach(joinLegato);
  const draft: StaffBarDraft = { fonts, lines, leftHand, onTab: source.tuning !== undefined, attachments: [] };
  const extents = columns.map((notes, column) => {
    const passing = shared ? beams.filter((beam) => passesOver(beam, column, column)).map(beamRange) : [];
    const held = shared && notes.some((one) => isRest(one) || hasMarks(one)) ? heldNoteRanges(voices, column) : [];
    return placeColumn(draft, notes, [...passing, ...held]);
  });
  const notes = columns.flat();
  const frets = source.tuning ? addFrets(fonts, notes, extents) : [];
  source.changes.forEach(({ start, setting }, index) => {
    const column = times.indexOf(toNumber(start));
    addChange(
      draft,
      source.changes[index - 1]?.setting ?? source.setting,
      setting,
      column,
      extents[column] ?? emptyExtent(),
    );
  });
  const tuplets = voices.flatMap((voice, index) =>
    (context.running >> index) & 1 ? [] : addTuplets(fonts, voice, beams, extents, lines),
  );

  let { top, bottom } = grow({ left: 0, right: 0, over: 0, under: 0, ...lines }, extents);
  let spanned = source.openSpans.length > 0;
  for (const printed of notes) {
    if (printed.written.note.opens) spanned = true;
    if (!touchesTie(printed)) continue;
    top = Math.min(top, topHead(printed) - TIE_REACH);
    bottom = Math.max(bottom, bottomHead(printed) + TIE_REACH);
  }
  const centred = source.changes.length === 0 && notes.every((printed) => printed.written.wholeBar);
  const items = laneItems(source, times, notes, context);
  const { attachments } = draft;
  return {
    source,
    times,
    extents,
    top,
    bottom,
    voices,
    shared,
    centred,
    spanned,
    beams,
    tuplets,
    attachments,
    frets,
    items,
  };
}
