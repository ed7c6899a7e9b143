import { mapDrawings, type Operation, type Page, type PathOperation } from "../pages.ts";

const HAIRLINE = 0.2;

function frameOf({ box }: Operation): PathOperation {
  const [left, top, right, bottom] = [box.left, box.top, box.right, box.bottom].map((edge) => edge.toFixed(2));
  const d = `M${left} ${top}L${right} ${top}L${right} ${bottom}L${left} ${bottom}Z`;
  return { kind: "path", role: "debug-box", d, stroke: HAIRLINE, box };
}

/** The same page, with a hairline round the box of everything on it. */
export const withDebugBoxes = (page: Page): Page =>
  mapDrawings(page, ({ operations, notes }) => ({ operations: [...operations, ...operations.map(frameOf)], notes }));
