import { expect, test } from "vitest";
import { engrave, systemsOf } from "../support/pages.ts";

/** The bars on each line of eleven like bars, where the words of bar `after` end in `sign`. */
function linesOf(after: number, sign: string) {
  const words = Array.from({ length: 11 }, (_, bar) => `la la la la${bar + 1 === after ? sign : ""}`);
  return systemsOf(engrave(`${"4G 4A 4B 4A | ".repeat(11)}\n${words.join(" ")}`)).map(({ barCount }) => barCount);
}

test.each([",", ".", ";", "!", "?", '."', "…"])("a line ends after %s where that costs little", (sign) => {
  expect([linesOf(5, sign), linesOf(6, sign)]).toEqual([
    [5, 6],
    [6, 5],
  ]);
});

test("a phrase that would leave a line nearly empty changes nothing", () => {
  expect(linesOf(2, ".")).toEqual(linesOf(0, ""));
});

test("an apostrophe ends no phrase", () => {
  expect([linesOf(5, "'"), linesOf(6, "'")]).toEqual([linesOf(0, ""), linesOf(0, "")]);
});
