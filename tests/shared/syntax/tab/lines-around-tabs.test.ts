import { expect, test } from "vitest";
import { applyEdits } from "../../../../shared/edit/edits.ts";
import { transposeText } from "../../../../shared/edit/transpose/transpose.ts";
import { toJson } from "../../../../shared/formats/json/write.ts";
import { readScore, ScoreReader } from "../../../../shared/score/reader.ts";
import { barsOf, chordsOf, kindsOf, TAB } from "../read-sheet.ts";

const fretsOf = (text: string) =>
  barsOf(text)
    .map((bar) => bar.staves[0].voices[0].flatMap(({ heads }) => heads.at(-1)?.fret ?? []).join(""))
    .join(" ");
const remarksOf = (text: string) => barsOf(text).flatMap((bar) => bar.staves[0].remarks.map((remark) => remark.text));

test.each([
  ["at the end", "    C  D", 1],
  ["before a gap", "    C  D\n\n", 1],
  ["before a section", "    C  D\n[Verse]", 1],
  ["over words", "    C  D\nrow the boat home", 3],
  ["over a gap and words", "    C  D\n\nrow the boat home", 3],
  ["one space apart", "C D", 3],
  ["after a gap", "\n    C  D", 3],
])("chord names under a tab, %s", (_, under, bars) => {
  expect([chordsOf(`${TAB}\n${under}`), barsOf(`${TAB}\n${under}`).length]).toEqual(["C D", bars]);
});

test("a tab with names over it does not take those under it", () => {
  expect(barsOf(`    C  D\n${TAB}\n    G  A`)).toHaveLength(3);
});

test.each([
  ["over", `Chords used:\n    C  D\n${TAB}`, ["C 2 0 1 0", "D 0 2 3 2"]],
  ["under", `Hold the chords like this:\n\n${TAB}\n    C  D`, ["C 2 0 1 0", "D 0 2 3 2"]],
  ["nowhere", `Two chords to learn:\n${TAB}`, []],
])("chord shapes drawn as a tab, with names %s, are printed and not played", (_, drawing, shapes) => {
  const { score } = readScore(`# Song\n${drawing}\n\n[Verse]\nAm  Em`);
  expect(score.bars).toHaveLength(2);
  expect(score.shapes.map(({ chord, frets }) => [chord.name, ...frets].join(" "))).toEqual(shapes);
  for (const row of drawing.split("\n")) expect(JSON.stringify(score)).toContain(row);
});

test.each([
  ["no word of chords", `Play this:\n${TAB}`],
  ["a section's name", `Chords:\nIntro:    C  D\n${TAB}`],
  ["a chord struck twice", `The chords go:\n${TAB.replace(/(\d)--\d/g, "$1--$1")}`],
  ["single notes", "The chords go:\ne|--0-----|\nB|-----3--|\nG|--------|"],
])("a tab with %s is played", (_, text) => {
  expect(kindsOf(text)).toMatch(/tab tab tab$/);
});

const BARS = "e|--1--|--2--|--3--|\nB|-----|-----|-----|\nG|-----|-----|-----|";

test.each([
  ["    x2    x1    x3", "1 1 2 3 3 3"],
  ["        (2x)  (2x)", "1 2 1 2 3 3"],
  ["    x3    x2", "1 1 1 2 2 3"],
  ["    C     D\n    x2    x2", "1 1 2 2 3"],
])("the counts %j over a tab are for its bars", (counts, frets) => {
  expect(fretsOf(`${counts}\n${BARS}`)).toBe(frets);
});

test.each([
  ["--5--let ring--7--", ["let ring"], "57"],
  ["--5--next--7------", ["next"], "57"],
  ["--5--7--etc.------", ["etc"], "57"],
  ["--5h7p5--7pb------", [], "5757"],
])("words in the string %j are printed", (string, remarks, frets) => {
  const text = `e|${string}|\nB|${"-".repeat(18)}|\nG|${"-".repeat(18)}|`;
  expect([remarksOf(text), fretsOf(text)]).toEqual([remarks, frets]);
});

test("transposing leaves drawn shapes under their names, and moves the names under a played tab", () => {
  const drawing = `Chords used:\n    C  D\n${TAB}\n\n`;
  const text = `${drawing}${BARS}\n    C     Dm`;
  expect(applyEdits(text, transposeText(text, readScore(text), 2).edits)).toBe(
    `${drawing}${BARS.replace(/\d/g, (fret) => `${Number(fret) + 2}`)}\n    D     Em`,
  );
});

test("a reader follows each line that is taken from round a tab, and put back", () => {
  const lines = `Chords used:\n\n${TAB}\n    C  D\n\n    x2    x3\n${BARS}\n    C     Dm\n\nrow the boat`.split("\n");
  const seen = ({ score, diagnostics, lines }) => [toJson(score, diagnostics), lines.map(({ kind }) => kind)];
  const reader = new ScoreReader();
  for (const text of lines.flatMap((_, index) => [lines, lines.toSpliced(index, 1)]).map((rows) => rows.join("\n")))
    expect(seen(reader.read(text))).toEqual(seen(readScore(text)));
});
