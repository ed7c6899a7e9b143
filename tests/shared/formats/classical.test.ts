// Each construct of piano and classical music is heard, and comes back from JSON and from MusicXML.
import { expect, test } from "vitest";
import { importFile } from "../../../shared/formats/import/import-file.ts";
import { fromJson } from "../../../shared/formats/json/read.ts";
import { toJson } from "../../../shared/formats/json/write.ts";
import { writeMusicXml } from "../../../shared/formats/musicxml/write.ts";
import { writeNft } from "../../../shared/formats/nft/write.ts";
import { readScore } from "../../../shared/score/reader.ts";
import { noteName, performText, showNotes } from "../../support/midi.ts";

const SAMPLES = [
  "# Piano\n##\n(8E5 8C5 8G!down 8E!down) 2C5 |\n##\n4C 4E4!up 2G |",
  "# Piano\n##\n2R 4E 4C5!slurin | 2C5!slurout 2R |\n##\n4C!slurout 4G 2R | 2R 2C!slurin |",
  "(4C (4D 4E) 4F) |",
  "((8E 8F) 4G (4A 4B)) | 4C5!slur 4D5!slur1 4E5!/slur 4F5 | 1G5!/slur1 |",
  "2E5!slur1 2S & 4C 4D 4E 4F!/slur1 |",
  "2C5 2D5!/slur1 & 1C!slur1 |",
  "4C!cue 4R!cue 4D!hidden 4{E,G!cue} |",
  "4C!small 4{D,G!diamond} 2{E!triangle} |",
  "{ sig = 6/8 }\n(8.C 8.D)!duplet (3/32E 3/32F 3/32G 3/32A)!quadruplet |",
  "(4C 4E)!alternate (8C 8E)!alternate16 (8C 8G)!alternate8 |",
  "4C!uppermordent 4D!invertedturn 4E!turn!sharp!lowflat 4F!trill!flat |",
  "8C!spiccato 8C!softaccent 8C!stress 8C!unstress 8C!scoop 8C!plop 8C!doit 8C!falloff | 1C!caesura |",
  '"_6/4" "_5/#" 2C "_V65/V" 4D "_" "_(b7)" 4E |',
  "||: 2C 2D | 2E 2C~ :|| 1F |",
  "1D5!trill (16C5!grace 16D5!grace) | 1E5 |",
  "2C (8C#~ 1C!grace) :||",
  "8C!pppp 8C!ffff 8C!sf 8C!fz 4C!rfz 4C!sfp |",
  "4C!courtesy 4C 2{D,F!courtesy} |",
  "{ tempo = 72 hidden }\n1C | 1C | 1C | 2C { tempo = 60 hidden } 2C | 1C | 1C | 1C |",
  "# Air { translator = A. Nonymous }\n1C |",
  "# Air { arranger = A. Nonymous }\n1C |",
];

test.each(SAMPLES)("%j comes back from JSON", (text) => {
  const json = toJson(readScore(text).score, []);
  const plain = (value) => JSON.stringify(value, (name, field) => (name === "line" || name === "column" ? 0 : field));
  expect(plain(toJson(fromJson(json).score, []))).toBe(plain(json));
});

const throughXml = async (score) =>
  (await importFile("musicxml", new TextEncoder().encode(writeMusicXml(score).text))).text;
/** MusicXML is given each tempo, and empty bars are merged by another rule. */
const music = (text) =>
  text
    .replace(/,? ?(?:tempo|hide_rests) = \w+(?: hidden)?/g, "")
    .replace(/ ?\{ +\}\s?/g, "")
    .replace(/\s+/g, "");

test.each(SAMPLES.filter((text) => !text.includes("C#~")))("%j comes back from MusicXML", async (text) => {
  const { score, diagnostics } = readScore(text);
  expect(diagnostics).toEqual([]);
  expect(music(await throughXml(score))).toBe(music(writeNft(score)));
});

test("a tie into the second ending is heard after an import, on any staff", async () => {
  const text = "# Piano\n##\n||: 1C5 | [1.] 1D5 :|| [2.] 1E5 ||\n##\n2C 2G~ | 2G 2C~ :|| 2G!tied 2E |";
  const heard = (source) => showNotes(performText(source).notes.filter(({ staff }) => staff === 1));
  expect(heard(text)).toBe("0@C3:2 2@G3:4 6@C3:4 10@G3:4 14@E3:2");
  expect(heard(await throughXml(readScore(text).score))).toBe(heard(text));
});

test.each([
  ["||: 2C 2G~ | [1.] 2G 2E :|| [2.] 2G 2C5 ||", "C4 G4 E4 C4 G4 C5"],
  ["4C!cue 4D!hidden 4E!small 4{F,A!cue}", "D4 E4 F4"],
  ["(4C 4E)!alternate8", "C4 E4 C4 E4"],
  ["2C!uppermordent 2D!invertedturn", "C4 D4 C4 C4 D4 E4 D4"],
  ["2G!mordent!sharp 2A!turn!flat!lowsharp", "G4 F#4 G4 Bb4 A4 Ab4 A4"],
  ["{ transpose = 2 }\n2E!uppermordent!natural", "F#4 G4 F#4"],
  ["2C!scoop 2C!falloff", "Bb3 B3 C4 C4 B3 Bb3 A3"],
])("%j plays %s", (text, pitches) => {
  expect(
    performText(text)
      .notes.map(({ pitch }) => noteName(pitch))
      .join(" "),
  ).toBe(pitches);
});

test("a trill goes to the note that its bar has altered", () => {
  const { notes } = performText("{ key = Am } 4F#5 4G#5 2F#5!trill |");
  expect(new Set(notes.map(({ pitch }) => noteName(pitch)))).toEqual(new Set(["F#5", "Ab5"]));
});

test.each(["4C!up 2.D", "4C!sharp 2.D", "(4C 2.D)!duplet", "4C!alternate 2.D", "4C!slurout 2.D", "4C!slurin 2.D"])(
  "%s has a mark that can do nothing",
  (text) => {
    expect(readScore(text).diagnostics.map(({ code, column }) => [code, column])).toEqual([
      ["unused-mark", text.indexOf("4") + 1],
    ]);
  },
);
