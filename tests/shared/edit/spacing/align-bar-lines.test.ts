import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { alignBarLines } from "../../../../shared/edit/spacing/align-bar-lines.ts";
import { applyEdits } from "../../../../shared/edit/edits.ts";
import { switchLineKind } from "../../../../shared/edit/language/switch-line-kind.ts";
import { outlineOf } from "../../../../shared/edit/language/outline.ts";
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

test("a line flips to notes and back, and the others stay as they were", () => {
  const kinds = (text) => readScore(text).lines.flatMap(({ kind }) => (kind === "options" ? [] : kind));
  const flipped = (text, line) => applyEdits(text, switchLineKind(readScore(text), line).edits);
  const once = flipped("Am G\nC D E\nup we go\nF G", 2);
  expect(kinds(once)).toEqual(["chords", "notes", "lyrics", "chords"]);
  expect(kinds(flipped(once, 3))).toEqual(["chords", "chords", "lyrics", "chords"]);
  expect(switchLineKind(readScore("Am G"), 1)).toBeUndefined();
});

test("the outline nests sections in staves and parts", () => {
  const outline = outlineOf(readScore("# Song\n\n# Piano\n## Right\n[Verse]\n4C\n\n## { clef = bass }\n4C\n# Flute"));
  expect(
    outline.map(({ name, kind, depth, line, lastLine }) => `${name} ${kind} ${depth} ${line}-${lastLine}`),
  ).toEqual([
    "Song title 0 1-1",
    "Piano part 0 3-9",
    "Right staff 1 4-6",
    "Verse section 2 5-6",
    "bass staff staff 1 8-9",
    "Flute part 0 10-10",
  ]);
});
