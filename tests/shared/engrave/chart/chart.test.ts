import fs from "node:fs";
import { expect, test } from "vitest";
import { shapeBook } from "../../../../scripts/build/shape-book.mjs";
import { chordShapeOf } from "../../../../shared/engrave/chart/chord-shapes.ts";
import { Engraver } from "../../../../shared/engrave/engraver.ts";
import type { TextOperation, Page } from "../../../../shared/engrave/pages.ts";
import { readChord } from "../../../../shared/music/chords/chord-name.ts";
import { pitchClass } from "../../../../shared/music/pitch/pitch.ts";
import { findShape } from "../../../../shared/music/instruments/find-shape.ts";
import { TUNINGS } from "../../../../shared/music/instruments/tuning.ts";
import { readScore, ScoreReader } from "../../../../shared/score/reader.ts";
import { findCollisions } from "../support/collisions.ts";
import { engrave, inkOf, pictureOf, systemsOf, metrics, wordsOf } from "../support/pages.ts";
import { RandomScores } from "../support/random-score.ts";
import { SONG_FILES } from "../../../support/examples.ts";

const chart = (text: string, width?: number) => engrave(text, { layout: "chart", width });
const chord = (name: string) => readChord(name, { naming: "english", plusIsMajor: false })!;
const letters = (ink: readonly { role: string }[], role: string) =>
  ink.filter((one) => one.role === role) as TextOperation[];

/** Each column is checked as a page of its own. */
const collisions = (pages: readonly Page[]) =>
  findCollisions(
    pages.flatMap((page) =>
      [false, true].map((right) => ({ ...page, blocks: page.blocks.filter(({ x }) => x > page.width / 3 === right) })),
    ),
  );

/** Each chord, with the letters that start exactly under it. */
function pairsOf(pages: readonly Page[]) {
  return systemsOf(pages).flatMap(({ block }) => {
    const { operations } = block.draw();
    return letters(operations, "chord").map(({ text, x }) => {
      const under = letters(operations, "lyric").flatMap((run) =>
        [...run.text].flatMap((_, at) =>
          Math.abs(run.x + metrics.measure(run.text.slice(0, at), run.font, run.size).width - x) < 0.4
            ? run.text.slice(at, at + 3)
            : [],
        ),
      );
      return `${text}:${under.join()}`;
    });
  });
}

const rowsOf = (pages: readonly Page[]) =>
  systemsOf(pages).map(({ block }) =>
    letters(block.draw().operations, "lyric")
      .map(({ text }) => text)
      .join(" "),
  );

const SONG = `    G         C       D
The willow is bending low
        Em       G
And the river is wide
`;

test("chords stand over their letters, and upbeat words on their own line", () => {
  const pages = chart(SONG);
  expect(rowsOf(pages)).toEqual(["The willow is bending low", "And the river is wide"]);
  expect(pairsOf(chart("[G]willow is be[C]nding [D]low"))).toEqual(["G:wil", "C:ndi", "D:low"]);
  expect(pairsOf(pages).slice(-2)).toEqual(["Em:riv", "G:wid"]);
});

test("several chords over one word keep their letters", () => {
  expect(pairsOf(chart("G    C    D\nWonderfullest morning"))).toEqual(["G:Won", "C:rfu", "D:est"]);
});

test("a word stays whole under close chords: its letters move a little apart, and then the chords do", () => {
  expect(wordsOf(chart("[G]wonder[C]ful"), "lyric")).toEqual(["wonderful"]);
  for (const text of ["Am7 Dm G\nMoonrise", "[Bbmaj7]il[C]lumine"]) {
    const ink = letters(inkOf(chart(text), "lyric"), "lyric");
    const gaps = ink
      .slice(1)
      .map(({ x }, at) => x - ink[at]!.x - metrics.measure(ink[at]!.text, "academico", 11).width);
    expect(Math.max(...gaps) - Math.min(...gaps)).toBeLessThan(0.01);
    expect(Math.max(...gaps)).toBeLessThan(3.6);
    expect([wordsOf(chart(text), "hyphen"), collisions(chart(text))]).toEqual([[], []]);
  }
  expect(pairsOf(chart("Am7 Dm G\nMoonrise"))).toEqual(["Am:M", "7:", "Dm:r", "G:"]);
});

