// Draws heads, rests, stems, flags and beams with VexFlow, at the places that measuring chose.
import { Beam as VexBeam, NoteHead, Stem, StemmableNote } from "vexflow/core";
import type { Face } from "../ink/face.ts";
import { flagGlyph } from "../ink/glyphs.ts";
import { rootOf, stemX, type Beam, type Figure } from "../measure/figure.ts";
import { breaksInnerBeams, hooksForwards } from "../notation/beams.ts";
import { STEM_WIDTH, type Recorder } from "./recorder.ts";

const durationOf = ({ written }: Figure): string => (written.value < 1 ? "1/2" : String(written.value));

function stemOf(figure: Figure, x: number, tip: number): Stem {
  const [across, root] = [(x + stemX(figure)) / figure.size, rootOf(figure) / figure.size];
  return new Stem({
    xBegin: across,
    xEnd: across,
    yTop: root,
    yBottom: root,
    stemDirection: figure.up ? Stem.UP : Stem.DOWN,
    stemExtension: Math.abs(tip / figure.size - root) - Stem.HEIGHT,
  });
}

/** A note as VexFlow's beams and flags see it: a value and a stem. */
class StemmedNote extends StemmableNote {
  private readonly across: number;

  constructor(figure: Figure, x: number, tip: number) {
    super({ duration: durationOf(figure) });
    this.across = (x + stemX(figure)) / figure.size;
    this.stemDirection = figure.up ? Stem.UP : Stem.DOWN;
    this.setStem(stemOf(figure, x, tip));
  }

  override getStemX(): number {
    return this.across;
  }

  drawFlag(recorder: Recorder, y: number): void {
    this.buildFlag();
    this.flag
      .setX(this.across - STEM_WIDTH / 2)
      .setY(y)
      .setContext(recorder)
      .draw();
  }
}

function aim(recorder: Recorder, figure: Figure, role: string): void {
  recorder.role = role;
  recorder.size = figure.size;
  recorder.place = figure.written.note.place;
}

/** Draws the heads of a note, or a rest, in the column at `x`. */
export function drawHeads(recorder: Recorder, figure: Figure, x: number): void {
  const { kind } = figure.written.note;
  aim(recorder, figure, kind === "note" ? "notehead" : kind);
  for (const head of figure.heads) {
    const at = { x: (x + figure.x + head.x) / figure.size, y: head.y / figure.size };
    new NoteHead({ duration: durationOf(figure), customGlyphCode: head.glyph, ...at }).setContext(recorder).draw();
  }
}

/** Draws the stem and flag of a note that is not beamed. */
export function drawStem(recorder: Recorder, face: Face, figure: Figure, x: number): void {
  const { tip, up, size, written } = figure;
  if (tip === undefined) return;
  aim(recorder, figure, "stem");
  // The stem ends inside its flag, so that its corner does not show.
  const inset = written.value < 8 ? 0 : up ? 2 : -2;
  stemOf(figure, x, tip + inset)
    .setContext(recorder)
    .draw();
  if (written.value < 8) return;
  recorder.role = "flag";
  const ink = face.ink(flagGlyph(written.value, up));
  new StemmedNote(figure, x, tip).drawFlag(recorder, tip / size - (up ? ink.top : ink.bottom));
}

/** Draws a beam and its stems. `xs` has the place of each column. */
export function drawBeam(recorder: Recorder, { figures, from, to }: Beam, xs: readonly number[]): void {
  const [first] = figures;
  if (!first) return;
  const stems = figures.map((figure) => (xs[figure.column] ?? 0) + stemX(figure));
  const start = stems[0] ?? 0;
  const slope = (to - from) / ((stems.at(-1) ?? 0) - start || 1);
  const notes = figures.map((figure, index) => {
    const note = new StemmedNote(figure, xs[figure.column] ?? 0, from + slope * ((stems[index] ?? 0) - start));
    const stem = note.checkStem();
    stem.adjustHeightForBeam();
    aim(recorder, figure, "stem");
    stem.setContext(recorder).draw();
    return note;
  });
  const beam = new SlantedBeam(notes, slope);
  const breaks: number[] = [];
  figures.forEach(({ written }, index) => {
    const next = figures[index + 1]?.written;
    if (!next || written.value < 16) return;
    if (breaksInnerBeams(written, next)) breaks.push(index);
    if (!written.tuplet && !written.note.grace) beam.setPartialBeamSideAt(index, hooksForwards(written) ? "R" : "L");
  });
  beam.breakSecondaryAt(breaks);
  aim(recorder, first, "beam");
  beam.drawOn(recorder);
}

/** A beam whose slant is given, since the room for it was set aside before it is drawn. */
class SlantedBeam extends VexBeam {
  constructor(notes: StemmedNote[], slope: number) {
    super(notes);
    this.slope = slope;
  }

  drawOn(recorder: Recorder): void {
    this.drawBeamLines(recorder);
  }
}
