import { expect, test } from "vitest";
import { hoverAt } from "../../../../shared/edit/language/hover.ts";
import { diagramsOf } from "../../../../shared/engrave/chart/diagrams.ts";
import { readScore } from "../../../../shared/score/index.ts";
import { finish } from "../../../../shared/util/steps.ts";

const song = (head: string, chords = "G       C") => `# Song\n\n${head}\n\n${chords}\nWalking down the road`;
const diagrams = (text: string) =>
  finish(diagramsOf(readScore(text).score, "chart"))
    .map(({ chord, frets = [] }) => `${chord.name}=${frets.map((fret) => (fret < 0 ? "x" : fret)).join("")}`)
    .join(" ");
const TAB = "    G  C\ne|--3--3--|\nB|--3--1--|\nG|--0--0--|\nD|--0--2--|\nA|--2--3--|\nE|--3--x--|";

test.each([
  "CHORDS :   G - 320033   C   - x32013",
  "Acordes: G (320033), C (x32013)",
  "G (320033) or (355433) or (3x0003) or (xx0003)?\nC (x32013) aka Em6",
  "G - 3, 2, 0, 0, 3, 3\nC - x/3/2/0/1/3",
  "G = 32oo33\nC.....x32013",
  "G <320033>\nC[x32013]",
  "320033 = G\nx32013 = C",
  "Use G 320033 and C x32013 all through the song",
  "G       C\nEADGBE  EADGBE\n320033  x32013",
  "   G  C\ne  3  3\nB  3  1\nG  0  0\nD  0  2\nA  2  3\nE  3  x",
  "  G   C\ne 3   x\na 2   3\nd 0   2\ng 0   0\nb 3   1\ne 3   3",
  `Acordes:\n${TAB}`,
  `[Chords]\n${TAB}`,
])("the sheet's own shapes are drawn: %j", (head) => expect(diagrams(song(head))).toBe("G=320033 C=x32013"));

test("a name may end in a number after a dash", () =>
  expect(diagrams(song("G7-5 (xx3423) aka Db7b5", "G7-5    C"))).toBe("G7-5=xx3423 C=x32010"));

test("high frets may be in brackets", () =>
  expect(readScore(song("G x(10)(12)(12)(12)(10)")).score.shapes[0]?.frets).toEqual([-1, 10, 12, 12, 12, 10]));

test("a star holds for its own shape alone", () =>
  expect(diagrams(song("G 320033  G* 355433", "G   G*   C"))).toBe("G=320033 C=x32010"));

test.each([
  ["G x1012121210", "G   C"],
  ["The G is played 320033", "G   C"],
  ["G* 355433", "G*   C"],
  ["G' 355433", "G'   C"],
  ["G\n||||||\n||||||\n|o||||", "G   C"],
])("no usual shape stands against %j", (head, chords) => expect(diagrams(song(head, chords))).toBe("C=x32010"));

test.each(["G* 355433", "A 2010 recording", "A nice one is 577655", "Em 022000 (if you like)"])(
  "the usual shapes stand beside %j",
  (head) => expect(diagrams(song(head, "G   A"))).toBe("G=320003 A=x02220"),
);

test.each([
  "G(high) x(10)(12)(12)(12)(10)",
  "G(barre) 355433",
  "G (barre) 355433",
  "G(v2) (355433)",
  "G[alt]: 355433",
  "G(2nd time) = 355433",
])("a shape with a tag is no diagram of the plain chord: %j", (head) => expect(diagrams(song(head))).toBe("C=x32010"));

test("a plain shape is drawn beside one with a tag", () =>
  expect(diagrams(song("G(barre) 355433\nG (320033)"))).toBe("G=320033 C=x32010"));

test("a chord that a tab spells out gets the usual shape only if that agrees", () => {
  const tab =
    "    G     C\ne|--3-----8--|\nB|--0-----8--|\nG|--0-----9--|\nD|--0----10--|\nA|-------10--|\nE|-----------|";
  expect(diagrams(song(tab))).toBe("G=320003");
});

test("a power chord with an added note has no third in its shape", () =>
  expect(diagrams(song("", "D5(9)   A5add9"))).toBe("D5(9)=xx0230 A5add9=x02200"));

test("a ukulele that is let down keeps its shapes, and one in D does not", () => {
  expect(diagrams(song("Tuning: F Bb D G"))).toBe("G=0232 C=0003");
  expect(diagrams(song("Tuning: A D F# B", "D   G"))).not.toContain("D=2220");
});

test("a finger's number may follow a drawn string", () => {
  const drawing = "== CHORD C ==\n$$---+---+-0-+3\n$$---+---+---+\n$$---+---+---+\n$$---+---+---+";
  expect(diagrams(song(drawing))).toBe("C=0003 G=0232");
});

test("a capital M may be minor in a sheet that has no small one", () => {
  expect(diagrams(song("", "G   EM"))).toBe("G=320003");
  expect(diagrams(song("", "Am  G  EM"))).toContain("EM=022100");
});

test("the hover has a shape only where the chart has one", () => {
  const frets = (text: string) => hoverAt(readScore(text), { line: 1, column: 0 })?.frets;
  expect(frets("D9      G\nWalking down the road")).toBeUndefined();
  expect(frets("D9      Gmaj7\nWalking down the road")).toBeDefined();
});
