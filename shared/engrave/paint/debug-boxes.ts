import type { Block, Drawing, Operation, Page, PathOperation } from "../pages.ts";

const HAIRLINE = 0.2;

function frameOf({ box }: Operation): PathOperation {
  const [left, top, right, bottom] = [box.left, box.top, box.right, box.bottom].map((edge) => edge.toFixed(2));
  const d = `M${left} ${top}L${right} ${top}L${right} ${bottom}L${left} ${bottom}Z`;
  return { kind: "path", role: "debug-box", d, stroke: HAIRLINE, box };
}

function withBoxes(block: Block): Block {
  const draw = (): Drawing => {
    const { operations, notes } = block.draw();
    return { operations: [...operations, ...operations.map(frameOf)], notes };
  };
  return { width: block.width, height: block.height, draw };
}

/** The same page, with a hairline round the box of everything on it. */
export const withDebugBoxes = (page: Page): Page => ({
  ...page,
  blocks: page.blocks.map((placed) => ({ ...placed, block: withBoxes(placed.block) })),
});
