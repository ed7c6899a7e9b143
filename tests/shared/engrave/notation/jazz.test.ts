import { expect, test } from "vitest";
import { Losses } from "../../../../shared/formats/losses.ts";
import { readMusicXml } from "../../../../shared/formats/musicxml/read.ts";
import { writeMusicXml } from "../../../../shared/formats/musicxml/write.ts";
import { neutralToNft } from "../../../../shared/formats/neutral/to-nft.ts";
import { readEmphasis } from "../../../../shared/util/emphasis.ts";
import { performText, scoreOf, showNotes } from "../../../support/midi.ts";

const xmlOf = (text) => writeMusicXml(scoreOf(text)).text;
const imported = (xml) => neutralToNft(readMusicXml(new TextEncoder().encode(xml), new Losses()), new Losses());
const HITS = "# Tune\n1C5 | 1C5 |\n# Rhythm { role = lead }\n| (4.F7 8F7 4R 4F7)!hit | (2F7 2G7)!hit |";

test("a hit names its chord only where that changes, also after MusicXML", () => {
  for (const text of [HITS, imported(xmlOf(HITS))]) {
    const bars = scoreOf(text).bars.map(({ staves }) => staves[1]);
    expect(bars.map(({ symbols }) => symbols.map(({ chord }) => chord.name).join())).toEqual(["F7", "G7"]);
    expect(bars[0].voices[0].map(({ kind }) => kind)).toEqual(["slash", "slash", "rest", "slash"]);
  }
});

test("a hit is struck once, whatever the pattern", () => {
  const { notes } = performText("# Guitar { pattern = strum }\n| (2Am 2Am)!hit |");
  expect(new Set(notes.map(({ tick }) => tick)).size).toBe(2);
});

test("bar-repeat signs come back from MusicXML, over several lines", () => {
  const text = `2C 2E | ${"% | ".repeat(12)}1G |`;
  const back = imported(xmlOf(text));
  expect(back.match(/%/g)).toHaveLength(12);
  expect(showNotes(performText(back).notes)).toBe(showNotes(performText(text).notes));
});

test("a bar-repeat sign over a rest plays the bar before", () => {
  const sign =
    '<attributes><measure-style><measure-repeat type="start">1</measure-repeat></measure-style></attributes>';
  expect(imported(xmlOf("2C 2E | R | R |").replace('<measure number="2">', `$&${sign}`))).toContain("2C 2E | % | % |");
});

test("stars round words are emphasis, and other stars are stars", () => {
  expect(readEmphasis("a **b** *c d*")).toEqual([
    { text: "a " },
    { text: "b", emphasis: "bold" },
    { text: " " },
    { text: "c d", emphasis: "italic" },
  ]);
  for (const text of ["2*3*4", "* a * b", "*** a ***"]) expect(readEmphasis(text)).toEqual([{ text }]);
});

test("emphasis comes back from MusicXML", () => {
  expect(imported(xmlOf('"play it with **air**, *soft*" 1C |'))).toContain('"play it with **air**, *soft*"');
});
