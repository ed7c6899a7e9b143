import { readFileSync } from "node:fs";
import { describe, expect, test } from "vitest";
import { writeMidi } from "../../../../shared/formats/midi/write.ts";
import { DRUM_NAMES } from "../../../../shared/music/instruments/drums.ts";
import { performersOf, replacedPerformers, TICKS_PER_QUARTER } from "../../../../shared/perform/index.ts";
import { readScore } from "../../../../shared/score/index.ts";
import { bandOf, inBar, onsets } from "./support.ts";

const { crash, ride, snare, hihat, kick } = DRUM_NAMES;
const only = (notes, drum) => notes.filter(({ pitch }) => pitch === drum);
const classes = (notes) => [...new Set(notes.map(({ pitch }) => pitch % 12))].sort((a, b) => a - b);
const WHOLE_BAND = ["Band drums", "Band bass", "Band guitar", "Band keys"];

describe("who plays", () => {
  test("the band takes the place of held chords, and adds no staff", () => {
    const text = "{ style = pop }\nAm F C G7";
    const { score } = readScore(text);
    expect([bandOf(text).own, score.staves.length]).toEqual([[], 1]);
    expect(performersOf(score).names).toEqual(["Part 1", ...WHOLE_BAND]);
    expect(replacedPerformers(score, performersOf(score))).toEqual([0]);
  });

  test.each([
    ["# Bass", ["Band drums", "Band guitar", "Band keys"]],
    ["# Drums", ["Band bass", "Band guitar", "Band keys"]],
    ["# Piano { role = chords }", ["Band drums", "Band bass"]],
    ["# Piano\n1E5 | 1F5", WHOLE_BAND],
  ])("it leaves out the role of %j", (part, band) => {
    const { names } = bandOf(`# Song { style = pop }\n# Flute\nAm     F\n1C5 | 1A |\n${part}`);
    expect(names.slice(2)).toEqual(band);
  });

  test("a typed strum is kept in place of the band's chords", () => {
    const { own, guitar, keys, bass } = bandOf('{ style = pop, pattern = "D-D-D-DU" }\nAm F');
    expect([own.length > 0, bass.length > 0, guitar, keys]).toEqual([true, true, [], []]);
  });

  test("the style changes in mid-song, with its instruments", () => {
    const { own, drums, bass, performance } = bandOf(
      "Am F\n{ style = swing }\nAm F\n{ style = rock }\nAm F\n{ style = none }\nAm",
    );
    const bars = (notes) => [...new Set(notes.map(({ bar }) => bar.index))];
    expect([bars(own), bars(drums)]).toEqual([
      [0, 1, 6],
      [2, 3, 4, 5],
    ]);
    const programs = performance.controls.filter(
      ({ kind, channel }) => kind === "program" && channel === bass[0].channel,
    );
    expect(programs.map(({ value }) => value)).toEqual([32, 33]);
  });

  test("an odd style is a warning, and brings no band", () => {
    const { score, diagnostics } = readScore("# Song { style = very moody }\nG Em");
    expect([diagnostics.map(({ severity }) => severity), performersOf(score).band]).toEqual([["warning"], []]);
  });

  test("a MIDI file has a named track for each player", () => {
    const file = Buffer.from(writeMidi(readScore("{ style = pop }\n[Chorus]\nAm F").score)).toString("latin1");
    for (const name of WHOLE_BAND) expect(file).toContain(name);
  });

  test("the example sheet has a band", () => {
    const { drums, bass, guitar } = bandOf(readFileSync("assets/examples/chord-sheet.nft", "utf8"));
    expect(Math.min(drums.length, bass.length, guitar.length)).toBeGreaterThan(50);
  });
});

