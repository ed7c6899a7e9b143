// What songs with piano have.
import { expect, test } from "vitest";
import { directionOf } from "../../../../shared/engrave/index.ts";
import { findCollisions } from "../support/collisions.ts";
import { engrave, inkOf } from "../support/pages.ts";

/** For each slur, whether it lies above the notes. */
function slurSides(text: string): boolean[] {
  const pages = engrave(text);
  expect(findCollisions(pages)).toEqual([]);
  const top = Math.min(...inkOf(pages, "notehead").map(({ box }) => box.top));
  return inkOf(pages, "slur").map(({ box }) => box.top < top);
}

test.each(["((2{C,E,G} 2{D,F,A}))", "((2{C5,G5} 4{B,F5} 4{C5,E5}))", "((1{G,C5,F5} | 4{G,D5})) 2.R"])(
  "the two slurs of %s go above and below",
  (text) => expect(slurSides(text).sort()).toEqual([false, true]),
);

test("two slurs on chords keep to their voice's side of another voice", () => {
  expect(slurSides("((2{C5,E5} 2{D5,F5})) & 1C")).toEqual([true, true]);
});

test.each(["Unruhig und klagend", "Sehr getragen", "Lentement"])("%j names a tempo", (text) => {
  expect(directionOf(text)).toBe("tempo");
});
