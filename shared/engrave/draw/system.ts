import { Pen } from "../ink/pen.ts";
import type { NoteSpot } from "../pages.ts";
import type { Band, Plan } from "../system/plan.ts";
import type { Spacing } from "../system/spacing.ts";
import { drawTies } from "./curves.ts";
import { easelFor } from "./easel.ts";
import { drawLanes } from "./lanes.ts";
import { drawNotes } from "./notes.ts";
import { drawSigns } from "./signs.ts";
import { drawSlur } from "./slurs.ts";
import { spotsOf } from "./spots.ts";
import { drawFrame, drawStaff } from "./staves.ts";
import { drawTab } from "./tab.ts";

/** Draws a whole system but for its bar numbers. */
export function drawSystem(band: Band, plan: Plan, spacing: Spacing): { pen: Pen; spots: NoteSpot[] } {
  const { face } = band;
  const pen = new Pen();
  drawFrame(pen, band, plan, spacing);
  drawSigns(pen, face, plan, spacing);
  let spots: NoteSpot[] = [];
  for (const row of plan.rows) {
    const easel = easelFor(pen, face, plan, spacing, row);
    drawStaff(easel);
    if (row.notes) {
      drawNotes(easel);
      drawTies(easel);
      for (const stretch of row.stretches) if (stretch.span === "slur") drawSlur(easel, stretch);
    }
    drawTab(easel);
    drawLanes(easel);
    spots = spots.concat(spotsOf(easel));
  }
  return { pen, spots };
}
