import type { StaffBar } from "../../score/model.ts";
import { alteredLetters } from "../notation/accidentals.ts";
import { isResting } from "./long-rests.ts";
import type { PlainBars, Reaches } from "./plain.ts";
import { layOutStaffBar, type StaffLayout, type Surroundings } from "./staff-bar.ts";

/** What breaking lines needs of a staff's bar. Keeping every layout of a long score costs more than redoing a few. */
export interface StaffMeasure extends Reaches, Pick<StaffLayout, "source" | "spanned" | "items"> {
  readonly around: Surroundings;
  /** Its `alteredLetters`, for the next bar. */
  readonly altered: number;
  /** Whether it has nothing to play, sing or read. */
  readonly resting: boolean;
  /** Kept where a system's height depends on it. */
  readonly layout: StaffLayout | undefined;
}

const NONE: readonly never[] = [];

export const reachesOf = ({ times, outlines, top, bottom, centred }: StaffLayout): Reaches => ({
  times: times.slice(),
  lefts: outlines.map((outline) => outline.left),
  rights: outlines.map((outline) => outline.right),
  top,
  bottom,
  centred,
});

export function measureStaffBar(source: StaffBar, around: Surroundings, plain: PlainBars): StaffMeasure {
  let layout: StaffLayout | undefined;
  const { times, lefts, rights, top, bottom, centred } =
    plain.measure(source, around) ?? reachesOf((layout = layOutStaffBar(source, around)));
  const spanned = layout?.spanned ?? false;
  return {
    source,
    times,
    top,
    bottom,
    centred,
    spanned,
    items: layout?.items ?? NONE,
    lefts,
    rights,
    around,
    altered: alteredLetters(source),
    resting: isResting(source),
    layout: spanned || source.tuning ? layout : undefined,
  };
}

export const layoutOf = ({ layout, source, around }: StaffMeasure): StaffLayout =>
  layout ?? layOutStaffBar(source, around);
