import type { NotePosition } from "../pages.ts";
import type { StaffStyle } from "../system/system-plan.ts";
import { drawCrossStaff } from "./cross-staff.ts";
import { drawHeldTechniques, heldWordBoxes } from "./held-techniques.ts";
import { drawLanes } from "./lanes.ts";
import { notePositions } from "./note-positions.ts";
import { drawNotes } from "./notes.ts";
import { drawSlurs } from "./curves/slurs.ts";
import { staffContext, type SystemContext } from "./staff-context.ts";
import { drawFrame, drawStaff } from "./staves.ts";
import { drawTab } from "./tab.ts";
import { drawTies } from "./curves/ties.ts";
import { drawBarSigns } from "./top-signs.ts";

/** Draws a whole system but for its bar numbers, and tells where its notes stand. */
export function drawSystem(system: SystemContext, staves: readonly StaffStyle[]): NotePosition[] {
  const contexts = system.plan.rows.map((row) => staffContext(system, row));
  drawFrame(system, staves, contexts.flatMap(heldWordBoxes));
  drawBarSigns(system);
  let positions: NotePosition[] = [];
  for (const context of contexts) {
    const { row } = context;
    drawStaff(context);
    if (row.notes) {
      drawNotes(context, row.notes);
      drawTies(context);
      drawSlurs(context);
    }
    drawTab(context);
    drawHeldTechniques(context);
    drawLanes(context);
    positions = positions.concat(notePositions(context));
  }
  drawCrossStaff(contexts);
  return positions;
}