test.each([200, 300, 450])("a line wraps at %i points without a chord losing its place", (width) => {
  const pages = chart("[G]one and a [C]two and a be[D]tween and a ".repeat(5), width);
  expect(pages).toHaveLength(1);
  expect(systemsOf(pages).length).toBeGreaterThan(2);
  expect(pairsOf(pages)).toEqual(Array(5).fill(["G:one", "C:two", "D:twe"]).flat());
  expect(collisions(pages)).toEqual([]);
});

test("two columns are used only to save a page, and sections stay whole", () => {
  const song = (verses: number) =>
    Array.from({ length: verses }, (_, n) => `[Verse ${n + 1}]\n${SONG}${SONG}`).join("\n");
  const lefts = (pages: readonly Page[]) => systemsOf(pages).map(({ x }) => x);
  expect(new Set(lefts(chart(song(3)))).size).toBe(1);
  const pages = chart(song(7));
  expect(pages).toHaveLength(1);
  expect(new Set(lefts(pages)).size).toBe(2);
  expect(lefts(pages).filter((x) => x > 200).length % 4).toBe(0);
  expect(collisions(pages)).toEqual([]);
  expect(new Set(lefts(chart(song(7), 900))).size).toBe(1);
});

test("a score with no typed lines shows shared bars, repeats, remarks, tab and the title's facts", () => {
  const tab = "e|--0--12--|\nB|---------|\nG|---------|\nD|---------|\nA|---------|\nE|--3------|";
  const { score } = readScore(`# Song { key = G, capo = 2, tempo = 90 }\n| C / / G | Am | x3\nC G (softly)\n\n${tab}`);
  const pages = new Engraver(metrics).engrave({ ...score, sheet: undefined }, { layout: "chart" });
  expect(wordsOf(pages, "fret").sort()).toEqual(["0", "12", "3"]);
  expect(wordsOf(pages, "beat")).toEqual(["/", "/"]);
  expect(wordsOf(pages, "repeat-count")).toEqual(["3x"]);
  expect(wordsOf(pages, "remark").join()).toContain("softly");
  expect(wordsOf(pages, "credit").join("")).toMatch(/Key A.*Capo 2.*G shapes.*Tempo 90/);
});

test("a melody becomes its words, verse after verse", () => {
  const pages = chart('"C" 4C 4D "G" 2E |\nMor-ning light\nEve-ning star\n\n"F" 4F 4E 2C |\nri-ses now\nfa-ding out');
  expect(rowsOf(pages)).toEqual(["Morning light", "rises now", "Evening star", "fading out"]);
  expect(wordsOf(pages, "verse-number")).toEqual(["1.", "2."]);
});

test("bare notes do not vanish", () => {
  expect(inkOf(chart(`${SONG}\n4C4 4D4 2E4 |`), "notehead")).toHaveLength(3);
  expect(inkOf(chart("4C 4D 2E |"), "notehead")).toHaveLength(3);
});

test("rows know their bars, notes and places", () => {
  const rows = systemsOf(chart(SONG));
  expect(rows.map(({ firstBar, barCount }) => [firstBar, barCount])).toEqual([
    [0, 3],
    [3, 2],
  ]);
  const { notes, operations } = rows[1]!.block.draw();
  expect(notes.map(({ note, bar }) => `${note.chord?.name} ${bar}`)).toEqual(["Em 0", "G 1"]);
  expect(new Set(letters(operations, "lyric").map(({ place }) => place!.line)).size).toBe(1);
  expect(operations.every(({ place }) => place)).toBe(true);
});

