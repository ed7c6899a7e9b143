// Draws slurs over or under their notes.
import { slursOf } from "../../../score/index.ts";
import { stemX, type SlurSpace } from "../../staff/printed-note.ts";
import type { StaffLayout } from "../../staff/staff-layout.ts";
import {
  eachColumn,
  isGraceSlur,
  overlaps,
  reachOf,
  SLUR_GAP,
  slurSide,
  type NoteAnchor,
  type SpanSegment,
} from "../../system/span-segments.ts";
import { fitSlur, heightAt, type CurvePoint, type SlurShape } from "./slur-shape.ts";
import { columnX, type StaffContext } from "../staff-context.ts";
import { drawArc } from "./ties.ts";

/** How far a note reaches under its tuplet's sign, if it is the only note that the slur and the tuplet share. */
function insideTuplet(
  bars: readonly StaffLayout[],
  { from, to }: SpanSegment,
  slurAbove: boolean,
  bar: number,
  column: number,
): number | undefined {
  for (const { first, last, inner, above } of bars[bar]?.tuplets ?? []) {
    if (above !== slurAbove || bars[bar]?.shared || first.column === last.column) continue;
    if (to?.bar === bar && to.printed === first && first.column === column) return inner[0];
    if (from?.bar === bar && from.printed === last && last.column === column) return inner[1];
  }
  return undefined;
}

/** A slur that has been drawn, for those that pass over it. */
interface DrawnSlur {
  readonly slur: SpanSegment;
  readonly above: boolean;
  readonly shape: SlurShape;
}

/** Between two slurs, one over the other. */
const LAYER_GAP = 6;

/** Draws a slur as low as will clear the notes and the slurs under it. Heights are measured outwards here. */
function drawSlur(context: StaffContext, slur: SpanSegment, drawn: DrawnSlur[]): void {
  const { pen, row } = context;
  const { above, furthest, arch } = slurSide(slur, row.bars);
  const out = above ? -1 : 1;
  const ceiling = furthest * out + SLUR_GAP;
  const reach = (bar: number, column: number, atHeads = false): number => {
    const inTuplet = insideTuplet(row.bars, slur, above, bar, column);
    if (inTuplet !== undefined) return inTuplet * out + SLUR_GAP;
    const staff = row.bars[bar];
    return (staff ? reachOf(staff, column, above, atHeads) * out : -Infinity) + SLUR_GAP;
  };
  const endAt = (anchor: NoteAnchor | undefined, edge: number, inwards: number): CurvePoint => {
    if (!anchor) {
      const bar = inwards > 0 ? 0 : row.bars.length - 1;
      const nearest = reach(bar, inwards > 0 ? 0 : (row.bars[bar]?.times.length ?? 1) - 1);
      return [edge, Math.min(ceiling, Math.max(nearest + 8, ceiling - 10))];
    }
    const { printed, bar } = anchor;
    const atStem = printed.tip !== undefined && printed.up === above;
    // Under a grace note it stops short of the main note's stem.
    const short = atStem && isGraceSlur(slur) && !above;
    const offset = short ? printed.x - 1 : atStem ? stemX(printed) : printed.x + printed.width / 2;
    const x = columnX(context, anchor) + offset + inwards;
    // A grace note's slur starts at its own head, not at the note that it leads to.
    const atOwnHead = !above && (printed.grace || (isGraceSlur(slur) && !printed.written.note.marks));
    const head = atOwnHead ? printed.heads.at(-1) : undefined;
    const height = head ? head.y + 4.5 * printed.size + 3 : reach(bar, printed.column, !printed.grace);
    return [x, Number.isFinite(height) ? height : ceiling];
  };
  const inner = slur.layers > 0 ? drawn.filter((one) => one.above === above && overlaps(one.slur, slur)) : [];
  const overInner = (x: number): number =>
    Math.max(
      ...inner.map(({ shape }) =>
        x > shape.from[0] - 3 && x < shape.to[0] + 3
          ? heightAt(shape, Math.min(x, shape.to[0])) + LAYER_GAP
          : -Infinity,
      ),
    );
  const lifted = ([x, y]: CurvePoint): CurvePoint => [x, Math.max(y, overInner(x))];
  const [x1, y1] = lifted(endAt(slur.from, context.start - 4, 1));
  const [x2, y2] = lifted(endAt(slur.to, context.end - 2, -1));
  if (x2 - x1 < 4) return;
  const under: CurvePoint[] = [];
  for (let x = x1 + 10; inner.length > 0 && x < x2 - 10; x += 8)
    if (Number.isFinite(overInner(x))) under.push([x, overInner(x)]);
  eachColumn(slur, row.bars, ({ extents }, bar, column) => {
    if (isGraceSlur(slur) && !above) return;
    const x = context.noteXs[bar]?.[column] ?? 0;
    const { left = 0, right = 0 } = extents[column] ?? {};
    // It may come closer to its own two notes than to those between.
    const own = [slur.from, slur.to].some((end) => end?.bar === bar && end.printed.column === column);
    for (const edge of own
      ? [x + left, Math.max(x + left, Math.min(x - 5, x2 - 8)), x + right]
      : [x + left, x + right]) {
      const y = own ? reach(bar, column, edge > x) - SLUR_GAP + 1 : reach(bar, column) - 0.5;
      const at = own ? edge : Math.min(x2 - 4, Math.max(x1 + 4, edge));
      if (at >= x1 + (own ? 8 : 2) && at <= x2 - (own ? 8 : 2)) under.push([at, y]);
    }
  });
  const [early, late] = [slur.from, slur.to].map((end) =>
    end?.printed.slurSpace?.above === above ? end.printed.slurSpace : undefined,
  );
  /** The slur with its ends in the spaces left under marks, unless it is too steep to pass under those. */
  const fitUnderMarks = (first: SlurSpace | undefined, last: SlurSpace | undefined): SlurShape | undefined => {
    const points = under.filter(([x]) => (!first || x > x1 + first.reach + 8) && (!last || x < x2 - last.reach - 8));
    const start = first ? first.floor * out + SLUR_GAP : y1;
    const end = last ? last.floor * out + SLUR_GAP : y2;
    const shape = fitSlur([x1, start], [x2, end], points, ceiling, arch);
    const passes = (space: SlurSpace | undefined, x: number, inwards: number): boolean =>
      !space ||
      [0, 0.5, 1].every((share) => heightAt(shape, x + inwards * share * (space.reach + 2)) < space.roof * out - 1);
    return passes(first, x1, 1) && passes(last, x2, -1) ? shape : undefined;
  };
  const { from, to, arches } =
    (early && late && fitUnderMarks(early, late)) ??
    (late && fitUnderMarks(undefined, late)) ??
    (early && fitUnderMarks(early, undefined)) ??
    fitSlur([x1, y1], [x2, y2], under, ceiling, arch);
  drawn.push({ slur, above, shape: { from, to, arches } });
  const { place } = (slur.from ?? slur.to)?.printed.written.note ?? {};
  drawArc(pen, "slur", [x1, from[1] * out], [x2, to[1] * out], arches[0] * out, place, arches[1] * out);
}

/** Draws the slurs that keep to their staff, the innermost first. */
export function drawSlurs(context: StaffContext): void {
  const drawn: DrawnSlur[] = [];
  const slurs = slursOf(context.row.segments).filter(({ crosses }) => !crosses);
  for (const slur of slurs.sort((a, b) => a.layers - b.layers)) drawSlur(context, slur, drawn);
}
