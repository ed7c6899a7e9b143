import { expect, test } from "vitest";
import { hasInterval } from "../../../../shared/music/chords/chord.ts";
import { readScore } from "../../../../shared/score/reader.ts";
import { barsOf, chordsOf, sectionsOf } from "../read-sheet.ts";

const VERSE = "G       C\nDown by the mill\nD       G\nThe water is still";
const groupsOf = (text: string) => readScore(text).score.sheet?.groups ?? [];
const remarksOf = (text: string) =>
  groupsOf(text).flatMap(({ lines }) => lines.flat().flatMap((one) => (one.kind === "remark" ? one.text : [])));
const between = (lines: string) => `${VERSE}\n\n${lines}\n\n${VERSE}`;

test.each([
  "Now back to E minor.",
  "Volvemos a Mi menor",
  "weiter in A-Dur",
  "дальше в ля миноре",
  "--- and here the whole room joins in ---",
  "** laughs **",
])("%j between stanzas is a remark", (line) => {
  expect(remarksOf(between(line))).toEqual([line]);
});

test.each(["A minor thing to you", "Mi mayor tesoro", "**Down we go**"])("%j is no remark", (line) => {
  expect(remarksOf(between(line))).toEqual([]);
});

test.each([
  ["(Another way that my aunt used to end it:)\nUp on the hill", "(Another way that my aunt used to end it:)"],
  ["Chorus - with a small change at the end:\nG  C\nla la", "- with a small change at the end:"],
  ["[G]Up on the hill [D] (→ and up again) [E]", "(→ and up again)"],
  ["[G]Up on the [D]hill (guitar solo)", "(guitar solo)"],
])("%j has a remark", (lines, remark) => {
  expect(remarksOf(between(lines))).toEqual([remark]);
});

test("a remark goes on until its quotes close", () => {
  const [first, second] = ['"I forgot the chords to that verse', 'Never mind, here we go"'];
  expect(remarksOf(between(`${first}\n\n${second}`))).toEqual([first, second]);
});

test.each(["(Riff 1)", "        (Solo)"])("%j over a word inside a stanza starts no section", (cue) => {
  const text = `[Verse]\n${VERSE}\n${cue}\nAnd so am I\n${VERSE}`;
  expect([sectionsOf(text), remarksOf(text)]).toEqual([["Verse"], [cue.trim()]]);
});

test("a short name in brackets starts a section", () => {
  expect(sectionsOf(`${VERSE}\n\n(REF)\n${VERSE}`)).toEqual(["REF"]);
});

test("a question mark stands over its words as a chord does", () => {
  expect(groupsOf(`${VERSE}\n?\nAnd so am I`).map(({ style }) => style)).toEqual(["sung", "sung", "sung"]);
});

test("a box of stars is printed whole, in fixed width", () => {
  const rows = ["", "Sung at the harvest fair", "Key:", ""].map((row) => `*   ${row.padEnd(35)}*`);
  const [box] = groupsOf(`# Mill\n\n${["*".repeat(40), ...rows, "*".repeat(40)].join("\n")}\n\n${VERSE}`);
  expect([box.style, box.lines.length]).toEqual(["fixed", 6]);
});

test("chords that a remark offers are printed as chords, and not played", () => {
  const text = "G    C    (to repeat: Am7  D7)\nDown by the mill";
  const printed = groupsOf(text)[0].lines[0].flatMap(({ chord }) => chord?.name ?? []);
  expect([printed.join(" "), chordsOf(text)]).toEqual(["G C Am7 D7", "G C"]);
});

test("a credit may go on with an address", () => {
  const text = `Mill Song\n - by Anna Wit, chords from https://example.com\n\n${VERSE}`;
  expect(readScore(text).score.options.artist).toBe("Anna Wit");
});

test.each([
  ["Am D7 G7+ E7", 11],
  ["Am D7 G7+ C", 10],
])("in %j the seventh of G7+ is %i semitones up", (chords, semitones) => {
  const { chord } = barsOf(`${chords}\nla la`).flatMap((bar) => bar.staves[0].symbols)[2];
  expect(hasInterval(chord, semitones)).toBe(true);
});
