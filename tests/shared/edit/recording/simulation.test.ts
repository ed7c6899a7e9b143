// docs/guide/play-along.md quotes this test. Other seeds can be given: NIFTY_SEEDS=1000-1020, and another error: NIFTY_ERROR=60.
import { expect, test } from "vitest";
import { applyEdits } from "../../../../shared/edit/edits.ts";
import { planRecording } from "../../../../shared/edit/recording/recording-plan.ts";
import { writeRecording } from "../../../../shared/edit/recording/write-recording.ts";
import { toNumber } from "../../../../shared/music/fraction.ts";
import { readScore } from "../../../../shared/score/reader.ts";
import { range } from "../../../../shared/util/lists.ts";
import { normal, seeded, SEEDS } from "../hand.ts";

/** Rhythms of one or two beats in twelfths of a quarter, the common ones twice. A rest is negative. */
// prettier-ignore
const FIGURES = [[12], [12], [12], [6, 6], [6, 6], [24], [18, 6], [6, 12, 6], [-12], [-6, 6], [9, 3], [6, 3, 3], [4, 4, 4]];
const JIG_FIGURES = [[18], [12, 6], [12, 6], [6, 6, 6], [6, 6, 6], [36], [-18], [9, 3, 6]];
const SCALE = [60, 62, 64, 65, 67, 69, 71, 72, 74, 76];
const [ERROR, DRIFT] = [Number(process.env.NIFTY_ERROR ?? 25), 0.03];

/** Each note of a text as its pitch, start and length, with ties joined. */
function notesOf(text: string): Set<string> {
  const notes: [pitch: number, start: number, length: number][] = [];
  readScore(text).score.bars.forEach(({ staves, meter }, bar) => {
    for (const { heads, start, length } of staves[0]!.voices.flat())
      for (const { midi, tiedFrom } of heads) {
        if (tiedFrom) notes.findLast(([pitch]) => pitch === midi)![2] += 48 * toNumber(length);
        else notes.push([midi, 48 * (bar * toNumber(meter.length) + toNumber(start)), 48 * toNumber(length)]);
      }
  });
  return new Set(notes.map((note) => note.map(Math.round).join()));
}

/** Makes up a tune, plays it, and gives for each note whether it has its true pitch, start and length. */
function playTune(random: () => number, error: number): boolean[] {
  const pick = <T>(list: readonly T[]) => list[Math.floor(random() * list.length)]!;
  const [sig, perMinute] = [pick(["4/4", "4/4", "3/4", "6/8"]), 70 + Math.floor(50 * random())];
  const figures = range(0, 4).map(() => pick(sig === "6/8" ? JIG_FIGURES : FIGURES));
  const rhythm = range(0, 32).flatMap(() => pick([...figures, sig === "6/8" ? [18] : [12]]));
  const [twelfth, late, phase] = [5000 / perMinute, 60 * random(), 2 * Math.PI * random()];
  // The hand runs up to 3% fast or slow, and the click pulls it back within eight beats.
  const timeOf = (at: number) =>
    twelfth * (at + ((DRIFT * 96) / (2 * Math.PI)) * Math.sin(phase + (2 * Math.PI * at) / 96)) + late;
  let at = 0;
  const notes = rhythm.flatMap((length) => {
    at += Math.abs(length);
    return length > 0 ? { pitch: pick(SCALE), start: at - length, length } : [];
  });
  const ons = notes.map(({ start }) => timeOf(start) + error * normal(random));
  const keys = notes.map(({ pitch, start, length }, index) => {
    const off = timeOf(start + length * (0.8 + 0.2 * random())) + error * normal(random);
    return { pitch, on: ons[index]!, off: Math.max(ons[index]! + 40, off) };
  });
  const [text, end] = [`{ sig = ${sig}, tempo = ${perMinute} }\n`, { line: 2, column: 0 }];
  const reading = readScore(text);
  const plan = planRecording(text, reading, { start: end, end }, false)!;
  const written = notesOf(applyEdits(text, writeRecording(text, reading, plan, keys, 1)?.edits ?? []));
  return notes.map(({ pitch, start, length }) => written.has([pitch, start, length].join()));
}

test("an unsteady hand gives 95% of notes their true place and length", { timeout: 300_000 }, () => {
  const all = SEEDS.flatMap((seed) => range(0, 30).flatMap((tune) => playTune(seeded(100 * seed + tune), ERROR)));
  const share = all.filter(Boolean).length / all.length;
  console.info(`${ERROR} ms: ${(100 * share).toFixed(2)}% of ${all.length} notes`);
  expect(share).toBeGreaterThanOrEqual(0.95);
});
