import { expect, test } from "vitest";
import { createNodeFonts } from "../../../../main/export/fonts.ts";
import { Engraver } from "../../../../shared/engrave/engraver.ts";
import { findPart, partsOf, scoreOfPart } from "../../../../shared/score/query/players-part.ts";
import { readScore } from "../../../../shared/score/reader.ts";

function partOf(text: string, name: string) {
  const { score } = readScore(text);
  return scoreOfPart(score, findPart(partsOf(score), name)!);
}

const symbolsOf = (text: string, name: string) =>
  partOf(text, name).bars.flatMap(({ staves }) =>
    staves.flatMap(({ symbols }) => symbols.map(({ chord }) => chord.name)),
  );

const BAND = "# Song { key = D }\n# Voice\n# Guitar { capo = 2 }\n# Piano\n# Bass\n# Drums\n[Verse]\nD  A  Bm  G  x2";

test("those who play from the chords get their symbols, as they read them", () => {
  for (const name of ["voice", "piano", "bass"])
    expect(symbolsOf(BAND, name).slice(0, 4)).toEqual(["D", "A", "Bm", "G"]);
  expect(symbolsOf(BAND, "guitar").slice(0, 4)).toEqual(["C", "G", "Am", "F"]);
  expect(symbolsOf(BAND, "drums")).toEqual([]);
});

test("a part keeps the sections, tempos, repeats and words of pace that were typed in another", () => {
  const text = '# Duo\n# Flute\n[Air]\n|: 1C5 | { tempo = 80 } "rit." 2D5 "breathe" 2D5 :|\n# Cello\n1C3 | 1G2 |';
  const { bars, staves, options } = partOf(text, "CELLO");
  expect(bars).toMatchObject([
    { section: "Air", repeatStart: true },
    { repeatTimes: 2, tempos: [{ tempo: { perMinute: 80 } }] },
  ]);
  expect(bars[1].staves.map(({ remarks }) => remarks.map(({ text }) => text))).toEqual([["rit."]]);
  expect([staves.map(({ name }) => name), options.subtitle]).toEqual([["Cello"], "Cello"]);
});

test("bars in which the player rests become one long rest", () => {
  const part = partOf(`# Duo { hide_rests = false }\n# Flute\n${"1C5 | ".repeat(13)}\n# Cello\n1C3 |`, "cello");
  const drawn = new Engraver(createNodeFonts())
    .engrave(part)
    .flatMap(({ blocks }) => blocks.flatMap(({ block }) => block.draw().operations));
  // The digits of a meter, which also count a long rest.
  expect(drawn.map((each) => (each.kind === "glyph" ? each.text : "")).join("")).toContain("\ue081\ue082");
});

test("a part has all its staves, and one with no name is called after its instrument", () => {
  expect(partsOf(readScore("# Song\n# Voice\n1C |\n# Piano\n## Right\n1E |\n## Left\n1C3 |").score)).toEqual([
    { name: "Voice", staves: [0] },
    { name: "Piano", staves: [1, 2] },
  ]);
  expect(partsOf(readScore("{ instrument = flute }\n1C |").score)).toEqual([{ name: "flute", staves: [0] }]);
});
