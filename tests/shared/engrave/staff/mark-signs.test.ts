import { expect, test } from "vitest";
import { ALTERNATIONS, isStyle, MARKS } from "../../../../shared/music/marks.ts";
import { engrave } from "../support/pages.ts";

const inkCount = (text: string) => engrave(text)[0]!.blocks[0]!.block.draw().operations.length;

// These change a note and add nothing to it. Their tests are in classical.test.ts.
const SIGNS = MARKS.filter((mark) => !isStyle(mark) && !ALTERNATIONS[mark]);

test.each(SIGNS)("!%s is printed", (mark) => {
  expect(inkCount(`2C 2D!${mark}`)).toBeGreaterThan(inkCount("2C 2D"));
});
