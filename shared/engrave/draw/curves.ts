// Draws ties and slurs.
import type { Place } from "../../syntax/diagnostic.ts";
import type { Pen } from "../ink/pen.ts";
import { isTied, MIDDLE_LINE, stemX, type Figure, type PlacedHead } from "../measure/figure.ts";
import { isLegato, SLUR_END } from "../measure/marks.ts";
import type { StaffLayout } from "../measure/staff-bar.ts";
import { layoutOf } from "../measure/staff-measure.ts";
import { eachColumn, leadsIn, SLUR_GAP, slurSide, type Anchor, type Stretch } from "../system/stretches.ts";
import { columnX, type Easel } from "./easel.ts";
import { fitSlur, heightAt, shoulderOf, type Point, type SlurShape } from "./slur-shape.ts";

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

/** How far a note reaches under its tuplet's sign, if it is the only note that the slur and the tuplet share. */
function insideTuplet(
  bars: readonly StaffLayout[],
  { from, to }: Stretch,
  above: boolean,
  bar: number,
  column: number,
): number | undefined {
  for (const sign of bars[bar]?.tuplets ?? []) {
    const { first, last, inner } = sign;
    if (sign.above !== above || bars[bar]?.shared || first.column === last.column) continue;
    if (to?.bar === bar && to.figure === first && first.column === column) return inner[0];
    if (from?.bar === bar && from.figure === last && last.column === column) return inner[1];
  }
  return undefined;
}

/** Draws a slur as low as will clear the notes under it. Heights are measured outwards here. */
export function drawSlur(easel: Easel, slur: Stretch): void {
  const { pen, row } = easel;
  const { above, furthest, arch } = slurSide(slur, row.bars);
  const out = above ? -1 : 1;
  const ceiling = furthest * out + SLUR_GAP;
  const reach = (bar: number, column: number): number => {
    const inner = insideTuplet(row.bars, slur, above, bar, column);
    if (inner !== undefined) return inner * out + SLUR_GAP;
    const outline = row.bars[bar]?.outlines[column];
    return (outline ? (above ? outline.top : outline.bottom) * out : -Infinity) + SLUR_GAP;
  };
  const endAt = (anchor: Anchor | undefined, edge: number, inwards: number): Point => {
    if (!anchor) {
      const bar = inwards > 0 ? 0 : row.bars.length - 1;
      const nearest = reach(bar, inwards > 0 ? 0 : (row.bars[bar]?.times.length ?? 1) - 1);
      return [edge, Math.min(ceiling, Math.max(nearest + 8, ceiling - 10))];
    }
    const { figure, bar } = anchor;
    const atStem = figure.tip !== undefined && figure.up === above;
    // Under a grace note it stops short of the main note's stem.
    const short = atStem && leadsIn(slur) && !above;
    const x =
      columnX(easel, anchor) + (short ? figure.x - 1 : atStem ? stemX(figure) : figure.x + figure.width / 2) + inwards;
    // A grace note's slur starts at its own head, not at the note that it leads to.
    const head =
      !above && (figure.size < 1 || (leadsIn(slur) && !figure.written.note.marks)) ? figure.heads.at(-1) : undefined;
    const height = head ? head.y + 4.5 * figure.size + 3 : reach(bar, figure.column);
    return [x, Number.isFinite(height) ? height : ceiling];
  };
  const [x1, y1] = endAt(slur.from, easel.start - 4, 1);
  const [x2, y2] = endAt(slur.to, easel.end - 2, -1);
  if (x2 - x1 < 4) return;
  const under: Point[] = [];
  eachColumn(slur, row.bars, ({ outlines }, bar, column) => {
    if (leadsIn(slur) && !above) return;
    const x = easel.figures[bar]?.[column] ?? 0;
    const { left = 0, right = 0 } = outlines[column] ?? {};
    // It may come closer to its own two notes than to those between.
    const own = [slur.from, slur.to].some((end) => end?.bar === bar && end.figure.column === column);
    const y = reach(bar, column) - (own ? SLUR_GAP : 0.5);
    for (const edge of [x + left, x + right]) {
      const at = own ? edge : Math.min(x2 - 4, Math.max(x1 + 4, edge));
      if (at >= x1 + (own ? 8 : 2) && at <= x2 - (own ? 8 : 2)) under.push([at, y]);
    }
  });
  const fit = (end: number, points: readonly Point[]): SlurShape => fitSlur([x1, y1], [x2, end], points, ceiling, arch);
  // It ends under a fermata, unless it comes down too steeply to pass there.
  const low = above ? slur.to?.figure.underFermata : undefined;
  const tucked =
    low === undefined
      ? undefined
      : fit(
          SLUR_GAP - low,
          under.filter(([x]) => x < x2 - 24),
        );
  const passes =
    tucked && heightAt(tucked, x2 - 13) <= SLUR_END - (low ?? 0) + 1.5 && tucked.to[1] <= SLUR_END - (low ?? 0);
  const { from, to, arches } = passes ? tucked : fit(y2, under);
  const { place } = (slur.from ?? slur.to)?.figure.written.note ?? {};
  drawArc(pen, "slur", [x1, from[1] * out], [x2, to[1] * out], arches[0] * out, place, arches[1] * out);
}
