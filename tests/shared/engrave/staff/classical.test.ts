import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { findCollisions } from "../support/collisions.ts";
import { engrave, inkOf, systemsOf, wordsOf } from "../support/pages.ts";

const piano = (right, left) => `# Piano\n## Right\n${right}\n## Left\n${left}`;
const boxes = (text, role) => inkOf(engrave(text), role).map(({ box }) => box);

test.each(["cross-staff", "slurs", "nested-slurs", "note-styles", "more-marks", "figures"])(
  "nothing collides in %s",
  (name) => {
    const text = readFileSync(new URL(`../references/${name}.nft`, import.meta.url), "utf8");
    for (const width of [260, 440, 900]) expect(findCollisions(engrave(text, { width }))).toEqual([]);
  },
);

test("a note that crosses stands where the other staff would print it, under one beam between the staves", () => {
  const text = piano("8E5 8C5 8G3!down 8E3!down 2S |", "2S 8G3 8E3 4S |");
  const [e5, c5, ...lower] = boxes(text, "notehead").sort((a, b) => a.left - b.left);
  expect(lower.slice(0, 2).map(({ top }) => top)).toEqual(lower.slice(2).map(({ top }) => top));
  const beam = boxes(text, "beam").find(({ left }) => left <= e5.right);
  expect([beam.top > c5.bottom, beam.bottom < lower[0].top, beam.right > lower[1].left]).toEqual([true, true, true]);
});

test("a note that crosses is found by its own staff and voice", () => {
  const [{ block }] = systemsOf(engrave(piano("2C5 2C3!down |", "R |")));
  expect(
    block
      .draw()
      .notes.map(({ staff, voice }) => [staff, voice])
      .sort(),
  ).toEqual([
    [0, 0],
    [0, 0],
    [1, 0],
  ]);
});

test("lyrics between the staves cut a beam that would cross", () => {
  const pages = engrave(piano("8E5 8C5 8G3!down 8E3!down 2S |\none two three four", "1S |"));
  expect([inkOf(pages, "beam").length, findCollisions(pages)]).toEqual([2, []]);
});

test("a slur passes over the one inside it", () => {
  const [inner, outer] = boxes("(4C5 (4D5 4E5) 4F5)", "slur");
  expect([outer.left < inner.left, outer.right > inner.right, outer.top < inner.top]).toEqual([true, true, true]);
});

test("a cue note is small, and a hidden one is not printed", () => {
  const [plain, cue, ...others] = boxes("4C5 4C5!cue 2C5!hidden", "notehead").map(({ left, right }) => right - left);
  expect([cue / plain, others]).toEqual([expect.closeTo(0.72), []]);
});

test("each shape is another head", () => {
  const text = "4C 4C!cross 4C!circled 4C!diamond 4C!triangle 4C!square 4C!slashhead 4C!headless";
  expect(new Set(wordsOf(engrave(text), "notehead")).size).toBe(7);
});

test.each([
  ["(8.C 8.D)!duplet (8.E 8.F)!duplet", ["\ue882", "\ue882"]],
  ["(8.C 8.D 8.E 8.F)!quadruplet", ["\ue884"]],
])("%s has numbers and no dots", (notes, numbers) => {
  const pages = engrave(`{ sig = 6/8 }\n${notes}`);
  expect([wordsOf(pages, "tuplet"), inkOf(pages, "dot")]).toEqual([numbers, []]);
});

test("a two-note tremolo has half notes for two quarters, and its strokes", () => {
  const pages = engrave("(4C 4E)!alternate (4C 4E)!alternate8");
  expect([new Set(wordsOf(pages, "notehead")), inkOf(pages, "beam").length]).toEqual([new Set(["\ue0a3"]), 4]);
});

test("the dots of two voices a second apart stand one over the other", () => {
  const [one, other] = boxes("4.B 8A 2G & 4.C5 8F 2E |", "dot");
  expect([one.left - other.left, one.top === other.top]).toEqual([0, false]);
});

test("a note that is natural in one voice and sharp in another has both signs", () => {
  expect(wordsOf(engrave("1F5 & 1F#5 |"), "accidental").sort()).toEqual(["\ue261", "\ue262"]);
});

