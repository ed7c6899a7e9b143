import type { Chord } from "../../music/chords/chord.ts";
import { barreOf } from "../../music/instruments/find-shape.ts";
import type { ChordShape } from "../../score/index.ts";
import { chordSymbol } from "./chord-symbol.ts";
import { keyboardDiagram } from "./keyboard-diagram.ts";
import { Pen, type Stamp } from "./pen.ts";
import { memoizeByFonts, type ScoreFonts } from "./score-fonts.ts";

/** A shape on a fretboard, or with no frets, the chord on a keyboard. */
export type Diagram = Omit<ChordShape, "frets"> & Partial<Pick<ChordShape, "frets">>;

const STRING_GAP = 10;
const FRET_GAP = 12;
const ROLE = "diagram";

/** A chord's name over its fretboard. `frets` start at the lowest string, -1 for one not played. y = 0 is the nut. */
const chordDiagram = memoizeByFonts((fonts, chord: Chord, frets: readonly number[]): Stamp => {
  const pen = new Pen();
  const stopped = frets.filter((fret) => fret > 0);
  const highest = Math.max(1, ...stopped);
  const first = highest <= 4 ? 1 : Math.min(...stopped);
  const rows = Math.max(4, highest - first + 1);
  const gap = Math.min(FRET_GAP, (FRET_GAP * 7) / rows);
  const width = Math.max(1, frets.length - 1) * STRING_GAP;
  for (let row = 0; row <= rows; row++) {
    pen.line(ROLE, -0.45, row * gap, width + 0.45, row * gap, row === 0 && first === 1 ? 3 : 0.9);
  }
  frets.forEach((fret, string) => {
    const x = string * STRING_GAP;
    pen.line(ROLE, x, 0, x, rows * gap, 0.9);
    if (fret > 0) pen.circle(ROLE, x, (fret - first + 0.5) * gap, 3.7);
    else if (fret === 0) pen.circle(ROLE, x, -7.5, 2.9, 0.9);
    else pen.path(ROLE, "MLML", [x - 2.8, -10.3, x + 2.8, -4.7, x - 2.8, -4.7, x + 2.8, -10.3], 1);
  });
  const barre = barreOf(frets);
  if (barre) {
    const y = (barre.fret - first + 0.5) * gap;
    pen.line(ROLE, barre.from * STRING_GAP, y, barre.to * STRING_GAP, y, 7.4);
  }
  if (first > 1) pen.stamp(fonts.words(`${first}fr`, ROLE, "regular", 14), width + 6, gap / 2 + 4.5);
  const name = chordSymbol(fonts, chord, 21);
  pen.stamp(name, (width - name.width) / 2, -15 - Math.max(3, name.box.bottom));
  return pen.toStamp();
});

/** Diagrams side by side, `gap` apart, in rows no wider than `room`. */
export function diagramRows(fonts: ScoreFonts, shapes: readonly Diagram[], room: number, gap: number): Stamp[] {
  const rows: Pen[] = [];
  let x = Infinity;
  for (const { chord, frets, place } of shapes) {
    const stamp = frets ? chordDiagram(fonts, chord, frets) : keyboardDiagram(fonts, chord);
    const width = stamp.box.right - stamp.box.left;
    if (x + width > room) {
      rows.push(new Pen());
      x = 0;
    }
    rows.at(-1)?.stamp(stamp, x - stamp.box.left, 0, place);
    x += width + gap;
  }
  return rows.map((pen) => pen.toStamp());
}
