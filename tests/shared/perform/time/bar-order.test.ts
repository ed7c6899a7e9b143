import fc from "fast-check";
import { expect, test } from "vitest";
import { JUMPS } from "../../../../shared/music/marks.ts";
import { barOrder } from "../../../../shared/perform/time/bar-order.ts";

/** Bars divided by `|`. `(` starts a repeat, `)` or `)3` ends one, and `1,2.` is an ending, which `+` goes on with. */
function signs(text) {
  let passes;
  return text.split("|").map((bar) => {
    const words = bar.trim().split(/\s+/);
    const end = words.find((word) => word.startsWith(")"));
    const opening = words.find((word) => word.endsWith("."));
    passes = opening ? opening.slice(0, -1).split(",").map(Number) : words.includes("+") ? passes : undefined;
    return {
      repeatStart: words.includes("(") || undefined,
      repeatTimes: end && Number(end.slice(1) || 2),
      ending: passes && { passes, first: !!opening, last: true },
      jumps: words.filter((word) => JUMPS.includes(word)),
    };
  });
}

test.each([
  ["no signs", "| |", "012"],
  ["a repeat with no start", "| ) |", "01012"],
  ["two repeats with no starts", ") | )", "0011"],
  ["a count", "| ( )3", "0111"],
  ["a count of one", "( )1 |", "01"],
  ["a closed start is not used again", "| ( ) | )", "01122"],
  ["two endings", "( | 1. ) | 2. |", "01023"],
  ["three endings with no start", "| 1. ) | 2. ) | 3.", "010203"],
  ["a shared ending", "( | 1,2. ) | 3.", "010102"],
  ["endings that take turns", "( | 1,3. ) | 2. ) | 4.", "01020103"],
  ["endings of two bars", "( | 1. | + ) | 2. | +", "012034"],
  ["a first ending alone", "( | 1. ) |", "0102"],
  ["a count on a first ending", "( | 1. )3 | 2.", "010102"],
  ["a number left out", "( | 1. ) | 3.", "0102"],
  ["two sets of endings", "( | 1. ) | 2. | ( | 1. ) | 2.", "01023435"],
  ["a second set with no start", "| 1. ) | 2. | | 1. ) | 2.", "010234235"],
  ["a repeat that starts in a second ending", "( | 1. ) | 2. ( | )", "0102323"],
  ["no repeat on the way back to fine", ") | fine | dc", "001201"],
  ["da capo takes the last ending", "( | 1. ) | 2. | dc", "01023023"],
  ["da capo leaves out a first ending that stands alone", "( | 1. ) | dc", "010202"],
  ["a repeat comes before the jump on its bar", "| ) dc", "010101"],
  ["dal segno al coda", "| segno tocoda | ds | coda", "01213"],
  ["a coda keeps its own repeat", "tocoda | dc | coda ( )", "01022"],
  ["dal segno with no sign goes to the start", "| ds", "0101"],
  ["a coda before its jump is ignored", "coda | tocoda | dc", "012012"],
  ["fine means nothing without a jump", "fine |", "01"],
])("%s", (_, text, order) => {
  expect(barOrder(signs(text)).join("")).toBe(order);
});

test("any signs unroll to a short order that holds the first plain bar", () => {
  const bar = fc.subarray(["(", ")", ")3", "1.", "2.", "1,3.", "+", ...JUMPS], { maxLength: 3 });
  fc.assert(
    fc.property(fc.array(bar, { maxLength: 10 }), (bars) => {
      const order = barOrder(signs(["", ...bars.map((words) => words.join(" "))].join("|")));
      expect(order[0]).toBe(0);
      expect(order.length).toBeLessThan(500);
    }),
    { seed: 1, numRuns: 2000 },
  );
});

test("an endless count is cut off", () => {
  expect(barOrder([{ repeatTimes: Infinity }])).toHaveLength(4_000_000);
});
