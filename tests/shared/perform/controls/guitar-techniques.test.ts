import { expect, test } from "vitest";
import { Losses } from "../../../../shared/formats/losses.ts";
import { readMusicXml } from "../../../../shared/formats/musicxml/read.ts";
import { writeMusicXml } from "../../../../shared/formats/musicxml/write.ts";
import { neutralToNft } from "../../../../shared/formats/neutral/to-nft.ts";
import { performText, scoreOf, showNotes } from "../../../support/midi.ts";

const tab = (frets, over = "", under = "") => `${over}e|-${frets}---|\nB|--------------|\nG|--------------|${under}`;
const headsOf = (text) => scoreOf(text).bars.flatMap(({ staves }) => staves[0].voices[0].flatMap(({ heads }) => heads));

/** The pitches that each note starts, peaks and ends on. */
function heard(text) {
  const { notes, controls } = performText(text);
  return notes.map(({ channel, pitch, tick, end }) => {
    const bends = controls.filter(
      (one) => one.kind === "bend" && one.channel === channel && one.tick >= tick && one.tick < end,
    );
    const path = bends.map(({ value }) => Math.round(pitch + value / 4096));
    return path.length > 0 ? [path[0], Math.max(...path), path.at(-1)].join() : `${pitch}`;
  });
}

test.each([
  ["7b8", "71,72,72"],
  ["7b1/2", "71,72,72"],
  ["7b", "71,73,73"],
  ["7b(9)", "71,73,73"],
  ["7b10", "71,74,74"],
  ["7b11", "71,75,75"],
  ["7b10r7", "71,74,71"],
  ["7pb9", "73,73,73"],
  ["7pb8r7", "72,72,71"],
  ["9r7", "73,73,71"],
  ["<12>", "76"],
  ["<7>", "83"],
  ["<5>", "88"],
])("%s in tab sounds %s", (frets, pitches) => {
  expect(heard(tab(frets))).toEqual([pitches]);
});

test("one string of a stack bends alone, with the part's instrument", () => {
  const text = "# Guitar\n1{D!bend,G}";
  expect(heard(text).sort()).toEqual(["62,64,64", "67"]);
  const programs = performText(text).controls.filter(({ kind }) => kind === "program");
  expect(programs.map(({ value }) => value)).toEqual([programs[0].value, programs[0].value]);
});

test("signs round frets and rows round the tab become marks", () => {
  const text = tab("(7)-t9-5-5-5", "          PM-|\n", "\n              let ring-");
  expect(headsOf(text).map(({ marks }) => marks.join())).toEqual(["ghost", "tap", "palmmute", "palmmute", "letring"]);
  expect(scoreOf(text).textAfter).toEqual([]);
});

test("a typed harmonic finds its node", () => {
  expect(headsOf("# Guitar { tab = true }\n1B5!harmonic")).toMatchObject([{ string: 1, fret: 7, midi: 83 }]);
});

test("notes ring to the end of their run", () => {
  expect(showNotes(performText("(4C 4E 4G)!letring 4A").notes)).toBe("0@C4:3 1@E4:2 2@G4:1 3@A4:1");
});

const imported = (xml) => neutralToNft(readMusicXml(new TextEncoder().encode(xml), new Losses()), new Losses());

test("techniques come back from MusicXML", () => {
  const bars = [
    "4C!bend1 4D!bend3!release 4E!prebend 4{D!bend,G} |",
    "4C!harmonic 4D!ghost 4E!palmmute!letring 4F!tap |",
  ];
  const text = imported(writeMusicXml(scoreOf(bars.join(" "))).text);
  for (const bar of bars) expect(text).toContain(bar);
});

test("pitches under a percussion clef are the drums of their places", () => {
  const xml = writeMusicXml(scoreOf("4F 4C5 4G5!cross 4C5 |")).text;
  expect(imported(xml.replace("<sign>G</sign>", "<sign>percussion</sign>"))).toContain("4kick 4snare 4hihat 4snare");
});
