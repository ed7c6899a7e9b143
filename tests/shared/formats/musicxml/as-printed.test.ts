// An import prints what its file prints: no more tempos, and no fewer accidentals or credits.
import { expect, test } from "vitest";
import { importFile } from "../../../../shared/formats/import/import-file.ts";
import { writeMusicXml } from "../../../../shared/formats/musicxml/write.ts";
import { readScore } from "../../../../shared/score/reader.ts";
import { engrave, inkOf, wordsOf } from "../../engrave/support/pages.ts";

const xmlOf = (text: string): string => writeMusicXml(readScore(text).score).text;
const imported = async (xml: string) => (await importFile("musicxml", new TextEncoder().encode(xml))).text;

test("a tempo that is only for playback is kept, and gets no metronome mark", async () => {
  const xml = xmlOf("{ tempo = 72 hidden }\n1C | 1C | 1C | { tempo = 90 } 1C |");
  expect(xml.match(/<metronome|<sound tempo="\d+"/g)).toEqual(['<sound tempo="72"', "<metronome", '<sound tempo="90"']);
  const text = await imported(xml);
  expect(text.match(/tempo = [^,}]*\w/g)).toEqual(["tempo = 72 hidden", "tempo = 90"]);
  expect(wordsOf(engrave(text), "tempo").filter((words) => /\d/.test(words))).toEqual(["= 90"]);
  expect(wordsOf(engrave("{ tempo = 72 hidden, layout = chart }\nC G\nla la"), "credit").join()).not.toContain("72");
});

test("only the accidentals that would not be printed anyway become courtesies", async () => {
  const xml = xmlOf("4F# 4F#!courtesy 2F | 1G | 2{D,F!courtesy} 2Bb~ | 1Bb |");
  expect(xml.match(/<accidental[^>]*>\w+/g)).toEqual([
    "<accidental>sharp",
    '<accidental cautionary="yes">sharp',
    "<accidental>natural",
    '<accidental cautionary="yes">natural',
    "<accidental>flat",
  ]);
  const text = await imported(xml.replaceAll(' cautionary="yes"', ""));
  expect(text).toContain("4F# 4F#!courtesy 2F | 1G | 2{D,F!courtesy} 2Bb~ | 1Bb |");
  expect(inkOf(engrave(text), "accidental")).toHaveLength(5);
});

test.each([
  ["A. Nonymous", "Translation: A. Nonymous"],
  ["English text by A. Nonymous", "English text by A. Nonymous"],
])("the translator %j is credited as %j", async (name, credit) => {
  const text = await imported(xmlOf(`# Air { translator = "${name}" }\n1C |`));
  expect(wordsOf(engrave(text), "credit")).toEqual([credit]);
});

test("a verse number that nobody sings leaves no empty row", async () => {
  const text = await imported(
    xmlOf("2C 2D |\n1. one two\n2. three four").replaceAll(/(?<=<lyric[^>]*number=")2/g, "3"),
  );
  expect(text).toContain("1. one two\n2. three four");
});

test.each([
  ["Four Airs", "3", "Four Airs, No. 3"],
  ["Four Airs", "III", "Four Airs, III"],
  ["Op. 4 No. 3", "3", "Op. 4 No. 3"],
])("a song from %j with the number %s has the subtitle %j", async (work, number, subtitle) => {
  const head = `<work><work-title>${work}</work-title></work><movement-number>${number}</movement-number><movement-title>Air</movement-title>`;
  const { options } = readScore(await imported(xmlOf("1C |").replace("<identification", `${head}$&`))).score;
  expect([options.title, options.subtitle]).toEqual(["Air", subtitle]);
});
