import { expect, test } from "vitest";
import { changesBetween } from "../../../renderer/music/text-changes.ts";

const changes = (before, after) =>
  changesBetween(before, after).map(({ range: { start, end }, text }) => [
    start.line,
    start.column,
    end.line,
    end.column,
    text,
  ]);

test("only the words and gaps that differ are changed", () => {
  expect(changes("C  F G\nla la", "Db F Ab\nla la")).toEqual([
    [1, 0, 1, 1, "Db"],
    [1, 1, 1, 3, " "],
    [1, 5, 1, 6, "Ab"],
  ]);
});

test("a line may come or go at the top", () => {
  expect(changes("e", "{}\ne")).toEqual([[1, 0, 1, 0, "{}\n"]]);
  expect(changes("{}\ng", "e")).toEqual([
    [1, 0, 2, 0, ""],
    [2, 0, 2, 1, "e"],
  ]);
});
