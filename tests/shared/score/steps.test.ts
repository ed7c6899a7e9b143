// A reading that pauses, is dropped or is overtaken gives what a fresh one would. LAW_RUNS and LAW_SEED try more.
import fc from "fast-check";
import { expect, test } from "vitest";
import { toJson } from "../../../shared/formats/json/write.ts";
import { BookReader, lineNumber, readScore, ScoreReader, type Reading } from "../../../shared/score/index.ts";
import { finish, type Steps } from "../../../shared/util/steps.ts";
import { applyEdit, edit, passageText } from "../../support/random-text.ts";

const RUNS = { seed: Number(process.env.LAW_SEED ?? 1), numRuns: Number(process.env.LAW_RUNS ?? 25) };
const SONG = Array.from({ length: 100 }, (_, at) => `G     C\n4G 4A 2B | 1C |\nrow the boat ${at}\n`).join("\n");

function seen({ score, diagnostics, lines }: Reading) {
  const sheet = JSON.stringify(score.sheet, (key, value) => (key === "place" ? lineNumber(score, value.line) : value));
  return JSON.stringify([toJson(score, diagnostics), lines.map(({ kind }) => kind), sheet]);
}

/** Takes some steps, and gives the result if that was all of them. */
function take<Result>(steps: Steps<Result>, count: number): Result | undefined {
  for (let left = count; left > 0; left--) {
    const step = steps.next();
    if (step.done) return step.value;
  }
  return undefined;
}

function stepsIn(steps: Steps<unknown>): number {
  return [...steps].length;
}

const song = fc.array(passageText, { minLength: 8, maxLength: 24 }).map((passages) => passages.join("\n"));
/** An edit, and how many steps its reading gets before the next. */
const turns = fc.array(fc.tuple(edit, fc.oneof(fc.nat(20), fc.nat(150), fc.constant(Infinity))), { minLength: 4 });

test("readings that are dropped anywhere leave the reader sound", () => {
  let dropped = 0;
  fc.assert(
    fc.property(song, turns, (text, turns) => {
      const reader = new ScoreReader();
      for (const [edit, count] of turns) {
        const reading = take(reader.readInSteps((text = applyEdit(text, edit))), count);
        if (reading) expect(seen(reading)).toBe(seen(readScore(text)));
        else dropped++;
      }
      expect(seen(reader.read(text))).toBe(seen(readScore(text)));
    }),
    RUNS,
  );
  expect(dropped).toBeGreaterThan(RUNS.numRuns);
}, 300_000);

test("a reading that others have overtaken still gives its own text", () => {
  fc.assert(
    fc.property(song, turns, (text, turns) => {
      const reader = new ScoreReader();
      const begun = turns.slice(0, 4).map(([edit, count]) => {
        const steps = reader.readInSteps((text = applyEdit(text, edit)));
        return { text, steps, early: take(steps, count) };
      });
      for (const { text, steps, early } of begun) expect(seen(early ?? finish(steps))).toBe(seen(readScore(text)));
    }),
    RUNS,
  );
}, 300_000);

test("a long song pauses at least once for each line of music", () => {
  expect(stepsIn(new ScoreReader().readInSteps(SONG))).toBeGreaterThan(3 * 100);
});

test("keys that interrupt a reading have no other line scanned twice", () => {
  const reader = new ScoreReader();
  const first = reader.readInSteps(SONG);
  take(first, 200);
  const [resumed, fresh] = [reader, new ScoreReader()].map((one) => stepsIn(one.readInSteps(`${SONG}a`)));
  // The first step scans no line.
  expect(fresh - resumed).toBe(199);
});

test("the bars that were there before many dropped readings are kept", () => {
  const reader = new ScoreReader();
  const [before] = reader.read(SONG).score.bars;
  for (const count of [5, 30, 60, 5]) take(reader.readInSteps(`${SONG}\nD\n1D |\nla ${count}`), count);
  expect(reader.read(`${SONG}\nD\n1D |`).score.bars[0]).toBe(before);
});

test("a piece that is asked for in the middle of its reading is read once", () => {
  const { source } = new BookReader().read(SONG).pieces[0];
  const steps = source.readInSteps();
  take(steps, 400);
  expect(source.isRead).toBe(false);
  const { reading } = source;
  expect(finish(steps)).toBe(reading);
  expect(source.reader.fullPasses).toEqual({ lines: 1, bars: 1 });
});
