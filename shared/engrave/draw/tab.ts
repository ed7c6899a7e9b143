// Draws a tab staff: its frets, their techniques, and its rhythm where it stands alone.
import type { Mark } from "../../music/marks.ts";
import { Glyphs } from "../ink/glyphs.ts";
import { isRest, MIDDLE_LINE, type Figure } from "../measure/figure.ts";
import { BEND_REACH, STRING_GAP, type Fret } from "../measure/frets.ts";
import { isPlayedWith, techniqueStamp } from "../measure/marks.ts";
import { COUNT_HEIGHT, TAB_RHYTHM } from "../system/plan.ts";
import { drawBeam, drawHeads, drawStem } from "./figures.ts";
import { drawArc } from "./curves.ts";
import { between, type Easel, type Gap } from "./easel.ts";
import { drawLongRest, drawTuplet } from "./notes.ts";
import { STAFF_LINE } from "./staves.ts";

interface PlacedFret {
  readonly fret: Fret;
  readonly left: number;
  readonly right: number;
}

const TECHNIQUE_BASELINE = -17;
const JOINS: readonly Mark[] = ["hammer", "pull", "slide"];

/** Joins a fret to the one before it on its string, where it is reached without picking. */
function drawJoin({ pen }: Easel, before: PlacedFret, { fret, left, right }: PlacedFret): void {
  const { note } = fret.figure.written;
  const { place } = note;
  const has = (mark: Mark): boolean => isPlayedWith(note, fret.head, mark);
  const y = fret.string * STRING_GAP;
  if (has("hammer") || has("pull")) {
    drawArc(
      pen,
      "slur",
      [(before.left + before.right) / 2 + 2, y - 7.5],
      [(left + right) / 2 - 2, y - 7.5],
      -4.5,
      place,
    );
  }
  const rise = (fret.head.fret ?? 0) >= (before.fret.head.fret ?? 0) ? 4 : -4;
  if (has("slide") && left - before.right > 6)
    pen.line("slide", before.right + 2, y + rise, left - 2, y - rise, 1.2, place);
}

/** Draws the arrow of a bend from the right of all the `frets` in its column, which is at `column`. */
function drawBend({ pen }: Easel, fret: Fret, frets: readonly Fret[], column: number): void {
  const together = frets.filter(({ figure }) => figure.column === fret.figure.column);
  const right = column + Math.max(...together.map(({ x, stamp }) => x + stamp.width));
  const { place } = fret.figure.written.note;
  const [x, y, tip] = [right + BEND_REACH, fret.string * STRING_GAP - 2, TECHNIQUE_BASELINE + 4];
  pen.path("bend", "MC", [right + 1.5, y, x, y, x, y - 3, x, tip + 6], 1.1, place);
  pen.path("bend", "MLLZ", [x, tip, x + 2.6, tip + 7, x - 2.6, tip + 7], undefined, place);
}

function drawFrets(easel: Easel, strings: number): void {
  const { pen, face, row, spacing } = easel;
  const onString = Array.from({ length: strings }, (): PlacedFret[] => []);
  /** Where the latest word or arrow over the staff ends. */
  let taken = -Infinity;
  row.bars.forEach(({ frets }, bar) => {
    let marked = NaN;
    for (const fret of frets) {
      const { figure, stamp, string } = fret;
      const column = easel.figures[bar]?.[figure.column] ?? 0;
      const placed = { fret, left: column + fret.x, right: column + fret.x + stamp.width };
      const { note } = figure.written;
      pen.stamp(stamp, placed.left, string * STRING_GAP - (stamp.box.top + stamp.box.bottom) / 2, note.place);
      const before = onString[string]?.at(-1);
      if (before) drawJoin(easel, before, placed);
      if (isPlayedWith(note, fret.head, "bend")) drawBend(easel, fret, frets, column);
      onString[string]?.push(placed);
      const technique = figure.size === 1 && marked !== figure.column ? techniqueStamp(face, note) : undefined;
      if (technique) {
        // The word for a way of reaching a fret stands between the two frets, unless a bar line does.
        const joined =
          before && frets.includes(before.fret) && JOINS.some((mark) => isPlayedWith(note, fret.head, mark));
        const over = column + 3 - technique.width / 2;
        const midway = joined ? (before.right + placed.left - technique.width) / 2 : over;
        const x = Math.min(over, Math.max(midway, taken + 3));
        pen.stamp(technique, x, TECHNIQUE_BASELINE, note.place);
        taken = Math.max(taken, x + technique.width);
        marked = figure.column;
      }
      if (isPlayedWith(note, fret.head, "bend")) taken = Math.max(taken, placed.right + 2 * BEND_REACH);
    }
  });
  onString.forEach((frets, string) => {
    const gaps = frets.map(({ left, right }): Gap => [left - 1.5, right + 1.5]);
    for (const [from, to] of between(spacing.left, spacing.right, gaps))
      pen.line("staff", from, string * STRING_GAP, to, string * STRING_GAP, STAFF_LINE);
  });
}

