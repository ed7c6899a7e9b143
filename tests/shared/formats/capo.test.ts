// A capo, and the chords in remarks, come back from MusicXML and ABC as they were printed.
import { describe, expect, test } from "vitest";
import { writeAbc } from "../../../shared/formats/abc/write.ts";
import { importFile } from "../../../shared/formats/import/import-file.ts";
import { writeMusicXml } from "../../../shared/formats/musicxml/write.ts";
import { readScore, readScores, type Score } from "../../../shared/score/index.ts";

const SHEET = "Grace\nCapo 2\n\nG       C\nAmazing grace\nD7      G\nhow sweet the sound\n\nEnd on G\n";

async function roundTrip(text: string, format: "musicxml" | "abc"): Promise<Score> {
  const file = format === "abc" ? writeAbc(readScores(text)).text : writeMusicXml(readScore(text).score).text;
  const imported = await importFile(format, new TextEncoder().encode(file));
  const { score, diagnostics } = readScore(imported.text);
  expect(diagnostics).toEqual([]);
  return score;
}

const staffBars = ({ bars }: Score) => bars.flatMap(({ staves }) => staves);
const chordsOf = (score: Score) => staffBars(score).flatMap(({ symbols }) => symbols.map(({ chord }) => chord.name));
const headsOf = (score: Score) => staffBars(score).flatMap(({ voices }) => voices.flat().flatMap(({ heads }) => heads));
const soundOf = (score: Score) => headsOf(score).map(({ midi }) => midi);
const wordsOf = (score: Score) =>
  [...staffBars(score).flatMap(({ remarks }) => remarks), ...score.textAfter].map(({ text }) => text);

describe.each(["musicxml", "abc"] as const)("through %s", (format) => {
  test("a capo stays a capo", async () => {
    const score = await roundTrip(SHEET, format);
    expect(score.staves[0].options).toMatchObject({ capo: 2, pitch: 0 });
    expect(chordsOf(score)).toEqual(["G", "C", "D7", "G"]);
    expect(wordsOf(score)).toEqual(["End on G"]);
    expect(soundOf(score)).toEqual(soundOf(readScore(SHEET).score));
  });

  test("a guitar in a band keeps its capo", async () => {
    const text = '# Duet\n# Flute\n1A |\n# Guitar { capo = 2 }\n"G" 1G |';
    const score = await roundTrip(text, format);
    expect(score.staves.map(({ options }) => options.capo)).toEqual([0, 2]);
    expect(soundOf(score)).toEqual(soundOf(readScore(text).score));
  });

  test("a transposing instrument's remarks agree with its chords", async () => {
    const score = await roundTrip('{ pitch = -2 }\n"F" 2F "End on F" 2F |', format);
    expect([chordsOf(score), wordsOf(score)]).toEqual([["G"], ["End on G"]]);
  });

  test("words about a capo that the notes do not bear out stay words", async () => {
    const score = await roundTrip('"Capo 2" 1G |', format);
    expect([score.staves[0].options.capo, wordsOf(score), soundOf(score)]).toEqual([0, ["Capo 2"], [67]]);
  });
});

test("a tab keeps its capo, strings and frets", async () => {
  const text = "# Guitar { capo = 2, tab = true }\n2G3 2B3 |";
  const [score, typed] = [await roundTrip(text, "musicxml"), readScore(text).score];
  const fretsOf = (one: Score) => headsOf(one).map(({ midi, string, fret }) => [midi, string, fret]);
  expect(score.staves[0].options.capo).toBe(2);
  expect([staffBars(score)[0].tuning, fretsOf(score)]).toEqual([staffBars(typed)[0].tuning, fretsOf(typed)]);
});
