// Draws the signs over the top staff: sections, tempos, endings, jumps, repeat counts and bar numbers.
import { endingLabel } from "../bar/bar-signs.ts";
import { SIGN_GAP } from "../bar/measure-bar.ts";
import { barCountOf } from "../notation/long-rests.ts";
import { loneTempos } from "../system/remarks.ts";
import type { SystemContext } from "./staff-context.ts";

function drawEndings({ pen, fonts, plan: { bars }, spacing }: SystemContext): void {
  let left: number | undefined;
  let opens = false;
  bars.forEach(({ bar: { ending, repeatTimes } }, index) => {
    const space = spacing.bars[index];
    if (!ending || !space) return;
    if (left === undefined) [left, opens] = [space.leftLine + 2, ending.first];
    if (ending.first) pen.stamp(endingLabel(fonts, ending.passes), left + 5, -1);
    const next = bars[index + 1]?.bar.ending;
    if (next && !next.first && !ending.last) return;
    const right = space.rightLine - 2;
    pen.line("ending", left - 0.6, -18, right + 0.6, -18, 1.2);
    if (opens) pen.line("ending", left, -18, left, 1, 1.2);
    if (ending.last && repeatTimes) pen.line("ending", right, -18, right, 1, 1.2);
    left = undefined;
  });
}

export function drawBarSigns(system: SystemContext): void {
  const { pen, plan, spacing } = system;
  const lanes = plan.rows[0]?.lanes;
  pen.y = lanes?.get("ending") ?? 0;
  drawEndings(system);
  pen.y = lanes?.get("section") ?? 0;
  /** Where the latest sign leaves room for the next. A pickup's may run on over the next bar. */
  let free = 0;
  plan.bars.forEach((measured, index) => {
    const { startSign, endSign } = measured;
    const tempos = loneTempos(measured, index, plan.rows[0]?.remarks ?? []);
    const space = spacing.bars[index];
    if (!space) return;
    if (startSign) {
      const own = index === 0 ? spacing.left : Math.max(space.leftLine + 1, measured.overhangBefore > 0 ? free : 0);
      const x = measured.overhang > 0 ? Math.min(own, spacing.margin - startSign.width) : own;
      pen.stamp(startSign, x, 0);
      free = x + startSign.width + SIGN_GAP;
    }
    if (endSign) pen.stamp(endSign, space.rightLine - endSign.width - 7, 0);
    for (const { stamp, column, x } of tempos) pen.stamp(stamp, (space.columns[column] ?? 0) + x, 0);
  });
}

/** Numbers the line, whose first bar is `number`, and every bar on it if there is a lane for that. */
export function drawBarNumbers({ pen, fonts, plan, spacing }: SystemContext, number: number): void {
  const lane = plan.rows[0]?.lanes.get("number");
  plan.bars.forEach(({ bar }, index) => {
    const stamp = fonts.words(String(number), "bar-number", "italic", 15);
    const { leftLine = 0, rightLine = 0 } = spacing.bars[index] ?? {};
    if (index === 0 && number > 1) pen.stamp(stamp, spacing.left + Math.min(0, 17 - stamp.width), plan.numberY);
    else if (index > 0 && lane !== undefined && stamp.width + 4 < rightLine - leftLine)
      pen.stamp(stamp, leftLine - 2, lane);
    number += barCountOf(bar);
  });
}
