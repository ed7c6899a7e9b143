import { expect, test } from "vitest";
import { CHEAT_SHEET } from "../../../renderer/panels/cheat-sheet-entries.ts";
import { exampleInsertion } from "../../../renderer/panels/insertion.ts";
import { applyEdits } from "../../../shared/edit/edits.ts";
import { readScore } from "../../../shared/score/reader.ts";

function insert(text: string, cursor: number, example: string) {
  const { edit, end } = exampleInsertion(text, readScore(text).lines, cursor, example);
  const lines = applyEdits(text, [edit]).split("\n");
  expect([...lines.slice(0, end.line - 1), lines[end.line - 1].slice(0, end.column)].join("\n")).toSatisfy(
    (start: string) => start.endsWith(example),
  );
  return lines.join("\n");
}

test.each(Object.values(CHEAT_SHEET).flat())("$text reads cleanly, alone and in a song", ({ text, atEnd }) => {
  for (const song of [
    "",
    "Am      F\nDown by the bay\n\nC G7\n",
    "# Air\n\n# Voice\n4C 4D 2E |\n",
    "# Waltz\n{ sig = 3/4 }\n4C 4D 4E |\n",
  ]) {
    const { diagnostics, lines } = readScore(insert(song, atEnd ? Infinity : 4, text));
    // Chords over words, put under a tune that has none, rightly get a hint.
    expect(diagnostics.filter(({ code }) => code !== "words-after-tune")).toEqual([]);
    expect(lines.map(({ kind }) => kind)).not.toContain("text");
  }
});

test.each([
  ["an empty song", "", 1, "X"],
  ["a line of music", "4C 4D\n4E 4F", 1, "4C 4D\n\nX\n\n4E 4F"],
  ["a blank line", "4C\n  \n4E", 2, "4C\n\nX\n\n4E"],
  ["chords, notes and words", "Am\n4A 4C\nla la\n4E", 1, "Am\n4A 4C\nla la\n\nX\n\n4E"],
  ["chords a line above their words", "Am   F\n\nDown we go", 1, "Am   F\n\nDown we go\n\nX"],
  ["a heading with options below", "# Air\n{ key = G }", 1, "# Air\n{ key = G }\n\nX"],
  ["tab", "e|-0-|\nB|-1-|\nG|-0-|", 1, "e|-0-|\nB|-1-|\nG|-0-|\n\nX"],
])("an example gets lines of its own, with the cursor in %s", (_, text, cursor, after) => {
  expect(insert(text, cursor, "X")).toBe(after);
});
