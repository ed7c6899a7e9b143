import { expect, test } from "vitest";
import { readScore } from "../../../../../shared/score/index.ts";
import { diagramsOf } from "../../../../../shared/engrave/chart/diagrams.ts";
import { finish } from "../../../../../shared/util/steps.ts";

const diagramNames = (text: string) => finish(diagramsOf(scoreOf(text), "chart")).map(({ chord }) => chord.name);
const scoreOf = (text: string) => readScore(text).score;
const groupsOf = (text: string) => scoreOf(text).sheet?.groups ?? [];
/** Each group's style, with a plus for a gap over it. */
const styles = (text: string) => groupsOf(text).map(({ style, gap }) => (gap ? `+${style}` : style));
const chordsOf = (text: string) =>
  scoreOf(text).bars.flatMap(({ staves }) => staves[0]?.symbols.map(({ chord }) => chord.name) ?? []);
const VERSE = "G        Em\nDown the gravel road";

test("a rule between two runs of chords leaves a gap", () =>
  expect(styles("Am | E\nAm | F\n---+---\nC | Gm")).toEqual(["chords", "chords", "+chords"]));

test("a name that is set apart from bare words keeps its gap", () =>
  expect(styles(`${VERSE}\n\nChorus\n\nHome before the rain`)).toEqual(["sung", "+heading", "+words"]));

test("a fingering table beside the song keeps its columns", () => {
  const text =
    "G        Em                     G   (320003)\nDown the gravel road            Em  (022000)\n" +
    "C        D7                     D7  (xx0212)\nHome before the rain            C?  (x32010)";
  expect(new Set(styles(text))).toEqual(new Set(["fixed"]));
});

test("A before a word is sung", () => expect(chordsOf("Bm        D\nA little, A lot")).toEqual(["Bm", "D"]));

test("a capo over a table of other shapes is only offered", () => {
  const text = `Capo II:\n  B = A\n  F# = E\n\n${VERSE}`;
  expect(scoreOf(text).options.capo ?? 0).toBe(0);
  expect(chordsOf(text)).toEqual(["G", "Em"]);
  expect(groupsOf(text)[0]?.lines[0]?.[0]?.text).toBe("Capo II:");
});

test.each([" - learnt from a friend\n    who had it from her aunt", "| (very gently)"])("%j is a remark", (remark) => {
  const groups = groupsOf(`Gravel\n\n${remark}\n\n${VERSE}`).slice(0, -1);
  expect(groups.at(-1)?.lines[0]?.at(-1)?.kind).toBe("remark");
});

test("a described name in brackets, with a colon, is a heading", () =>
  expect(styles("(Intro - second player):\nG Em C D7")).toEqual(["heading", "chords"]));

test("markup is no title", () => expect(scoreOf(`<?page one>\n\n${VERSE}`).options.title).toBeFalsy());

test("a refrain is recalled before another stanza with chords, and not before its own words", () => {
  const first = "Chorus:\nC      D7\nSing it over\n\nChorus\n\n";
  expect(chordsOf(first + VERSE)).toEqual(["C", "D7", "C", "D7", "G", "Em"]);
  expect(chordsOf(`${first}D      E7\nSing it over`)).toEqual(["C", "D7", "D", "E7"]);
});

test("an unknown chord has no diagram, and does not hide its triad's", () =>
  expect(diagramNames("Am  Cmaj77x  G7  C")).toEqual(["Am", "G7", "C"]));

test("a refrain is recalled though its name has a blank line under it each time", () => {
  const first = "Chorus:\n\nC      D7\nSing it over\n\nChorus\n\n";
  expect(chordsOf(`${first}Home before the rain`)).toEqual(["C", "D7", "C", "D7"]);
  expect(chordsOf(first + VERSE)).toEqual(["C", "D7", "C", "D7", "G", "Em"]);
  expect(chordsOf(`${first}Sing it over`)).toEqual(["C", "D7"]);
  const named = `Verse 1\n\nG\nOne for me\n\nVerse 2\n\nG\nTwo for you\n\n`;
  expect(chordsOf(named + first + VERSE)).toEqual(["G", "G", "C", "D7", "G", "Em"]);
});

