import { expect, test } from "vitest";
import { changedItems, remakeRange } from "../../../../shared/score/incremental/changed-range.ts";
import { barSearch } from "../../../../shared/score/query/bar-search.ts";
import { ScoreReader } from "../../../../shared/score/reader.ts";
import { finish } from "../../../../shared/util/steps.ts";

test.each([
  ["abcde", "abXde", { from: 2, to: 3, moved: 0 }],
  ["abcde", "abXXcde", { from: 2, to: 4, moved: 2 }],
  ["abcde", "ae", { from: 1, to: 1, moved: -3 }],
  ["aa", "aaa", { from: 2, to: 3, moved: 1 }],
  ["", "ab", { from: 0, to: 2, moved: 2 }],
])("the range that changes from %j to %j", (old, now, range) => {
  expect(changedItems([...old], [...now])).toEqual(range);
});

test("a list is made anew only until an item hands on what it did", () => {
  const [old, now] = ["a..b..c..", "a.X..b..c.."].map((text) => [...text]);
  const made: number[] = [];
  const hold = (index: number, before = "") => (made.push(index), now[index] === "." ? before : now[index]);
  const { items } = finish(remakeRange([..."aaabbbccc"], changedItems(old, now), hold, (a, b) => a === b));
  expect(items.join("")).toBe("aaXXXbbbccc");
  expect(made).toEqual([2, 3, 4, 5]);
});

test("a search of bars tests only those that an edit has changed", () => {
  let tested = 0;
  const withSymbols = barSearch(({ symbols }) => (tested++, symbols.length > 0));
  const reader = new ScoreReader();
  const first = reader.read('"C" 1C4 |\n1D4 |\n"G" 1G4 |\n').score;
  expect(withSymbols(first)).toEqual([0, 2]);
  expect(withSymbols(reader.read('"C" 1C4 |\n"F" 1F4 |\n1D4 |\n"G" 1G4 |\n').score)).toEqual([0, 1, 3]);
  expect(tested).toBe(first.bars.length + 1);
});
