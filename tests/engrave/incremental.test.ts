import { expect, test } from "vitest";
import { Engraver } from "../../shared/engrave/engrave.ts";
import type { Bar, Score } from "../../shared/score/model.ts";
import { ScoreReader } from "../../shared/score/reader.ts";
import { pictureOf, systemsOf, typecase } from "./pages.ts";
import { Composer } from "./random-score.ts";

function edited(score: Score, composer: Composer): Score {
  const at = composer.below(score.bars.length);
  const bar = score.bars[at]!;
  const replace = (...bars: Bar[]) => ({ ...score, bars: score.bars.toSpliced(at, 1, ...bars) });
  const rest = {
    kind: "rest",
    start: { n: 0, d: 1 },
    length: bar.length,
    heads: [],
    place: { line: 0, from: 0, to: 1 },
  } as const;
  const empty = {
    meter: bar.meter,
    length: bar.length,
    staves: bar.staves.map((staff) => ({ ...staff, voices: [[rest]], changes: [], symbols: [], remarks: [] })),
  };
  const edits = [
    () => replace({ ...bar, staves: bar.staves.with(0, composer.staffBar(bar.length, bar.staves[0]!.setting)) }),
    () => replace(bar, score.bars[composer.below(score.bars.length)]!),
    () => replace(),
    () => replace(empty, empty, bar),
    () => replace({ ...bar, repeatTimes: bar.repeatTimes ? undefined : 3, section: "Again" }),
    () => ({ ...score, options: { ...score.options, title: `Take ${at}`, scale: at % 2 ? 1 : 0.8 } }),
  ];
  return edits[composer.below(edits.length)]!();
}

test.each([1, 2, 3, 4])("after random edits of score %i, the pages are those of a fresh start", (seed) => {
  const composer = new Composer(seed);
  const engraver = new Engraver(typecase);
  let score = composer.score(12);
  for (let edit = 0; edit < 10; edit++) {
    expect(pictureOf(engraver.engrave(score)) === pictureOf(new Engraver(typecase).engrave(score))).toBe(true);
    score = edited(score, composer);
  }
});

const LINE = "4C 4D 4E 4F | 8G 8A 4B 2C5 | 4E 4D 2C | 1G |\n";

test("changing one note measures one bar and keeps every other system", () => {
  const [reader, engraver] = [new ScoreReader(), new Engraver(typecase)];
  const text = (note: string) => `# Study\n${LINE.repeat(50)}${note} 4D 2E |\n${LINE.repeat(50)}`;
  const before = systemsOf(engraver.engrave(reader.read(text("4C")).score));
  const { staffBars, bars } = engraver.measured;
  const after = systemsOf(engraver.engrave(reader.read(text("4F")).score));
  expect(engraver.measured.staffBars - staffBars).toBe(1);
  expect(engraver.measured.bars - bars).toBe(1);
  expect(after.filter((one, index) => one.block !== before[index]!.block)).toHaveLength(1);
});

test("a system whose bar number alone has changed is not drawn again", () => {
  const [reader, engraver] = [new ScoreReader(), new Engraver(typecase)];
  const lastOf = (text: string) =>
    systemsOf(engraver.engrave(reader.read(text).score))
      .at(-1)!
      .block.draw();
  const before = lastOf(`1C |\n1D | !break\n${LINE}`);
  const after = lastOf(`1C | 1E |\n1D | !break\n${LINE}`);
  expect(after.operations[0]).toBe(before.operations[0]);
  expect([before, after].map(({ operations }) => operations.find(({ role }) => role === "bar-number"))).toMatchObject([
    { text: "3" },
    { text: "4" },
  ]);
});