/** Draws the first voice's stems under the staff, whose last line is at `bottom`, and its rests inside. */
function drawRhythm(easel: Easel, bottom: number): void {
  const { pen, face, row, plan } = easel;
  const tip = bottom + TAB_RHYTHM - 1;
  const stemOnly = (figure: Figure): Figure => {
    const heads = figure.heads
      .slice(0, 1)
      .map((head) => ({ ...head, head: undefined, ink: { ...head.ink, bottom: 1 }, y: bottom + 8 }));
    return { ...figure, heads, x: 5.4, up: false, tip: figure.written.value === 2 ? tip - 12 : tip };
  };
  row.bars.forEach(({ voices, beams, tuplets, shared }, bar) => {
    if (plan.bars[bar]?.bar.joined) return drawLongRest(easel, bar, bottom / 2, -COUNT_HEIGHT);
    const xs = easel.figures[bar] ?? [];
    for (const figure of voices[0] ?? []) {
      if (figure.size < 1 || figure.heads.length === 0) continue;
      const x = xs[figure.column] ?? 0;
      const { note, dots, value } = figure.written;
      const inside = note.kind !== "note";
      if (inside && !shared) {
        const y = Math.floor(bottom / 2 / STRING_GAP) * STRING_GAP;
        drawHeads(
          easel,
          { ...figure, x: 0, heads: figure.heads.map((head) => ({ ...head, y: value > 2 ? bottom / 2 : y })) },
          x,
        );
      }
      if (figure.tip !== undefined && !figure.beamed) {
        // A flag is drawn small, to fit under the staff.
        drawStem(easel, { ...stemOnly(figure), size: value >= 8 ? Math.min(0.7, 5.6 / Math.log2(value) / 2) : 1 }, x);
      }
      for (let dot = 0; dot < dots && !(inside && shared); dot++) {
        const y = isRest(figure) ? bottom / 2 - MIDDLE_LINE / 4 : bottom + 10;
        pen.stamp(
          face.glyph(Glyphs.augmentationDot, "dot", 30),
          x + (isRest(figure) ? figure.width + 3 : 15) + dot * 5,
          y,
          note.place,
        );
      }
    }
    for (const { figures } of beams) {
      if (figures[0]?.voice === 0 && figures[0].size === 1)
        drawBeam(easel, { figures: figures.map(stemOnly), from: tip, to: tip }, xs);
    }
    for (const tuplet of tuplets) {
      if (tuplet.first.voice === 0)
        drawTuplet(
          pen,
          {
            ...tuplet,
            first: stemOnly(tuplet.first),
            last: stemOnly(tuplet.last),
            above: false,
            y: tip + 11,
            slant: 0,
          },
          xs,
        );
    }
  });
}

export function drawTab(easel: Easel): void {
  const { tab, notes } = easel.row;
  if (!tab) return;
  easel.pen.y = tab.y;
  drawFrets(easel, tab.strings);
  if (!notes) drawRhythm(easel, (tab.strings - 1) * STRING_GAP);
}
