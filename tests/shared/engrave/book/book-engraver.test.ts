import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, onTestFinished, test, vi } from "vitest";
import { BookEngraver, Engraver, type Page, type ScreenView } from "../../../../shared/engrave/index.ts";
import { BookReader, readBook } from "../../../../shared/score/index.ts";
import { findCollisions } from "../support/collisions.ts";
import { engrave, inkOf, metrics, pictureOf, wordsOf } from "../support/pages.ts";

const pagesOf = (text: string, view?: ScreenView) => new BookEngraver(metrics).engrave(readBook(text), view);
const tune = (title: string, bars = 4): string => `!piece\n# ${title}\n${"4C 4D 4E 4F |\n".repeat(bars)}`;
const startsOf = (pages: readonly Page[]) => pages.map(({ starts = [] }) => starts.map(({ title }) => title).join());
const SONGBOOK = readFileSync("assets/examples/songbook.nft", "utf8");

test("a single song is engraved as it is without a book", () => {
  const text = "# Air { copyright = Nobody }\n1C |";
  expect(pictureOf(pagesOf(text))).toBe(pictureOf(engrave(text)));
});

test("pieces past the bars that are held give the same pages, and each is engraved once more to be drawn", () => {
  const text = `${SONGBOOK}\n${tune("Long", 70)}`;
  const whole = pictureOf(pagesOf(text));
  const book = readBook(text);
  const pages = new BookEngraver(metrics, book.pieces[0].score.bars.length).engrave(book);
  const engraved = vi.spyOn(Engraver.prototype, "engrave");
  onTestFinished(() => engraved.mockRestore());
  expect(pictureOf(pages)).toBe(whole);
  const titles = book.pieces.slice(1).map(({ score }) => score.options.title);
  expect(engraved.mock.calls.map(([{ options }]) => options.title)).toEqual(titles);
});

test("a piece shares a page only if it fits there whole, and has no !page", () => {
  const pages = pagesOf(
    `{ contents = false }\n${tune("A")}${tune("B")}${tune("Long", 70)}${tune("C")}!page\n${tune("D")}`,
  );
  expect(startsOf(pages)).toEqual(["A,B", "Long", "C", "D"]);
  expect(wordsOf(pages, "page-number")).toEqual(["1", "2", "3", "4"]);
});

test("the example has a title page, contents that lead to each piece, and an index", () => {
  const pages = pagesOf(SONGBOOK);
  const titles = ["Shady Grove", "Amazing Grace", "The Kesh", "Frère Jacques", "Au clair de la lune"];
  const [front, contents, index] = [pages.slice(0, 1), pages.slice(1, 2), pages.slice(-1)];
  expect([wordsOf(front, "title"), wordsOf(front, "page-number")]).toEqual([["Friday Songbook"], []]);
  expect(wordsOf(contents, "contents")).toEqual(titles);
  const numbers = titles.map((title) => String(startsOf(pages).findIndex((starts) => starts.includes(title)) + 1));
  expect(wordsOf(contents, "page-number")).toEqual([...numbers, "2"]);
  expect(index[0]?.blocks.flatMap(({ link }) => link ?? [])).toEqual([1, 4, 3, 2, 0]);
  expect([readBook(SONGBOOK).diagnostics, findCollisions(pages)]).toEqual([[], []]);
});

test("contents of several pages push the page numbers back", () => {
  const pages = pagesOf(Array.from({ length: 50 }, (_, at) => tune(`T${at}`, 1)).join(""));
  expect([startsOf(pages).findIndex(Boolean), wordsOf(pages.slice(0, 1), "page-number")[0]]).toEqual([2, "3"]);
});

test("a short book has no contents, and its title heads the first piece", () => {
  const pages = pagesOf(`# Scales\n${tune("A")}${tune("B")}${tune("C")}`);
  expect([pages.length, wordsOf(pages, "title")]).toEqual([1, ["Scales", "A", "B", "C"]]);
});

test("no piece shows the next one's clef, key or meter, and each keeps its copyright", () => {
  const [a, b] = ["# A { copyright = Ann }\n1C |\n", "# B { key = E, sig = 3/4, clef = bass }\n2.E3 |\n"];
  const pages = pagesOf(`${a}!piece\n${b}`);
  const glyphs = (some: readonly Page[]) =>
    some.flatMap(({ blocks }) =>
      blocks.flatMap(({ block, barCount }) => (barCount ? block.draw().operations.length : [])),
    );
  expect(glyphs(pages)).toEqual(glyphs([...engrave(a), ...engrave(b)]));
  expect(wordsOf(pages, "copyright")).toEqual(["A: Ann"]);
});

test("the endless page has no page numbers", () => {
  const pages = pagesOf(SONGBOOK, { width: 400 });
  expect([inkOf(pages, "page-number"), pages.every(({ height }) => height < 2000)]).toEqual([[], true]);
});

test("pieces that are not wanted wait unread, and an edit leaves the other pages as they are", () => {
  const [reader, engraver] = [new BookReader(), new BookEngraver(metrics)];
  const text = ["A", "B", "C", "D"].map((title) => `!page\n${tune(title)}`).join("");
  const book = reader.read(text);
  engraver.engrave(book, {}, { focus: 0, isWanted: (index) => index === 2 });
  expect([engraver.waiting, book.pieces.map(({ source }) => source.isRead)]).toEqual([
    [1, 3],
    [true, false, true, false],
  ]);
  const before = engraver.engrave(book);
  const after = engraver.engrave(
    reader.read(text.replace("# B\n", "# B\n1G |\n")),
    {},
    { focus: 1, isWanted: () => false },
  );
  expect([engraver.waiting, after.map((page, at) => page === before[at])]).toEqual([
    [],
    [true, true, false, true, true],
  ]);
});

test("after any edits a book is what a fresh start gives", () => {
  const [reader, engraver] = [new BookReader(), new BookEngraver(metrics)];
  const lines = SONGBOOK.split("\n");
  const added = fc.constantFrom("!piece", "!page", "", "# Title", "{ sig = 3/4 }", "1C |", "Am  F", "some words");
  const edits = fc.sample(fc.tuple(fc.nat(), fc.nat(2), added), { numRuns: 20, seed: 7 });
  for (const [at, removed, line] of edits) {
    lines.splice(at % lines.length, removed, line);
    const [text, book] = [lines.join("\n"), reader.read(lines.join("\n"))];
    const drawn = (pages: readonly Page[]) =>
      JSON.stringify(JSON.parse(pictureOf(pages)), (key, value) => (key === "place" ? 0 : value));
    expect(book.diagnostics).toEqual(readBook(text).diagnostics);
    expect(drawn(engraver.engrave(book, {}, { focus: 0, isWanted: () => true })) === drawn(pagesOf(text))).toBe(true);
  }
});
