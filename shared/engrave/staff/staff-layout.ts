// Lays out one staff's share of a bar: everything about it that does not depend on how wide the bar is drawn.
import { toNumber } from "../../music/fraction.ts";
import { crossingOf, hasMark } from "../../music/marked-note.ts";
import { C_MAJOR, type Key } from "../../music/pitch/key.ts";
import { slurEndsOf, type Head, type StaffBar, type StaffSetting } from "../../score/index.ts";
import { inRow } from "../ink/paragraph.ts";
import { AccidentalState } from "../notation/accidentals.ts";
import { asRepeatSign } from "../notation/bar-repeat.ts";
import { beatSlashes } from "../notation/beat-slashes.ts";
import { isSlurredAcross, offsetOf, type CrossedBar } from "../notation/cross-staff.ts";
import { notateVoice, type WrittenNote } from "../notation/rhythm.ts";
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
import { linesAt, widestLines } from "./staff-lines.ts";
import { beamDepth, beamRange, type Beam, type HeightRange } from "./stems.ts";
import { addTuplets, type TupletSign } from "./tuplets.ts";
import { addStemsAndBeams, heldNoteRanges, passesOver } from "./voices.ts";

export interface StaffLayout {
  readonly source: CrossedBar;
  /** The moments at which something starts, in whole notes. Each is a column, with an extent. */
  readonly times: readonly number[];
  readonly extents: readonly Readonly<ColumnExtent>[];
  /** How far the notes and their marks reach, lanes aside. */
  readonly top: number;
  readonly bottom: number;
  /** Its own, and then those of `source.guests`. */
  readonly voices: readonly (readonly PrintedNote[])[];
  /** Whether several voices are printed. */
  readonly shared: boolean;
  /** Whether its only note is a rest that stands in the middle of the bar. */
  readonly centred: boolean;
  /** Whether any slur, hairpin, pedal or octave line touches it. */
  readonly spanned: boolean;
  readonly beams: readonly Beam[];
  /** Whether the stems of a beam between two staves leave it upwards, and downwards. */
  readonly crossing: { readonly up: boolean; readonly down: boolean } | undefined;
  /** The notes of its own voices under each beam between two staves. */
  readonly crossBeams: readonly (readonly PrintedNote[])[];
  readonly tuplets: readonly TupletSign[];
  readonly attachments: readonly Attachment[];
  readonly frets: readonly Fret[];
  readonly items: readonly LaneItem[];
}

/** Everything outside a staff's bar that its layout depends on. */
export interface StaffBarContext extends LaneContext {
  /** The letters that the bar before left altered, which get courtesy accidentals. See `alteredLetters`. */
  readonly carried: number;
  /** The voices whose tuplets need no number. See `runningTuplets`. */
  readonly running: number;
  /** Whether it is a keyboard's lower staff. */
  readonly leftHand: boolean;
}

/** Tab has no key signature, so notes that have to be printed over it spell out their accidentals. */
const printedKey = ({ clef, key }: StaffSetting): Key => (clef === "tab" ? C_MAJOR : key);

const CROSS_BEAM_ROOM = 2;
/** Over a bar, for a slur that is drawn once both staves are placed. */
const CROSS_SLUR_ROOM = 16;

function timesOf(bar: StaffBar, voices: readonly (readonly WrittenNote[])[]): number[] {
  const times = new Set([0]);
  for (const list of [...voices, bar.symbols, bar.remarks, bar.changes])
    for (const { start } of list) times.add(toNumber(start));
  return [...times].sort((a, b) => a - b);
}

/** The notes of each voice and of each column. They are made in order of time, as accidentals are read. */
function createPrintedNotes(
  bar: CrossedBar,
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
    const starting: { next: WrittenNote; voice: number; offset: number; unseen: boolean }[] = [];
    const together: Head[] = [];
    written.forEach((own, voice) => {
      const guest = bar.guests?.[voice - bar.voices.length];
      for (let at = voices[voice]?.length ?? 0, next; (next = own[at]) && toNumber(next.start) <= time; at++) {
        const { note } = next;
        const offset = guest ? crossingOf(note) : offsetOf(note, bar.ways);
        const unseen = offset !== -(guest?.from ?? 0) || hasMark(note, "hidden");
        starting.push({ next, voice, offset, unseen });
        if (!unseen && !note.grace) together.push(...note.heads);
      }
    });
    return starting.map((one) => {
      const { next, voice } = one;
      const signFor = (head: Head): number | undefined =>
        accidentals.signFor(next.note, head, next.note.grace ? next.note.heads : together);
      const printed = createPrintedNote(context.fonts, next, voice, column, clef, signFor, one);
      voices[voice]?.push(printed);
      return printed;
    });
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
  const main = notes.filter(({ grace, unseen }) => !grace && !unseen);
  const extent = grow(emptyExtent(), arrangeColumn(draft, main, passing));
  for (const [top, bottom] of passing) grow(extent, [{ left: 0, right: 0, top, bottom }]);
  for (const printed of main) {
    addMarks(draft, printed, extent);
    // Half a tie may have to fit in before it, at the start of a line.
    if (printed.column === 0 && printed.written.note.heads.some((head) => head.tiedFrom))
      extent.left = Math.min(extent.left, -11);
    if (printed.written.alternation?.starts) extent.right = Math.max(extent.right, printed.end + 18);
    if (isTied(printed)) extent.right = Math.max(extent.right, printed.end + (printed.heads.length > 1 ? 15 : 11));
  }
  addArpeggio(draft, main, extent);
  for (const printed of notes.toReversed()) if (printed.grace && !printed.unseen) addGrace(draft, printed, extent);
  return extent;
}

