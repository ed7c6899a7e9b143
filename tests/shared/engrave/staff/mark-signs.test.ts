import { expect, test } from "vitest";
import { MARKS } from "../../../../shared/music/marks.ts";
import { engrave } from "../support/pages.ts";

const inkCount = (text: string) => engrave(text)[0]!.blocks[0]!.block.draw().operations.length;

test.each(MARKS)("!%s is printed", (mark) => {
  expect(inkCount(`2C 2D!${mark}`)).toBeGreaterThan(inkCount("2C 2D"));
});
