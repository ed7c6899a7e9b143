import fc from "fast-check";
import { expect, test } from "vitest";
import { readChordPro } from "../../shared/formats/chordpro/read.ts";
import { writeChordPro } from "../../shared/formats/chordpro/write.ts";
import { Refusal } from "../../shared/formats/refusal.ts";
import { readScore } from "../../shared/score/reader.ts";

const scoreOf = (file) => readScore(readChordPro(file).text).score;
const again = (file) => writeChordPro(scoreOf(file)).text;
const chordsOf = (file) => scoreOf(file).bars.flatMap((bar) => bar.staves[0].symbols.map(({ chord }) => chord.name));

test("a song becomes a tidy sheet", () => {
  const file = "{t: Grace}\n{key: G}\n{define: G frets 3 2 0 0 0 3}\n{soc}\nA[G]mazing [C]grace\n{eoc}\n{chorus}\n";
  expect(readChordPro(file).text).toBe(
    "# Grace\n{ key = G, layout = chart }\n\nG 320003\n\n[Chorus]\n G      C\nAmazing grace\n\n[Chorus]\n",
  );
  expect(chordsOf(file)).toEqual(["G", "C", "G", "C"]);
});

test("annotations and a grid's margin are not played", () => {
  expect(chordsOf("[*Cm]and [D]onward\n{sog}\nA | C . G . |\n{eog}\n")).toEqual(["D", "C", "G"]);
});

test.each(["A", "4C", "//", " # x", "\\[G\\]", "\\{x}"])("the words %s stay words", (words) => {
  const lines = again(`{title: a {b} "c"}\n${words}\n[G]${words.trim().replace("\\{", "{")}\n`).split("\n");
  expect(lines).toEqual(
    expect.arrayContaining(['{title: a {b} "c"}', words, `[G]${words.trim().replace("\\{", "{")}`]),
  );
});

test("chords over words are left as they are", () => {
  const sheet = "G       Em\nMorning comes again\n";
  expect(readChordPro(sheet).text).toBe(sheet);
});

test("an unknown directive gets one warning, with a count", () => {
  expect(readChordPro("{foo}\n{foo: 1}\n[G]Morning\n").warnings.map(({ message }) => message)).toEqual([
    "unknown {foo} directives became comments (2)",
  ]);
});

test.each(["", "%PDF-1.4", "<?xml?>", "a\0b", "{title: Gra"])("%j is refused", (file) => {
  expect(() => readChordPro(file)).toThrow(Refusal);
});

test("a melody is written as its chords and words, with what is left out", () => {
  const { text, warnings } = writeChordPro(readScore('"G" 4G 4A "C" 2B |\nMorn-ing comes').score);
  expect(text).toContain("[G]Morning [C]comes");
  expect(warnings[0].message).toMatch(/^notes were left out.*\(3\)$/);
});

test("chords and words come back as they went", () => {
  const word = fc.constantFrom("river", "A", "4C", "//", "Am", "x2", "Chorus:", "été", "&amp;");
  const chord = fc.constantFrom("[G]", "[Am7]", "[D/F#]", "[C]");
  const line = fc
    .array(fc.tuple(chord, word), { minLength: 1, maxLength: 5 })
    .map((all) => all.map((two) => two.join("")).join(" "));
  fc.assert(
    fc.property(fc.array(line, { minLength: 1, maxLength: 4 }), (lines) => {
      const file = `{title: Song}\n{key: G}\n\n{start_of_verse}\n${lines.join("\n")}\n{end_of_verse}\n`;
      expect(again(file)).toBe(file);
    }),
    { seed: 8, numRuns: 100 },
  );
});
