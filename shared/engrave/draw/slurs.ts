// Draws slurs over or under their notes.
import { stemX, type Nook } from "../measure/figure.ts";
import type { StaffLayout } from "../measure/staff-bar.ts";
import { eachColumn, leadsIn, reachOf, SLUR_GAP, slurSide, type Anchor, type Stretch } from "../system/stretches.ts";
import { drawArc } from "./curves.ts";
import { columnX, type Easel } from "./easel.ts";
import { fitSlur, heightAt, type Point, type SlurShape } from "./slur-shape.ts";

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
  const reach = (bar: number, column: number, atHeads = false): number => {
    const inner = insideTuplet(row.bars, slur, above, bar, column);
    if (inner !== undefined) return inner * out + SLUR_GAP;
    const staff = row.bars[bar];
    return (staff ? reachOf(staff, column, above, atHeads) * out : -Infinity) + SLUR_GAP;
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
    const height = head ? head.y + 4.5 * figure.size + 3 : reach(bar, figure.column, figure.size === 1);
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
    for (const edge of own
      ? [x + left, Math.max(x + left, Math.min(x - 5, x2 - 8)), x + right]
      : [x + left, x + right]) {
      const y = own ? reach(bar, column, edge > x) - SLUR_GAP + 1 : reach(bar, column) - 0.5;
      const at = own ? edge : Math.min(x2 - 4, Math.max(x1 + 4, edge));
      if (at >= x1 + (own ? 8 : 2) && at <= x2 - (own ? 8 : 2)) under.push([at, y]);
    }
  });
  const [early, late] = [slur.from, slur.to].map((end) =>
    end?.figure.nook?.above === above ? end.figure.nook : undefined,
  );
  /** The slur with its ends in these nooks, unless it is too steep to pass under their signs. */
  const tucked = (first: Nook | undefined, last: Nook | undefined): SlurShape | undefined => {
    const points = under.filter(([x]) => (!first || x > x1 + first.reach + 8) && (!last || x < x2 - last.reach - 8));
    const start = first ? first.floor * out + SLUR_GAP : y1;
    const end = last ? last.floor * out + SLUR_GAP : y2;
    const shape = fitSlur([x1, start], [x2, end], points, ceiling, arch);
    const passes = (nook: Nook | undefined, x: number, inwards: number): boolean =>
      !nook ||
      [0, 0.5, 1].every((share) => heightAt(shape, x + inwards * share * (nook.reach + 2)) < nook.roof * out - 1);
    return passes(first, x1, 1) && passes(last, x2, -1) ? shape : undefined;
  };
  const { from, to, arches } =
    (early && late && tucked(early, late)) ??
    (late && tucked(undefined, late)) ??
    (early && tucked(early, undefined)) ??
    fitSlur([x1, y1], [x2, y2], under, ceiling, arch);
  const { place } = (slur.from ?? slur.to)?.figure.written.note ?? {};
  drawArc(pen, "slur", [x1, from[1] * out], [x2, to[1] * out], arches[0] * out, place, arches[1] * out);
}
