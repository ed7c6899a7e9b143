import { expect, test } from "vitest";
import { readScore } from "../../../../shared/score/reader.ts";

const VERSE = "G        C\nRain on the roof again";
const REFRAIN = "Am     Em\nDrip and drop";
const LATER = "Nobody mends the slates\nNobody climbs so high";

/** How the chart sets each line that is just a name. */
const namesOf = (text: string, name = "Refrain") =>
  readScore(text).score.sheet?.groups.flatMap(({ style, lines: [line] }) =>
    line?.[0]?.text === name ? (style === "heading" ? style : line[0].kind) : [],
  );

test.each([
  ["with chords", `${VERSE}\n\nRefrain:\n${REFRAIN}`],
  ["with no chords", `${VERSE}\n\nRefrain:\nDrip and drop`],
])("a call for a refrain %s does not head the next verse", (_, opening) => {
  expect(namesOf(`${opening}\n\nRefrain\n\n${LATER}`)).toEqual(["heading", "remark"]);
});

test.each([
  ["its own words", `${VERSE}\n\nRefrain:\n${REFRAIN}\n\nRefrain\n\nDrip and drop`],
  ["nothing", `${VERSE}\n\nRefrain:\n${REFRAIN}\n\n${LATER}\n\nRefrain`],
  [
    "new words, where verses have names",
    `Verse 1\n${VERSE}\nRefrain\n${REFRAIN}\nVerse 2\n${LATER}\nRefrain\n\nDry now`,
  ],
])("a refrain's name over %s is a heading", (_, text) => {
  expect(namesOf(text)).toEqual(["heading", "heading"]);
});

test("a heading that gives way to a title's field is no section", () => {
  expect(namesOf(`# Draft v1\nTitle: Wet Week\n\n${VERSE}`, "Draft v1")).toEqual(["remark"]);
});
