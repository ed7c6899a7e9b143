import type { StaffBar } from "../../score/model.ts";
import { alteredLetters } from "../notation/accidentals.ts";
import { isResting } from "./long-rests.ts";
import { layOutStaffBar, type StaffLayout, type Surroundings } from "./staff-bar.ts";

/** What breaking lines needs of a staff's bar. Keeping every layout of a long score costs more than redoing a few. */
export interface StaffMeasure extends Pick<
  StaffLayout,
  "source" | "times" | "top" | "bottom" | "centred" | "spanned" | "items"
> {
  /** How far each column's ink reaches from it. */
  readonly lefts: readonly number[];
  readonly rights: readonly number[];
  readonly around: Surroundings;
  /** Its `alteredLetters`, for the next bar. */
  readonly altered: number;
  /** Whether it has nothing to play, sing or read. */
  readonly resting: boolean;
  /** Kept where a system's height depends on it. */
  readonly layout: StaffLayout | undefined;
}

export function measureStaffBar(source: StaffBar, around: Surroundings): StaffMeasure {
  const layout = layOutStaffBar(source, around);
  const { times, outlines, top, bottom, centred, spanned, items } = layout;
  return {
    source,
    times,
    top,
    bottom,
    centred,
    spanned,
    items,
    lefts: outlines.map((outline) => outline.left),
    rights: outlines.map((outline) => outline.right),
    around,
    altered: alteredLetters(source),
    resting: isResting(source),
    layout: spanned || source.tuning ? layout : undefined,
  };
}

export const layoutOf = ({ layout, source, around }: StaffMeasure): StaffLayout =>
  layout ?? layOutStaffBar(source, around);
