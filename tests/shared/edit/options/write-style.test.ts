import { expect, test } from "vitest";
import { applyEdits, openingStyle, writeStyle } from "../../../../shared/edit/index.ts";
import { readScore } from "../../../../shared/score/index.ts";

function written(text, style) {
  const edit = writeStyle(text, readScore(text), style);
  const lines = text.split("\n");
  return edit.range ? lines.toSpliced(edit.range.start.line - 1, 1).join("\n") : applyEdits(text, [edit]);
}

test.each([
  ["My Song\n\nAm  F\nla la", "{ style = pop }\nMy Song\n\nAm  F\nla la"],
  ["# Song\nAm F", "# Song\n{ style = pop }\nAm F"],
  ["# Song { tempo = 90 }\nAm F", "# Song { tempo = 90, style = pop }\nAm F"],
  ["# Violin\n1C", "{ style = pop }\n# Violin\n1C"],
  ["Am F\n{ style = rock }\nAm F", "{ style = pop }\nAm F\n{ style = rock }\nAm F"],
])("a style is written into %j, and taken out again", (text, expected) => {
  expect(written(text, "pop")).toBe(expected);
  const { score } = readScore(expected);
  expect([openingStyle(score), score.options.title]).toEqual(["pop", readScore(text).score.options.title]);
  expect(written(expected, "none")).toBe(text);
});

test.each([
  ["# Song { style = very moody, key = G }\nG Em", "folk", "# Song { style = folk, key = G }\nG Em"],
  ["# Song { Style: rock, key = G }\nG Em", "none", "# Song { key = G }\nG Em"],
  ["# Song { style = rock }\nG Em", "none", "# Song\nG Em"],
])("the style in %j becomes %s", (text, style, expected) => {
  expect(written(text, style)).toBe(expected);
});
