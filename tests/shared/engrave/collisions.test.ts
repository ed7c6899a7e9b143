import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { Engraver } from "../../../shared/engrave/engraver.ts";
import type { Operation, Page } from "../../../shared/engrave/pages.ts";
import { findCollisions } from "./support/collisions.ts";
import { engrave, inkOf, metrics } from "./support/pages.ts";
import { RandomScores } from "./support/random-score.ts";
import { SONG_FILES } from "../../support/examples.ts";

test.each([...Array.from({ length: 40 }, (_, seed) => seed), 108, 312, 401, 403, 489])(
  "nothing collides or leaves the page in random score %i",
  (seed) => {
    const view = seed % 5 === 0 ? { width: 200 + seed * 20 } : {};
    const pages = new Engraver(metrics).engrave(new RandomScores(seed).score(10), view);
    expect(inkOf(pages, "notehead").length + inkOf(pages, "fret").length).toBeGreaterThan(10);
    expect(findCollisions(pages)).toEqual([]);
  },
);

/** The first page, with one more operation in its first block. */
function planted(pages: readonly Page[], operation: Operation): Page[] {
  const placed = pages[0]!.blocks[0]!;
  const drawing = placed.block.draw();
  const block = { ...placed.block, draw: () => ({ ...drawing, operations: [...drawing.operations, operation] }) };
  return [{ ...pages[0]!, blocks: [{ ...placed, block }] }];
}

test("a planted collision is found", () => {
  const pages = engrave("4C 4D# 4E 4F\none two three four");
  const [word, head, sharp] = ["lyric", "notehead", "accidental"].map((role) => inkOf(pages, role)[0]!);
  expect(findCollisions(pages)).toEqual([]);
  expect(findCollisions(planted(pages, { ...word!, box: head!.box })).join()).toMatch(
    /notehead .* collides with lyric "one"/,
  );
  expect(findCollisions(planted(pages, { ...sharp!, box: head!.box })).join()).toMatch(
    /notehead .* collides with accidental/,
  );
  expect(findCollisions(planted(pages, { ...word!, box: { ...word!.box, left: 590, right: 610 } })).join()).toMatch(
    /leaves the page/,
  );
});

test.each([
  ["a bar wider than the page", "{ sig = 12/4 }\n(64C# 64Db)*96", 192],
  [
    "a system taller than the page",
    `# Big\n${Array.from({ length: 40 }, (_, i) => `# Violin ${i + 1}\n4C 4D 2E`).join("\n")}`,
    120,
  ],
  ["notes far off the staff", "4C0 4C8 8C0 8C8 4{C0,C8}", 6],
  ["lengths that no value shows", "1/97C 5/7D 1/1000E 3/11F 4G", 5],
  ["a title with letters that its font lacks", `# ${"tomorrow oh свет through ".repeat(6)}{ font = petaluma }\n1C`, 1],
  ["a word longer than the line", `4C 4D\n${"long".repeat(150)} word`, 2],
])("%s stays on the page", (_, text, heads) => {
  const pages = engrave(text);
  expect(inkOf(pages, "notehead").length).toBeGreaterThanOrEqual(heads);
  expect(findCollisions(pages)).toEqual([]);
});

test.each(SONG_FILES)("nothing collides or leaves the page in the example %s", (name) => {
  const pages = engrave(readFileSync(`assets/examples/${name}`, "utf8"));
  expect(pages[0]!.blocks.length).toBeGreaterThan(1);
  expect(findCollisions(pages)).toEqual([]);
});

test("the letter of a hammer-on over a bar line keeps off the bar line", () => {
  const rows = ["e|--------|--------|", "B|1-1-1-1-|h3-3-3-3|", "G|--------|--------|"];
  expect(findCollisions(engrave(rows.join("\n")))).toEqual([]);
});
