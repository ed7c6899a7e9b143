import { expect, test } from "vitest";
import type { SongEvent } from "../../renderer/song-events.ts";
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

const LONG = `# Study\n${"4C 4D 4E 4F |\n".repeat(1500)}`;
const TOP = { line: 1, column: 0 };
const typedAtTop = (text: string) => [{ range: { start: TOP, end: TOP }, text }];
const untilRead = (song: Song) => new Promise<void>((resolve) => song.whenRead(resolve));

function heard(song: Song, ...events: SongEvent[]): string[] {
  const log: string[] = [];
  for (const event of events) song.on(event, () => log.push(event));
  return log;
}

test("a large paste and the keys after it are read later, and told of once", async () => {
  const song = new Song();
  const log = heard(song, "busy", "read", "selected", "typed");
  song.edit(LONG, typedAtTop(LONG));
  song.markSelected({ start: TOP, end: TOP });
  song.edit(`\n${LONG}`, typedAtTop("\n"));
  song.markSelected({ start: TOP, end: TOP });
  song.markTyped();
  expect([song.title, song.latest.reading.score.bars.length, song.isReading]).toEqual(["Study", 0, true]);
  await untilRead(song);
  expect(log).toEqual(["busy", "busy", "read", "selected", "typed"]);
  expect(song.changes.map(({ text }) => text)).toEqual([LONG, "\n"]);
  expect(song.latest.reading.score.bars).toHaveLength(1500);
});

test("asking for the reading finishes it, and the listeners hear of it first", () => {
  const song = new Song();
  const log = heard(song, "read");
  song.edit(LONG, typedAtTop(LONG));
  expect([song.reading.score.bars.length, log, song.isReading]).toEqual([1500, ["read"], false]);
});

test("a paste that is undone while it is being read is never told of", async () => {
  const song = new Song();
  const bars: number[] = [];
  song.on("read", () => bars.push(song.reading.score.bars.length));
  song.edit(LONG, typedAtTop(LONG));
  song.edit("1C");
  song.edit(`1C\n${LONG}`, typedAtTop(LONG));
  await untilRead(song);
  expect(bars.slice(0, -1)).toEqual([1]);
});

test("a long song that is opened offers its first bars before the rest", async () => {
  const song = new Song();
  const bars: number[] = [];
  for (const event of ["opening", "read"] as const)
    song.on(event, () => bars.push(song.latest.reading.score.bars.length));
  song.open(LONG);
  await untilRead(song);
  expect(bars).toEqual([143, 1500]);
});

test("the cursor may go to another piece while a book is being read", async () => {
  const song = new Song();
  const text = `!piece\n1C\n!piece\n${LONG}!piece\n# Last\n1C`;
  song.edit(text, typedAtTop(text));
  const end = { line: 1507, column: 0 };
  song.markSelected({ start: end, end });
  await untilRead(song);
  expect(song.book.pieces.map(({ source }) => source.isRead)).toEqual([true, false, true]);
  expect(song.reading.score.options.title).toBe("Last");
});
