// Ways of typing a key, a tuning, a chord or a title that have a likely wrong reading.
import { expect, test } from "vitest";
import { diagramsOf } from "../../../../shared/engrave/chart/diagrams.ts";
import { titleWords } from "../../../../shared/engrave/chart/header.ts";
import { readChordQuality } from "../../../../shared/music/chords/chord-quality.ts";
import { readScore } from "../../../../shared/score/index.ts";
import { finish } from "../../../../shared/util/steps.ts";

const WORDS = "Down the road we wander home";
const scoreOf = (text: string) => readScore(text).score;
const drawn = (text: string) => finish(diagramsOf(scoreOf(text), "chart")).map(({ chord }) => chord.name);
const stretches = (text: string, wanted: string) =>
  scoreOf(text)
    .sheet?.groups.flatMap(({ lines }) => lines.flat())
    .filter(({ kind }) => kind === wanted)
    .map((one) => `${one.text}@${one.column}`);

test.each([
  ["Em", 7, "Am C G D Am", "Key Em, Capo 7, Am shapes"],
  ["Em", 7, "Em C G D Em", "Key Bm, Capo 7, Em shapes"],
  ["Dm", 5, "Am F C G Am", "Key Dm, Capo 5, Am shapes"],
  ["C", 5, "G C Em G", "Key C, Capo 5, G shapes"],
  ["C", 5, "C G Am Em C", "Key F, Capo 5, C shapes"],
  ["F#", 2, "C G Am C", "Key F♯, Capo 2"],
])("the key %s with capo %i over %s", (key, capo, chords, facts) => {
  const score = scoreOf(`Key: ${key}\nCapo ${capo}\n\n${chords.replaceAll(" ", "    ")}\n${WORDS}`);
  expect(titleWords(score, 0, "chart")[3]?.replaceAll("  ·  ", ", ")).toBe(facts);
});

test.each([
  ["m(+maj7)", "m(maj7)"],
  ["m+maj7", "m(maj7)"],
  ["m(+7)", "m(maj7)"],
  ["(+add9)", "add9"],
  ["+maj7", "maj7#5"],
  ["7(+9)", "7#9"],
])("the quality %s is %s", (typed, meant) => expect(readChordQuality(typed)).toEqual(readChordQuality(meant) ?? []));

test.each([
  ["Tuning: Db / Drop B", []],
  ["Tuning: Nashville", []],
  ["Drop D, down a half step", []],
  ["Tuning: Eb", ["G5", "Am"]],
  ["Tuning: down 1/2 step", ["G5", "Am"]],
  ["Afinación: estándar", ["G5", "Am"]],
  ["Tuning: Drop D", ["G5", "Am"]],
  ["Works in open G or standard tuning.", ["G5", "Am"]],
])("under %j the diagrams are %j", (line, names) =>
  expect(drawn(`Wet Week\n\n${line}\n\nG5     Am\n${WORDS}`)).toEqual(names),
);

test("a sheet's own shape is drawn in a tuning that is not understood", () =>
  expect(drawn(`Tuning: Db / Drop B\n\nG5 555xxx\n\nG5     Am\n${WORDS}`)).toEqual(["G5"]));

test("a lone chord in square brackets is over its word", () =>
  expect(stretches(`G7     Am\n${WORDS}\n         [ D ]\n${WORDS}`, "chord")).toEqual(["G7@0", "Am@7", "D@9"]));

test("a counted letter is a chord, unless the sheet has lettered parts", () => {
  const stanza = `G7     Am\n${WORDS}`;
  expect(stretches(`[Intro]\n[E] x2\n\n[Verse]\n${stanza}`, "chord")).toEqual(["E@0", "G7@0", "Am@7"]);
  expect(stretches(`[A]\n${stanza}\n\n[A] x2`, "chord")).toEqual(["G7@0", "Am@7"]);
  expect(stretches(`[A] x2\n${stanza}`, "chord")).toEqual(["G7@0", "Am@7"]);
});

test("chords in square brackets over words start at their brackets", () =>
  expect(stretches(`[Bm]     [G]\n${WORDS}`, "chord")).toEqual(["Bm@0", "G@9"]));

test.each([
  ["Anna Wit - Home By Early Light", "Home By Early Light"],
  ["Wet Week - By Anna Wit", "Wet Week"],
  ["Wet Week by Anna Wit", "Wet Week"],
])("the title in %j is %j", (line, title) =>
  expect(scoreOf(`${line}\n\nG7     Am\n${WORDS}`).options).toMatchObject({ title, artist: "Anna Wit" }),
);
