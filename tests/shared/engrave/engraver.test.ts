import { describe, expect, test } from "vitest";
import { findCollisions } from "./support/collisions.ts";
import { engrave, inkOf, systemsOf, wordsOf } from "./support/pages.ts";

const count = (text: string, role: string) => inkOf(engrave(text), role).length;
const SHEET_LINE = "G             C             D          G\nThunder rolls across the  water, and I go\n";

describe("notes", () => {
  test("each head stands at its pitch and points at its text", () => {
    const pages = engrave("4E 4G 4B 4F5");
    const lines = inkOf(pages, "staff").map(({ box }) => (box.top + box.bottom) / 2);
    const heads = inkOf(pages, "notehead");
    heads.forEach(({ box }, index) => expect((box.top + box.bottom) / 2).toBeCloseTo(lines[[4, 3, 2, 0][index]!]!, 1));
    expect(heads.map(({ place }) => place?.from)).toEqual([0, 3, 6, 9]);
    expect(
      systemsOf(pages)[0]!
        .block.draw()
        .notes.map(({ box }) => box.left),
    ).toEqual(heads.map(({ box }) => expect.closeTo(box.left)));
  });

  test("stems go up below the middle line, and down from it", () => {
    const pages = engrave("2A 2B");
    const heads = inkOf(pages, "notehead");
    expect(inkOf(pages, "stem").map(({ box }, index) => box.top < heads[index]!.box.top)).toEqual([true, false]);
  });

  test("notes line up across staves, and a longer note has more room", () => {
    const xs = inkOf(engrave("# Piano\n##\n2C 4D 4E\n##\n2C 4D 4E"), "notehead").map(({ box }) => box.left);
    expect(xs.slice(3)).toEqual(xs.slice(0, 3));
    expect(xs[1]! - xs[0]!).toBeGreaterThan((xs[2]! - xs[1]!) * 1.3);
  });

  test.each([
    ["2.C 2D", "tie", 1],
    ["1C~ | !break\n1C", "tie", 2],
    ["8C 8D 8E 8F 16G 16A 8B 4C", "beam", 3],
    ["8C 8R 2.D", "flag", 1],
    ["6C 6D 6E 12C 12D 12E 4F", "tuplet", 2],
    ["6C 6D 6E 12C 12D 12E 4F", "tuplet-bracket", 2],
    ["2C 2A3", "ledger", 3],
    ["1C!slur | !break\n1D!/slur", "slur", 2],
    ["1C!cresc | !break\n1D!/cresc", "hairpin", 4],
    ["1C6!8va | !break\n1D6!/8va", "ottava", 2],
    ["1C | !break\n{ key = D }\n1D", "key", 4],
    ["{ staff_size = 3 }\n4C", "staff", 3],
    ["{ tab = true }\n2C 2{E,G}", "fret", 3],
    ["{ clef = tab }\n2C 2{E,G}", "notehead", 0],
  ])("%j has the right number of %s marks", (text, role, expected) => {
    expect(count(text, role)).toBe(expected);
  });

  test("lyrics have hyphens, extenders and a row for each verse", () => {
    const pages = engrave("4C 4D 4E 4F | 1G\nsing-ing on _ air\none two three four five");
    expect([inkOf(pages, "hyphen").length, inkOf(pages, "extender").length]).toEqual([1, 1]);
    expect(new Set(inkOf(pages, "lyric").map((one) => one.kind === "text" && one.y)).size).toBe(2);
  });
});

describe("a chord sheet", () => {
  test("has its phrases under their chords, and breaks where its lines do", () => {
    const pages = engrave(`[Verse]\n${SHEET_LINE.repeat(3)}`);
    expect(systemsOf(pages).map(({ barCount }) => barCount)).toEqual([4, 4, 4]);
    const origins = (role: string) => inkOf(pages, role).map((one) => one.kind === "text" && Math.round(one.x));
    expect(origins("lyric")).toEqual(origins("chord"));
    expect(wordsOf(pages, "section")).toEqual(["Verse"]);
  });

  test("wraps a phrase that is longer than the line, and loses no word", () => {
    const words = "over and over again ".repeat(12).trim();
    const pages = engrave(`Am\n${words}`);
    expect(wordsOf(pages, "lyric").length).toBeGreaterThan(1);
    expect(wordsOf(pages, "lyric").join(" ")).toBe(words);
    expect(findCollisions(pages)).toEqual([]);
  });

  test("prints a repeat's count, its chord shapes and its text", () => {
    const pages = engrave("# Song\nG 320003\nEm C G D x4\n\n\nplay it softly now");
    expect(wordsOf(pages, "repeat-count")).toEqual(["4x"]);
    expect(inkOf(pages, "diagram").length).toBeGreaterThan(10);
    expect(wordsOf(pages, "text")).toEqual(["play it softly now"]);
  });
});

describe("pages", () => {
  const long = `# Long { copyright = "Free" }\n${"4C 4D 4E 4F |\n".repeat(200)}`;

  test("show every bar once, on justified lines", () => {
    const pages = engrave(long);
    let next = 0;
    for (const { firstBar, barCount, block } of systemsOf(pages)) {
      expect(firstBar).toBe(next);
      expect(block.draw().operations.find(({ role }) => role === "staff")!.box.right).toBeCloseTo(pages[0]!.width - 42);
      next += barCount;
    }
    expect(next).toBe(200);
    expect(wordsOf(pages, "title")).toEqual(["Long"]);
    expect(wordsOf(pages, "copyright")).toEqual(["Free"]);
    expect(wordsOf(pages, "page-number")).toEqual(pages.slice(1).map((_, index) => String(index + 2)));
  });

  test("do not stretch a short last line", () => {
    expect(inkOf(engrave("4C 4D 2E"), "staff")[0]!.box.right).toBeLessThan(250);
  });

  test("are one endless page on a screen of a given width, and one blank page for no text", () => {
    expect(engrave(long, { width: 400 })).toMatchObject([{ width: 400 }]);
    expect(engrave("")).toMatchObject([{ blocks: [] }]);
  });

  test("hide a staff where it rests, and join empty bars, unless asked not to", () => {
    const duet = "# Flute\n1C | !break\n1D\n# Cello\n1C";
    expect([count(`# Duet\n${duet}`, "staff"), count(`# Duet { hide_rests = false }\n${duet}`, "staff")]).toEqual([
      15, 20,
    ]);
    expect([count("1C R*5 1D", "rest-count"), count("1C R*5 1D", "rest")]).toEqual([1, 0]);
    expect(count("{ hide_rests = false }\n1C R*5 1D", "rest")).toBe(5);
  });
});
