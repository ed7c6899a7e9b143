import { expect, test } from "vitest";
import { readScore, ScoreReader } from "../../../../shared/score/index.ts";
import { MARKED_KINDS } from "../../../../shared/syntax/index.ts";
import { barsOf, chordsOf, countsOf, kindsOf, sectionsOf, TAB } from "../read-sheet.ts";

const sungOf = (text: string) =>
  barsOf(text).flatMap((bar) => bar.staves[0]?.voices[0]?.flatMap(({ lyrics }) => lyrics?.[0]?.text ?? []));
const printedOf = (text: string) => {
  const { bars, textAfter } = readScore(text).score;
  return [...bars.flatMap(({ textBefore = [] }) => textBefore), ...textAfter].map((one) => `${one.style}: ${one.text}`);
};

test("a mark holds for its own line alone", () => {
  expect(kindsOf("[Intro]\nC G D  !as-notes\n\nC G D\nG D")).toBe("section notes blank chords chords");
  expect(kindsOf("C G D  !as-chords\n\nC D E")).toBe("chords blank notes");
  expect(kindsOf("Am G  !as-typed\n\nC G")).toBe("text blank chords");
  expect(sectionsOf("## Verse\nAm G\nC D  !as-notes")).toEqual(["Verse"]);
});

test("a line marked as notes leaves the key of a sheet to its chords", () => {
  expect(readScore("G Em D7 G\n\nC D  !as-notes").score.options.key).toMatchObject({ fifths: 1 });
});

test("marked chords stay over their tune and their words", () => {
  expect(barsOf("C G  !as-chords\n2C 2G |")).toHaveLength(1);
  expect(chordsOf("C G  !as-chords\n2C 2G |")).toBe("C G");
  expect(sungOf("G       D  !as-chords\nPebbles in my pocket")).toEqual(["Pebbles", "in my pocket"]);
});

test("marked chords are found in any naming, and among any number of words", () => {
  expect(chordsOf("Am G\nEm C\nDo Re  !as-chords")).toBe("Am G Em C Do Re");
  expect(chordsOf("a e  !as-chords")).toBe("a e");
  expect(chordsOf("hold the Am till morning  !as-chords")).toBe("Am");
  expect(sectionsOf("Intro: G D  !as-chords")).toEqual(["Intro"]);
});

test.each(["A B C", "Chorus", "(repeat to fade)", "Capo 2", "//la la//", "la x2"])("%s can be sung", (words) => {
  expect(sungOf(`Am\n${words}  !as-words`)).toEqual([words]);
});

test.each([
  ["remark", "words"],
  ["strum", "grid"],
  ["typed", "grid"],
])("a line marked as %s is printed, and does not part chords from their words", (kind, style) => {
  const text = `Am      G\nnote: A  B  !as-${kind}\nPebbles fall`;
  expect(sungOf(text)).toEqual(["Pebbles", "fall"]);
  expect(printedOf(text)).toEqual([`${style}: note: A  B`]);
});

test("a marked section keeps its count, and loses its brackets", () => {
  const text = "Slow bit x2  !as-section\nAm G\n(A)  !as-section\nEm";
  expect([sectionsOf(text), countsOf(text)]).toEqual([["Slow bit", "A"], [2]]);
});

test("a title and an artist may be marked, and a line marked otherwise is no title", () => {
  const text = "Tabbed at home\nAm I Blue  !as-title\nThe Ferry Band  !as-artist\nAm G";
  expect(readScore(text).score.options).toMatchObject({ title: "Am I Blue", artist: "The Ferry Band" });
  expect(printedOf(text)).toEqual(["words: Tabbed at home"]);
  expect(readScore("Oh my  !as-words\nOh me\n\nAm G").score.options.title).toBe(readScore("Am G").score.options.title);
});

test("a marked row joins its tab", () => {
  expect(kindsOf(`${TAB}\nA|BAD 3 ROW  !as-tab`)).toBe("tab tab tab tab tab");
});

test.each(["chords", "notes", "tab"])("a line that cannot be %s is printed, with a warning at its mark", (kind) => {
  expect(readScore(`only words !as-${kind}`).diagnostics).toMatchObject([{ code: "not-that-kind", column: 12 }]);
  expect(printedOf(`only words !as-${kind}`)).toEqual(["grid: only words"]);
});

test("a mark is none in a comment, after >, or before the end of the line", () => {
  expect(kindsOf("// Am G  !as-chords")).toBe("comment");
  expect(sungOf("Am\n> la !as-chords\nEm\nla !as-notes la")).toEqual(["la !as-chords", "la !as-notes la"]);
});

test("no mark reaches the score, and adding one reads as a fresh start does", () => {
  const lines = ["Song", "4C 4D 4E 4F |", "4G 4A 4B 4C |", "la la la la", "[Verse]", "Am G", ...TAB.split("\n")];
  const plain = ({ score, diagnostics }: ReturnType<typeof readScore>) =>
    JSON.stringify([score.options, score.bars, score.textAfter, diagnostics], (key, value) =>
      key === "line" ? 0 : value,
    );
  const reader = new ScoreReader();
  for (const [index, line] of lines.entries()) {
    for (const kind of MARKED_KINDS) {
      const text = lines.with(index, `${line}  !as-${kind}`).join("\n");
      reader.read(lines.join("\n"));
      const read = reader.read(text);
      expect(plain(read)).toBe(plain(readScore(text)));
      // A fix that moves a line quotes it, mark and all.
      expect(plain({ ...read, diagnostics: [] })).not.toContain("!as-");
    }
  }
});
