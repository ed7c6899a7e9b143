// Finds the slurs of a line that lead from one staff's voice to another's.
import { slursBetweenStaves, type SlurEnd } from "../../score/index.ts";
import type { MeasuredBar } from "../bar/measure-bar.ts";
import type { NoteAnchor, SpanSegment } from "./span-segments.ts";

/** No span of the score has this id. */
const NO_ID = -1;

/** Each with the staff of its first note on the line. One that the line's end breaks is a plain slur on each staff. */
export function segmentsBetweenStaves(
  bars: readonly MeasuredBar[],
  parts: readonly number[],
): (SpanSegment & { readonly staff: number })[] {
  const anchorOf = (end: SlurEnd | undefined, value: "first" | "last"): NoteAnchor | undefined => {
    const notes = end && bars[end.bar]?.staves[end.staff]?.layout?.voices.flat();
    const printed = notes?.find(({ written }) => written.note === end?.note && written[value]);
    return end && printed && { bar: end.bar, printed };
  };
  const sources = bars.map(({ staves }) => ({ staves: staves.map(({ source }) => source) }));
  return slursBetweenStaves(sources, parts).flatMap((ends) => {
    const [from, to] = [anchorOf(ends.from, "first"), anchorOf(ends.to, "last")];
    const [anchor, staff] = from ? [from, ends.from?.staff] : [to, ends.to?.staff];
    if (!anchor || staff === undefined) return [];
    const goesOn = from && to && ends.to && { staff: ends.to.staff, to };
    const { voice, offset } = anchor.printed;
    const crosses = goesOn !== undefined || offset !== 0;
    return {
      kind: "slur" as const,
      id: NO_ID,
      staff,
      voice,
      from,
      to: from ? undefined : to,
      layers: 0,
      crosses,
      goesOn,
    };
  });
}
