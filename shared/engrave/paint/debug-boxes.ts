import { mapDrawings, type Operation, type Page, type PathOperation } from "../pages.ts";

const HAIRLINE = 0.2;

function frameOf({ box }: Operation): PathOperation {
  const { left, top, right, bottom } = box;
  const points = [left, top, right, top, right, bottom, left, bottom];
  return { kind: "path", role: "debug-box", verbs: "MLLLZ", points, stroke: HAIRLINE, box };
}

/** The same page, with a hairline round the box of everything on it. */
export const withDebugBoxes = (page: Page): Page =>
  mapDrawings(page, ({ operations, notes }) => ({ operations: [...operations, ...operations.map(frameOf)], notes }));
