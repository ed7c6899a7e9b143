import { expect, test } from "vitest";
import { Engraver } from "../../../../shared/engrave/engraver.ts";
import { fromJson } from "../../../../shared/formats/json/read.ts";
import { toJson } from "../../../../shared/formats/json/write.ts";
import { readScore, ScoreReader } from "../../../../shared/score/reader.ts";
import { throughMusicXml } from "../../../support/musicxml.ts";
import { engrave, inkOf, metrics, pictureOf, systemsOf } from "../support/pages.ts";

const CHANGES = "{ staff_size = 3 }\n1B | { staff_size = 1 } 2B { staff_size = 5 } 2D5 | 1B |";
const sizesOf = ({ bars }) =>
  bars.map(({ staves: [bar] }) => [bar, ...bar.changes].map(({ setting }) => setting.lines ?? 5).join());

test("each note stands on the lines that hold at its place", () => {
  const pages = engrave(CHANGES);
  const linesUnder = ({ box }) =>
    inkOf(pages, "staff").filter((line) => line.box.left < box.left && line.box.right > box.right).length;
  expect(inkOf(pages, "notehead").map(linesUnder)).toEqual([3, 1, 5, 5]);
});

test("ledger lines and bar lines follow the size", () => {
  const pages = engrave("1F5 | { staff_size = 3 } 1F5 | 2F5 { staff_size = 5 } 2F5 |");
  expect(inkOf(pages, "ledger")).toHaveLength(2);
  const [first, second, last] = inkOf(pages, "barline").map(({ box }) => box.bottom - box.top);
  expect(last).toBeCloseTo(first);
  expect(second).toBeLessThan(first * 0.6);
});

test("a long rest ends where the size changes", () => {
  expect(inkOf(engrave("1C | R*2 | { staff_size = 1 } R*3 | 1B |"), "rest-count")).toHaveLength(2);
});

test("clicks and the playhead find each note at its head", () => {
  const pages = engrave(CHANGES);
  const { notes } = systemsOf(pages)[0].block.draw();
  expect(notes.map(({ bar }) => bar)).toEqual([0, 1, 1, 2]);
  inkOf(pages, "notehead").forEach(({ box }, index) => {
    for (const side of ["left", "top", "right", "bottom"]) expect(notes[index].box[side]).toBeCloseTo(box[side], 1);
  });
});

test("typing, changing and removing a change of size gives what a fresh start gives", () => {
  const [reader, engraver] = [new ScoreReader(), new Engraver(metrics)];
  const line = "4C 4D 4E 4F5 | 1G | R | R |\n".repeat(4);
  for (const change of ["", "{ staff_size = 1 }", "{ staff_size = 7 }", ""]) {
    const text = `# Study\n${line}2C ${change} 2D |\n${line}`;
    expect(pictureOf(engraver.engrave(reader.read(text).score)).replace(/"line":\d+/g, "")).toBe(
      pictureOf(engrave(text)).replace(/"line":\d+/g, ""),
    );
  }
});

test("the changes come back from JSON and from MusicXML", () => {
  const { score } = readScore(CHANGES);
  const json = toJson(score, []);
  expect(json.staves[0].settings.map(({ staff_size }) => staff_size)).toEqual([undefined, 1, 5]);
  for (const one of [score, fromJson(json).score, readScore(throughMusicXml(CHANGES)).score])
    expect(sizesOf(one)).toEqual(["3", "1,5", "5"]);
});
