// How quickly these are refused or read is measured by `npm run bench -- limits`.
import { expect, test } from "vitest";
import { fromJson } from "../../../../shared/formats/json/read.ts";
import { readScore, ScoreReader } from "../../../../shared/score/reader.ts";
import { SourceText } from "../../../../shared/syntax/index.ts";
import { checkLineLimits } from "../../../../shared/syntax/text/text-limits.ts";
import { finish } from "../../../../shared/util/steps.ts";
import { LARGE, PAST_A_LIMIT } from "../../../support/large-texts.mjs";

const PATIENCE = 60_000;

test.each(Object.keys(PAST_A_LIMIT))(
  "%s",
  (name) => {
    const [limit, make] = PAST_A_LIMIT[name];
    const { score, diagnostics } = name.includes("JSON") ? fromJson(make()) : readScore(make());
    expect(diagnostics).toMatchObject([{ severity: "error", code: "limit", message: expect.stringContaining(limit) }]);
    expect(score.bars).toEqual([]);
  },
  PATIENCE,
);

test.each(Object.keys(LARGE))("a small one of the kind is read: %s", (name) => {
  const [size, make] = LARGE[name];
  const { diagnostics } = readScore(make(size / 1000));
  expect(diagnostics.filter(({ code }) => code === "limit")).toEqual([]);
});

test(
  "a score that is just at a limit is read",
  () => {
    expect(readScore("1C*50000").score.bars).toHaveLength(50_000);
    expect(readScore("1C*50001").diagnostics).toMatchObject([{ code: "limit" }]);
    expect(readScore("##\n4C\n".repeat(100)).score.staves).toHaveLength(100);
    expect(readScore(`${"(".repeat(32)}4C 4D${")".repeat(32)}`).diagnostics).toEqual([]);
  },
  PATIENCE,
);

test(
  "music in a comment does not count",
  () => {
    expect(readScore(`/*\n${"1C | 1D | 1E | 1F | 1G | 1A |\n".repeat(10_000)}*/\n4C`).score.bars).toHaveLength(1);
  },
  PATIENCE,
);

test("an option from outside the text may bring it within the limit of bars", () => {
  const text = "Am G C F\n".repeat(12_600);
  expect(() => finish(new SourceText().update(text))).toThrow("50,000 bars");
  expect(finish(new SourceText().update(text, "chord_length = 4")).added).toHaveLength(12_601);
});

test.each([
  ["a count", "Am  G  C  F  x2\nover the water\n"],
  ["starred chords", "Am*  G  C  F\nover the water\n"],
  ["remarks among inline chords", "(4/4) [Am]over [G]the (+bass) [C]water [F]\n"],
])("bars with %s are counted before any line is scanned, and never too many", (_, lines) => {
  expect(readScore(lines.repeat(3)).score.bars).toHaveLength(12);
  expect(() => finish(checkLineLimits("", lines.repeat(12_500).split("\n")))).not.toThrow();
  expect(() => finish(checkLineLimits("", lines.repeat(12_501).split("\n")))).toThrow("50,000 bars");
});

test("a reader goes on after a text that it refused", () => {
  const reader = new ScoreReader();
  const { bars } = reader.read("1C\n1D\n").score;
  expect(reader.read(`1C\n${"1D |\n".repeat(60_000)}`).diagnostics).toMatchObject([{ code: "limit" }]);
  expect(reader.read("1C\n1D\n").score.bars).toEqual(bars);
});

test("voices past the sixteenth are refused, and never overlap another", () => {
  const { score, diagnostics } = readScore(`1C\n${"& 1E\n".repeat(16)}`);
  expect(diagnostics).toMatchObject([{ code: "too-many-voices", line: 17 }]);
  expect(score.bars[0].staves[0].voices.map((notes) => notes.length)).toEqual(Array(16).fill(1));
});