test("the file's shapes come first, then those of the instrument", () => {
  const shape = (text: string, name: string) => chordShapeOf(readScore(text).score, chord(name))?.join(" ");
  expect(shape("G 320033\n\nG C", "Gmaj")).toBe("3 2 0 0 3 3");
  expect(shape("G C", "C")).toBe("-1 3 2 0 1 0");
  expect(shape("G C", "Bm")).toBe("-1 2 4 4 3 2");
  expect(shape("G C", "A#m")).toBe(shape("G C", "Bbmin"));
  expect(shape("# Ukulele\nG C", "C")).toBe("0 0 0 3");
  expect(shape("{ tuning = ukulele }\nG C", "Am")).toBe("2 0 0 0");
  expect(wordsOf(chart("D xx0232\n\nG D Am G"), "chord").slice(0, 4)).toEqual(["D", "G", "Am", "G"]);
});

test.each(["standard", "ukulele", "drop d", "open g"] as const)("shapes in %s tuning play their chords", (name) => {
  const strings = TUNINGS[name].toReversed();
  for (const root of "C Db D Eb E F F# G Ab A Bb B".split(" "))
    for (const quality of ["", "m", "7", "m7", "maj7", "sus4", "dim", "5", "/G"]) {
      const wanted = chord(root + quality);
      const notes = findShape(wanted, TUNINGS[name])!.flatMap((fret, at) =>
        fret < 0 ? [] : (strings[at]! + fret) % 12,
      );
      const tones = wanted.tones.map(pitchClass);
      expect([...tones, wanted.bass && pitchClass(wanted.bass)]).toEqual(expect.arrayContaining(notes));
      expect(notes).toEqual(expect.arrayContaining(tones.length > 3 ? tones.toSpliced(2, 1) : tones));
    }
});

test("the book of shapes is that of the installed chords-db", () => {
  expect(fs.readFileSync("shared/music/instruments/shape-book.ts", "utf8")).toBe(shapeBook());
});

test.each(SONG_FILES)("nothing collides in %s as a chart", (name) => {
  const pages = chart(fs.readFileSync(`assets/examples/${name}`, "utf8"));
  expect(systemsOf(pages).length).toBeGreaterThan(0);
  expect(collisions(pages)).toEqual([]);
});

test.each(Array.from({ length: 20 }, (_, seed) => seed))("nothing collides in random chart %i", (seed) => {
  const width = seed % 4 === 0 ? 200 + seed * 20 : undefined;
  const pages = new Engraver(metrics).engrave(new RandomScores(seed).score(10), { layout: "chart", width });
  expect(systemsOf(pages).length).toBeGreaterThan(0);
  expect(collisions(pages)).toEqual([]);
});

test("an edit keeps the blocks of other lines", () => {
  const [reader, engraver] = [new ScoreReader(), new Engraver(metrics)];
  const blocks = (word: string) =>
    systemsOf(engraver.engrave(reader.read(`${SONG}G     C\nSweet ${word}\n${SONG}`).score, { layout: "chart" }));
  const before = blocks("rain");
  expect(blocks("snow").filter(({ block }, index) => block !== before[index]!.block)).toHaveLength(1);
});

test.each(["chord-sheet", "folk-tune"])("after random edits of %s, the chart is that of a fresh start", (name) => {
  const [reader, engraver, random] = [new ScoreReader(), new Engraver(metrics), new RandomScores(7)];
  const lines = fs.readFileSync(`assets/examples/${name}.nft`, "utf8").split("\n");
  for (let edit = 0; edit < 25; edit++) {
    const { score } = reader.read(lines.join("\n"));
    const [kept, fresh] = [engraver, new Engraver(metrics)].map((one) =>
      pictureOf(one.engrave(score, { layout: "chart" })),
    );
    expect(kept === fresh).toBe(true);
    lines.splice(random.below(lines.length), random.below(2), lines[random.below(lines.length)]!);
  }
});

test("a chart with notes and no key names C only if its chords start or end there", () => {
  const facts = (chords: string, options = "") =>
    wordsOf(engrave(`# Song { layout = chart${options} }\n${chords}\n2G 2B |\nhere we`), "credit");
  expect([facts("Em G"), facts("G7 C"), facts("Em D", ", key = G")]).toEqual([[], ["Key C"], ["Key G"]]);
});
