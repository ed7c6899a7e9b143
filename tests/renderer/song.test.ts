import { expect, test } from "vitest";
import { Song } from "../../renderer/song.ts";

const file = { name: "song.nft", encoding: "UTF-8" };

test("an edit is read before `edit` returns", () => {
  const song = new Song();
  const bars: number[] = [];
  song.on("read", () => bars.push(song.reading.score.bars.length));
  song.open("2C 2D");
  song.edit("2C 2D 2E 2F");
  expect(bars).toEqual([1, 2]);
});

test("a song is edited while its text differs from what was saved", () => {
  const song = new Song();
  song.open("4C", file);
  song.edit("4D");
  expect(song.edited).toBe(true);
  song.edit("4C");
  expect(song.edited).toBe(false);
});

test("what is typed during a save is still unsaved", () => {
  const song = new Song();
  song.edit("4C 4D");
  song.markSaved("4C", file);
  expect([song.edited, song.file]).toEqual([true, file]);
});

test("another song has nothing selected", () => {
  const song = new Song();
  song.open("1C | 1D");
  song.markSelected({ start: { line: 1, column: 5 }, end: { line: 1, column: 7 } });
  song.markPickedBars({ from: 1, to: 1, staff: 0 });
  song.open("1E | 1F");
  const top = { line: 1, column: 0 };
  expect([song.selection, song.pickedBars]).toEqual([{ start: top, end: top }, undefined]);
});
