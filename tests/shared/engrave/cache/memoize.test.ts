import { expect, test } from "vitest";
import { memoize, memoizeLast, memoizePrimitives } from "../../../../shared/engrave/cache/memoize.ts";

test("equal arguments give the same object, and a difference anywhere in them gives another", () => {
  const make = memoize(10, (...args: unknown[]) => ({ args }));
  const first = make({ staves: [{ size: 5 }] }, "a b", "c");
  expect(make({ staves: [{ size: 5 }] }, "a b", "c")).toBe(first);
  expect(make({ staves: [{ size: 4 }] }, "a b", "c")).not.toBe(first);
  expect(make({ staves: [{ size: 5 }] }, "a", "b c")).not.toBe(first);
});

test("old results are let go", () => {
  const make = memoize(1, (n: number) => ({ n }));
  const first = make(1);
  expect(make(1)).toBe(first);
  make(2);
  expect(make(1)).not.toBe(first);
});

test("primitive arguments are told apart by value, type and number, and only so many results are kept", () => {
  const made = memoizePrimitives(4, (...args: (string | number)[]) => ({ args }));
  const calls = [["a", 1], ["a", "1"], [1], ["b", 1]];
  const results = calls.map((args) => made(...args));
  expect(results.map(({ args }) => args)).toEqual(calls);
  expect(calls.map((args, at) => made(...args) === results[at])).toEqual([true, true, true, true]);
  made("one too many");
  expect(made("a", 1)).not.toBe(results[0]);
});

test("the last result is given again for equal arguments, and no earlier one is", () => {
  const make = memoizeLast((...args: unknown[]) => ({ args }));
  const first = make(undefined, { staves: [{ clef: "bass" }] });
  expect(make(undefined, { staves: [{ clef: "bass" }] })).toBe(first);
  expect(make(undefined, { staves: [{ clef: "alto" }] }).args).toEqual([undefined, { staves: [{ clef: "alto" }] }]);
  expect(make(undefined, { staves: [{ clef: "bass" }] })).not.toBe(first);
});
