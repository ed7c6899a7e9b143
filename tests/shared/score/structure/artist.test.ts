import { expect, test } from "vitest";
import { lineSign } from "../../../../shared/edit/language/line-sign.ts";
import { readScore } from "../../../../shared/score/reader.ts";

const read = (opening: string) => readScore(`${opening}\n\nG        C\nRain is falling down by the mill`);

test.each([
  ["Wet Week by Anna Wit", "Wet Week", "Anna Wit"],
  ["Down by the Mill", "Down by the Mill", undefined],
  ["Stay by Me", "Stay by Me", undefined],
  ["Wet Week\n - by Anna de Wit, also sung by her sister", "Wet Week", "Anna de Wit"],
  ["Wet Week\nAs performed by Anna Wit from the album Slates", "Wet Week", "Anna Wit"],
  ["Wet Week\nAnna Wit (1911)", "Wet Week", "Anna Wit"],
  ["Anna Wit - Wet Week\nTaught to me by Anna Wit herself", "Wet Week", "Anna Wit"],
  ["Wet Week - Anna Wit\nAnna Wit", "Wet Week", "Anna Wit"],
  ["Anna Wit - Don't Look Up", "Don't Look Up", "Anna Wit"],
  ["Anna Wit - Rain Is Fallin' (Live)", "Rain Is Fallin' (Live)", "Anna Wit"],
  ["Wet Week - Anna & The Roofers", "Wet Week", "Anna & The Roofers"],
  ["Wet Week - Anna Wit", "Wet Week - Anna Wit", undefined],
  ["雨の週\n山田花子", "雨の週", "山田花子"],
  ["From: anna@example.com\nSubject: a song\n\nWet Week by Anna Wit", "Wet Week", "Anna Wit"],
  ["ÁLBUM: Tejas", undefined, undefined],
  ["This one took me a week. It still sounds wrong in the middle.", undefined, undefined],
])("the title and artist of %j", (opening, title, artist) => {
  const { options } = read(opening).score;
  expect([options.title, options.artist]).toEqual([title, artist]);
});

test("a credit that says more than the name is still printed", () => {
  expect(JSON.stringify(read("Wet Week\nAnna Wit (1911)").score.sheet)).toContain("1911");
});

test.each([
  ["Wet Week", false],
  ["Wet Week by Anna Wit", false],
  ["Wet Week - Anna Wit", true],
])("whether the title %j gets the mark of a guess", (opening, unsure) => {
  expect(lineSign(read(opening), 1)).toEqual({ kind: "title", unsure });
});
