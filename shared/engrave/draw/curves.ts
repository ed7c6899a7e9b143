// Draws ties and slurs.
import type { Place } from "../../syntax/diagnostic.ts";
import type { Pen } from "../ink/pen.ts";
import { isTied, stemX, type Figure, type PlacedHead } from "../measure/figure.ts";
import type { StaffLayout } from "../measure/staff-bar.ts";
import { layoutOf } from "../measure/staff-measure.ts";
import { eachColumn, SLUR_ARCH, SLUR_GAP, slurSide, type Anchor, type Stretch } from "../system/stretches.ts";
import { columnX, type Easel } from "./easel.ts";

type Point = readonly [x: number, y: number];

/** A curve that is thickest in the middle, where it lies `arch` below the straight line, or above if that is negative. */
export function drawArc(pen: Pen, role: string, [x1, y1]: Point, [x2, y2]: Point, arch: number, place?: Place): void {
  const share = Math.abs(x2 - x1) > 120 ? 0.2 : 0.27;
  const [dx, dy] = [(x2 - x1) * share, (y2 - y1) * share];
  const [outer, inner, end] = [(arch * 4) / 3, (arch * 4) / 3 - Math.sign(arch) * 2.1, -Math.sign(arch) * 0.5];
  const out = [x1 + dx, y1 + dy + outer, x2 - dx, y2 - dy + outer, x2, y2];
  const back = [x2 - dx, y2 - dy + inner + end, x1 + dx, y1 + dy + inner + end, x1, y1 + end];
  pen.path(role, "MCLCZ", [x1, y1, ...out, x2, y2 + end, ...back], undefined, place);
}

/** 1 for a tie that curves down: away from the stem, outwards in a stack, or to its voice's side. */
function tieSide(figure: Figure, head: PlacedHead, shared: boolean): number {
  if (shared) return figure.up ? -1 : 1;
  const fromMiddle = figure.heads.indexOf(head) - (figure.heads.length - 1) / 2;
  return Math.sign(fromMiddle) || (figure.up ? 1 : -1);
}

function drawTie(pen: Pen, figure: Figure, side: number, from: Point, to: Point): void {
  const arch = Math.min(7.5, 3.2 + (to[0] - from[0]) / 16);
  drawArc(pen, "tie", [from[0], from[1] + side * 4], [to[0], to[1] + side * 4], arch * side, figure.written.note.place);
}

const continues = (figure: Figure, head: PlacedHead): boolean => !figure.written.first || head.head?.tiedFrom === true;
const leftEdge = (figure: Figure): number => figure.x + Math.min(0, ...figure.heads.map(({ x }) => x)) - 1.5;

/** Draws the ties of an ordinary staff, with half a tie on each side of a line's end. */
export function drawTies(easel: Easel): void {
  const { pen, row, plan } = easel;
  const after = (bar: number): StaffLayout | undefined => {
    const onNextLine = plan.next?.staves[row.staff];
    return row.bars[bar + 1] ?? (onNextLine && layoutOf(onNextLine));
  };
  row.bars.forEach(({ voices, shared }, bar) => {
    for (const voice of voices) {
      voice.forEach((figure, index) => {
        const x = columnX(easel, { bar, figure });
        for (const head of bar === 0 && figure.column === 0 ? figure.heads : []) {
          if (head.head?.tiedFrom)
            drawTie(pen, figure, tieSide(figure, head, shared), [easel.start, head.y], [x + leftEdge(figure), head.y]);
        }
        if (!isTied(figure)) return;
        const later = (figures: readonly Figure[] = []): Figure | undefined =>
          figures.find(({ size }) => size === 1 || figure.size < 1);
        const inBar = later(voice.slice(index + 1));
        const next = inBar ?? later(after(bar)?.voices[figure.voice]);
        for (const head of figure.heads) {
          const target = next?.heads.find((other) => other.head?.midi === head.head?.midi && continues(next, other));
          if (!next || !target || (figure.written.last && !head.head?.tie)) continue;
          const offLine = !inBar && bar === row.bars.length - 1;
          const to: Point = offLine
            ? [easel.end - 2, head.y]
            : [columnX(easel, { bar: inBar ? bar : bar + 1, figure: next }) + leftEdge(next), target.y];
          drawTie(pen, figure, tieSide(figure, head, shared), [x + figure.end + 1.5, head.y], to);
        }
      });
    }
  });
}

/** Draws a slur as low as will clear the notes under it. Heights are measured outwards here. */
export function drawSlur(easel: Easel, slur: Stretch): void {
  const { pen, row } = easel;
  const { above, furthest } = slurSide(slur, row.bars);
  const out = above ? -1 : 1;
  const ceiling = furthest * out + SLUR_GAP;
  const reach = (bar: number, column: number): number => {
    const outline = row.bars[bar]?.outlines[column];
    return (outline ? (above ? outline.top : outline.bottom) * out : -Infinity) + SLUR_GAP;
  };
  const endAt = (anchor: Anchor | undefined, edge: number, inwards: number): Point => {
    if (!anchor) return [edge, ceiling];
    const { figure, bar } = anchor;
    const atStem = figure.tip !== undefined && figure.up === above;
    const x = columnX(easel, anchor) + (atStem ? stemX(figure) : figure.x + figure.width / 2) + inwards;
    // A grace note's slur starts at its own head, not at the note that it leads to.
    const head = figure.size < 1 && !above ? figure.heads.at(-1) : undefined;
    const height = head ? head.y + 3 + SLUR_GAP : reach(bar, figure.column);
    return [x, Number.isFinite(height) ? height : ceiling];
  };
  const [x1, y1] = endAt(slur.from, easel.start - 4, 1);
  const [x2, y2] = endAt(slur.to, easel.end - 2, -1);
  if (x2 - x1 < 4) return;
  const under: Point[] = [];
  eachColumn(slur, row.bars, ({ outlines, shared }, bar, column) => {
    const x = easel.figures[bar]?.[column] ?? 0;
    const { left = 0, right = 0 } = outlines[column] ?? {};
    if (!shared && (x < x1 + 2 || x + 13 > x2)) return;
    for (const edge of [x + left, x + (shared ? right : Math.min(right, 13))])
      under.push([Math.min(0.97, Math.max(0.03, (edge - x1) / (x2 - x1))), reach(bar, column) - 1]);
  });
  for (let lift = 0; lift <= 10; lift++) {
    const [from, to] = [y1 + ((ceiling - y1) * lift) / 10, y2 + ((ceiling - y2) * lift) / 10];
    let arch = Math.min(12, 4 + (x2 - x1) / 14);
    for (const [t, y] of under) arch = Math.max(arch, (y - from - (to - from) * t) / (4 * t * (1 - t)));
    if (lift < 10 && (arch > SLUR_ARCH || Math.abs(to - from) > (x2 - x1) * 0.8)) continue;
    drawArc(
      pen,
      "slur",
      [x1, from * out],
      [x2, to * out],
      Math.min(arch, SLUR_ARCH) * out,
      (slur.from ?? slur.to)?.figure.written.note.place,
    );
    return;
  }
}
