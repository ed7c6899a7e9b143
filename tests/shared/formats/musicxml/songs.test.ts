// What songs with piano have, on the way to MusicXML and back.
import { expect, test } from "vitest";
import { importFile } from "../../../../shared/formats/import/import-file.ts";
import { writeMusicXml } from "../../../../shared/formats/musicxml/write.ts";
import { readScore } from "../../../../shared/score/reader.ts";

const xmlOf = (text: string): string => writeMusicXml(readScore(text).score).text;
const imported = async (xml: string) =>
  readScore((await importFile("musicxml", new TextEncoder().encode(xml))).text).score;

test.each([
  ["Transcribed by A. Nonymous from the first edition", undefined],
  ["Source: https://example.org/air", undefined],
  ["A. Nonymous", "A. Nonymous"],
])("%j in the arranger's field gives the arranger %j", async (field, arranger) => {
  const xml = xmlOf("# Air { composer = Trad. }\n1C |").replace(
    "</creator>",
    `</creator><creator type="arranger">${field}</creator>`,
  );
  expect((await imported(xml)).options.arranger).toBe(arranger);
});

test("an arranger's credit that the file prints is kept, whatever it says", async () => {
  const score = await imported(xmlOf('# Air { arranger = "Anon., www.example.org" }\n1C |'));
  expect(score.options.arranger).toBe("Anon., www.example.org");
});

test("named staves are written as one part when notes cross between them", async () => {
  const xml = xmlOf("# Air\n# Piano\n## Right\n2E5 2G3!down |\n## Left\n1C |");
  expect(xml.match(/(?<=<part-name[^>]*>)[^<]*/g)).toEqual(["Piano"]);
  expect((await imported(xml)).bars[0]?.staves[0]?.voices[0]?.[1]?.marks).toEqual(["down"]);
});
