// Words over a staff may run on over the next bars. Where two would meet, the earlier one stands higher.
import type { MeasuredBar } from "../bar/measure-bar.ts";
import { moveBox } from "../ink/box.ts";
import { inRow } from "../ink/paragraph.ts";
import { rightOf, type LaneItem } from "../staff/lane-items.ts";
import type { SystemSpacing } from "./system-spacing.ts";

export interface LiftedRemark {
  readonly item: LaneItem;
  /** Its bar's index on the line, and its column among those of the whole bar. */
  readonly bar: number;
  readonly column: number;
  /** How far its baseline lies above the origin of its staff. */
  readonly lift: number;
  /** The tempo of its bar that is printed as part of it. */
  readonly tempo?: LaneItem;
}

const DESCENT = 5;
const ROW_GAP = 2;
const STAFF_GAP = 3;
/** Words that could stand within this of each other's height stand level. */
const NEARLY_LEVEL = 14;

/** Where a remark starts: at its note, unless it would then pass the margin. */
export const remarkX = ({ item, bar, column }: LiftedRemark, { bars, margin }: SystemSpacing): number =>
  Math.min(bars[bar]?.columns[column] ?? 0, margin - rightOf(item)) + item.x;

/** The tempos of bar `index` that do not stand beside one of the `remarks`. */
export const loneTempos = ({ tempos }: MeasuredBar, index: number, remarks: readonly LiftedRemark[]): LaneItem[] =>
  tempos.filter((item) => !remarks.some(({ bar, tempo }) => bar === index && tempo === item));

/** The remarks of one staff on a line, not yet lifted. The top staff's take in the tempos that belong to them. */
export function remarksOf(bars: readonly MeasuredBar[], staff: number, isTop: boolean): LiftedRemark[] {
  return bars.flatMap(({ staves, columns, tempos }, bar) => {
    const items = staves[staff]?.items.filter(({ lane }) => lane === "remark") ?? [];
    return items.map((words) => {
      const column = columns[staff]?.[words.column] ?? 0;
      const leads = isTop && words.loose && words === items.find((one) => one.isTempo && one.column === words.column);
      const tempo = leads ? tempos.findLast((one) => one.column === column) : undefined;
      const item = tempo ? { ...words, stamp: inRow([words.stamp, tempo.stamp], 12) } : words;
      return { item, bar, column, lift: 0, tempo };
    });
  });
}

/**
 * Lifts each remark over the `tops` of the bars that it covers, which rise with it. A line that is drawn wider only
 * moves them further apart.
 */
export function liftRemarks(remarks: readonly LiftedRemark[], spacing: SystemSpacing, tops: number[]): LiftedRemark[] {
  const barAt = (x: number): number => spacing.bars.findLastIndex(({ boundary }) => boundary <= x);
  const placed = remarks.map((remark) => {
    const box = moveBox(remark.item.stamp.box, remarkX(remark, spacing), 0);
    const [from, to] = [Math.max(0, barAt(box.left)), Math.max(remark.bar, barAt(box.right + 4))];
    const y = Math.min(...tops.slice(from, to + 1)) - STAFF_GAP - Math.max(box.bottom, DESCENT);
    return { remark, box, from, to, y };
  });
  let level = -Infinity;
  for (const one of placed.toSorted((a, b) => a.y - b.y)) one.y = level = one.y - level > NEARLY_LEVEL ? one.y : level;
  const later: { left: number; top: number }[] = [];
  for (const one of placed.toReversed()) {
    const { left, right, top, bottom } = one.box;
    for (const other of later)
      if (other.left < right + one.remark.item.after - 1)
        one.y = Math.min(one.y, other.top - ROW_GAP - Math.max(bottom, DESCENT - 1));
    later.push({ left, top: one.y + top });
    for (let bar = one.from; bar <= one.to; bar++) tops[bar] = Math.min(tops[bar] ?? 0, one.y + top);
  }
  return placed.map(({ remark, y }) => ({ ...remark, lift: -y }));
}
