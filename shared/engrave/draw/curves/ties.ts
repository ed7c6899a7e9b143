// Draws ties, and the arc that they share with slurs.
import { isTiedHit } from "../../../music/marked-note.ts";
import type { Place } from "../../../syntax/index.ts";
import { layoutOf } from "../../bar/measure-staff-bar.ts";
import type { Pen } from "../../ink/pen.ts";
import { isLegato } from "../../staff/place-marks.ts";
import { isTied, placeOf, type PlacedHead, type PrintedNote } from "../../staff/printed-note.ts";
import type { StaffLayout } from "../../staff/staff-layout.ts";
import { MIDDLE_LINE } from "../../staff/staff-lines.ts";
import { shoulderOf, type CurvePoint } from "./slur-shape.ts";
import { columnX, type StaffContext } from "../staff-context.ts";

/**
 * A curve that is thickest in the middle, where it lies `arch` below the straight line, or above if that is negative.
 * With `lateArch` it bulges by that much towards its end.
 */
export function drawArc(
  pen: Pen,
  role: string,
  [x1, y1]: CurvePoint,
  [x2, y2]: CurvePoint,
  arch: number,
  place?: Place,
  lateArch = arch,
): void {
  const share = shoulderOf(Math.abs(x2 - x1));
  const [dx, dy] = [(x2 - x1) * share, (y2 - y1) * share];
  const [early, late] = [y1 + dy + (arch * 4) / 3, y2 - dy + (lateArch * 4) / 3];
  const [belly, end] = [-Math.sign(arch) * 2.6, -Math.sign(arch) * 0.5];
  const out = [x1 + dx, early, x2 - dx, late, x2, y2];
  const back = [x2 - dx, late + belly, x1 + dx, early + belly, x1, y1 + end];
  pen.path(role, "MCLCZ", [x1, y1, ...out, x2, y2 + end, ...back], undefined, place);
}

/** 1 for a tie that curves down: away from the stem, outwards in a stack, or to its voice's side. */
function tieSide(printed: PrintedNote, head: PlacedHead, next = printed): number {
  if (printed.shared) return printed.up ? -1 : 1;
  const fromMiddle = printed.heads.indexOf(head) - (printed.heads.length - 1) / 2;
  return Math.sign(fromMiddle) || (printed.up && next.up ? 1 : -1);
}

/** A head, in the column at `x`. */
interface TieEnd {
  readonly x: number;
  readonly printed: PrintedNote;
  readonly head: PlacedHead;
}

/** Whether a tie can start over or under a head, with no stem, mark or other head there. */
function isOpen({ printed, head }: TieEnd, side: number): boolean {
  const atStem = printed.tip !== undefined && printed.up === side < 0;
  return !atStem && !printed.written.note.marks && head === printed.heads.at(side < 0 ? 0 : -1);
}

/** Draws a tie, or a slur as small as one. An end that is a number is an end of the line. */
function drawTie(pen: Pen, role: string, side: number, from: TieEnd | number, to: TieEnd | number): void {
  const ends = [from, to].filter((end) => typeof end !== "number");
  const [first, last] = [ends[0], ends.at(-1)];
  if (!first || !last) return;
  const middle = ({ x, printed, head }: TieEnd): number => x + printed.x + head.x + printed.width / 2;
  let left = typeof from === "number" ? from : from.x + from.printed.end + 1.5;
  let right = typeof to === "number" ? to : to.x + leftEdge(to.printed);
  // Its crest has to lie in a space, or it would be lost in a staff line.
  const nearLine = first.head.y % 10 === 0 && Math.abs(first.head.y + side * 10 - MIDDLE_LINE) <= 20;
  const outer = ends.every((end) => isOpen(end, side)) && (!nearLine || right - left > 22 || role === "slur");
  if (outer && typeof from !== "number") left = middle(from) + 2;
  if (outer && typeof to !== "number") right = middle(to) - 2;
  if (last.head.accidental !== undefined && last !== first)
    right = Math.max(left + 10, last.x + leftEdge(last.printed) - 12);
  const lift = side * (outer ? 6.8 : nearLine ? 2.8 : 4);
  const free = Math.min(outer ? 5.8 : 7.5, 3.4 + (right - left) / 16);
  const arch = nearLine && role === "tie" ? (outer ? 7.1 : Math.min(free, 5)) : free;
  drawArc(pen, role, [left, first.head.y + lift], [right, last.head.y + lift], arch * side, placeOf(first.printed));
}

const HALF_TIE = 13;

const continues = (printed: PrintedNote, head: PlacedHead): boolean =>
  !printed.written.first || head.head?.tiedFrom === true;