/** Lays out a staff's bar. It is a pure function of its arguments, and does no drawing. */
export function layOutStaffBar(given: CrossedBar, context: StaffBarContext): StaffLayout {
  const { fonts, timing, leftHand } = context;
  const lines = widestLines([given]);
  const { bar: source = given, sign } = asRepeatSign(given, timing) ?? {};
  const all = source.guests ? [...source.voices, ...source.guests.map(({ notes }) => notes)] : source.voices;
  const slashes = all.map((notes) => beatSlashes(notes, timing));
  const written = sign ? [[sign]] : all.map((notes, index) => slashes[index] ?? notateVoice(notes, timing));
  const times = timesOf(source, written);
  const [voices, columns] = createPrintedNotes(source, written, times, context);
  const shared = all.filter((notes) => notes.some(({ kind }) => kind !== "silence")).length > 1;
  const { beams, crossBeams } = addStemsAndBeams(fonts, source, timing, voices, slashes.map(Boolean), shared);
  voices.forEach(joinLegato);
  const draft: StaffBarDraft = { fonts, lines, leftHand, onTab: source.tuning !== undefined, attachments: [] };
  const extents = columns.map((notes, column) => {
    const passing = shared ? beams.filter((beam) => passesOver(beam, column, column)).map(beamRange) : [];
    const held = shared && notes.some((one) => isRest(one) || hasMarks(one)) ? heldNoteRanges(voices, column) : [];
    const own = given.changes.length > 0 ? { ...draft, lines: linesAt(given, times[column] ?? 0) } : draft;
    return placeColumn(own, notes, [...passing, ...held]);
  });
  // `flat` takes several times as long.
  const notes = ([] as PrintedNote[]).concat(...columns);
  const ownNotes = source.guests ? notes.filter(({ voice }) => voice < source.voices.length) : notes;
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
    index < source.voices.length && (context.running >> index) & 1
      ? []
      : addTuplets(fonts, voice, beams, extents, lines, index >= source.voices.length),
  );

  let { top, bottom } = grow({ left: 0, right: 0, top: lines.top, bottom: lines.bottom, over: 0, under: 0 }, extents);
  const isSlurEnd = slurEndsOf(source).length > 0;
  let spanned = isSlurEnd || source.openSpans.length > 0;
  for (const printed of notes) {
    if (printed.written.note.opens) spanned = true;
    if (!touchesTie(printed)) continue;
    top = Math.min(top, topHead(printed) - TIE_REACH);
    bottom = Math.max(bottom, bottomHead(printed) + TIE_REACH);
  }
  const rising = notes.some(({ beamCrosses, up }) => beamCrosses && up);
  const falling = notes.some(({ beamCrosses, up }) => beamCrosses && !up);
  const crossing = rising || falling ? { up: rising, down: falling } : undefined;
  const halfBeam = Math.max(0, ...crossBeams.map(beamDepth)) / 2 + CROSS_BEAM_ROOM;
  if (rising) top -= halfBeam;
  if (falling) bottom += halfBeam;
  if (isSlurEnd || (source.ways && isSlurredAcross(source))) top -= CROSS_SLUR_ROOM;
  const centred = source.changes.length === 0 && notes.every((printed) => printed.written.wholeBar);
  const items = laneItems(source, times, ownNotes, context);
  const { attachments } = draft;
  return {
    source: given,
    times,
    extents,
    top,
    bottom,
    voices,
    shared,
    centred,
    spanned,
    beams,
    crossing,
    crossBeams: crossBeams.filter(([first]) => (first?.voice ?? 0) < source.voices.length),
    tuplets,
    attachments,
    frets,
    items,
  };
}
