import QuickLRU from "quick-lru";
import { alteredLetters } from "../notation/accidentals.ts";
import type { CrossedBar } from "../notation/cross-staff.ts";
import { leadInAfter } from "../notation/lead-ins.ts";
import { isResting } from "../notation/long-rests.ts";
import { layOutStaffBar, type StaffLayout, type StaffBarContext } from "../staff/staff-layout.ts";
import { heldMarksOf, type HeldMark } from "../staff/technique-words.ts";

/** What breaking lines needs of a staff's bar. Keeping every layout of a long score costs more than redoing a few. */
export interface MeasuredStaffBar extends Pick<
  StaffLayout,
  "source" | "times" | "top" | "bottom" | "centred" | "spanned" | "crossing" | "items"
> {
  /** How far each column's ink reaches from it. */
  readonly lefts: readonly number[];
  readonly rights: readonly number[];
  readonly context: StaffBarContext;
  /** Its `alteredLetters`, for the next bar. */
  readonly altered: number;
  /** Its `leadInAfter`, for the next bar. */
  readonly nextLeadIn: string;
  /** Whether it has nothing to play, sing or read. */
  readonly resting: boolean;
  readonly heldMarks: readonly HeldMark[];
  /** Kept only where a system's height depends on it. Use `layoutOf`. */
  readonly layout: StaffLayout | undefined;
}

export function measureStaffBar(source: CrossedBar, context: StaffBarContext): MeasuredStaffBar {
  const layout = layOutStaffBar(source, context);
  const { times, extents, top, bottom, centred, spanned, crossing, items } = layout;
  return {
    source,
    times,
    top,
    bottom,
    centred,
    spanned,
    crossing,
    items,
    lefts: extents.map((extent) => extent.left),
    rights: extents.map((extent) => extent.right),
    context,
    altered: alteredLetters(source),
    nextLeadIn: leadInAfter(source, context.leadIn),
    resting: isResting(source) && !source.guests?.length,
    heldMarks: heldMarksOf(source),
    layout: spanned || source.tuning ? layout : undefined,
  };
}

/** About a screenful, since an edit draws again bars that it has only moved. */
const recentLayouts = new QuickLRU<MeasuredStaffBar, StaffLayout>({ maxSize: 100 });

/** The full layout of a measured bar, made again if it was not kept. */
export function layoutOf(bar: MeasuredStaffBar): StaffLayout {
  if (bar.layout) return bar.layout;
  const layout = recentLayouts.get(bar) ?? layOutStaffBar(bar.source, bar.context);
  recentLayouts.set(bar, layout);
  return layout;
}
