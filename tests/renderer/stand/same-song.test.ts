import { expect, test } from "vitest";
import { isSameSong } from "../../../renderer/stand/same-song.ts";
import { readBook } from "../../../shared/score/index.ts";

const SHEET = "[Verse]\nG  C\nRow the boat\nD  G\nOver the water";

test.each([
  ["a corrected line", SHEET, SHEET.replace("boat", "ferry"), true],
  ["a new title", `# Ferry\n${SHEET}`, `# The Ferry\n${SHEET}`, true],
  ["new music under the same title", "# Air\n4C 4D 2E", "# Air\n4E 4D 2C", true],
  [
    "another sheet with some of the same lines",
    SHEET,
    "[Verse]\nG  C\nLong is the road\nAm  D\nShort is the day",
    false,
  ],
])("%s", (_, earlier, text, expected) =>
  expect(isSameSong(readBook(earlier).pieces[0], readBook(text).pieces[0])).toBe(expected),
);
