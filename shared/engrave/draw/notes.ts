// Draws the notes of an ordinary staff.
import { digitGlyphs, Glyphs } from "../ink/glyphs.ts";
import type { Pen } from "../ink/pen.ts";
import { bottomHead, headBox, isRest, placeOf, stemX, topHead, type PrintedNote } from "../staff/printed-note.ts";
import { LEDGER_REACH, linesAt, MIDDLE_LINE, type StaffLines } from "../staff/staff-lines.ts";
import type { TupletSign } from "../staff/tuplets.ts";
import { COUNT_HEIGHT, type NoteStaff } from "../system/system-plan.ts";
import { drawBeam, drawHeads, drawStem } from "./heads-and-stems.ts";
import type { StaffContext } from "./staff-context.ts";

function drawLedgerLines(pen: Pen, printed: PrintedNote, x: number, lines: StaffLines): void {
  const highest = topHead(printed);
  if (highest > lines.top - 10 && bottomHead(printed) < lines.bottom + 10) return;
  const { note, value } = printed.written;
  const draw = (y: number, beyond: (head: number) => boolean): boolean => {
    let left = Infinity;
    let right = -Infinity;
    for (const head of printed.heads) {
      if (!beyond(head.y)) continue;
      const ink = headBox(printed, head);
      left = Math.min(left, ink.left);
      right = Math.max(right, ink.right);
    }
    if (left > right) return false;
    const reach = LEDGER_REACH * printed.size;
    pen.line("ledger", x + left - reach, y, x + right + reach, y, 1.5, note.place);
    return true;
  };
  // Whole and half rests differ only by the line that they touch.
  if (isRest(printed) && (value === 1 || value === 2)) draw(highest, () => true);
  if (note.kind !== "note") return;
  for (let y = lines.top - 10; draw(y, (head) => head <= y);) y -= 10;
  for (let y = lines.bottom + 10; draw(y, (head) => head >= y);) y += 10;
}

export function drawTuplet(pen: Pen, sign: TupletSign, xs: readonly number[]): void {
  const { first, last, number, above, bracket, y, slant } = sign;
  const [from, to] = [xs[first.column] ?? 0, xs[last.column] ?? 0];
  const left = from + (bracket ? first.x : stemX(first));
  const right = to + (bracket ? last.x + (last.width || 12) : stemX(last));
  const middle = (left + right) / 2;
  const { box } = number;
  const place = placeOf(first);
  pen.stamp(number, middle - (box.left + box.right) / 2, y - (box.top + box.bottom) / 2, place);
  const gap = (box.right - box.left) / 2 + 3;
  if (!bracket || middle - gap - left < 2) return;
  const at = (x: number): number => y + (slant * (x - middle)) / (right - left);
  const drawHalf = (end: number, inner: number): void =>
    pen.path("tuplet-bracket", "MLL", [end, at(end) + (above ? 5 : -5), end, at(end), inner, at(inner)], 1.1, place);
  drawHalf(left, middle - gap);
  drawHalf(right, middle + gap);
}

/** Draws the bar of a long rest at height `y`, and its count with its middle at `countY`. */
export function drawLongRest(context: StaffContext, bar: number, y: number, countY: number): void {
  const { pen, fonts, spacing, plan, row } = context;
  const { start = 0, end = 0 } = spacing.bars[bar] ?? {};
  const place = row.bars[bar]?.source.voices[0]?.[0]?.place;
  const [left, right] = [start + 14, end - 14];
  pen.line("long-rest", left, y, right, y, 7, place);
  for (const x of [left, right]) pen.line("long-rest", x, y - 10, x, y + 10, 1.5, place);
  const count = fonts.glyph(digitGlyphs(plan.bars[bar]?.bar.joined?.length ?? 1, Glyphs.timeSig0), "rest-count", 34);
  pen.stamp(count, (left + right - count.width) / 2, countY, place);
}

export function drawNotes(context: StaffContext, notes: NoteStaff): void {
  const { pen, plan, row } = context;
  const { lines } = notes;
  pen.y = notes.y;
  row.bars.forEach(({ voices, beams, attachments, tuplets, source, times }, bar) => {
    if (plan.bars[bar]?.bar.joined)
      return drawLongRest(context, bar, MIDDLE_LINE, Math.min(0, lines.top) - COUNT_HEIGHT);
    const xs = context.noteXs[bar] ?? [];
    for (const voice of voices) {
      for (const printed of voice) {
        const x = xs[printed.column] ?? 0;
        drawHeads(context, printed, x);
        drawLedgerLines(pen, printed, x, linesAt(source, times[printed.column] ?? 0));
        if (!printed.beamed) drawStem(context, printed, x);
      }
    }
    for (const beam of beams) drawBeam(context, beam, xs);
    for (const { stamp, column, x, y, place } of attachments) pen.stamp(stamp, (xs[column] ?? 0) + x, y, place);
    for (const tuplet of tuplets) drawTuplet(pen, tuplet, xs);
  });
}
