// Draws heads, rests, stems, flags and beams where the layout of their bar put them.
import { headShapeOf } from "../../music/marked-note.ts";
import { range } from "../../util/lists.ts";
import { flagGlyph } from "../ink/glyphs.ts";
import type { Pen } from "../ink/pen.ts";
import { MUSIC_SIZE } from "../ink/score-fonts.ts";
import { flagCount } from "../notation/note-values.ts";
import type { WrittenNote } from "../notation/rhythm.ts";
import { placeOf, stemRoot, stemX, type PrintedNote } from "../staff/printed-note.ts";
import { BEAM_STEP, BEAM_WIDTH, type Beam } from "../staff/stems.ts";
import { beamLines, type BeamLine } from "../vexflow/beam-lines.ts";
import { STEM_WIDTH } from "../vexflow/pen-context.ts";
import type { StaffContext } from "./staff-context.ts";

const STROKE_INSET = 5;

/** Draws the heads of a note, or a rest, in the column at `x`. */
export function drawHeads({ pen, fonts }: StaffContext, printed: PrintedNote, x: number): void {
  const { kind, place } = printed.written.note;
  for (const head of printed.heads) {
    if (head.head && headShapeOf(printed.written.note, head.head) === "headless") continue;
    const stamp = fonts.glyph(head.glyph, kind === "note" ? "notehead" : kind, MUSIC_SIZE * printed.size * head.scale);
    pen.stamp(stamp, x + printed.x + head.x, head.y, place);
  }
}

export function stemTo(pen: Pen, printed: PrintedNote, x: number, tip: number): void {
  if (printed.written.value < 2) return;
  pen.line("stem", x, stemRoot(printed), x, tip, STEM_WIDTH * Math.max(printed.size, 0.8), placeOf(printed));
}

/** Draws the stem and flag of a note that is not beamed. */
export function drawStem({ pen, fonts }: StaffContext, printed: PrintedNote, x: number): void {
  const { tip, up, size, written } = printed;
  if (tip === undefined) return;
  const stem = x + stemX(printed);
  // The stem ends inside its flag, so that its corner does not show.
  stemTo(pen, printed, stem, tip + (written.value < 8 ? 0 : up ? 2 : -2));
  if (written.value < 8) return;
  const flag = flagGlyph(written.value, up);
  const ink = fonts.ink(flag);
  const y = tip - (up ? ink.top : ink.bottom) * size;
  pen.stamp(fonts.glyph(flag, "flag", MUSIC_SIZE * size), stem - (STEM_WIDTH / 2) * size, y, written.note.place);
}

/** Draws a beam and its stems. `xs` has the x of each column. */
export function drawBeam({ pen }: StaffContext, { notes, from, to }: Beam, xs: readonly number[]): void {
  const first = notes[0];
  if (!first) return;
  const stems = notes.map((printed) => (xs[printed.column] ?? 0) + stemX(printed));
  const origin = stems[0] ?? 0;
  const slope = (to - from) / ((stems.at(-1) ?? 0) - origin || 1);
  const { size } = first;
  const inwards = first.up ? size : -size;
  notes.forEach((printed, index) => {
    const x = stems[index] ?? 0;
    stemTo(pen, printed, x, from + slope * (x - origin) + (STEM_WIDTH / 2) * inwards);
  });
  drawBeamLines(pen, notes, stems, from, slope, inwards);
}

/** The lines of a two-note tremolo. Those that would make its notes look shorter than they are stop short of the stems. */
function alternationLines({ value, alternation }: WrittenNote): BeamLine[] {
  const joined = value === 2 ? Infinity : flagCount(value);
  return range(0, Math.max(alternation?.strokes ?? 0, flagCount(value))).map((level) => {
    const inset = level < joined ? 0 : STROKE_INSET;
    return { level, start: { stem: 0, offset: inset - STEM_WIDTH / 2 }, end: { stem: 1, offset: -inset } };
  });
}

/** Draws the lines of a beam whose outer edge starts at height `from`. The others lie `inwards` of that one. */
export function drawBeamLines(
  pen: Pen,
  notes: readonly PrintedNote[],
  stems: readonly number[],
  from: number,
  slope: number,
  inwards: number,
): void {
  const [first, origin = 0] = [notes[0], stems[0]];
  if (!first) return;
  const { size, written } = first;
  const width = BEAM_WIDTH * inwards;
  const lines = written.alternation ? alternationLines(written) : beamLines(notes.map((printed) => printed.written));
  for (const { level, start, end } of lines) {
    const x1 = (stems[start.stem] ?? 0) + start.offset * size;
    const x2 = (stems[end.stem] ?? 0) + end.offset * size;
    const y1 = from + level * BEAM_STEP * inwards + slope * (x1 - origin);
    const y2 = y1 + slope * (x2 - x1);
    // It covers its last stem.
    const right = x2 + size;
    pen.path("beam", "MLLLZ", [x1, y1, x1, y1 + width, right, y2 + width, right, y2], undefined, placeOf(first));
  }
}
