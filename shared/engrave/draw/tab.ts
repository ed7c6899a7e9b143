// Draws a tab staff: its frets, their techniques, and its rhythm where it stands alone.
import { bendOf, marksOfHead, type Bend } from "../../music/instruments/techniques.ts";
import type { Place } from "../../syntax/index.ts";
import { groupBy } from "../../util/lists.ts";
import { Glyphs } from "../ink/glyphs.ts";
import { BEND_REACH, STRING_GAP, tabHeight, type Fret } from "../staff/frets.ts";
import { signsOf } from "../staff/mark-signs.ts";
import { isLegato, isPlayedWith } from "../staff/place-marks.ts";
import { isRest, placeOf, type PrintedNote } from "../staff/printed-note.ts";
import { MIDDLE_LINE } from "../staff/staff-lines.ts";
import { bendLabel, techniqueStamp } from "../staff/technique-words.ts";
import { COUNT_HEIGHT, TAB_RHYTHM } from "../system/system-plan.ts";
import { drawBeam, drawHeads, drawStem } from "./heads-and-stems.ts";
import { drawLongRest, drawTuplet } from "./notes.ts";
import { partsOutside, type Interval, type StaffContext } from "./staff-context.ts";
import { STAFF_LINE } from "./staves.ts";
import { drawArc } from "./curves/ties.ts";

interface PlacedFret {
  readonly fret: Fret;
  readonly left: number;
  readonly right: number;
}

const TECHNIQUE_BASELINE = -17;

/** Joins a fret to the one before it on its string, where it is reached without picking. */
function drawJoin({ pen }: StaffContext, before: PlacedFret, { fret, left, right }: PlacedFret): void {
  const { note } = fret.printed.written;
  const { place } = note;
  const y = fret.string * STRING_GAP;
  if (isLegato(note, fret.head)) {
    const [from, to] = [(before.left + before.right) / 2 + 2, (left + right) / 2 - 2];
    drawArc(pen, "slur", [from, y - 7.5], [to, y - 7.5], -4.5, place);
  }
  const rise = (fret.head.fret ?? 0) >= (before.fret.head.fret ?? 0) ? 4 : -4;
  if (isPlayedWith(note, fret.head, "slide") && left - before.right > 6)
    pen.line("slide", before.right + 2, y + rise, left - 2, y - rise, 1.2, place);
}

/** Draws the arrows of a bend, from `left` beside its string at `y`, to their top at `x`. */
function drawBend(
  { pen }: StaffContext,
  { rise, released }: Bend,
  [left, x, y]: readonly [number, number, number],
  place: Place,
): void {
  const tip = TECHNIQUE_BASELINE + 4;
  const arrow = (at: number, point: number, base: number): void =>
    pen.path("bend", "MLLZ", [at, point, at + 2.6, base, at - 2.6, base], undefined, place);
  if (rise === "struck") pen.path("bend", "MC", [left, y, x, y, x, y - 3, x, tip + 6], 1.1, place);
  if (rise === "before") pen.path("bend", "MLL", [left, y, x, y, x, tip + 6], 1.1, place);
  if (rise !== "held") arrow(x, tip, tip + 7);
  if (!released) return;
  const end = x + BEND_REACH;
  pen.path("bend", "MC", [x, tip, end, tip, end, tip + 2, end, y - 5], 1.1, place);
  arrow(end, y + 1, y - 6);
}

/** Draws the bends of the `frets` in one column, which is at `column`, and gives where their label ends. */
function drawBends(context: StaffContext, frets: readonly Fret[], column: number, taken: number): number {
  const bent = frets.flatMap(({ printed, head, string }) => {
    const bend = bendOf(marksOfHead(printed.written.note, head));
    return bend ? { bend, string, place: placeOf(printed) } : [];
  });
  if (bent.length === 0) return taken;
  const label = bendLabel(
    context.fonts,
    bent.toSorted((a, b) => a.string - b.string).map(({ bend }) => bend),
  );
  const right = column + Math.max(...frets.map(({ x, stamp }) => x + stamp.width));
  const x = Math.max(right + BEND_REACH, taken + 3 + label.width / 2);
  for (const { bend, string, place } of bent) drawBend(context, bend, [right + 1.5, x, string * STRING_GAP - 2], place);
  context.pen.stamp(label, x - label.width / 2, TECHNIQUE_BASELINE, bent[0]?.place);
  return x + label.width / 2;
}

