import { expect, test } from "vitest";
import { chordsOf, sectionsOf } from "../read-sheet.ts";

const SUNG = "G        C\nRain on the roof again\nD        G\nBuckets along the hall";

test.each([
  ["ref", "ref"],
  ["2º", "2º"],
  ["----- Tail -----", "Tail"],
  ["II.-", "II."],
  ["Stick", "Stick"],
  ["KERTOSÄE", "KERTOSÄE"],
  ["Fig. 2", "Fig. 2"],
])("%j names a section", (label, name) => {
  expect(sectionsOf(`${SUNG}\n\n${label}\n${SUNG}`)).toEqual([name]);
});

test("a chord between rules names no section", () => {
  expect(chordsOf(`${SUNG}\n--- Bbm -----\nDrip and drop`)).toBe("G C D G Bbm");
});

test.each(["Buckets", "Oh", "Drip, drip", "AGAIN"])("%j over chords is sung", (words) => {
  expect(sectionsOf(`${SUNG}\n\n${words}\n${SUNG}`)).toEqual([]);
});

test("the first of a numbered series is a section, even at the top", () => {
  expect(sectionsOf(`Version 1\n\n${SUNG}\n\nVersion 2 (slower)\n\n${SUNG}`)).toEqual([
    "Version 1",
    "Version 2 (slower)",
  ]);
  expect(sectionsOf(`Psalm 1\n\n${SUNG}`)).toEqual([]);
});
