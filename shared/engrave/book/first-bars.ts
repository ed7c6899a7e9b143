// The opening of a long score, which the screen shows while the rest is engraved.
import type { Score } from "../../score/index.ts";

/** An opening has this many bars in all its staves together. They fill a page, with some lines to spare. */
const STAFF_BARS = 128;
const FEWEST_BARS = 16;

/** In bars, or in lines of words if it has more of those. */
const lengthOf = ({ bars, sheet, textAfter }: Score): number =>
  Math.max(bars.length, sheet?.groups.length ?? 0, textAfter.length);

/** Nothing for a score that is hardly longer than its opening, or if the screen would show less than it has `shown`. */
export function firstBarsOf(score: Score, shown: Score | undefined): Score | undefined {
  const { bars, sheet, textAfter, options, staves } = score;
  const length = Math.max(FEWEST_BARS, Math.ceil(STAFF_BARS / (staves.length || 1)));
  if (lengthOf(score) <= 2 * length || (shown && lengthOf(shown) > length)) return undefined;
  return {
    ...score,
    // It must not be enlarged to fill the pages that are meant for the whole.
    options: { ...options, pages: undefined },
    bars: bars.slice(0, length),
    sheet: sheet && { ...sheet, groups: sheet.groups.slice(0, length) },
    textAfter: textAfter.slice(0, Math.max(0, length - bars.length)),
  };
}