test("a tie has a half before the second ending, and one before a repeat sign", () => {
  expect(boxes("||: 2C 2G~ | [1.] 2G 2C~ :|| [2.] 2G 2E ||", "tie")).toHaveLength(3);
});

test.each(["poco a poco crescendo", "Andante con moto"])("%s does not widen a pickup", (words) => {
  const firstLine = (text) => boxes(`${text} 8G | 1C | 1D | 1E | 1F |`, "barline")[0].left;
  expect(firstLine(`"${words}"`)).toBe(firstLine(""));
});

test("figures stand under the staff, from the top down", () => {
  const text = '"_6/4" 1C5';
  const [six, four] = boxes(text, "figure");
  expect([six.top > boxes(text, "staff").at(-1).bottom, four.top > six.bottom]).toEqual([true, true]);
});

test("the arranger is named under the composer", () => {
  expect(wordsOf(engrave("# Air { composer = Trad., arranger = Anon. }\n1C |"), "credit")).toEqual([
    "Trad.",
    "Arr. Anon.",
  ]);
});

test("a beam between staves slants with notes that cross once, and is level under those that come back", () => {
  const heights = (right) =>
    inkOf(engrave(piano(right, "1S |")), "beam").map((beam) => {
      const [, left, , , , , , right] = beam.kind === "path" ? beam.points : [];
      return Math.sign(right! - left!);
    });
  expect(heights("8E5 8C5 8G3!down 8E3!down 8E3!down 8G3!down 8C5 8E5 |")).toEqual([1, -1]);
  expect(heights("8E3!down 8C5 8G3!down 8E5 2S |")).toEqual([0]);
});

test("a slur between the staves' voices joins its two notes", () => {
  const text = piano("2R 4E 4C5!slurin |", "4C!slurout 4G 2R |");
  const heads = boxes(text, "notehead").sort((a, b) => a.left - b.left);
  const [first, last, slurs] = [heads[0], heads.at(-1), boxes(text, "slur")];
  expect(slurs).toHaveLength(1);
  const { left, right, top, bottom } = slurs[0];
  expect([left > first.left, left < first.right + 1, right > last.left, right < last.right + 1]).not.toContain(false);
  expect([top < last.top, bottom > last.bottom]).toEqual([true, true]);
});

test("such a slur has a half on each line that it is broken between", () => {
  expect(boxes(piano("R | !break 2C5 2E5!slurin |", "2C!slurout 2G | R |"), "slur")).toHaveLength(2);
});

test.each([
  ["at the start", "[NAME]\n4G |\n[Verse]\n4C 4D 2E | 1C |"],
  ["in mid-piece", "4G | 1C | 2.C :||\n[NAME]\n4G | 4C 4D 2E | 1C |"],
])("a long section name runs on past a pickup %s, and does not widen it", (_, text) => {
  const [short, long] = ["Intro", "A slow introduction"].map((name) => text.replace("NAME", name));
  const afterPickup = (source) => {
    const lefts = boxes(source, "notehead").map(({ left }) => left);
    return lefts.at(-4)! - lefts.at(-5)!;
  };
  expect(afterPickup(long)).toBeLessThan(afterPickup(short) * 1.3);
  for (const width of [260, 440, 900]) expect(findCollisions(engrave(long, { width }))).toEqual([]);
});

test.each([
  ["a rest under it", "8E5 8E3!down 2.S & 8R 8S 2.D |", "1C |"],
  ["a rest over it", "1C5 |", "8R 8S 2.G & 8C 8E4!up 2.S |"],
  ["a pedal that both staves have", "8E5!pedal 8E3!down 2.C5!/pedal |", "2C!pedal 2D!/pedal |"],
])("the stem of a beam between staves keeps clear of %s", (_, right, left) => {
  expect(findCollisions(engrave(piano(right, left)))).toEqual([]);
});

test.each([
  ["a bar line is broken for the words of a held technique", "1C5 | 1C5 |", "2.C 8.D 16E!letring | 1C!letring |"],
  ["a slur across the staves passes over fingering", "(4E5 4A5!4 4C5 4E3!down) & 1E |", "1C |"],
])("%s", (_, right, left) => {
  expect(findCollisions(engrave(piano(right, left)))).toEqual([]);
});