describe("what it plays", () => {
  test.each(["capo = 2", "transpose = 2", "capo = 2, use_capo = 5"])("the chords that sound under %s", (option) => {
    const { keys, bass } = bandOf(`{ style = pop, ${option} }\nAm Am`);
    expect([classes(keys), bass[0].pitch % 12]).toEqual([[2, 6, 11], 11]);
  });

  test("a symbol over a tune lasts until the next, and the band waits out the pickup", () => {
    const { bass, drums } = bandOf('{ style = rock }\n4G | "Am" 1A | 1E | "F" 1F |');
    expect([onsets(drums)[0], ...[1, 2, 3].map((bar) => inBar(bass, bar)[0].pitch % 12)]).toEqual([1, 9, 9, 5]);
  });

  test("a walking bass has four to the bar, and reaches each chord by step", () => {
    const { bass } = bandOf("{ style = swing }\nDm7 G7 Cmaj7 A7 Dm7 G7 Em7 A7 Dm7");
    expect(onsets(bass)).toEqual([...Array(33).keys()]);
    for (let note = 4; note < 33; note += 4)
      expect([1, 2]).toContain(Math.abs(bass[note].pitch - bass[note - 1].pitch));
  });

  test("voicings move little", () => {
    const { keys } = bandOf("{ style = ballad }\nC Am F G Em Am Dm G C");
    const tops = [...Array(9).keys()].map((bar) => Math.max(...inBar(keys, bar).map(({ pitch }) => pitch)));
    for (let bar = 1; bar < 9; bar++) expect(Math.abs(tops[bar] - tops[bar - 1])).toBeLessThanOrEqual(3);
  });

  test("the ride swings, and the tune with it", () => {
    const { drums, own } = bandOf('{ style = swing }\n"Dm7" 8D 8E 4F 2A | 1A | 1A |');
    expect(onsets(inBar(only(drums, ride), 0))).toEqual([0, 1, 1.67, 2, 3, 3.67]);
    expect(onsets(own).slice(0, 3)).toEqual([0, 0.67, 1]);
  });

  test("a fill leads to a section, which starts with a crash", () => {
    const { drums } = bandOf("{ style = rock }\n[Verse]\nAm F C G\n[Chorus]\nAm F C G");
    const lastBeat = (bar) => inBar(drums, bar).filter(({ tick }) => tick >= (4 * bar + 3) * TICKS_PER_QUARTER);
    expect(classes(lastBeat(2))).toEqual([snare % 12, hihat % 12]);
    expect([only(lastBeat(3), hihat), onsets(lastBeat(3)).length > 2]).toEqual([[], true]);
    expect(onsets(only(drums, crash))).toEqual([16, 28]);
  });

  test.each(["N.C.", "1R"])("%s is a stop", (stop) => {
    const { performance } = bandOf(`{ style = rock }\n| Am | ${stop} | Am | Em |`);
    const [from, to] = [4 * TICKS_PER_QUARTER, 8 * TICKS_PER_QUARTER];
    expect(performance.notes.filter(({ tick, end }) => end > from && tick < to)).toEqual([]);
  });

  test("short chords between rests are hits, and a marked one is struck once", () => {
    const { drums, bass, keys } = bandOf("{ style = pop }\n| 4Am 8R 8Em 2R | 1Dm!marcato | Am | Am | Em |");
    for (const notes of [drums, bass, keys]) expect(onsets(notes).filter((beat) => beat < 8)).toEqual([0, 1.5, 4]);
  });

  test("the band holds a fermata in the tune", () => {
    const { drums } = bandOf('{ style = pop }\n"Am" 2A 2C5!fermata | 1A | 1A | 1A |');
    expect(onsets(inBar(drums, 0))).toEqual([0, 0.5, 1, 1.5, 2]);
  });

  test("it ends together on the last chord, and holds it", () => {
    const { drums, bass, keys, performance } = bandOf("{ style = pop, play_times = 2 }\nAm F G7 C");
    const last = (notes) => notes.filter(({ bar }) => bar === performance.bars.at(-1));
    expect(last(drums).map(({ pitch }) => pitch)).toEqual([kick, crash]);
    expect([onsets(last(keys)), last(bass).map(({ end }) => end)]).toEqual([[28], [performance.end]]);
    expect(onsets(inBar(bass, 3)).length).toBeGreaterThan(2);
  });

  test("it follows the dynamics", () => {
    const { bass } = bandOf("{ style = pop }\n| Am!pp | Am!ff | Am |");
    expect(inBar(bass, 1)[0].velocity - bass[0].velocity).toBeGreaterThan(50);
  });
});
