import { expect, test } from "vitest";
import { applyEdits } from "../../../../../shared/edit/edits.ts";
import { kindChoices } from "../../../../../shared/edit/language/kind-choices.ts";
import { lineSign } from "../../../../../shared/edit/language/line-sign.ts";
import { readScore } from "../../../../../shared/score/reader.ts";

const read = (opening: string) => readScore(`${opening}\n\nG        C\nRain is falling down by the mill`);

test.each([
  ["Wet Week by Anna Wit", "Wet Week", "Anna Wit"],
  ["Wet Week Tab by Anna Wit", "Wet Week", "Anna Wit"],
  ["Анна Вит - Мокрая неделя, аккорды", "Мокрая неделя", "Анна Вит"],
  ["Semana Mojada acordes", "Semana Mojada", undefined],
  ["Wet Week Bass Tab", "Wet Week Bass Tab", undefined],
  ["Run for Cover", "Run for Cover", undefined],
  ["Three Chords\n\nG     C\nAll I know is three chords", "Three Chords", undefined],
  ["Time to Go Chords by Anna Wit. Key: G", "Time to Go", "Anna Wit"],
  ["Standard tuning. Capo: 2", undefined, undefined],
  ["Wet week. Bpm: 64. Key: G.", "Wet week", undefined],
  ["Wet Week by Anna Wit (Key: G, Capo: 2)", "Wet Week", "Anna Wit"],
  ["[Title]Wet Week\n[Artist] Anna Wit", "Wet Week", "Anna Wit"],
  ["Title: Mr. Wet  Key: G", "Mr. Wet", undefined],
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
  ["Anna Wit - Wet Week", "Wet Week", "Anna Wit"],
  ["anna wit - wet week", "wet week", "anna wit"],
  ["ANNA WIT -- WET WEEK", "WET WEEK", "ANNA WIT"],
  ["The Mill - Anna Wit", "The Mill", "Anna Wit"],
  ["Falling Rain Blues - Anna Wit", "Falling Rain Blues", "Anna Wit"],
  ["Wet Week - The Roofers", "Wet Week", "The Roofers"],
  ["Wet Week - Traditional", "Wet Week", "Traditional"],
  ["Wet Week Chords (ver 2) - Anna Wit", "Wet Week Chords (ver 2)", "Anna Wit"],
  ["Tejas acordes - Ana Ruiz", "Tejas", "Ana Ruiz"],
  ["Мокрая крыша - Неделя", "Неделя", "Мокрая крыша"],
  ["The Mill - Anna Wit - Acoustic", "The Mill - Acoustic", "Anna Wit"],
  ["Wet Week - Part 2", "Wet Week - Part 2", undefined],
  ["Wet Week - Key of G", "Wet Week - Key of G", undefined],
  ["Wet Week - an old tune", "Wet Week - an old tune", undefined],
  ["Wet Week (Anna Wit - Slates)", "Wet Week (Anna Wit - Slates)", undefined],
  ["Slates by Roofers", "Slates", "Roofers"],
  ["Wet Week - by Anna Wit", "Wet Week", "Anna Wit"],
  ["WET WEEK (Anna Wit)", "WET WEEK", "Anna Wit"],
  ["Wet Week (Slate Song)", "Wet Week (Slate Song)", undefined],
  ["=== Wet Week ===", "Wet Week", undefined],
  ["Anna Wit\nThe Mill", "The Mill", "Anna Wit"],
  ["Anna Wit\nRain is falling", "Rain is falling", "Anna Wit"],
  ["Anna Wit\nWet Week", "Anna Wit", "Wet Week"],
  ["Wet Week\nOld ferry tune", "Wet Week", undefined],
  ["Wet Week\n\nDrop D", "Wet Week", undefined],
  ["wet week\nthe roofers", "wet week", "the roofers"],
  ["# Wet Week\n## Anna Wit", "Wet Week", "Anna Wit"],
  ["# Wet Week\nby Anna Wit", "Wet Week", "Anna Wit"],
  ["Wet Week Chords by Anna Wit\nDifficulty: beginner", "Wet Week", "Anna Wit"],
  ["Anna Wit - Wet Week (1911)", "Wet Week (1911)", "Anna Wit"],
  ["Anna Wit - The Mill - Slates", "The Mill - Slates", "Anna Wit"],
  ["Anna Wit: The Mill", "The Mill", "Anna Wit"],
  ["The Mill / Anna Wit", "The Mill", "Anna Wit"],
  ["The Mill      Anna Wit", "The Mill", "Anna Wit"],
  ["The Mill (Anna Wit)", "The Mill", "Anna Wit"],
  ["Rain, Falling Down", "Rain, Falling Down", undefined],
  ["Кровля «Мокрая неделя»", "«Мокрая неделя»", "Кровля"],
  ["Wet Week (capo 2)\nAnna Wit", "Wet Week", "Anna Wit"],
  ["In C (capo 2)", undefined, undefined],
  ["**Wet Week**\n*Anna Wit*", "Wet Week", "Anna Wit"],
  ["Wet Week\n\nRoofers\n\n[Verse]", "Wet Week", "Roofers"],
  ["Wet Week\nWith a Steady Beat", "Wet Week", undefined],
  ["Title - Wet Week\nArtist - Anna Wit", "Wet Week", "Anna Wit"],
  ["Song Title: Wet Week\nGroup: Roofers", "Wet Week", "Roofers"],
  ["Label: Slates\nYear: 1911", undefined, undefined],
  ["Medley: Slates", "Medley: Slates", undefined],
  ["Version 1", undefined, undefined],
  ["Tabbed by Anna Wit\n\nThe Roofers - Wet Week", "Wet Week", "The Roofers"],
  ["Hello all, here is one that my aunt taught me\n\nThe Mill", "The Mill", undefined],
  ["Nobody mends the old slates\n\nNobody climbs so high\n\nAll of us watch\n\nHoping for sun", undefined, undefined],
  ["Nobody mends slates\nNobody climbs so high\nAll of us watch\nHoping for sun", undefined, undefined],
  ["雨の週\n山田花子", "雨の週", "山田花子"],
  ["From: anna@example.com\nSubject: a song\n\nWet Week by Anna Wit", "Wet Week", "Anna Wit"],
  ["ÁLBUM: Tejas", undefined, undefined],
  ["This one took me a week. It still sounds wrong in the middle.", undefined, undefined],
])("the title and artist of %j", (opening, title, artist) => {
  const { options } = read(opening).score;
  expect([options.title, options.artist]).toEqual([title, artist]);
});

