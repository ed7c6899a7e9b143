import { expect, test } from "vitest";
import { bookmarkAt, findBookmark, formerBars, moveBookmark } from "../../../shared/edit/bookmarks.ts";
import { readScore } from "../../../shared/score/reader.ts";

const scoreOf = (text: string) => readScore(text).score;

/** Reads an edit that is written into its text as `‹old→new›`. */
function editOf(marked: string) {
  const [head = "", old = "", text = "", tail = ""] = marked.split(/[‹→›]/);
  const endOf = (part: string) => ({ line: part.split("\n").length, column: part.split("\n").at(-1)!.length });
  const changes = [{ range: { start: endOf(head), end: endOf(head + old) }, text }];
  return { before: scoreOf(head + old + tail), after: scoreOf(head + text + tail), changes };
}

const CHORUS = (verse: string) => `[Chorus]\nC | F\n[Verse]\n${verse}\n[Chorus]`;

test.each([
  ["a bar is put before it", "‹→1G | ›1C | 2D 2E", 1, 0.5, 2, 0.5],
  ["a line is put above it", "‹→1G | 1A |\n›1C | 2D 2E", 1, 0.5, 3, 0.5],
  ["a bar is put right at it", "1C | ‹→1D | ›1D | 1E", 1, 0, 2, 0],
  ["a bar is put after it", "1C | 1D‹→ | 1G› | 1E", 1, 0, 1, 0],
  ["a beat pushes it over the bar line", "‹→2G ›2C 2D 2E", 0, 0.5, 1, 0],
  ["its note is typed anew", "1C | ‹1D#→1E› | 1F", 1, 0, 1, 0],
  ["its bar is deleted", "1C | ‹1D | →›1E", 1, 0, 1, 0],
  ["its line is deleted", "1C |\n‹1D |\n→›\n1E", 1, 0, 1, 0],
  ["all after it is deleted", "1C |‹\n1D | 1E→›", 2, 0, 0, 0],
  ["it is in a long note", "‹→1G | ›2C 1D 2E", 1, 0, 2, 0],
  ["it is in a repeated note", "‹→1G | ›1C*3", 2, 0, 3, 0],
  ["it is in a chorus that comes again", CHORUS("G‹→ | Am› | G"), 5, 0, 6, 0],
  ["its end's next bar is typed", "1C | 2D 2E‹→ | 1G›", 1, Infinity, 1, Infinity],
  ["its end's bar is deleted", "1C | ‹1D | →›1E", 1, Infinity, 0, Infinity],
])("a bookmark stays with its music when %s", (_, marked, bar, start, newBar, newStart) => {
  const { before, after, changes } = editOf(marked);
  const moved = moveBookmark(bookmarkAt(before, { bar, start })!, changes);
  expect(findBookmark(after, moved)).toEqual({ bar: newBar, start: newStart });
});

test.each([
  ["‹→1C | ›1C | 1D", [undefined, 0, 1]],
  ["1C | ‹1D | →›1E", [0, 2]],
  ["1C | ‹1D→1G› | 1E", [0, 1, 2]],
  ["‹1C | 1D→1C# | 1D#› | 1E", [0, 1, 2]],
  ["1C | 1D‹→ | 1E›", [0, 1, undefined]],
  ["# Flute\n‹→1G | ›1C | 1D\n# Cello\n1E | 1F", [undefined, 0, 1]],
  ["[Chorus]\n‹→Dm | ›C | F\n[Verse]\nG | G\n[Chorus]", [undefined, 0, 1, 2, 3, undefined, 4, 5]],
])("the bars of %j were %j", (marked, expected) => {
  const { before, after, changes } = editOf(marked);
  expect(formerBars(before, after, changes)).toEqual(expected);
});
