import { expect, test } from "vitest";
import { fromJson } from "../../../../shared/formats/json/read.ts";
import { toJson } from "../../../../shared/formats/json/write.ts";
import { readEmphasis } from "../../../../shared/util/emphasis.ts";
import { performText, scoreOf, showNotes } from "../../../support/midi.ts";
import { imported, xmlOf } from "../../../support/musicxml.ts";
import { engrave, inkOf, systemsOf } from "../support/pages.ts";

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

const RHYTHM = "| C7 | (4.F7 8F7 4R 8R 8Bb7~)!hit | (2Bb7 4Bb7~ 4Bb7)!hit |";
const countsOf = (text) => ["slash", "notehead", "tie"].map((role) => inkOf(engrave(text), role).length);

test.each(["# Guitar", "# Piano", "# Rhythm { role = lead }", ""])(
  "%j with hits is slashes, with their ties",
  (heading) => {
    expect(countsOf(`${heading}\n${RHYTHM}`)).toEqual([10, 0, 2]);
  },
);

test("slashes changes the print of chords, and not their sound", () => {
  const [notes, slashes] = ["false", "true"].map((value) => `# Guitar { slashes = ${value} }\n${RHYTHM}`);
  expect(countsOf(notes)[0]).toBe(0);
  expect(countsOf("# Guitar { slashes = true }\n| C7 | F7 |")).toEqual([8, 0, 0]);
  expect(showNotes(performText(slashes).notes)).toBe(showNotes(performText(notes).notes));
  expect(new Set(performText(slashes).notes.map(({ tick }) => tick)).size).toBe(5);
});

test("a slash stands for the note that is played, for clicks and the playhead", () => {
  const { notes } = systemsOf(engrave(`# Guitar\n${RHYTHM}`))[0].block.draw();
  expect(notes[0].note).toMatchObject({ kind: "note", chord: { name: "C7" } });
});

test("a band does not strike a tied hit again", () => {
  const { notes } = performText(
    "# Tune { style = swing }\n# Rhythm { role = lead }\n| (2C7 4R 4F7~)!hit | (2F7 2R)!hit |",
  );
  expect(new Set(notes.map(({ tick }) => tick)).size).toBe(2);
});

test("a rhythm part comes back from JSON", () => {
  const text = `# Tune\n# Flute\n1C5*3 |\n# Guitar\n${RHYTHM}`;
  expect(fromJson(toJson(scoreOf(text), [])).score.staves[1].options.slashes).toBe(true);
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
