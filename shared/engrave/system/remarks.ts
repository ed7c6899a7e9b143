// Words over a staff may run on over the next bars. Where two would meet, the earlier one stands higher.
import { moved } from "../ink/box.ts";
import { inRow } from "../ink/paragraph.ts";
import type { BarMeasure } from "../measure/bar.ts";
import { rightOf, type LaneItem } from "../measure/lanes.ts";
import type { Lanes } from "./lanes.ts";
import type { Spacing } from "./spacing.ts";

export interface LiftedRemark {
  readonly item: LaneItem;
  /** Its bar's index on the line, and its column among those of the whole bar. */
  readonly bar: number;
  readonly column: number;
  /** How far its baseline lies above its lane's. */
  readonly lift: number;
  /** The tempo of its bar that is printed as part of it. */
  readonly tempo?: LaneItem | undefined;
}

const DESCENT = 5;
const ROW_GAP = 2;

/** Where a remark starts: at its note, unless it would then pass the margin. */
export const remarkX = ({ item, bar, column }: Omit<LiftedRemark, "lift">, { bars, margin }: Spacing): number =>
  Math.min(bars[bar]?.columns[column] ?? 0, margin - rightOf(item)) + item.x;

/** The tempos of bar `index` that do not stand beside one of the `remarks`. */
export const loneTempos = ({ tempos }: BarMeasure, index: number, remarks: readonly LiftedRemark[]): LaneItem[] =>
  tempos.filter((item) => !remarks.some(({ bar, tempo }) => bar === index && tempo === item));

/** Makes room in `lanes` for the remarks of one staff. A line that is drawn wider only moves them further apart. */
export function liftRemarks(
  bars: readonly BarMeasure[],
  staff: number,
  isTop: boolean,
  spacing: Spacing,
  lanes: Lanes,
): LiftedRemark[] {
  const lifted: LiftedRemark[] = [];
  const later: { left: number; top: number }[] = [];
  for (let bar = bars.length - 1; bar >= 0; bar--) {
    const { staves, columns, tempos } = bars[bar] as BarMeasure;
    const items = staves[staff]?.items.filter(({ lane }) => lane === "remark") ?? [];
    for (const words of items.toReversed()) {
      const column = columns[staff]?.[words.column] ?? 0;
      const leads = isTop && words.loose && words === items.find((one) => one.pace && one.column === words.column);
      const tempo = leads ? tempos.findLast((one) => one.column === column) : undefined;
      const item = tempo ? { ...words, stamp: inRow([words.stamp, tempo.stamp], 12) } : words;
      const { left, right, top, bottom } = moved(item.stamp.box, remarkX({ item, bar, column }, spacing), 0);
      const met = later.filter((other) => other.left < right + item.after - 1);
      const y = Math.min(
        0,
        DESCENT - bottom,
        ...met.map((other) => other.top - ROW_GAP - Math.max(bottom, DESCENT - 1)),
      );
      later.push({ left, top: y + top });
      lifted.push({ item, bar, column, lift: -y, tempo });
      const from = spacing.bars.findLastIndex(({ junction }) => junction <= left);
      const to = spacing.bars.findLastIndex(({ junction }) => junction <= right + 4);
      lanes.add("remark", { top: y + top, bottom: y + bottom }, Math.max(0, from), Math.max(bar, to));
    }
  }
  return lifted.reverse();
}
