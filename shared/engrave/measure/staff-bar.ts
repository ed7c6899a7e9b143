// Lays out one staff's share of a bar: everything about it that does not depend on how wide the bar is drawn.
import { toNumber } from "../../music/fraction.ts";
import { C_MAJOR, type Key } from "../../music/key.ts";
import type { Setting, StaffBar } from "../../score/model.ts";
import type { Face } from "../ink/face.ts";
import { inRow } from "../ink/paragraph.ts";
import { Accidentals } from "../notation/accidentals.ts";
import { writeVoice, type Timing, type Written } from "../notation/rhythm.ts";
import type { Box } from "../pages.ts";
import { clefStamp, keyStamp } from "../vexflow/signatures.ts";
import { arrangeColumn, type Bench } from "./column.ts";
import {
  bottomHead,
  createFigure,
  isRest,
  isTied,
  TIE_REACH,
  topHead,
  touchesTie,
  type Beam,
  type Figure,
  type StaffLines,
  type Trim,
} from "./figure.ts";
import { addFrets, type Fret } from "./frets.ts";
import { laneItems, type LaneItem } from "./lanes.ts";
import { addArpeggio, addGraceStroke, addMarks, hasMarks, joinLegato, type Outline } from "./marks.ts";
import { beatSlashes } from "./slashes.ts";
import { bandOf, type Band } from "./stems.ts";
import { addTuplets, type TupletSign } from "./tuplets.ts";
import { heldOver, passesOver, stemVoices } from "./voices.ts";

export interface StaffLayout {
  readonly source: StaffBar;
  /** The moments at which something starts, in whole notes. Each is a column, with an outline. */
  readonly times: readonly number[];
  readonly outlines: readonly Readonly<Outline>[];
  /** How far the notes and their marks reach, lanes aside. */
  readonly top: number;
  readonly bottom: number;
  readonly voices: readonly (readonly Figure[])[];
  /** Whether several voices are printed. */
  readonly shared: boolean;
  /** Whether its only figure is a rest that stands in the middle of the bar. */
  readonly centred: boolean;
  /** Whether any slur, hairpin, pedal or octave line touches it. */
  readonly spanned: boolean;
  readonly beams: readonly Beam[];
  readonly tuplets: readonly TupletSign[];
  readonly trims: readonly Trim[];
  readonly frets: readonly Fret[];
  readonly items: readonly LaneItem[];
}

/** Everything outside a staff's bar that its layout depends on. */
export interface Surroundings {
  readonly face: Face;
  readonly timing: Timing;
  readonly lines: StaffLines;
  /** The `alteredLetters` of the bar before. */
  readonly carried: number;
  /** The `runningTuplets` of this bar. */
  readonly running: number;
  /** Whether it is a keyboard's lower staff. */
  readonly leftHand: boolean;
  /** The widest that words may be before they wrap. */
  readonly room: number;
}

const NONE: readonly never[] = [];

/** Tab has no key signature, so notes that have to be printed over it spell out their accidentals. */
const printedKey = ({ clef, key }: Setting): Key => (clef === "tab" ? C_MAJOR : key);

function timesOf(bar: StaffBar, voices: readonly (readonly Written[])[]): number[] {
  const times = [0];
  const note = ({ start }: Pick<Written, "start">): void => {
    const time = toNumber(start);
    let at = times.length;
    while ((times[at - 1] ?? -1) > time) at--;
    if (at === times.length && times[at - 1] !== time) times.push(time);
    else if (times[at - 1] !== time) times.splice(at, 0, time);
  };
  for (const voice of voices) voice.forEach(note);
  bar.symbols.forEach(note);
  bar.remarks.forEach(note);
  bar.changes.forEach(note);
  return times;
}

/** The figures of each voice and of each column. They are made in order of time, as accidentals are read. */
function createFigures(
  bar: StaffBar,
  written: readonly Written[][],
  times: readonly number[],
  around: Surroundings,
): [Figure[][], Figure[][]] {
  const voices = written.map((): Figure[] => []);
  const accidentals = new Accidentals(printedKey(bar.setting), around.carried);
  let { clef } = bar.setting;
  const columns = times.map((time, column) => {
    for (const { start, setting } of bar.changes) {
      if (toNumber(start) !== time) continue;
      clef = setting.clef;
      accidentals.changeKey(printedKey(setting));
    }
    const figures: Figure[] = [];
    voices.forEach((voice, index) => {
      for (
        let next = written[index]?.[voice.length];
        next && toNumber(next.start) <= time;
        next = written[index]?.[voice.length]
      ) {
        const figure = createFigure(around.face, next, index, column, clef, accidentals);
        voice.push(figure);
        figures.push(figure);
      }
    });
    return figures;
  });
  return [voices, columns];
}

function grow(outline: Outline, ink: readonly Box[], x = 0): Outline {
  for (const { left, right, top, bottom } of ink) {
    outline.left = Math.min(outline.left, left + x);
    outline.right = Math.max(outline.right, right + x);
    outline.top = Math.min(outline.top, top);
    outline.bottom = Math.max(outline.bottom, bottom);
    if (right + x < 0) continue;
    outline.over = Math.min(outline.over, top);
    outline.under = Math.max(outline.under, bottom);
  }
  return outline;
}

const emptyOutline = (): Outline => ({
  left: 0,
  right: 0,
  top: Infinity,
  bottom: -Infinity,
  over: Infinity,
  under: -Infinity,
});

