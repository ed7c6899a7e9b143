import { Pen } from "../ink/pen.ts";
import type { NotePosition } from "../pages.ts";
import type { SystemSetup, SystemPlan } from "../system/system-plan.ts";
import type { SystemSpacing } from "../system/system-spacing.ts";
import { drawLanes } from "./lanes.ts";
import { notePositions } from "./note-positions.ts";
import { drawNotes } from "./notes.ts";
import { drawSlur } from "./slurs.ts";
import { staffContext } from "./staff-context.ts";
import { drawFrame, drawStaff } from "./staves.ts";
import { drawTab } from "./tab.ts";
import { drawTies } from "./ties.ts";
import { drawBarSigns } from "./top-signs.ts";

/** Draws a whole system but for its bar numbers. */
export function drawSystem(
  setup: SystemSetup,
  plan: SystemPlan,
  spacing: SystemSpacing,
): { pen: Pen; positions: NotePosition[] } {
  const { fonts } = setup;
  const pen = new Pen();
  drawFrame(pen, setup, plan, spacing);
  drawBarSigns(pen, fonts, plan, spacing);
  let positions: NotePosition[] = [];
  for (const row of plan.rows) {
    const context = staffContext(pen, fonts, plan, spacing, row);
    drawStaff(context);
    if (row.notes) {
      drawNotes(context);
      drawTies(context);
      for (const segment of row.segments) if (segment.span === "slur") drawSlur(context, segment);
    }
    drawTab(context);
    drawLanes(context);
    positions = positions.concat(notePositions(context));
  }
  return { pen, positions };
}
