import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { alignBarLines } from "../../../../shared/edit/spacing/align-bar-lines.ts";
import { applyEdits } from "../../../../shared/edit/edits.ts";
import { toJson } from "../../../../shared/formats/json/write.ts";
import { readScore } from "../../../../shared/score/reader.ts";
import { SONG_FILES } from "../../../support/examples.ts";

const aligned = (text) => applyEdits(text, alignBarLines(text, readScore(text)).edits);

test("bar lines go under each other, and chords go with their notes", () => {
  expect(aligned("C  G\n1C|2D 2E   | // end\nla la  la\n4C 4D 4E 4F |1G :||")).toBe(
    "C             G\n1C          | 2D 2E | // end\nla la  la\n4C 4D 4E 4F | 1G    :||",
  );
});

test.each(SONG_FILES)("aligning %s changes only spaces, and only once", (name) => {
  const text = readFileSync(`assets/examples/${name}`, "utf8");
  const music = (text) =>
    JSON.stringify(toJson(readScore(text).score, []), (key, value) =>
      key === "column" || key === "sheet" ? 0 : value,
    );
  expect(aligned(text).replaceAll(" ", "")).toBe(text.replaceAll(" ", ""));
  expect(music(aligned(text))).toBe(music(text));
  expect(aligned(aligned(text))).toBe(aligned(text));
});

test("two hands are lined up, section by section", () => {
  const hands = (right, left) =>
    `# Piano\n##\n[A]\n${right[0]}\n[B]\n${right[1]}\n##\n[A]\n${left[0]}\n[B]\n${left[1]}`;
  expect(aligned(hands(["4C 4D 2E | 1F |", "1G |"], ["1C | 2F 2A |", "2G 2B |"]))).toBe(
    hands(["4C 4D 2E | 1F    |", "1G    |"], ["1C       | 2F 2A |", "2G 2B |"]),
  );
});

test("a line that cannot be aligned is named", () => {
  const text = "1C\t| 1D |\n2E 2F | 1G |";
  expect(alignBarLines(text, readScore(text))).toEqual({ edits: [], barred: 2, unaligned: [1] });
});
