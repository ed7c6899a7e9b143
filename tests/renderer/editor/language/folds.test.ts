import { expect, test } from "vitest";
import { Folds } from "../../../../renderer/editor/language/folds.ts";
import { BookReader, readBook } from "../../../../shared/score/index.ts";

const SONG = "[Verse]\n4C 4D 2E |\n[Chorus]\n4G 4F 2E |";
const SECTIONS = [
  { start: 1, end: 2 },
  { start: 3, end: 4 },
];

test("folds are given again only when they have changed or been forgotten", () => {
  const [reader, folds] = [new BookReader(), new Folds()];
  const after = (text: string) => {
    const book = reader.read(text);
    expect(book.diagnostics).toEqual([]);
    return folds.ifChanged(book);
  };
  expect(after(SONG)).toEqual(SECTIONS);
  expect(after(SONG.replace("4D", "4F"))).toBeUndefined();
  expect(after(SONG.replace("[Chorus]", "1C |"))).toEqual([{ start: 1, end: 4 }]);
  expect(after(SONG)).toEqual(SECTIONS);
  folds.forget();
  expect(after(SONG)).toEqual(SECTIONS);
});

test("a piece of a book folds at once, and its sections once it has been read", () => {
  const folds = new Folds();
  const book = readBook(`# Book\n!piece\n# One\n${SONG}\n`);
  expect(folds.ifChanged(book)).toEqual([{ start: 3, end: 7 }]);
  expect(book.diagnostics).toEqual([]);
  expect(folds.ifChanged(book)).toEqual([
    { start: 3, end: 7 },
    { start: 4, end: 5 },
    { start: 6, end: 7 },
  ]);
});