const leftEdge = (printed: PrintedNote): number => printed.x + Math.min(0, ...printed.heads.map(({ x }) => x)) - 1.5;

/** Draws the slur of a hammer-on or pull-off, from the head that is nearest to the one reached. */
function drawLegato(context: StaffContext, bar: number, before: PrintedNote, printed: PrintedNote): void {
  const reached = printed.heads.find(({ head }) => head && isLegato(printed.written.note, head));
  if (!reached) return;
  const [held] = before.heads.toSorted((a, b) => Math.abs(a.y - reached.y) - Math.abs(b.y - reached.y));
  if (!held) return;
  const from = { x: columnX(context, { bar, printed: before }), printed: before, head: held };
  const to = { x: columnX(context, { bar, printed }), printed, head: reached };
  drawTie(context.pen, "slur", tieSide(before, held, printed), from, to);
}

/** Draws the ties between hits. Slashes have no heads that say so, and only the second is marked. */
function drawHitTies(context: StaffContext): void {
  const { pen, row, plan, start, end } = context;
  let before: TieEnd | undefined;
  row.bars.forEach(({ voices: [voice = []] }, bar) => {
    for (const printed of voice) {
      const { note, first } = printed.written;
      const [head] = note.kind === "slash" ? printed.heads : [];
      const here = head && { x: columnX(context, { bar, printed }), printed, head };
      const from = bar === 0 && printed.column === 0 ? start : before;
      if (here && first && isTiedHit(note) && from !== undefined) drawTie(pen, "tie", 1, from, here);
      before = here;
    }
  });
  const next = plan.next?.bar.staves[row.staff]?.voices[0]?.[0];
  if (before && next && isTiedHit(next)) drawTie(pen, "tie", 1, before, end - 2);
}

/** Draws the ties of an ordinary staff, with half a tie on each side of a line's end or a repeat sign. */
export function drawTies(context: StaffContext): void {
  const { pen, row, plan } = context;
  const after = (bar: number): StaffLayout | undefined => {
    const onNextLine = plan.next?.staves[row.staff];
    return row.bars[bar + 1] ?? (onNextLine && layoutOf(onNextLine));
  };
  drawHitTies(context);
  const reached = new Set<PlacedHead>();
  row.bars.forEach(({ voices }, bar) => {
    for (const voice of voices) {
      voice.forEach((printed, index) => {
        const x = columnX(context, { bar, printed });
        for (const head of printed.heads) {
          if (!head.head?.tiedFrom || !printed.written.first || reached.has(head)) continue;
          const from = bar === 0 && printed.column === 0 ? context.start : x + leftEdge(printed) - HALF_TIE;
          drawTie(pen, "tie", tieSide(printed, head), from, { x, printed, head });
        }
        const before = printed.legato === "to" ? voice[index - 1] : undefined;
        if (before) drawLegato(context, bar, before, printed);
        if (!isTied(printed)) return;
        const later = (notes: readonly PrintedNote[] = []): PrintedNote | undefined =>
          notes.find(({ grace }) => !grace || printed.grace);
        const inBar = later(voice.slice(index + 1));
        const endsRepeat = !inBar && Boolean(plan.bars[bar]?.bar.repeatTimes);
        // A voice that is a guest on this staff may have another index in the next bar.
        const following = inBar
          ? [inBar]
          : endsRepeat
            ? []
            : (after(bar)?.voices ?? []).flatMap((notes) => later(notes) ?? []);
        following.sort((a, b) => Number(b.voice === printed.voice) - Number(a.voice === printed.voice));
        for (const head of printed.heads) {
          if (printed.written.last && !head.head?.tie) continue;
          const targetIn = (note: PrintedNote): PlacedHead | undefined =>
            note.heads.find((other) => other.head?.midi === head.head?.midi && continues(note, other));
          const next = following.find(
            (note) => (note.voice === printed.voice || note.offset || printed.offset) && targetIn(note),
          );
          const target = next && targetIn(next);
          const from = { x, printed, head };
          if (!next || !target) {
            const end = inBar ? x + printed.end + HALF_TIE : (context.spacing.bars[bar]?.end ?? 0) - 2;
            if (endsRepeat || following[0]?.unseen) drawTie(pen, "tie", tieSide(printed, head), from, end);
          } else if (!inBar && bar === row.bars.length - 1)
            drawTie(pen, "tie", tieSide(printed, head), from, context.end - 2);
          else {
            reached.add(target);
            const to = {
              x: columnX(context, { bar: inBar ? bar : bar + 1, printed: next }),
              printed: next,
              head: target,
            };
            drawTie(pen, "tie", tieSide(printed, head, next), from, to);
          }
        }
      });
    }
  });
}
