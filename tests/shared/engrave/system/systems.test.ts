import { describe, expect, test } from "vitest";
import { findCollisions } from "../support/collisions.ts";
import { engrave, inkOf, systemsOf, wordsOf } from "../support/pages.ts";

const VERSES = "4C 4D 2E |\n1. one two three\n2. four five six\n";
const numbersOf = (text: string) =>
  inkOf(engrave(text), "lyric").filter((one) => one.kind === "text" && /^\d\.$/.test(one.text));

describe("lyrics", () => {
  test("are numbered once on a line, in a column before the words", () => {
    const numbers = numbersOf(`${VERSES}\n${VERSES}`);
    expect(numbers).toMatchObject([{ text: "1." }, { text: "2." }]);
    expect(numbers[0]!.box.right).toBeCloseTo(numbers[1]!.box.right, 0);
    expect(numbers[0]!.box.right).toBeLessThan(inkOf(engrave(VERSES), "notehead")[0]!.box.left);
  });

  test("are numbered where a repeat starts them after other words", () => {
    const text = `4C 4D 2E |\nsing it everlastingly\n\n||: ${VERSES}`;
    expect(numbersOf(text)[0]!.box.left).toBeGreaterThan(inkOf(engrave(text), "notehead")[2]!.box.right);
    expect(findCollisions(engrave(text))).toEqual([]);
  });

  test("keep a clear space between words on a full line", () => {
    const [line] = systemsOf(
      engrave("8C 8D 8E 8F 8G 8F 8E 8D |\nmoon moon moon moon moon moon moon moon\n\n".repeat(8)),
    );
    const words = line!.block.draw().operations.filter(({ role }) => role === "lyric");
    const gaps = words.slice(1).map(({ box }, index) => box.left - words[index]!.box.right);
    expect(Math.min(...gaps)).toBeGreaterThan(4.9);
  });
});

test("a tempo stands beside its section's name, and clear of a jump in the same bar", () => {
  const pages = engrave("{ tempo = 90 }\n[Intro]\n1C |\n[Bridge]\n{ tempo = 120 }\n1D !dc");
  const [name, tempo] = [inkOf(pages, "section")[0]!, inkOf(pages, "tempo")[1]!];
  expect(tempo.box.bottom).toBeCloseTo(name.box.bottom, 0);
  expect(tempo.box.left).toBeGreaterThan(name.box.right);
  expect(findCollisions(pages)).toEqual([]);
});

test("a choir has a bracket, and a piano a brace", () => {
  const joins = (name: string) =>
    ["bracket", "brace"].filter((role) => inkOf(engrave(`# Song\n# ${name}\n##\n1C\n##\n1C`), role).length > 0);
  expect([joins("Choir"), joins("Piano")]).toEqual([["bracket"], ["brace"]]);
});

test("bar lines run through a family of instruments", () => {
  const lines = (second: string) => inkOf(engrave(`# Duet\n# Violin\n1C 1D\n# ${second}\n1C 1D`), "barline").length;
  expect([lines("Viola"), lines("Flute")]).toEqual([4, 7]);
});

describe("text in columns", () => {
  test("keeps a date in one piece", () => {
    expect(wordsOf(engrave("1C\n\n\nwritten 2023-11-10     at home"), "text").join(" ")).toContain("2023-11-10");
  });

  test("is not cut by the end of a page", () => {
    const grid = "top  +---+---+---+  row\n".repeat(5);
    const pages = engrave(`1C\n\n\n${`${grid}\n`.repeat(30)}`);
    expect(pages.length).toBeGreaterThan(2);
    for (const page of pages) expect(wordsOf([page], "text").filter((sign) => sign === "+").length % 20).toBe(0);
  });
});
