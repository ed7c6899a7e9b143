import { expect, test } from "vitest";
import { perform, TICKS_PER_QUARTER } from "../../../../shared/perform/index.ts";
import { readScore } from "../../../../shared/score/index.ts";
import { performText, scoreOf } from "../../../support/midi.ts";

const order = ({ bars }) => bars.map(({ index }) => index).join("");
const beatsOf = (notes) => notes.map(({ tick }) => tick / TICKS_PER_QUARTER);

test.each([
  ["1C | 1D |", "0101"],
  ["||: 1C :|| 1D |", "001001"],
  ["1C | 1D |\n[Coda]\n1E |", "01012"],
  ["1C !tocoda | 1D | !coda 1E |", "0102"],
  ["1C !tocoda | 1D !dc | !coda 1E |", "0100102"],
])("play_times = 2 plays %j as %s", (text, expected) => {
  expect(order(performText(`{ play_times = 2 }\n${text}`))).toBe(expected);
});

test("a pickup comes round in the end of a full last bar", () => {
  expect(beatsOf(performText("{ play_times = 2 }\n4G | 1C | 1D |").notes)).toEqual([0, 1, 5, 8, 9, 13]);
});

test("playing again counts towards the limit on notes", () => {
  const { diagnostics } = readScore("{ play_times = 99 }\n||: (16{C,E,G}*16 |)*20 :|| x99");
  expect(diagnostics.map(({ code }) => code)).toEqual(["limit"]);
});

test("for practice there is a count-in up to the pickup, and every verse", () => {
  const score = scoreOf("{ sig = 3/4 }\n4G | 2C |\n1. a b\n2. c d\n3. e f");
  const performance = perform(score, { forPractice: true });
  expect(order(performance)).toBe("010101");
  expect(beatsOf(performance.notes.filter(({ channel }) => channel === 10))).toEqual([0, 1, 2, 3, 4]);
  expect([performance.bars[0].tick / TICKS_PER_QUARTER, performance.tempos[0].tick]).toEqual([5, 0]);
});
