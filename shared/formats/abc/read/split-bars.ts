// Mends the bars that ABC's typists leave in two: at the end of a line, or at the double bar before a pickup.
import { add, compare, equal, max, ZERO } from "../../../music/fraction.ts";
import { standsAtStart } from "../../../music/marks.ts";
import type { Losses } from "../../losses.ts";
import type { NeutralBar, NeutralPart } from "../../neutral/form.ts";
import { endOf, groupByBar } from "../../neutral/time.ts";

/** The bars that have a sign at their start which only a bar line can carry. */
function signedStarts(bars: readonly NeutralBar[], parts: readonly NeutralPart[]): Set<number> {
  const starts = new Set(
    bars.flatMap(({ repeatStart, ending }, at) =>
      repeatStart || ending?.first || bars[at - 1]?.repeatTimes ? at : [],
    ),
  );
  for (const sign of parts.flatMap(({ signs }) => signs)) {
    if (sign.type === "section") starts.add(sign.bar);
    if (sign.type === "jump") starts.add(sign.bar + Number(!standsAtStart(sign.jump) || sign.start.n > 0));
  }
  return starts;
}

/** The bars with each such pair as one. The notes and signs of `parts` are moved to match. */
export function joinSplitBars(
  bars: readonly NeutralBar[],
  parts: readonly NeutralPart[],
  losses: Losses,
): NeutralBar[] {
  const notes = groupByBar(parts.flatMap((part) => part.notes));
  const lengths = bars.map((_, at) => (notes.get(at) ?? []).map(endOf).reduce(max, ZERO));
  const signed = signedStarts(bars, parts);
  const joined: NeutralBar[] = [];
  let isHalf = false;
  const moves = bars.map((bar, at) => {
    const [first, before = ZERO, length = ZERO] = [joined.at(-1), lengths[at - 1], lengths[at]];
    // The first bar is a pickup, and the second half of one bar is not the first half of another.
    isHalf = at > 1 && !isHalf && first?.meter.name === bar.meter.name && equal(add(before, length), bar.meter.length);
    if (!first || !isHalf || signed.has(at)) return { bar: joined.push({ ...bar }) - 1, offset: ZERO };
    if (first.doubleBar) losses.add("double bars inside a bar were moved to its end");
    const ending = first.ending && { ...first.ending, last: first.ending.last || Boolean(bar.ending?.last) };
    Object.assign(first, { ending, repeatTimes: bar.repeatTimes, doubleBar: first.doubleBar ?? bar.doubleBar });
    return { bar: joined.length - 1, offset: before };
  });
  for (const point of parts.flatMap((part) => [...part.notes, ...part.signs])) {
    const { bar = point.bar, offset = ZERO } = moves[point.bar] ?? {};
    Object.assign(point, { bar, start: add(point.start, offset) });
  }
  // With no pickup to make it up, a short last bar is filled with silence.
  const last = joined.at(-1);
  const hasPickup = compare(lengths[0] ?? ZERO, bars[0]?.meter.length ?? ZERO) < 0;
  // A double bar after a pickup only shows where the tune begins.
  if (hasPickup && joined[0]) joined[0].doubleBar = undefined;
  if (!last || last.repeatTimes || hasPickup) return joined;
  return joined.with(-1, { ...last, filled: max(last.meter.length, lengths.at(-1) ?? ZERO) });
}
