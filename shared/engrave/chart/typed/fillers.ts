// Dashes or dots that only lead from one chord to the next. Their number says nothing, so they fill what room there is.
import type { Stretch } from "../../../score/index.ts";
import type { ScoreFonts } from "../../ink/score-fonts.ts";
import { placedAt, TOUCHING_GAP, type Placed } from "./placed.ts";
import { endColumn, stampOf } from "./typed-row.ts";

/** One sign three times or more, and what ends it, such as the head of an arrow. */
const FILLER = /^([-–—._~=·])\1{2,}(?<end>>?)$/;

export const isFiller = ({ kind, text }: Stretch): boolean => kind === "sign" && FILLER.test(text);

/** Three dots are a sign of their own. */
const leastLength = ({ text }: Stretch): number => (text.startsWith(".") ? 3 : 1);

function withLength(stretch: Stretch, count: number): Stretch {
  const end = FILLER.exec(stretch.text)?.groups?.end ?? "";
  return { ...stretch, text: stretch.text.charAt(0).repeat(count) + end };
}

/** A filler that takes the least room, until `filled` draws it. Anything else stays as it is. */
export function shortened(fonts: ScoreFonts, one: Placed): Placed {
  if (!isFiller(one.stretch)) return one;
  const least = withLength(one.stretch, leastLength(one.stretch));
  return { ...placedAt(fonts, least, one.x), stretch: one.stretch };
}

/** A row in which each filler reaches what it was typed up to. Any other is as long as typed, if it has room. */
export function filled(fonts: ScoreFonts, row: readonly Placed[], rowEnd: number): Placed[] {
  return row.map((one, at) => {
    const { stretch, x, right } = one;
    if (!isFiller(stretch)) return one;
    const next = row[at + 1];
    const signWidth = stampOf(fonts, { ...stretch, text: stretch.text.charAt(0) }).width;
    // In a row that is read from right to left, it stays short.
    const spare = one.isTurned || next?.isTurned ? 0 : (next?.x ?? rowEnd) - TOUCHING_GAP - right;
    const most = leastLength(stretch) + Math.max(0, Math.floor(spare / signWidth));
    const leadsOn = next && next.stretch.column <= endColumn(stretch) + 1 && stretch.text !== "...";
    const typed = stretch.text.replace(">", "").length;
    return { ...one, ...placedAt(fonts, withLength(stretch, leadsOn ? most : Math.min(most, typed)), x) };
  });
}
