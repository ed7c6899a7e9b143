// Draws ties, and the arc that they share with slurs.
import type { Place } from "../../syntax/diagnostic.ts";
import type { Pen } from "../ink/pen.ts";
import { isTied, MIDDLE_LINE, type Figure, type PlacedHead } from "../measure/figure.ts";
import { isLegato } from "../measure/marks.ts";
import type { StaffLayout } from "../measure/staff-bar.ts";
import { layoutOf } from "../measure/staff-measure.ts";
import { columnX, type Easel } from "./easel.ts";
import { shoulderOf, type Point } from "./slur-shape.ts";

/**
 * A curve that is thickest in the middle, where it lies `arch` below the straight line, or above if that is negative.
 * With `lateArch` it bulges by that much towards its end.
 */
export function drawArc(
  pen: Pen,
  role: string,
  [x1, y1]: Point,
  [x2, y2]: Point,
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
function tieSide(figure: Figure, head: PlacedHead, next = figure): number {
  if (figure.shared) return figure.up ? -1 : 1;
  const fromMiddle = figure.heads.indexOf(head) - (figure.heads.length - 1) / 2;
  return Math.sign(fromMiddle) || (figure.up && next.up ? 1 : -1);
}

/** A head, in the column at `x`. */
interface TieEnd {
  readonly x: number;
  readonly figure: Figure;
  readonly head: PlacedHead;
}

/** Whether a tie can start over or under a head, with no stem, mark or other head there. */
function isOpen({ figure, head }: TieEnd, side: number): boolean {
  const atStem = figure.tip !== undefined && figure.up === side < 0;
  return !atStem && !figure.written.note.marks && head === figure.heads.at(side < 0 ? 0 : -1);
}

/** Draws a tie, or a slur as small as one. An end that is a number is an end of the line. */
function drawTie(pen: Pen, role: string, side: number, from: TieEnd | number, to: TieEnd | number): void {
  const ends = [from, to].filter((end) => typeof end !== "number");
  const [first, last] = [ends[0], ends.at(-1)];
  if (!first || !last) return;
  const middle = ({ x, figure, head }: TieEnd): number => x + figure.x + head.x + figure.width / 2;
  let left = typeof from === "number" ? from : from.x + from.figure.end + 1.5;
  let right = typeof to === "number" ? to : to.x + leftEdge(to.figure);
  // Its crest has to lie in a space, or it would be lost in a staff line.
  const nearLine = first.head.y % 10 === 0 && Math.abs(first.head.y + side * 10 - MIDDLE_LINE) <= 20;
  const outer = ends.every((end) => isOpen(end, side)) && (!nearLine || right - left > 22 || role === "slur");
  if (outer && typeof from !== "number") left = middle(from) + 2;
  if (outer && typeof to !== "number") right = middle(to) - 2;
  if (last.head.sign !== undefined && last !== first) right = Math.max(left + 10, last.x + leftEdge(last.figure) - 12);
  const lift = side * (outer ? 6.8 : nearLine ? 2.8 : 4);
  const free = Math.min(outer ? 5.8 : 7.5, 3.4 + (right - left) / 16);
  const arch = nearLine && role === "tie" ? (outer ? 7.1 : Math.min(free, 5)) : free;
  drawArc(
    pen,
    role,
    [left, first.head.y + lift],
    [right, last.head.y + lift],
    arch * side,
    first.figure.written.note.place,
  );
}

const continues = (figure: Figure, head: PlacedHead): boolean => !figure.written.first || head.head?.tiedFrom === true;
const leftEdge = (figure: Figure): number => figure.x + Math.min(0, ...figure.heads.map(({ x }) => x)) - 1.5;

/** Draws the slur of a hammer-on or pull-off, from the head that is nearest to the one reached. */
function drawLegato(easel: Easel, bar: number, before: Figure, figure: Figure): void {
  const reached = figure.heads.find(({ head }) => head && isLegato(figure.written.note, head));
  if (!reached) return;
  const [held] = before.heads.toSorted((a, b) => Math.abs(a.y - reached.y) - Math.abs(b.y - reached.y));
  if (!held) return;
  const from = { x: columnX(easel, { bar, figure: before }), figure: before, head: held };
  const to = { x: columnX(easel, { bar, figure }), figure, head: reached };
  drawTie(easel.pen, "slur", tieSide(before, held, figure), from, to);
}

/** Draws the ties of an ordinary staff, with half a tie on each side of a line's end. */
export function drawTies(easel: Easel): void {
  const { pen, row, plan } = easel;
  const after = (bar: number): StaffLayout | undefined => {
    const onNextLine = plan.next?.staves[row.staff];
    return row.bars[bar + 1] ?? (onNextLine && layoutOf(onNextLine));
  };
  row.bars.forEach(({ voices }, bar) => {
    for (const voice of voices) {
      voice.forEach((figure, index) => {
        const x = columnX(easel, { bar, figure });
        for (const head of bar === 0 && figure.column === 0 ? figure.heads : []) {
          if (head.head?.tiedFrom) drawTie(pen, "tie", tieSide(figure, head), easel.start, { x, figure, head });
        }
        const before = figure.legato === "to" ? voice[index - 1] : undefined;
        if (before) drawLegato(easel, bar, before, figure);
        if (!isTied(figure)) return;
        const later = (figures: readonly Figure[] = []): Figure | undefined =>
          figures.find(({ size }) => size === 1 || figure.size < 1);
        const inBar = later(voice.slice(index + 1));
        const next = inBar ?? later(after(bar)?.voices[figure.voice]);
        for (const head of figure.heads) {
          const target = next?.heads.find((other) => other.head?.midi === head.head?.midi && continues(next, other));
          if (!next || !target || (figure.written.last && !head.head?.tie)) continue;
          const offLine = !inBar && bar === row.bars.length - 1;
          const to = offLine
            ? easel.end - 2
            : { x: columnX(easel, { bar: inBar ? bar : bar + 1, figure: next }), figure: next, head: target };
          drawTie(pen, "tie", tieSide(figure, head, offLine ? figure : next), { x, figure, head }, to);
        }
      });
    }
  });
}
