import { describe, expect, test } from "vitest";
import { applyEdits } from "../../../../shared/edit/edits.ts";
import { transposeText } from "../../../../shared/edit/transpose/transpose.ts";
import { readScore } from "../../../../shared/score/reader.ts";
import { barsOf, chordsOf, countsOf, kindsOf, sectionsOf, TAB } from "../read-sheet.ts";

const wordsOf = (text: string) =>
  barsOf(text).flatMap((bar) => bar.staves[0].voices[0].flatMap(({ lyrics }) => lyrics?.[0]?.text ?? []));
const upATone = (text: string) => applyEdits(text, transposeText(text, readScore(text), 2).edits);

test.each([
  ["advice after one chord", "Em   stop\nla la\nD - hold", "Em D"],
  ["advice that runs on", "Am  G  let ring for 2 bars", "Am G"],
  ["arrows and footnotes", "G↓  D↓↓  Em²  C†", "G D Em C"],
  ["a space before the quality", "La m   Re min7   Mi", "La m Re min7 Mi"],
  ["small Latin minors", "SOL  RE\nla la\nsim  LA  fa#m", "SOL RE sim LA fa#m"],
  ["a yes in Portuguese", "Am  G\nSim, sim", "Am G"],
  ["a letter that names a part", "A:  Em D\nB:  C G", "Em D C G"],
  ["a count for each stretch", "G D x2  Em (x3)  C", "G D G D Em Em Em C"],
  ["frets that look like counts", "A/C# = X 4 X 2 5 5", ""],
  ["no chord, in brackets", "Am\n\n[N.C.]", "Am N.C."],
  ["a dash after a section's name", "Intro-Em D C", "Em D C"],
])("chords: %s", (_, text, chords) => {
  expect([chordsOf(text), readScore(text).diagnostics]).toEqual([chords, []]);
});

describe("chords after the words", () => {
  const line = "Down by the old mill stream     G  Em";

  test("share the words evenly", () => {
    expect([chordsOf(line), wordsOf(line)]).toEqual(["G Em", ["Down by the", "old mill stream"]]);
  });

  test("may have German names", () => {
    expect(chordsOf("Unten an der Mühle     e H7 a")).toBe("e H7 a");
  });

  test("are transposed", () => {
    expect(upATone(line)).toBe("Down by the old mill stream     A  F#m");
  });

  test("leave the words to chords over them", () => {
    expect(kindsOf(`Am      C\n${line}`)).toBe("chords lyrics");
  });

  test.each(["Down by the old mill G", "Then the low string    D|--0--|"])("%j has none", (text) => {
    expect(chordsOf(text)).toBe("");
  });
});

test.each([
  "Chords needed: G D Em",
  "Chords used (with the capo): G D Em",
  "The chords are G, D, Em",
  "Original key: Bb",
  "By: A. B. Miller",
  "Strumming: D D D D",
  "D D DU x2",
  "Eb Ab Db Gb Bb Eb",
  "e B G D A E",
  "|E A D G B e|   |E A D G B e|",
  "Note: the last chord rings",
  "B|-0-|  B|-3-|",
  "D.C.",
  "q e e s s e",
  "End on G",
  "Repeat and fade",
  "(fade)",
])("%j is neither played nor sung", (line) => {
  expect(kindsOf(`Am  Em\n${line}`)).toBe("chords text");
});

test.each([
  "Key to my heart",
  "Time after time",
  "Repeat after me, my friend",
  "(I fade away)",
  "End; of the line",
  "[: sing this twice :]",
])("%j is sung", (line) => {
  expect([kindsOf(`Am  Em\n${line}`), sectionsOf(`Am  Em\n${line}`)]).toEqual(["chords lyrics", []]);
});

test.each(["|   |", "/ / / /", "1 + 2 +"])("%j does not part chords from their words or tab", (row) => {
  expect(wordsOf(`Am  Em\n${row}\nla  lo`)).toEqual(["la", "lo"]);
  expect(barsOf(`Am  Em\n${row}\n${TAB}`)).toHaveLength(1);
});

test.each([
  ["V1:", "V1"],
  ["Verses 2 & 3:", "Verses 2 & 3"],
  ["Intro- Am G", "Intro"],
  ["Intro; Am G", "Intro"],
  ["Intro (0:00)", "Intro"],
  ["• Chorus", "Chorus"],
])("the section in %j", (line, name) => {
  expect(sectionsOf(`${line}\nAm  Em\nla la`)).toEqual([name]);
});

test.each([
  ["Chorus:", "Chorus again"],
  ["Chorus:", "Go to chorus"],
  ["Intro:", "Play intro"],
  ["Ref.:", "Ref."],
])("%s is called for by %s", (name, call) => {
  expect(chordsOf(`${name}\nAm  Em\nla la\n\n${call}`)).toBe("Am Em Am Em");
});

test.each(["Repeat x3", "Play this 3 times"])("%j under chords is their count", (line) => {
  expect([countsOf(`Am  Em\n${line}`), wordsOf(`Am  Em\n${line}`)]).toEqual([[3], []]);
});

test.each([
  [
    "Key - D | Tempo - 72 | Time - 6/8",
    { key: { fifths: 2 }, tempo: { perMinute: 72 }, time_signature: { name: "6/8" } },
  ],
  ["Key: Bm (Capo 2)", { key: { fifths: 2 }, capo: 2 }],
  ["Guitar tuning: D A D G B E", { tuning: [64, 59, 55, 50, 45, 38] }],
  ["Tuned down (Eb Ab Db Gb Bb Eb)", { tuning: [63, 58, 54, 49, 44, 39] }],
  ["BPM 120", { tempo: { perMinute: 120 } }],
  ["Put a capo on the 3rd fret", { capo: 3 }],
  ["4th fret capo", { capo: 4 }],
])("the options in %j", (line, options) => {
  expect(readScore(`${line}\nAm  Em`).score.options).toMatchObject(options);
});

test.each([
  ["Tuning: E A D G B E Key: A", "Tuning: E A D G B E Key: B"],
  ["Capo 2 | Key - C", "Capo 2 | Key - D"],
])("only the key of %j is transposed", (line, moved) => {
  expect(upATone(`${line}\nAm`)).toBe(`${moved}\nBm`);
});

test.each([
  ["Latin names", "Mi |--0--2--|\nSi |--1--3--|\nSol|--0--2--|\nRe |--2--0--|"],
  ["drawn lines", TAB.replaceAll("-", "─").replaceAll("|", "│")],
])("tab with %s", (_, text) => {
  const pitches = (tab: string) =>
    barsOf(tab).flatMap((bar) => bar.staves[0].voices[0].map(({ heads }) => heads.map(({ pitch }) => pitch)));
  expect(pitches(text)).toEqual(pitches(TAB));
});

test("frets in brackets are no count", () => {
  expect(kindsOf("Csus2 (x32000)")).toBe("shape");
});
