import { describe, expect, test } from "vitest";
import { readScore } from "../../../../shared/score/reader.ts";
import { barsOf, chordsOf, countsOf, kindsOf, sectionsOf, TAB } from "../read-sheet.ts";

test.each([
  ["Am Em (5 times to fade)", [5]],
  ["Am Em (x2) let ring", [2]],
  ["Am Em (play twice)", [2]],
  ["Am Em (tres veces)", [3]],
  ["Am Em (ter)", [3]],
  ["Am Em (2р)", [2]],
  ["4X: Am Em", [4]],
  ["Intro (3x) Am Em", [3]],
  ["(chorus twice)\nAm Em", [2]],
  ["Am  Em\nля ля ля 2 раза", [2]],
  ["Am  Em\nla la la | 3 times", [3]],
  ["Am  Em\nknock 3 times", []],
  ["Am Em (x2 on the last verse)", []],
  ["Am Em x2 then G", []],
  ["<RIFF A x4, RIFF B x2>\nAm Em", []],
])("the counts in %j", (text, times) => {
  expect(countsOf(text)).toEqual(times);
});

test.each([
  ["2-й куплет", "2-й куплет"],
  ["2ème couplet :", "2ème couplet"],
  ["{Refrain}", "Refrain"],
  ["Bridge to solo:", "Bridge to solo"],
  ["Rit. 2", "Rit. 2"],
  ["### **Verse 1**", "Verse 1"],
  ["## Verse 2 (softly)", "Verse 2 (softly)"],
  ["[Video](https://example.com)", undefined],
  ["(ending 1)     (ending 2)", undefined],
])("the section in %j", (line, name) => {
  expect(sectionsOf(`${line}\nAm  Em\nla la`)).toEqual(name ? [name] : []);
});

test.each([
  ["Refrain", "(au refrain)"],
  ["Coro", "(Se repite el coro)"],
  ["Refrão", "(Repete refrão)"],
])("%s is called for by %s", (name, call) => {
  expect(chordsOf(`${name}:\nAm  Em\nla la\n\n${call}`)).toBe("Am Em Am Em");
});

test.each([
  ["a list over the song", "CHORDS\nD\nG\nBm\n\n[Intro]\nAm Em", "Am Em"],
  ["a song under that word", "Chords\nDm\nGm\nDm", "Dm Gm Dm"],
  ["a name over its frets", "Am Em\n\nE7:\n020100", "Am Em"],
  ["Markdown code", "I `G`come from `[D7]`far a**[C]**way", "G D7 C"],
  ["a slide between two", "(C to D) over the (G)hill", "C D G"],
  ["a bass line in a chain", "Am-e-g-Am", "Am Am"],
  ["a remark that runs on", "G  D  Em (then walk E D B down", "G D Em"],
  ["a line of % alone", "Am7\nla la\n  %\nlo lo", "Am7 Am7"],
  ["an unclosed HTML comment", "<!-- old\n\nAm Em", "Am Em"],
])("chords: %s", (_, text, chords) => {
  expect([chordsOf(text), readScore(text).diagnostics]).toEqual([chords, []]);
});

test("an HTML comment is not read, and gets a notice", () => {
  const text = `<!-- old\n# Piano\nH7 Dm\n\n[Solo]\n${TAB}\n-->\nAm Bb`;
  expect([chordsOf(text), readScore(text).diagnostics.map(({ code }) => code)]).toEqual([
    "Am Bb",
    ["comment-in-sheet"],
  ]);
});

test("the words under a line of % are kept", () => {
  expect(JSON.stringify(barsOf("Am7\nla la\n  %\nlo lo"))).toContain("lo lo");
});

test.each(["(repeat to end)", "Second guitar's chords:", "| / / / / |[Repeat]", "| h  hammer-on"])(
  "%j is not sung",
  (line) => {
    expect(kindsOf(`Am  Em\n${line}`)).toBe("chords text");
  },
);

test("beats as dots do not part chords from their tab", () => {
  expect(barsOf(`Am  Em\n  :  .  .  .\n${TAB}`)).toHaveLength(1);
});

test("words to the left of a tab are printed with it", () => {
  const text = TAB.replace(/^/gm, " ".repeat(10)).replace(/ {10}B/, "Softly    B");
  expect(kindsOf(text)).toBe("tab tab tab tab");
  expect(JSON.stringify(barsOf(text))).toContain("Softly");
});

test.each([
  ["**Key:** G | **Capo:** 2", { capo: 2, key: { fifths: 1 } }],
  ["- Capo: 3", { capo: 3 }],
  ["Slide guitar, open tuning (DGDGBD)", { tuning: [62, 59, 55, 50, 43, 38] }],
])("the options in %j", (line, options) => {
  expect(readScore(`${line}\nAm  Em`).score.options).toMatchObject(options);
});

test.each(["By: someone@example.com", "* = one strum", "Strumming D-DU-UD"])("%j is no title", (line) => {
  expect(readScore(`${line}\n\nAm  Em`).score.options.title).toBeUndefined();
});

describe("a mistake in a melody", () => {
  test.each([
    ["4C 4D 4H 4F", "4C 4D 4B 4F"],
    ["4C 4D 4F4# 4G", "4C 4D 4F#4 4G"],
    ["4C 4D 4Do 4G", "4C 4D 4C 4G"],
    ["4C, 4D, 4E, 4F", "4C 4D 4E 4F"],
    ["4C4D4E4F", "4C 4D 4E 4F"],
    ["4C,4D,4E", "4C 4D 4E"],
  ])("%j stays notes, with one error that fixes it", (text, fixed) => {
    const { diagnostics } = readScore(text);
    expect([kindsOf(text), diagnostics.map(({ code }) => code)]).toEqual(["notes", ["unknown-token"]]);
    const [{ column, length, fix }] = diagnostics;
    expect(text.slice(0, column - 1) + fix?.text + text.slice(column - 1 + length)).toBe(fixed);
  });

  test.each(["4C 4D Am 4E 4F", "2G, 2D", "4Do 4Sol7", "4C 4H7"])("%j is chords", (text) => {
    expect(kindsOf(text)).toBe("chords");
  });
});
