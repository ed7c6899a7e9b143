// Words over a staff may run on over the next bars. Where two would meet, the earlier one stands higher.
import type { BarMeasure } from "../measure/bar.ts";
import { leftOf, rightOf, type LaneItem } from "../measure/lanes.ts";
import type { Lanes } from "./lanes.ts";
import type { Spacing } from "./spacing.ts";

/** By bar, how far each remark's baseline lies above its lane's. */
export type Lifts = readonly ReadonlyMap<LaneItem, number>[];

const DESCENT = 5;
const ROW_GAP = 2;

/** Where the column of a remark at `x` has to be taken to stand, for its words to end within the margin. */
export const withinMargin = (item: LaneItem, x: number, { margin }: Spacing): number =>
  Math.min(x, margin - rightOf(item));

/** Makes room in `lanes` for the remarks of one staff. A line that is drawn wider only moves them further apart. */
export function liftRemarks(bars: readonly BarMeasure[], staff: number, spacing: Spacing, lanes: Lanes): Lifts {
  const lifts = bars.map(() => new Map<LaneItem, number>());
  const later: { left: number; top: number }[] = [];
  for (let bar = bars.length - 1; bar >= 0; bar--) {
    const { staves, columns } = bars[bar] as BarMeasure;
    for (const item of staves[staff]?.items.toReversed() ?? []) {
      if (item.lane !== "remark") continue;
      const x = withinMargin(item, spacing.bars[bar]?.columns[columns[staff]?.[item.column] ?? 0] ?? 0, spacing);
      const [left, right, { top, bottom }] = [x + leftOf(item), x + rightOf(item), item.stamp.box];
      const met = later.filter((other) => other.left < right + item.after - 1);
      const y = Math.min(0, DESCENT - bottom, ...met.map((other) => other.top - ROW_GAP - bottom));
      later.push({ left, top: y + top });
      lifts[bar]?.set(item, -y);
      const from = spacing.bars.findLastIndex(({ junction }) => junction <= left);
      const to = spacing.bars.findLastIndex(({ junction }) => junction <= right + 4);
      lanes.add("remark", { top: y + top, bottom: y + bottom }, Math.max(0, from), Math.max(bar, to));
    }
  }
  return lifts;
}