function drawFrets(context: StaffContext, strings: number): void {
  const { pen, fonts, row, spacing } = context;
  const onString = Array.from({ length: strings }, (): PlacedFret[] => []);
  /** Where the latest word or arrow over the staff ends. */
  let taken = -Infinity;
  row.bars.forEach(({ frets }, bar) => {
    let marked = NaN;
    const columns = groupBy(frets, ({ printed }) => printed.column);
    for (const fret of frets) {
      const { printed, stamp, string } = fret;
      const column = context.noteXs[bar]?.[printed.column] ?? 0;
      const placed = { fret, left: column + fret.x, right: column + fret.x + stamp.width };
      const { note } = printed.written;
      pen.stamp(stamp, placed.left, string * STRING_GAP - (stamp.box.top + stamp.box.bottom) / 2, note.place);
      const before = onString[string]?.at(-1);
      if (before) drawJoin(context, before, placed);
      onString[string]?.push(placed);
      const technique = !printed.grace && marked !== printed.column ? techniqueStamp(fonts, note, true) : undefined;
      if (technique) {
        // The word for a way of reaching a fret stands between the two frets, unless a bar line does.
        const signs = signsOf((mark) => isPlayedWith(note, fret.head, mark));
        const joined = before && frets.includes(before.fret) && signs.some((sign) => "leadsIn" in sign);
        const over = column + 3 - technique.width / 2;
        const midway = joined ? (before.right + placed.left - technique.width) / 2 : over;
        const x = Math.min(over, Math.max(midway, taken + 3));
        pen.stamp(technique, x, TECHNIQUE_BASELINE, note.place);
        taken = Math.max(taken, x + technique.width);
        marked = printed.column;
      }
      const together = columns.get(printed.column) ?? [];
      if (fret === together.at(-1)) taken = drawBends(context, together, column, taken);
    }
  });
  onString.forEach((frets, string) => {
    const gaps = frets.map(({ left, right }): Interval => [left - 1.5, right + 1.5]);
    for (const [from, to] of partsOutside(spacing.left, spacing.right, gaps))
      pen.line("staff", from, string * STRING_GAP, to, string * STRING_GAP, STAFF_LINE);
  });
}

/** Draws the first voice's stems under the staff, whose last line is at `bottom`, and its rests inside. */
function drawRhythm(context: StaffContext, bottom: number): void {
  const { pen, fonts, row, plan } = context;
  const tip = bottom + TAB_RHYTHM - 1;
  const stemOnly = (printed: PrintedNote): PrintedNote => {
    const heads = printed.heads
      .slice(0, 1)
      .map((head) => ({ ...head, head: undefined, ink: { ...head.ink, bottom: 1 }, y: bottom + 8 }));
    return { ...printed, heads, x: 5.4, up: false, tip: printed.written.value === 2 ? tip - 12 : tip };
  };
  row.bars.forEach(({ voices, beams, tuplets, shared }, bar) => {
    if (plan.bars[bar]?.bar.joined) return drawLongRest(context, bar, bottom / 2, -COUNT_HEIGHT);
    const xs = context.noteXs[bar] ?? [];
    for (const printed of voices[0] ?? []) {
      if (printed.grace || printed.heads.length === 0) continue;
      const x = xs[printed.column] ?? 0;
      const { note, dots, value } = printed.written;
      const inside = note.kind !== "note";
      if (inside && !shared) {
        const y = Math.floor(bottom / 2 / STRING_GAP) * STRING_GAP;
        const heads = printed.heads.map((head) => ({ ...head, y: value > 2 ? bottom / 2 : y }));
        drawHeads(context, { ...printed, x: 0, heads }, x);
      }
      if (printed.tip !== undefined && !printed.beamed) {
        // A flag is drawn small, to fit under the staff.
        const size = value >= 8 ? Math.min(0.7, 5.6 / Math.log2(value) / 2) : 1;
        drawStem(context, { ...stemOnly(printed), size }, x);
      }
      const [dotX, dotY] = isRest(printed) ? [printed.width + 3, bottom / 2 - MIDDLE_LINE / 4] : [15, bottom + 10];
      for (let dot = 0; dot < dots && !(inside && shared); dot++)
        pen.stamp(fonts.glyph(Glyphs.augmentationDot, "dot", 30), x + dotX + dot * 5, dotY, note.place);
    }
    for (const { notes } of beams) {
      if (notes[0]?.voice === 0 && !notes[0].grace)
        drawBeam(context, { notes: notes.map(stemOnly), from: tip, to: tip }, xs);
    }
    for (const tuplet of tuplets) {
      if (tuplet.first.voice !== 0) continue;
      const [first, last] = [stemOnly(tuplet.first), stemOnly(tuplet.last)];
      drawTuplet(pen, { ...tuplet, first, last, above: false, y: tip + 11, slant: 0 }, xs);
    }
  });
}

export function drawTab(context: StaffContext): void {
  const { tab, notes } = context.row;
  if (!tab) return;
  context.pen.y = tab.y;
  drawFrets(context, tab.strings);
  if (!notes) drawRhythm(context, tabHeight(tab.strings));
}
