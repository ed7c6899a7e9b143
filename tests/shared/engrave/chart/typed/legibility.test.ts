// What the typed text shows at a glance, the chart shows too: its sections, its columns and the gaps of its strums.
import { describe, expect, test } from "vitest";
import { Engraver } from "../../../../../shared/engrave/engraver.ts";
import type { Page, TextOperation } from "../../../../../shared/engrave/pages.ts";
import { ScoreReader } from "../../../../../shared/score/reader.ts";
import { findCollisions } from "../../support/collisions.ts";
import { engrave, inkOf, metrics, wordsOf } from "../../support/pages.ts";

const VERSE = "G        C\nDown the winding road";
const chart = (text: string) => engrave(`{ diagrams = false }\n${text}`, { layout: "chart" });
const texts = (pages: readonly Page[], role: string) => inkOf(pages, role) as TextOperation[];

/** For each block that has the character, where each one starts. */
const leftsOf = (pages: readonly Page[], wanted: string) =>
  pages
    .flatMap(({ blocks }) => blocks.map(({ block }) => block.draw().operations))
    .map((operations) =>
      operations.flatMap((one) => {
        if (one.kind !== "text") return [];
        const leftAt = (at: number) => one.x + metrics.measure(one.text.slice(0, at), one.font, one.size).width;
        return [...one.text].flatMap((character, at) => (character === wanted ? Number(leftAt(at).toFixed(2)) : []));
      }),
    )
    .filter((lefts) => lefts.length > 0);

describe("a section's name", () => {
  test.each([
    ["[Intro] G C", "Intro"],
    ["(Intro) G C", "Intro"],
    ["**Intro:** G C", "Intro"],
    ["Guitar solo: | Am | F |", "Guitar solo"],
    ["Verse 2: [G]Over the [C]hill", "Verse 2"],
    ["G C  D\nChorus: Over the hill", "Chorus"],
    ["Intro: G   C\ne|-----3---0--|\nB|-----0---1--|\nG|-----0---0--|", "Intro"],
  ])("has one frame in %j", (line, name) => {
    const pages = chart(`${VERSE}\n\n${line}`);
    expect(wordsOf(pages, "section")).toEqual([name]);
    expect(inkOf(pages, "frame")).toHaveLength(1);
    expect(findCollisions(pages)).toEqual([]);
  });

  test("keeps clear of the frame on the next row", () => {
    const pages = chart("Intro: G C\nBridge: Am D");
    const [upper, lower] = pages[0]!.blocks.flatMap(({ block, y }) =>
      block
        .draw()
        .operations.flatMap(({ role, box }) => (role === "frame" ? { top: y + box.top, bottom: y + box.bottom } : [])),
    );
    expect(lower!.top - upper!.bottom).toBeGreaterThan(1);
  });

  test("a jump is none", () => expect(inkOf(chart(`${VERSE}\n\n!segno G C D !fine`), "frame")).toEqual([]));
});

describe("rows of chords", () => {
  test.each([
    "| Am7 D7  |F#m7b5 B7|Em Em/D|\n|    G    |    %    |   C   |",
    "|C |Am|F |G |\n|Dm|Em|Am|C |",
    "|: Gmaj7  | Cmaj7 Am :|\n|  G      | C         | x2",
    "Instrumental: Am | G  | C\n              F  | Dm | E7",
  ])("keep the bar lines of %j in columns", (text) => {
    const pages = chart(text);
    const [upper, lower] = leftsOf(pages, "|");
    expect(upper!.length).toBeGreaterThan(1);
    expect(lower).toEqual(upper);
    expect(findCollisions(pages)).toEqual([]);
  });

  test("start in one column after a name", () => {
    const [upper, lower] = leftsOf(chart("Solo G  C\n     G  D"), "G");
    expect(lower).toEqual(upper);
  });

  test("are not lined up across a blank line", () => {
    const plain = "|    G    |    Am   |";
    expect(leftsOf(chart(`|F#m7b5 B7|Em7 Cmaj7|\n\n${plain}`), "|")[1]).toEqual(leftsOf(chart(plain), "|")[0]);
  });

  test("follow an edit to their neighbour", () => {
    const [reader, engraver] = [new ScoreReader(), new Engraver(metrics)];
    const sheet = (bar: string) => `{ diagrams = false }\n|    G    |    C    |\n|${bar}|    D    |`;
    const lefts = (bar: string) => leftsOf(engraver.engrave(reader.read(sheet(bar)).score, { layout: "chart" }), "|");
    const before = lefts("    Am   ");
    const [upper, lower] = lefts("Am Em Bm7");
    expect(upper).not.toEqual(before[0]);
    expect(upper).toEqual(lower);
  });
});

test.each(["▼ ▼▲ ▲▼▲", "↓ ↓↑ ↑↓↑"])("the strokes of %s stand apart, and their groups further", (row) => {
  const { runs } = metrics.typeset(row, "italic", 10);
  const gaps = runs.slice(1).map(({ x, ink }, at) => x + ink.left - runs[at]!.x - runs[at]!.ink.right);
  const [rest = 0, inGroup = 0] = gaps;
  expect(gaps).toHaveLength(5);
  expect(inGroup).toBeGreaterThan(1);
  expect(rest - inGroup).toBeGreaterThan(5);
});

test("strokes keep their columns in fixed width", () =>
  expect(metrics.typeset("▼ ▼▲", "fixed", 10).width).toBeCloseTo(metrics.typeset("D DU", "fixed", 10).width));

test.each(["chart", "score"] as const)("a %s has the same room under a title that wraps", (layout) => {
  const roomUnder = (title: string) => {
    const pages = engrave(`{ title = "${title}", artist = "Anna Wit" }\n${VERSE}`, { layout });
    return texts(pages, "artist")[0]!.y - texts(pages, "title").at(-1)!.y;
  };
  expect(roomUnder("The road to the old mill and the lane to the river and the hill")).toBeCloseTo(roomUnder("Road"));
});
