import { expect, test } from "vitest";
import { applyEdits } from "../../../../shared/edit/edits.ts";
import { transposeText } from "../../../../shared/edit/transpose/transpose.ts";
import { hasInterval } from "../../../../shared/music/chords/chord.ts";
import { readScore } from "../../../../shared/score/reader.ts";
import { barsOf, chordsOf, kindsOf, sectionsOf } from "../read-sheet.ts";

const VERSE = "G       C\nDown by the mill";
const upATone = (text: string) => applyEdits(text, transposeText(text, readScore(text), 2).edits);

test("a letter and a colon over chords name a part, which is not transposed", () => {
  const text = "A:\n| Dm | G |\n\nB (slower):\n| Em | C |";
  expect([sectionsOf(text), upATone(text)]).toEqual([
    ["A", "B (slower)"],
    "A:\n| Em | A |\n\nB (slower):\n| F#m | D |",
  ]);
});

test("a part's letter may stand before bracketed chords", () => {
  expect(chordsOf("C: ( D Em ) A")).toBe("D Em A");
});

test("chords may stand in braces among words", () => {
  const text = "{Gm}Down by the {D}mill\nThe {Eb}water";
  const [chords, words] = readScore(text).score.sheet?.groups[0].lines ?? [];
  expect(chords.map((one) => `${one.text}@${one.column}`)).toEqual(["Gm@0", "D@12"]);
  expect(words.map((one) => one.text).join(" ")).toBe("Down by the mill");
  expect(upATone(text)).toBe("{Am}Down by the {E}mill\nThe {F}water");
});

test("braces among notes stay chords of the melody, beside a mistake too", () => {
  expect(kindsOf("C D {G} E {C} oops F G A")).toBe("notes");
});

test("small letters stay minor beside one row with an m", () => {
  const text = "a     G7\nDown by the mill\nE7    a\nThe water is still\nDm    A\nAnd so am I";
  const minors = barsOf(text).flatMap((bar) => bar.staves[0].symbols.filter(({ chord }) => hasInterval(chord, 3)));
  expect(minors.map(({ chord }) => chord.name)).toEqual(["a", "a", "Dm"]);
});

test.each(["Cm7: x3134x (Eb6)", "F  |1=3=3=2=1=1| slide it to 3 (G) and 5 (A)", "D* = 10 12 12 11  10  10"])(
  "the fingering %j is not played",
  (line) => {
    expect([kindsOf(line + `\n\n${VERSE}`), chordsOf(`${line}\n\n${VERSE}`)]).toEqual([
      "shape blank chords lyrics",
      "G C",
    ]);
  },
);

test("frets between bars give a shape beside a remark", () => {
  expect(readScore(`Am7  |x 0 2 0 1 3| let it ring\n\n${VERSE}`).score.shapes[0].frets).toEqual([-1, 0, 2, 0, 1, 3]);
});

test("options are read beside a field that is none", () => {
  const { plannedStaves } = readScore(`Key: G | Capo: 2 | Level: easy\n\n${VERSE}`);
  expect(plannedStaves[0].setup.options.capo).toBe(2);
});

test.each([
  ["---\ntitle: Mill\nartist: The Roofers\n---\n# The Roofers — Mill", "Mill", "The Roofers"],
  ["Mill Pond\n\nCappo 3", "Mill Pond", undefined],
])("%j has the title %j and the artist %j", (head, title, artist) => {
  const { options } = readScore(`${head}\n\n${VERSE}`).score;
  expect([options.title, options.artist]).toEqual([title, artist]);
});

test("a small letter that recurs is no title", () => {
  expect(readScore(`Mill Pond\n\nv!\nV: G C D\nv!\nDown by the mill`).score.options.title).toBe("Mill Pond");
});

const printed = (text: string) =>
  readScore(text).score.sheet?.groups.flatMap(({ lines }) =>
    lines.map((line) => line.map((one) => one.text).join(" ")),
  );

test("options after a title hold, and their line is printed only if it says more", () => {
  const [bare, more] = ["", " Slower on the record."].map((end) => `Wet Week. Bpm: 64. Key: D.${end}\n\n${VERSE}`);
  for (const text of [bare, more])
    expect(readScore(text).score.options).toMatchObject({ title: "Wet Week", tempo: { perMinute: 64 } });
  expect([printed(bare)?.[0], printed(more)?.[0]]).toEqual(["G C", "Wet Week. Bpm: 64. Key: D. Slower on the record."]);
});

test("a field takes no chords or words from its line", () => {
  expect(chordsOf("G  D  Em (Key: G)")).toBe("G D Em");
  expect(kindsOf("G       C\nOh my, time: it flies")).toBe("chords lyrics");
});

test.each([
  ["Intro (Capo VII)", "Intro", 7],
  ["[Verse 1] (Cappo 2)", "Verse 1", 2],
  ["Bridge - Capo: 3", "Bridge", 3],
  ["Intro/1stverse", "Intro/1stverse", 0],
  ["Припев (2 раза).", "Припев", 0],
])("%s names a section", (line, name, capo) => {
  const text = `${line}\n${VERSE}`;
  const { options, sheet } = readScore(text).score;
  expect([sectionsOf(text), options.capo, options.title]).toEqual([[name], capo, undefined]);
  expect([sheet?.groups[0].style, chordsOf(text)]).toEqual(["heading", "G C"]);
});

test("a capo's line may give the key that sounds", () => {
  const keyOf = (remark: string) => readScore(`Capo 2nd fret (${remark})\n\n${VERSE}`).typedOptions?.key;
  expect([keyOf("sounding key A major"), keyOf("original key A")]).toEqual([{ fifths: 3, mode: "major" }, undefined]);
});

test.each(["G'", "G’", "G*", "G²"])("the shape of %s is printed as typed", (name) => {
  const text = `${name} 355433\n\n${VERSE}`;
  expect([printed(text)?.[0], readScore(text).score.shapes]).toEqual([`${name} 355433`, []]);
});