test.each([
  ["Ana Ruiz\nSemana mojada", "Semana mojada", "Ana Ruiz"],
  ["Tejado\nLos techadores", "Tejado", "Los techadores"],
  ["Tejado\nCon cejilla mejor", "Tejado", undefined],
])("the title and artist of %j over words that are not English", (opening, title, artist) => {
  const { options } = readScore(`${opening}\n\nG        C\nLlueve sobre mi tejado`).score;
  expect([options.title, options.artist]).toEqual([title, artist]);
});

test("one choice swaps a title and an artist that share a line", () => {
  const text = "Wet Week - Anna Wit\n\nG   C\nRain again";
  const [swap] = kindChoices(readScore(text), text.split("\n"), 1);
  expect(readScore(applyEdits(text, swap?.edits ?? [])).score.options).toMatchObject({
    title: "Wet Week",
    artist: "Anna Wit",
  });
});

test("a credit that says more than the name is still printed", () => {
  expect(JSON.stringify(read("Wet Week\nAnna Wit (1911)").score.sheet)).toContain("1911");
});

test.each([
  ["Wet Week", false],
  ["Wet Week by Anna Wit", false],
  ["Anna Wit - The Mill", false],
  ["Wet Week - Anna Wit", true],
])("whether the title %j gets the mark of a guess", (opening, unsure) => {
  expect(lineSign(read(opening), 1)).toEqual({ kind: "title", unsure });
});