test.each([
  [`R:\n\n${VERSE}`, ["heading", "+sung"]],
  ["G - Em - C - D7\n\nDown the gravel road", ["chords", "+words"]],
  ["G        Em\n\nDown the gravel road", ["sung"]],
  [`G        Bm7\n${VERSE}`, ["fixed"]],
  [`${VERSE}\n         C   (last time)`, ["fixed"]],
  [`piano: E  G-A-B\n${VERSE}`, ["chords", "sung"]],
  [`${VERSE}       | twice`, ["fixed"]],
  [`G Em C D7\n${VERSE}`, ["chords", "sung"]],
  [`${VERSE}\n\n5-----------} and then the same once more`, ["sung", "+fixed"]],
  [`${VERSE}\n\nG        let it ring here\nHome before the rain`, ["sung", "+fixed"]],
  [`${VERSE}\n\nHome before the rain\n     ^^^^^^ hold this`, ["sung", "+fixed"]],
  [`${VERSE}\n\nHome before the rain\nG     D\n${"|--0--2--|\n".repeat(6)}`, ["sung", "+fixed"]],
  [
    `${VERSE}\n\nHome before the rain falls        Out before the sun is up\nHome before the night does        Out on the road`,
    ["sung", "+fixed"],
  ],
  [`${VERSE}\n\nv        v ^\n${VERSE}`, ["sung", "+fixed"]],
  [`${VERSE}\n\n5x560x   %\nx5460x`, ["sung", "+fixed"]],
  [`# Songbook two\nTitle: Gravel\n${VERSE}`, ["words", "sung"]],
])("%j is grouped as %j", (text, expected) => expect(styles(text)).toEqual(expected));

test("a name keeps a wide indent, and loses its colon", () =>
  expect(groupsOf(`${VERSE}\n\n          [Chorus:]`).at(-1)?.lines[0]).toMatchObject([{ text: "Chorus", column: 10 }]));

test("one chord alone gives no key", () => expect(scoreOf("E7 E7 E7\nE7 E7").sheet?.keyInDoubt).toBe(true));

test("several blank lines, or a rule between two, make a wide gap", () => {
  const text = ["\n\n", "\n\n\n", "\n\n-----\n\n", "\n\n// aside\n\n"].map((gap) => gap + VERSE).join("");
  expect(groupsOf(VERSE + text).map(({ wide }) => wide)).toEqual([undefined, undefined, true, true, undefined]);
});

test("a table of shapes is printed whole or not at all, and no two diagrams have one name", () => {
  const table = "G = 320003  D = xx0232\nEm = 022000  C = x32010";
  expect(styles(`${table}\n\n${VERSE}`)).toEqual(["sung"]);
  const text = `${table}  D * = x57775\n\n${VERSE}\nD`;
  expect(groupsOf(text)[0]?.lines).toHaveLength(2);
  expect(diagramNames(text).filter((name) => name === "D")).toHaveLength(1);
});

test("a B that may be B flat has no diagram", () => {
  expect(diagramNames("Dm F Gm B C Dm")).toEqual(["Dm", "F", "Gm", "C"]);
  expect(diagramNames("Em Am B Em")).toContain("B");
});

test("fretboards that are drawn with four strings give a ukulele's diagrams", () => {
  const drawing = [
    "== CHORD C =======   == CHORD Am ======",
    "||---+---+-o-+---+   ||---+---+---+---+",
    "||---+---+---+---+   ||---+---+---+---+",
    "||---+---+---+---+   ||---+---+---+---+",
    "||---+---+---+---+   ||-o-+-o-+---+---+",
  ];
  const diagrams = finish(diagramsOf(scoreOf(`${drawing.join("\n")}\n\nC   Am   G7\nDown the gravel road`), "chart"));
  expect(diagrams.map(({ chord, frets }) => `${chord.name} ${frets?.join("")}`)).toEqual([
    "C 0003",
    "Am 2000",
    "G7 0212",
  ]);
});

test("a long rule between two versions is drawn, and an underlined name is a heading", () => {
  const rule = "=".repeat(40);
  expect(styles(`${VERSE}\n\n${rule}\n\nEasier version\n------\n\n${VERSE}`)).toEqual([
    "sung",
    "+rule",
    "+heading",
    "+sung",
  ]);
  expect(styles(`Gravel\n\n${rule}\n\n${VERSE}\n\n${rule}\n\n`)).toEqual(["sung"]);
});

test("a double-spaced sheet is closed up, and keeps its stanzas", () => {
  const stanza = [VERSE, VERSE, VERSE, "Home before the rain"].join("\n").replaceAll("\n", "\n\n");
  expect(styles(`${stanza}\n\n\n\n${stanza}`).join(" ")).toBe("sung sung sung words +sung sung sung words");
  expect(groupsOf(`${stanza}\n\n\n\n${stanza}`).some(({ wide }) => wide)).toBe(false);
});

test.each([
  [`${VERSE}\n\n${"-".repeat(30)}\n${VERSE}`, ["sung", "+rule", "sung"]],
  [`${VERSE}\n${"=".repeat(30)}\n\n${VERSE}`, ["sung", "rule", "+sung"]],
])("a long rule at the edge of a stanza is drawn: %j", (text, expected) => expect(styles(text)).toEqual(expected));

test("chords inside an aside go over its words", () => {
  const [group] = groupsOf("[Em](bass [G]alone)");
  expect(group?.lines.map((line) => line.map(({ text }) => text))).toEqual([
    ["Em", "G"],
    ["(bass", "alone)"],
  ]);
});
