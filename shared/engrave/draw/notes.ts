// Draws the notes of an ordinary staff.
import { digitGlyphs, Glyphs } from "../ink/glyphs.ts";
import type { Pen } from "../ink/pen.ts";
import {
  bottomHead,
  headBox,
  isRest,
  LEDGER_REACH,
  MIDDLE_LINE,
  stemX,
  topHead,
  type Figure,
  type StaffLines,
} from "../measure/figure.ts";
import type { TupletSign } from "../measure/tuplets.ts";
import { COUNT_HEIGHT } from "../system/plan.ts";
import { drawBeam, drawHeads, drawStem } from "./figures.ts";
import type { Easel } from "./easel.ts";

function drawLedgerLines(pen: Pen, figure: Figure, x: number, lines: StaffLines): void {
  const highest = topHead(figure);
  if (highest > lines.top - 10 && bottomHead(figure) < lines.bottom + 10) return;
  const { note, value } = figure.written;
  const draw = (y: number, beyond: (head: number) => boolean): boolean => {
    let left = Infinity;
    let right = -Infinity;
    for (const head of figure.heads) {
      if (!beyond(head.y)) continue;
      const ink = headBox(figure, head);
      left = Math.min(left, ink.left);
      right = Math.max(right, ink.right);
    }
    if (left > right) return false;
    const reach = LEDGER_REACH * figure.size;
    pen.line("ledger", x + left - reach, y, x + right + reach, y, 1.5, note.place);
    return true;
  };
  // Whole and half rests differ only by the line that they touch.
  if (isRest(figure) && (value === 1 || value === 2)) draw(highest, () => true);
  if (note.kind !== "note") return;
  for (let y = lines.top - 10; draw(y, (head) => head <= y);) y -= 10;
  for (let y = lines.bottom + 10; draw(y, (head) => head >= y);) y += 10;
}

export function drawTuplet(
  pen: Pen,
  { first, last, number, above, bracket, y, slant }: TupletSign,
  xs: readonly number[],
): void {
  const [from, to] = [xs[first.column] ?? 0, xs[last.column] ?? 0];
  const left = from + (bracket ? first.x : stemX(first));
  const right = to + (bracket ? last.x + (last.width || 12) : stemX(last));
  const middle = (left + right) / 2;
  const { box } = number;
  const { place } = first.written.note;
  pen.stamp(number, middle - (box.left + box.right) / 2, y - (box.top + box.bottom) / 2, place);
  const gap = (box.right - box.left) / 2 + 3;
  if (!bracket || middle - gap - left < 2) return;
  const at = (x: number): number => y + (slant * (x - middle)) / (right - left);
  for (const [end, inner] of [
    [left, middle - gap],
    [right, middle + gap],
  ] as const)
    pen.path("tuplet-bracket", "MLL", [end, at(end) + (above ? 5 : -5), end, at(end), inner, at(inner)], 1.1, place);
}

/** Draws the bar of a long rest at height `y`, and its count with its middle at `countY`. */
export function drawLongRest({ pen, face, spacing, plan, row }: Easel, bar: number, y: number, countY?: number): void {
  const { start = 0, end = 0 } = spacing.bars[bar] ?? {};
  const place = row.bars[bar]?.source.voices[0]?.[0]?.place;
  const [left, right] = [start + 14, end - 14];
  pen.line("long-rest", left, y, right, y, 7, place);
  for (const x of [left, right]) pen.line("long-rest", x, y - 10, x, y + 10, 1.5, place);
  if (countY === undefined) return;
  const count = face.glyph(digitGlyphs(plan.bars[bar]?.bar.joined?.length ?? 1, Glyphs.timeSig0), "rest-count", 34);
  pen.stamp(count, (left + right - count.width) / 2, countY, place);
}

export function drawNotes(easel: Easel): void {
  const { pen, plan, row } = easel;
  if (!row.notes) return;
  const { y, lines } = row.notes;
  pen.y = y;
  row.bars.forEach(({ voices, beams, trims, tuplets }, bar) => {
    if (plan.bars[bar]?.bar.joined) return drawLongRest(easel, bar, MIDDLE_LINE, Math.min(0, lines.top) - COUNT_HEIGHT);
    const xs = easel.figures[bar] ?? [];
    for (const voice of voices) {
      for (const figure of voice) {
        const x = xs[figure.column] ?? 0;
        drawHeads(easel, figure, x);
        drawLedgerLines(pen, figure, x, lines);
        if (!figure.beamed) drawStem(easel, figure, x);
      }
    }
    for (const beam of beams) drawBeam(easel, beam, xs);
    for (const { stamp, column, x, y: height, place } of trims) pen.stamp(stamp, (xs[column] ?? 0) + x, height, place);
    for (const tuplet of tuplets) drawTuplet(pen, tuplet, xs);
  });
}
