import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { alignBarLines } from "../../../../shared/edit/spacing/align-bar-lines.ts";
import { applyEdits } from "../../../../shared/edit/edits.ts";
import { toJson } from "../../../../shared/formats/json/write.ts";
import { readScore } from "../../../../shared/score/reader.ts";

const aligned = (text) => applyEdits(text, alignBarLines(text, readScore(text)));

test("bar lines go under each other, and chords go with their notes", () => {
  expect(aligned("C  G\n1C|2D 2E   | // end\nla la  la\n4C 4D 4E 4F |1G :||")).toBe(
    "C             G\n1C          | 2D 2E | // end\nla la  la\n4C 4D 4E 4F | 1G    :||",
  );
});

test.each(readdirSync("assets/examples"))("aligning %s changes only spaces, and only once", (name) => {
  const text = readFileSync(`assets/examples/${name}`, "utf8");
  const music = (text) =>
    JSON.stringify(toJson(readScore(text).score, []), (key, value) => (key === "column" ? 0 : value));
  expect(aligned(text).replaceAll(" ", "")).toBe(text.replaceAll(" ", ""));
  expect(music(aligned(text))).toBe(music(text));
  expect(aligned(aligned(text))).toBe(aligned(text));
});
