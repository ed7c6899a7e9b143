// Most bars are one voice of bare notes and rests. Their measure is put together from rhythms and figures that were
// each laid out once, in the usual way. That is several times quicker than a layout, and gives the same numbers.
import type { Clef } from "../../music/clef.ts";
import { toNumber } from "../../music/fraction.ts";
import type { Head, Note, StaffBar } from "../../score/model.ts";
import type { Face } from "../ink/face.ts";
import { Accidentals } from "../notation/accidentals.ts";
import { beamGroups } from "../notation/beams.ts";
import { writeVoice, type Timing, type Written } from "../notation/rhythm.ts";
import { createFigure, heightOf, topHead, type Figure } from "./figure.ts";
import type { Outline } from "./marks.ts";
import { outlineColumn, type Surroundings } from "./staff-bar.ts";
import { addStem, placeBeam, pointsUp, turn } from "./stems.ts";

/** All that a bar's ink decides of its measure. */
export interface Reaches {
  readonly times: readonly number[];
  /** How far each column's ink reaches from it. */
  readonly lefts: readonly number[];
  readonly rights: readonly number[];
  readonly top: number;
  readonly bottom: number;
  readonly centred: boolean;
}

/** A rhythm in which each note is printed as one value. */
interface Rhythm {
  readonly written: readonly Written[];
  readonly times: readonly number[];
  readonly groups: readonly (readonly number[])[];
}

/** A figure that is turned one way, with a stem of its own or under a beam. */
interface Pose {
  readonly figure: Figure;
  readonly outline: Outline;
}

/** Heads of one value, on their lines and with their accidentals. */
interface Shape {
  readonly figure: Figure;
  readonly make: () => Figure;
  readonly up: boolean;
  readonly poses: (Pose | undefined)[];
}

/** Finds a value by a row of numbers, with no key to build. */
class Branch<T> {
  value: T | undefined;
  private branches: Map<number, Branch<T>> | undefined;

  to(code: number): Branch<T> {
    let branch = (this.branches ??= new Map<number, Branch<T>>()).get(code);
    if (!branch) this.branches.set(code, (branch = new Branch<T>()));
    return branch;
  }
}

const MOST_KNOWN = 10_000;
const NONE: readonly never[] = [];

const isBareHead = (head: Head): boolean =>
  !head.tie && !head.tiedFrom && !head.dead && !head.marks && head.finger === undefined;

const isBare = (note: Note): boolean =>
  (note.kind === "note" || note.kind === "rest") &&
  !(note.marks ?? note.opens ?? note.lyrics ?? note.grace ?? note.continued) &&
  note.length.d <= 128 &&
  note.heads.every(isBareHead);

const isPlain = ({ voices, changes, symbols, remarks, openSpans, tuning, setting }: StaffBar): boolean =>
  voices.length === 1 &&
  changes.length + symbols.length + remarks.length + openSpans.length === 0 &&
  !tuning &&
  setting.clef !== "percussion" &&
  setting.clef !== "tab";

/** Null where notes are split, stand in tuplets, or have a rest under their beam. */
function rhythmOf(notes: readonly Note[], timing: Timing): Rhythm | null {
  const written = writeVoice(notes, timing);
  if (written.length !== notes.length || written.some(({ tuplet }) => tuplet)) return null;
  const groups = beamGroups(written, timing, true);
  if (groups.some((group) => (group.at(-1) ?? 0) - (group[0] ?? 0) >= group.length)) return null;
  return { written, times: notes.map(({ start }) => toNumber(start)), groups };
}

function shapeOf(face: Face, written: Written, clef: Clef, signs: readonly (number | undefined)[]): Shape {
  const make = (): Figure =>
    createFigure(face, written, 0, 0, clef, { signFor: (head, stack) => signs[stack.indexOf(head)] });
  const figure = make();
  return { figure, make, up: pointsUp([figure]), poses: [undefined, undefined, undefined, undefined] };
}

