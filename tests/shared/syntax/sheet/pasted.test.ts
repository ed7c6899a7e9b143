import { describe, expect, test } from "vitest";
import { readScore } from "../../../../shared/score/reader.ts";
import { barsOf, chordsOf, countsOf, kindsOf, sectionsOf, TAB } from "../read-sheet.ts";

test.each([
  ["one round chord among many", "(A)Down by (E)the mill\n(D)Over the (A)hill\nand home(E) again", "A E D A E"],
  ["a letter in a sentence", "Am  G\nla la\nTake plan (B) instead", "Am G"],
  ["small letters", "gm  f  dm  C\nla la\nf  c\nla la", "gm f dm C f c"],
  ["a small letter beside a chord", "d     F#m\nla la la la", "d F#m"],
  ["bass notes between chords", "Am  g  Dm  E7", "Am Dm E7"],
  ["caps lock", "F  BB  C7", "F BB C7"],
  ["lost spaces", "DBm7GA\nla la", "D Bm7 G A"],
  ["a seventh on its own", "SOL    RE    7   SOL\nla la la la la la la", "SOL RE RE7 SOL"],
  ["bar numbers", "6 Em  C 7 Am  G", "Em C Am G"],
  ["a dash before a bracket", "D-G-(Bm-A)", "D G Bm A"],
  ["strokes in brackets", "Em (Am vv B7 v)", "Em Am B7"],
  ["a chain after a word", "organ E-G#m-A-B", "E G#m A B"],
])("chords: %s", (_, text, chords) => {
  expect(chordsOf(text)).toBe(chords);
});

test.each([
  "== CHORD Dm =====  == CHORD A7 =====",
  "Order: I V1 C1 V2 C2 B C3",
  "Q E E S S E E E",
  "Guitar (E A D G B E)",
  "Odd tuning (C G C F# C E)",
  "CGCF#CE",
  "D EADGBE  A EADGBE",
  "D7sus = G4/D = D7(4)",
  "RIFF B  RIFF C",
  "End on D",
  "A  B A D  D A Y  O U T",
  "G|------------|",
  "D:xx0232",
  "Bm7 x2x232  E9 x111112x",
  "e|--------|\nB|--------|\nG|--------|\nD|--------|",
])("%j is not played", (line) => {
  const text = `Am  Em\nla la\n\n${line}`;
  expect([chordsOf(text), barsOf(text).length, readScore(text).diagnostics]).toEqual(["Am Em", 2, []]);
});

test.each([
  ["strings cut short", "e-\nB-\nG-\nD-----2--\nA--0-----\nE--------"],
  ["triplet marks", "G|--__3__--|\nD|--2-4-5--|\nA|---------|"],
  ["remarks", "G|--2--| 1st time\nD|--0--| 2nd time\nA|-----|"],
  ["names in brackets", "(G) |--2--|\n(D) |--0--|\n(A) |-----|"],
])("tab with %s", (_, text) => {
  expect(kindsOf(text)).toMatch(/^tab(?: tab)+$/);
});

describe("sections", () => {
  test.each([
    ["Verse - softly", "Verse"],
    ["Chorus(all together)", "Chorus"],
    ["B R I D G E:", "B R I D G E"],
    ["<FANFARE>", "FANFARE"],
    ["Solo.....", "Solo"],
    ["CHORUS Sing it out", "CHORUS"],
    ["Interlúdio", "Interlúdio"],
    ["[x02210 x32010]", undefined],
    ["[Play each of these chords once.]", undefined],
    ["[IV] over the hill", undefined],
    ["Ref.: https://example.com", undefined],
  ])("%j", (line, name) => {
    expect(sectionsOf(`${line}\nAm  Em\nla la`)).toEqual(name ? [name] : []);
  });

  test("a name in front of the words starts at the chords over them", () => {
    const text = "   Am   Em\n1. la la la\n\n   C    G7\nR: oh oh oh\n\n   Dm\n2. lo lo\n\nR:";
    expect([sectionsOf(text), chordsOf(text)]).toEqual([["R", "R"], "Am Em C G7 Dm C G7"]);
  });

  test("a call to repeat one plays it, without the stanzas that follow it", () => {
    const text = "Chorus:\nAm  Em\nla la\n\nanother stanza\n\n(Repeat chorus)";
    expect(chordsOf(text)).toBe("Am Em Am Em");
    const { bars, textAfter } = readScore(text).score;
    expect(JSON.stringify([bars, textAfter]).match(/another stanza/g)).toHaveLength(1);
  });
});

test.each([
  ["Куплет 3 раза\nAm Em", 3],
  ["3xR:\nAm Em", 3],
  ["Outro:\n(3x)\nAm Em", 3],
  ["Am  Em\nla la la (bis)", 2],
  ["Am  Em\nla la la (3V)", 3],
  [`Am Em\n\n   x3\n${TAB}`, 3],
])("the count in %j", (text, times) => {
  expect(countsOf(text)).toEqual([times]);
});

test.each(["(same chords)", "More at https://example.com"])("%j is not sung", (line) => {
  expect(kindsOf(`Am  Em\n\n${line}`)).toBe("chords blank text");
});

test.each([
  ["Standard - Capo 3", { capo: 3 }],
  ["In G (Capo IV)", { capo: 4 }],
  ["Cejilla en el tercer traste", { capo: 3 }],
  ["Capotraste na segunda casa", { capo: 2 }],
  ["Key: [D]", { key: { fifths: 2 } }],
  ["Tuning: E A D G B E Key: A Capo: 2nd fret", { capo: 2, key: { fifths: 3 } }],
  ["Drop D", { tuning: [64, 59, 55, 50, 45, 38] }],
  ["3/4 time", { time_signature: { name: "3/4" } }],
  ["88 bpm", { tempo: { perMinute: 88 } }],
])("the options in %j", (line, options) => {
  expect(readScore(`${line}\nAm  Em`).score.options).toMatchObject(options);
});

test.each([
  "See https://example.com",
  "Album: Ferries",
  "Chords",
  "Standard tuning",
  "I walked to the mill,",
  "D-UUS-DU",
])("%j is no title", (line) => {
  expect(readScore(`${line}\n\nAm  Em`).score.options.title).toBeUndefined();
});

test.each([
  ["a boxed notice", `#${"This file is for private study. ".repeat(3)}#`],
  ["a stanza", "I walked along the river all day\nand came to a mill\nand sat by the wheel\nand there I am still"],
])("%s is no title", (_, lines) => {
  expect(readScore(`${lines}\n\nAm  Em`).score.options.title).toBeUndefined();
});

test.each([
  ["a shape with another way to play it", "D xx0232 or x57775", "shape"],
  ["a cue in quotes", '("down by the mill")', "text"],
  ["beats counted over a tab", `Am  Em\n1 2 3 4\n${TAB}`, "chords text tab tab tab tab"],
])("%s", (_, text, kinds) => {
  expect(kindsOf(text)).toBe(kinds);
});

test("a rest before a repeat sign is no label of a refrain", () => {
  const { bars } = readScore("||: 1C |\nR :||: R | 1D :||").score;
  expect(bars.map(({ section, repeatTimes }) => section ?? repeatTimes)).toEqual([undefined, 2, undefined, 2]);
});
