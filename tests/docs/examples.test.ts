import { readdirSync, readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { toJson } from "../../shared/formats/json/write.ts";
import { writeBookMidi } from "../../shared/formats/midi/write.ts";
import { MARKS, SPANS } from "../../shared/music/marks.ts";
import { readBook } from "../../shared/score/index.ts";
import { readScore } from "../../shared/score/reader.ts";
import { OPTION_NAMES } from "../../shared/syntax/options/option-table.ts";
import { tracksOf } from "../support/midi.ts";

const root = new URL("../../", import.meta.url);
const read = (path) => readFileSync(new URL(path, root), "utf8");
const filesIn = (folder, ending) =>
  readdirSync(new URL(folder, root), { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name}`);

/** A fence may name the diagnostics that it means to show, as in "```nft bar-too-short". */
const examples = ["README.md", ...filesIn("docs", ".md")].flatMap((page) =>
  [...read(page).matchAll(/^```nft(.*)\n([^]*?)^```/gm)].map(({ 1: codes, 2: text, index, input }) => ({
    page,
    line: input.slice(0, index).split("\n").length,
    codes: codes.match(/\S+/g) ?? [],
    text,
  })),
);

test("the examples are found", () => {
  expect(examples.length).toBeGreaterThan(15);
});

test.each(examples)("the example at $page:$line reads cleanly and plays", ({ text, codes }) => {
  const book = readBook(text);
  expect(book.diagnostics.map(({ code }) => code)).toEqual(codes);
  expect(
    tracksOf(writeBookMidi(book))
      .flat()
      .map(({ type }) => type),
  ).toContain("noteOn");
});

test("the JSON that is shown is what its example gives", () => {
  const library = "docs/reference/library.md";
  const { score, diagnostics } = readScore(examples.find(({ page }) => page === library).text);
  expect(toJson(score, diagnostics)).toMatchObject(JSON.parse(/```json\n([^]*?)```/.exec(read(library))[1]));
});

const missing = (page, names) => names.filter((name) => !read(page).includes(`\`${name}\``));

test("the reference has every option and mark", () => {
  expect(
    missing("docs/reference/language.md", [...OPTION_NAMES, ...[...MARKS, ...SPANS].map((mark) => `!${mark}`)]),
  ).toEqual([]);
});

test("the rules list every diagnostic code", () => {
  const source = [...filesIn("shared", ".ts"), ...filesIn("main/cli", ".ts")].map(read).join("");
  const codes = source.match(
    /(?<=(?<![.\w])(?:(?:error|warning|info|fileError)\(|warn\(\S+,|code:)\s*")[a-z-]+(?=",)/g,
  );
  expect(codes).toEqual(expect.arrayContaining(["unknown-token", "no-font", "guessed-encoding"]));
  expect(missing("docs/reference/language-rules.md", codes)).toEqual([]);
});

test("the README lists every page", () => {
  expect(filesIn("docs", ".md").filter((page) => !read("README.md").includes(`(${page})`))).toEqual([]);
});

test("the rows that CONTRIBUTING.md shows are in the files that it names", () => {
  const rows = [...read("CONTRIBUTING.md").matchAll(/\]\((shared\/\S+\.ts)\)[^]*?```ts\n(.*)/g)];
  expect(rows.length).toBeGreaterThan(4);
  for (const [, file, row] of rows) expect(read(file)).toContain(row);
});