function poseOf(shape: Shape, up: boolean, beamed: boolean, { face, lines }: Surroundings): Pose {
  const index = (up ? 1 : 0) + (beamed ? 2 : 0);
  const known = shape.poses[index];
  if (known) return known;
  const figure = shape.make();
  turn(figure, up);
  figure.beamed = beamed;
  // How far a beamed stem reaches is left to its beam.
  if (beamed) figure.tip = topHead(figure);
  else addStem(face, figure);
  const outline = outlineColumn({ face, lines, leftHand: false, trims: [] }, [figure], NONE, false);
  return (shape.poses[index] = { figure, outline });
}

/** Measures plain bars in one face. */
export class PlainBars {
  private rhythms = new WeakMap<Timing, Branch<Rhythm | null>>();
  private shapes = new Branch<Shape>();
  private known = 0;
  /** The accidentals of the note in hand. */
  private readonly signs: (number | undefined)[] = [];

  /** Nothing for a bar that is not plain. */
  measure(bar: StaffBar, around: Surroundings): Reaches | undefined {
    if (this.known > MOST_KNOWN) [this.rhythms, this.shapes, this.known] = [new WeakMap(), new Branch(), 0];
    const notes = bar.voices[0] ?? NONE;
    const rhythm = isPlain(bar) && notes.every(isBare) && this.rhythm(notes, around.timing);
    if (!rhythm) return undefined;
    const { written, times, groups } = rhythm;
    const accidentals = new Accidentals(bar.setting.key, around.carried);
    const onLines = this.shapes.to(around.lines.bottom - around.lines.top);
    const shapes: Shape[] = [];
    for (let at = 0; at < notes.length; at++)
      shapes.push(this.shape(onLines, notes[at] as Note, written[at] as Written, bar, accidentals, around));

    let { top, bottom } = around.lines;
    const poses = new Array<Pose | undefined>(notes.length);
    for (const group of groups) {
      const figures: Figure[] = [];
      for (const at of group) figures.push((shapes[at] as Shape).figure);
      const up = pointsUp(figures);
      for (let index = 0; index < group.length; index++) {
        const at = group[index] ?? 0;
        figures[index] = (poses[at] = poseOf(shapes[at] as Shape, up, true, around)).figure;
      }
      const { from, to } = placeBeam(figures, NONE);
      top = Math.min(top, from, to);
      bottom = Math.max(bottom, from, to);
    }
    const lefts = times.slice();
    const rights = times.slice();
    for (let at = 0; at < notes.length; at++) {
      const shape = shapes[at] as Shape;
      const { outline } = poses[at] ?? poseOf(shape, shape.up, false, around);
      lefts[at] = outline.left;
      rights[at] = outline.right;
      top = Math.min(top, outline.top);
      bottom = Math.max(bottom, outline.bottom);
    }
    return { times, lefts, rights, top, bottom, centred: written[0]?.wholeBar ?? false };
  }

  private rhythm(notes: readonly Note[], timing: Timing): Rhythm | null {
    let branch = this.rhythms.get(timing);
    if (!branch) this.rhythms.set(timing, (branch = new Branch()));
    for (const { length, kind, filler } of notes)
      branch = branch.to((length.n * 256 + length.d) * 4 + (kind === "rest" ? 2 : 0) + (filler ? 1 : 0));
    if (branch.value !== undefined) return branch.value;
    this.known++;
    return (branch.value = rhythmOf(notes, timing));
  }

  private shape(
    root: Branch<Shape>,
    note: Note,
    written: Written,
    { setting: { clef } }: StaffBar,
    accidentals: Accidentals,
    { face }: Surroundings,
  ): Shape {
    const { heads } = note;
    let branch = root.to(written.value * 8 + written.dots);
    for (let at = 0; at < heads.length; at++) {
      const head = heads[at] as Head;
      const sign = (this.signs[at] = accidentals.signFor(head, heads));
      branch = branch.to(heightOf(head, note, clef) * 16 + (sign === undefined ? 0 : 40 + sign));
    }
    if (branch.value) return branch.value;
    this.known++;
    return (branch.value = shapeOf(face, { ...written, note }, clef, this.signs.slice()));
  }
}