/** Puts a grace note to the left of what its column already holds. */
function addGrace(bench: Bench, figure: Figure, outline: Outline, onTab: boolean): void {
  const own: Bench = { ...bench, trims: [] };
  const ink = grow(emptyOutline(), arrangeColumn(own, [figure], NONE));
  // Its marks have to clear any beam that passes over it.
  grow(ink, [{ ...outline, left: 0, right: 0 }]);
  addMarks(own, figure, ink, onTab);
  addArpeggio(own, [figure], ink);
  addGraceStroke(own, figure);
  const x = outline.left - ink.right - (onTab ? 7 : 3.5);
  figure.x += x;
  figure.end += x;
  for (const trim of own.trims) bench.trims.push({ ...trim, x: trim.x + x });
  grow(outline, [ink], x);
}

function addChange(
  { face, trims }: Bench,
  before: Setting,
  { clef, key }: Setting,
  column: number,
  outline: Outline,
): void {
  const clefSign = clef === before.clef ? undefined : clefStamp(face, clef, true);
  const keySign = key.fifths === before.key.fifths ? undefined : keyStamp(face, clef, key.fifths, before.key.fifths);
  if (!clefSign && !keySign) return;
  const stamp = inRow([clefSign ?? [], keySign ?? []].flat(), 6);
  const x = outline.left - 7 - stamp.width;
  trims.push({ stamp, column, x, y: 0, place: undefined });
  grow(outline, [stamp.box], x);
}

/** Places the figures of one column with all that stands round them. */
export function outlineColumn(
  bench: Bench,
  figures: readonly Figure[],
  passing: readonly Band[],
  onTab: boolean,
): Outline {
  const graced = figures.some(({ size }) => size < 1);
  const main = graced ? figures.filter(({ size }) => size === 1) : figures;
  const outline = grow(emptyOutline(), arrangeColumn(bench, main, passing));
  for (const [top, bottom] of passing) grow(outline, [{ left: 0, right: 0, top, bottom }]);
  for (const figure of main) {
    addMarks(bench, figure, outline, onTab);
    // Half a tie may have to fit in before it, at the start of a line.
    if (figure.column === 0 && figure.written.note.heads.some((head) => head.tiedFrom))
      outline.left = Math.min(outline.left, -11);
    if (isTied(figure)) outline.right = Math.max(outline.right, figure.end + (figure.heads.length > 1 ? 15 : 11));
  }
  addArpeggio(bench, main, outline);
  if (graced) for (const figure of figures.toReversed()) if (figure.size < 1) addGrace(bench, figure, outline, onTab);
  return outline;
}

/** Lays out a staff's bar. It is a pure function of its arguments, and does no drawing. */
export function layOutStaffBar(bar: StaffBar, around: Surroundings): StaffLayout {
  const { face, timing, lines, leftHand } = around;
  const slashes = bar.voices.map((notes) => beatSlashes(notes, timing));
  const written = bar.voices.map((notes, index) => slashes[index] ?? writeVoice(notes, timing));
  const times = timesOf(bar, written);
  const [voices, columns] = createFigures(bar, written, times, around);
  const shared =
    bar.voices.length > 1 && bar.voices.filter((notes) => notes.some(({ kind }) => kind !== "silence")).length > 1;
  const beams = stemVoices(face, bar, timing, voices, slashes.map(Boolean), shared);
  voices.forEach(joinLegato);
  const bench: Bench = { face, lines, leftHand, trims: [] };
  const outlines = columns.map((figures, column) => {
    const passing = shared ? beams.filter((beam) => passesOver(beam, column, column)).map(bandOf) : NONE;
    const held = shared && figures.some((one) => isRest(one) || hasMarks(one)) ? heldOver(voices, column) : NONE;
    return outlineColumn(bench, figures, held.length > 0 ? [...passing, ...held] : passing, bar.tuning !== undefined);
  });
  const figures = voices.length === 1 ? (voices[0] ?? NONE) : columns.flat();
  const frets = bar.tuning ? addFrets(face, figures, outlines) : NONE;
  bar.changes.forEach(({ start, setting }, index) => {
    const column = times.indexOf(toNumber(start));
    addChange(
      bench,
      bar.changes[index - 1]?.setting ?? bar.setting,
      setting,
      column,
      outlines[column] ?? emptyOutline(),
    );
  });
  const hasTuplets = figures.some((figure) => figure.written.tuplet);
  const tuplets = hasTuplets
    ? voices.flatMap((voice, index) =>
        (around.running >> index) & 1 ? [] : addTuplets(face, voice, beams, outlines, lines),
      )
    : NONE;

  let { top, bottom } = grow({ left: 0, right: 0, over: 0, under: 0, ...lines }, outlines);
  let spanned = bar.openSpans.length > 0;
  for (const figure of figures) {
    if (figure.written.note.opens) spanned = true;
    if (!touchesTie(figure)) continue;
    top = Math.min(top, topHead(figure) - TIE_REACH);
    bottom = Math.max(bottom, bottomHead(figure) + TIE_REACH);
  }
  const centred = bar.changes.length === 0 && figures.every((figure) => figure.written.wholeBar);
  const items = laneItems(face, bar, times, figures, around.room);
  return {
    source: bar,
    times,
    outlines,
    top,
    bottom,
    voices,
    shared,
    centred,
    spanned,
    beams,
    tuplets,
    trims: bench.trims,
    frets,
    items,
  };
}
