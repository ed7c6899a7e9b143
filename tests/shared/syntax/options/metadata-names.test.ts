import { expect, test } from "vitest";
import { readScore } from "../../../../shared/score/index.ts";
import { checkOption } from "../../../../shared/syntax/index.ts";

test("an option whose name may be metadata reads the values that it takes", () => {
  const { score, diagnostics } = readScore("# Song { use_capo = auto, diagrams = Ukulele, pages = 2 }\nG Em");
  expect(diagnostics).toEqual([]);
  expect(score.options).toMatchObject({ use_capo: "auto", diagrams: "ukulele", pages: 2, metadata: [] });
});

test("any other value gets a warning, and stays as it was typed", () => {
  const { score, diagnostics } = readScore("# Song { Pages = 12, 14 and 15, tempo = 80 }\nG Em");
  expect(diagnostics).toMatchObject([{ code: "bad-option", severity: "warning" }]);
  expect(score.options.pages).toBeUndefined();
  expect(score.options.metadata).toEqual([["Pages", "12, 14 and 15"]]);
  expect(checkOption("pages", "many")).toMatch(/it takes a number/);
});

test("a page number is no slip for pages", () => {
  expect(readScore("# Song { page = 12 }\nG Em").diagnostics).toEqual([]);
});
