import { runInNewContext } from "node:vm";
import { expect, test } from "vitest";
import { withFoldedFunctions } from "../../scripts/build/fold-functions.mjs";

test.each([
  ["is called once", "function twice(n) { return 2 * n; } twice(3);", false],
  ["is called by one that is called once", "var twice = (n) => 2 * n; function go() { return twice(3); } go();", false],
  ["calls itself", "function twice(n) { return n && 2 + twice(n - 1); } twice(3);", true],
  ["is needed above", "var six = twice(1) + twice(2); function twice(n) { return 2 * n; } six;", true],
  ["would find another `by`", "var by = 2; var twice = (n) => by * n; var go = (by) => twice(by); go(3);", true],
  ["is mapped once", "function twice(n) { return 2 * n; } 0 + [3].map(twice)[0];", false],
  ["is a key", "function twice() {} var key = () => twice; new Map([[key(), 6]]).get(key());", true],
])("a function that %s", (_, code, keepsName) => {
  const folded = withFoldedFunctions(code);
  expect([runInNewContext(folded), folded.includes("twice")]).toEqual([6, keepsName]);
});

test("a pattern that is used once is written in place, unless it remembers its last match", () => {
  const folded = withFoldedFunctions(`var A = /a/; var B = /b/g; var next = () => B.exec("bb").index;
    [A.test("a"), next(), next()].join();`);
  expect([runInNewContext(folded), folded.match(/\b[AB]\b/g)]).toEqual(["true,0,1", ["B", "B"]]);
});
