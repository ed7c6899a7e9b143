// The outline of one staff on one line, bar by bar, which lanes and other staves have to clear.
import type { Boundary } from "../bar/boundary.ts";
import type { StaffLayout } from "../staff/staff-layout.ts";
import type { StaffLines } from "../staff/staff-lines.ts";
import type { VerticalExtent } from "./lane-stack.ts";
import { SLUR_GAP, slurSide, type SpanSegment } from "./span-segments.ts";

/** How far the ink of each bar of a staff reaches. */
export interface Skyline {
  readonly tops: number[];
  readonly bottoms: number[];
}

/** How far the notes, slurs and signatures of an ordinary staff reach. */
export function skylineOf(
  staff: number,
  bars: readonly VerticalExtent[],
  boundaries: readonly Boundary[],
  lines: StaffLines,
): Skyline {
  const tops = bars.map(({ top }) => Math.min(top, lines.top - 6, -6));
  const bottoms = bars.map(({ bottom }) => Math.max(bottom, lines.bottom + 6, 46));
  boundaries.forEach(({ signatures }, index) => {
    for (const { stamps } of signatures) addToSkyline({ tops, bottoms }, stamps[staff]?.box, index - 1, index);
  });
  return { tops, bottoms };
}

export function addToSkyline(skyline: Skyline, ink: VerticalExtent | undefined, from: number, to: number): void {
  const { tops, bottoms } = skyline;
  for (let bar = Math.max(0, from); ink && bar <= to && bar < tops.length; bar++) {
    tops[bar] = Math.min(tops[bar] ?? 0, ink.top);
    bottoms[bar] = Math.max(bottoms[bar] ?? 0, ink.bottom);
  }
}

export function slurPeak(slur: SpanSegment, bars: readonly StaffLayout[]): VerticalExtent {
  const { above, furthest, arch } = slurSide(slur, bars);
  const peak = furthest + (above ? -1 : 1) * (SLUR_GAP + arch + 1.5);
  return { top: peak, bottom: peak };
}
