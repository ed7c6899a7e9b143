// Draws heads, rests, stems, flags and beams at the places that measuring chose.
import { MUSIC_SIZE } from "../ink/face.ts";
import { flagGlyph } from "../ink/glyphs.ts";
import type { Pen } from "../ink/pen.ts";
import { rootOf, stemX, type Beam, type Figure } from "../measure/figure.ts";
import { BEAM_STEP, BEAM_WIDTH } from "../measure/stems.ts";
import { beamLines } from "../vexflow/beams.ts";
import { STEM_WIDTH } from "../vexflow/recorder.ts";
import type { Easel } from "./easel.ts";

/** Draws the heads of a note, or a rest, in the column at `x`. */
export function drawHeads({ pen, face }: Easel, figure: Figure, x: number): void {
  const { kind, place } = figure.written.note;
  for (const head of figure.heads) {
    const stamp = face.glyph(head.glyph, kind === "note" ? "notehead" : kind, MUSIC_SIZE * figure.size);
    pen.stamp(stamp, x + figure.x + head.x, head.y, place);
  }
}

function stemTo(pen: Pen, figure: Figure, x: number, tip: number): void {
  pen.line("stem", x, rootOf(figure), x, tip, STEM_WIDTH * Math.max(figure.size, 0.8), figure.written.note.place);
}

/** Draws the stem and flag of a note that is not beamed. */
export function drawStem({ pen, face }: Easel, figure: Figure, x: number): void {
  const { tip, up, size, written } = figure;
  if (tip === undefined) return;
  const stem = x + stemX(figure);
  // The stem ends inside its flag, so that its corner does not show.
  stemTo(pen, figure, stem, tip + (written.value < 8 ? 0 : up ? 2 : -2));
  if (written.value < 8) return;
  const flag = flagGlyph(written.value, up);
  const ink = face.ink(flag);
  const y = tip - (up ? ink.top : ink.bottom) * size;
  pen.stamp(face.glyph(flag, "flag", MUSIC_SIZE * size), stem - (STEM_WIDTH / 2) * size, y, written.note.place);
}

/** Draws a beam and its stems. `xs` has the place of each column. */
export function drawBeam({ pen }: Easel, { figures, from, to }: Beam, xs: readonly number[]): void {
  const first = figures[0];
  if (!first) return;
  const stems = figures.map((figure) => (xs[figure.column] ?? 0) + stemX(figure));
  const origin = stems[0] ?? 0;
  const slope = (to - from) / ((stems.at(-1) ?? 0) - origin || 1);
  const { size } = first;
  const inwards = first.up ? size : -size;
  figures.forEach((figure, index) => {
    const x = stems[index] ?? 0;
    stemTo(pen, figure, x, from + slope * (x - origin) + (STEM_WIDTH / 2) * inwards);
  });
  const width = BEAM_WIDTH * inwards;
  for (const { level, start, end } of beamLines(figures.map(({ written }) => written))) {
    const x1 = (stems[start.stem] ?? 0) + start.offset * size;
    const x2 = (stems[end.stem] ?? 0) + end.offset * size;
    const y1 = from + level * BEAM_STEP * inwards + slope * (x1 - origin);
    const y2 = y1 + slope * (x2 - x1);
    // It covers its last stem.
    const right = x2 + size;
    pen.path(
      "beam",
      "MLLLZ",
      [x1, y1, x1, y1 + width, right, y2 + width, right, y2],
      undefined,
      first.written.note.place,
    );
  }
}
