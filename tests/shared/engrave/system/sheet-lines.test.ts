import { expect, test } from "vitest";
import { Engraver } from "../../../../shared/engrave/index.ts";
import { readScore, ScoreReader } from "../../../../shared/score/index.ts";
import { findCollisions } from "../support/collisions.ts";
import { engrave, inkOf, metrics, systemsOf, wordsOf } from "../support/pages.ts";

const linesOf = (text: string) =>
  systemsOf(engrave(text)).map(({ block }) =>
    block
      .draw()
      .operations.flatMap((one) => (one.role === "lyric" && one.kind === "text" ? one.text : []))
      .join(" | "),
  );

test("each line of a sheet starts a system, with the words that lead in to it", () => {
  const text = "Am    G\nRain comes\n   C    G\nIt goes on\n[Chorus]\n    Am\nAnd on";
  expect(linesOf(text)).toEqual(["Rain | comes", "It goes | on", "And on"]);
  expect(findCollisions(engrave(text))).toEqual([]);
});

test("words that lead in stand before their chord", () => {
  const pages = engrave("         Am\nAnd then on");
  const [words, chord] = [inkOf(pages, "lyric")[0]!.box, inkOf(pages, "notehead")[0]!.box];
  expect((chord.left - words.left) / (words.right - words.left)).toBeCloseTo(0.77, 1);
});

test("lone chords with no words share a system", () => {
  expect(systemsOf(engrave("Em\nC\nG\nBm"))).toHaveLength(1);
});

test("words that lead in wait through a held chord, also after an edit", () => {
  const sheet = (lead: string) => `| Am | % | % |\n  Rain\n    C\n${lead} on`;
  expect(linesOf(sheet("And"))).toEqual(["Rain", "And on"]);
  const [reader, engraver] = [new ScoreReader(), new Engraver(metrics)];
  engraver.engrave(reader.read(sheet("And")).score);
  const edited = engraver.engrave(reader.read(sheet("But")).score);
  expect(wordsOf(edited, "lyric")).toEqual(["Rain", "But on"]);
});

test("a word under several chords starts under the first", () => {
  const { bars } = readScore("G   D  Em    C\nHallelujah my friend").score;
  expect(bars.map(({ staves }) => staves[0]?.voices[0]?.[0]?.lyrics?.[0])).toMatchObject([
    { text: "Hallelujah", place: { from: 0, to: 10 } },
    { text: "", chordBack: 6 },
    { text: "my", chordBack: 3, place: { from: 11, to: 13 } },
    { text: "friend" },
  ]);
});
