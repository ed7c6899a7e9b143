// Habits that only a line's place in a sheet explains.
import { expect, test } from "vitest";
import { readScore } from "../../../../shared/score/reader.ts";
import { chordsOf, kindsOf, sectionsOf, TAB } from "../read-sheet.ts";

const SUNG = "G       Em\nRain on tin roofs";
const groupsOf = (text: string) => readScore(text).score.sheet!.groups;
const printed = (text: string, kind: string) =>
  groupsOf(text).flatMap(({ lines }) => lines.flat().flatMap((one) => (one.kind === kind ? one.text : [])));

test.each([
  ["Tin Roofs - Ferry Band", "Tin Roofs", "Ferry Band"],
  ["Ferry Band – Tin Roofs", "Tin Roofs", "Ferry Band"],
  ["Anna de Wit - Wet all week", "Wet all week", "Anna de Wit"],
  ["Ferry Folk - Wet Week", "Wet Week", "Ferry Folk"],
  ["Tin Roofs - live", "Tin Roofs - live", undefined],
  ["Tin Roofs - Guitar Chords", "Tin Roofs - Guitar Chords", undefined],
  ["Wet Week\n - by Anna de Wit", "Wet Week", "Anna de Wit"],
  ["Wet Week\n-- Anna de Wit", "Wet Week", "Anna de Wit"],
  ['.SONG "Wet Week"', "Wet Week", undefined],
  ["Psalm 8", "Psalm 8", undefined],
  ["Intro e Riff", undefined, undefined],
])("the title and artist of %j", (head, title, artist) => {
  const { options } = readScore(`${head}\n\n${SUNG}`).score;
  expect([options.title, options.artist]).toEqual([title, artist]);
});

test.each(["tags: [wet, slow]", "- learnt from my aunt", "(not sure of the ending)", "//:source: my aunt", "//G D"])(
  "%j over a song is a remark",
  (line) => {
    const text = `Wet Week\n${line}\n\n${SUNG}`;
    expect([printed(text, "remark"), chordsOf(text)]).toEqual([[line], "G Em"]);
  },
);

test.each(["//Rain on tin roofs", "// Rain on tin roofs"])(
  "%j under its chords is sung, with no closing slashes",
  (line) => expect(kindsOf(`G       Em\n${line}`)).toBe("chords lyrics"),
);

test("a comment stays one beside words, and among notes", () => {
  expect(kindsOf("G       Em\n// try it slower\nRain on tin roofs")).toBe("chords comment lyrics");
  expect(kindsOf("//slower\n4C 4D 8E 8F")).toBe("comment notes");
});

test("spaced Latin names need no capital, unless they are sung", () => {
  expect(chordsOf("la      re\nLluvia en el techo\nmi\ntoda la noche\nla la la")).toBe("la re mi");
  expect(kindsOf("Sol     Do\nla   la   la")).toBe("chords lyrics");
  expect(kindsOf("4C 4D 4E\ndo   re   mi")).toBe("notes lyrics");
});

test.each(["G . . . | Em . . . |", "G   Em\nC   D7"])("%j is not sung to the words past a blank line", (bars) =>
  expect(kindsOf(`${bars}\n\nRain on tin roofs`)).toMatch(/chords blank text$/),
);

test("a word with a number, or a caption with a colon, names a section", () => {
  expect(sectionsOf(`${SUNG}\n\nOsa 2\n\n${SUNG}\n\nSolo on flute:\n\nG Em`)).toEqual(["Osa 2", "Solo on flute"]);
});

test("a name that is set apart calls for its section, and does not head the next verse", () => {
  const text = `Chorus:\n${SUNG}\n\nChorus\n\nDry again by Sunday`;
  expect(chordsOf(text)).toBe("G Em G Em");
  expect(groupsOf(text).at(-1)!.gap).toBe(true);
});

test("chords are kept beside what is not understood", () => {
  expect(chordsOf("Em7,A7,D,Bm7,hold\nRain on tin roofs")).toBe("Em7 A7 D Bm7");
  expect(chordsOf("under it:(D Bm F#m G)")).toBe("D Bm F#m G");
});

test("a starred shape is printed with its star, and is not the plain chord's diagram", () => {
  const text = `G* = 355433\nC = x32010\n\n${SUNG}`;
  expect(readScore(text).score.shapes.map(({ chord }) => chord.name)).toEqual(["C"]);
  expect(printed(text, "text")).toEqual(["G* = 355433", "C = x32010"]);
});

test("a shape with words after it keeps its columns", () => {
  expect(groupsOf(`Wet Week\n\nC6  (x32210) or leave the top string out\n\n${SUNG}`)[0]!.style).toBe("fixed");
});

test("the caption of shapes goes with them, unless some are left", () => {
  expect(printed(`Chords:\n\nC = x32010\n\n${SUNG}`, "text")).toEqual([]);
  expect(printed(`Chords:\nC = x32010\nG* = 355433\n\n${SUNG}`, "text")).toEqual([
    "Chords:",
    "C = x32010",
    "G* = 355433",
  ]);
});

test("chords under a tab are not sung to the words over the next one", () => {
  const groups = groupsOf(`${TAB}\n    C  D7\n\nRain on tin roofs\n${TAB}`);
  expect(groups.map(({ lines, gap }) => [lines.length, gap])).toEqual([
    [5, undefined],
    [5, true],
  ]);
});

test("frets in columns under their chords are not sung, and stay in line", () => {
  const text = `${SUNG}\n\nAm  G\n5   3\n5   3\n5   4\n7   5`;
  expect(printed(text, "words")).toEqual(["Rain on tin roofs"]);
  expect(groupsOf(text).map(({ style, lines }) => `${style} ${lines.length}`)).toEqual(["sung 2", "fixed 5"]);
  expect(printed(`${SUNG}\n\nAm  G\n1   2`, "words")).toContain("2");
});

test("a Latin minor chord among letters is a chord, and a bare syllable is not", () => {
  expect(chordsOf(`${SUNG}\nF     Lam     Dm\nand on the hill`)).toBe("G Em F Lam Dm");
  expect(chordsOf(`${SUNG}\nF     La     Dm\nand on the hill`)).toBe("G Em F Dm");
});

test("a run of strings and frets is a remark among chords", () => {
  const text = `${SUNG}\n    Fmaj7        53 - 40 - 42\nand on the hill`;
  expect([chordsOf(text), printed(text, "remark")]).toEqual(["G Em Fmaj7", ["53 - 40 - 42"]]);
});

test("the chords under a solo are a section", () =>
  expect(sectionsOf(`${SUNG}\n\n(solo base) D7M  C#m7`)).toEqual(["solo base"]));
