import { expect, test } from "vitest";
import { ALTERNATIONS, isStyle, MARK_KINDS, MARKS } from "../../../../shared/music/marks.ts";
import { engrave } from "../support/pages.ts";

const ink = (text: string) => engrave(text)[0]!.blocks[0]!.block.draw().operations;
const inkCount = (text: string) => ink(text).length;

// These change a note and add nothing to it. Their tests are in classical.test.ts.
const SIGNS = MARKS.filter(
  (mark) => !isStyle(mark) && !ALTERNATIONS[mark] && mark !== "harmonic" && MARK_KINDS[mark] !== "slur",
);

test.each(SIGNS)("!%s is printed", (mark) => {
  expect(inkCount(`2C 2D!${mark}`)).toBeGreaterThan(inkCount("2C 2D"));
});

test("!harmonic prints a diamond in place of the head", () => {
  const heads = (text: string) => ink(text).flatMap(({ role, text }) => (role === "notehead" ? [text] : []));
  expect(heads("2D!harmonic")).toEqual(heads("2D!diamond"));
  expect(heads("2D!harmonic")).not.toEqual(heads("2D"));
});
