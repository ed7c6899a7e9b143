import { expect, test } from "vitest";
import { Engraver } from "../../../shared/engrave/engraver.ts";
import type { Page } from "../../../shared/engrave/pages.ts";
import type { Bar, Score } from "../../../shared/score/model.ts";
import { ScoreReader } from "../../../shared/score/reader.ts";
import { pictureOf, systemsOf, metrics } from "./support/pages.ts";
import { RandomScores } from "./support/random-score.ts";

function edited(score: Score, random: RandomScores): Score {
  const at = random.below(score.bars.length);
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
    () => replace({ ...bar, staves: bar.staves.with(0, random.staffBar(bar.length, bar.staves[0]!.setting)) }),
    () => replace(bar, score.bars[random.below(score.bars.length)]!),
    () => replace(),
    () => replace(empty, empty, bar),
    () => replace({ ...bar, repeatTimes: bar.repeatTimes ? undefined : 3, section: "Again" }),
    () => ({ ...score, options: { ...score.options, title: `Take ${at}`, scale: at % 2 ? 1 : 0.8 } }),
  ];
  return edits[random.below(edits.length)]!();
}

test.each([1, 2, 3, 4])("after random edits of score %i, the pages are those of a fresh start", (seed) => {
  const random = new RandomScores(seed);
  const engraver = new Engraver(metrics);
  let score = random.score(12);
  for (let edit = 0; edit < 10; edit++) {
    expect(pictureOf(engraver.engrave(score)) === pictureOf(new Engraver(metrics).engrave(score))).toBe(true);
    score = edited(score, random);
  }
});

/** Bars of uneven widths, with rests, sections, text and breaks among them. */
function longText(random: RandomScores, lines: number) {
  const pick = (list: string[]) => list[random.below(list.length)]!;
  const beat = () => pick(["4C", "4F#", "8D 8A5", "16E 16F 16G 16Bb", "4r", "4A3", "8G 16A 16B"]);
  const bar = () => (random.below(4) === 0 ? "1r |" : `${beat()} ${beat()} ${beat()} ${beat()} |`);
  return `# Study\n${Array.from({ length: lines }, () => `${bar()} ${bar()} ${bar()} ${bar()}\n`).join("")}`;
}

const placesOf = (pages: readonly Page[]) => JSON.stringify(pages.map((page) => [page.height, page.blocks]));

test.each([
  [1, {}, false],
  [2, {}, true],
  [3, { width: 500 }, true],
  [4, { width: 1400 }, false],
])("after random edits of long score %i, lines and pages break as from a fresh start", (seed, view, hide_rests) => {
  const random = new RandomScores(seed);
  const engraver = new Engraver(metrics);
  const read = new ScoreReader().read(longText(random, 75)).score;
  const staves = read.staves.map((staff) => ({ ...staff, options: { ...staff.options, hide_rests } }));
  let score: Score = { ...read, staves, options: { ...read.options, hide_rests } };
  const words = { text: "Again, softly", style: "words", place: { line: 0, from: 0, to: 1 } } as const;
  const signs: Partial<Bar>[] = [
    { breakAfter: "page" },
    { breakAfter: "line" },
    { section: "Trio", textBefore: [{ ...words, inSection: true }] },
    { jumps: ["fine"] },
    { jumps: ["dc"] },
    { pickup: true },
    { repeatStart: true, repeatTimes: 3 },
  ];
  for (let edit = 0; edit < 120; edit++) {
    const { bars } = score;
    const at = [0, bars.length - 1][random.below(12)] ?? random.below(bars.length);
    const others = Array.from({ length: random.below(3) }, () => read.bars[random.below(read.bars.length)]!);
    const put = random.below(6) > 0 ? others : [{ ...bars[at]!, ...signs[random.below(signs.length)] }];
    score = { ...score, bars: bars.toSpliced(at, random.below(3), ...put) };
    const [pages, fresh] = [engraver, new Engraver(metrics)].map((one) => one.engrave(score, view));
    expect(placesOf(pages!) === placesOf(fresh!), `edit ${edit}`).toBe(true);
    if (edit % 40 === 39) expect(pictureOf(pages!) === pictureOf(fresh!), `edit ${edit}`).toBe(true);
  }
});

test("changing one note in a long score redoes only the lines, systems and pages near it", () => {
  const [reader, engraver] = [new ScoreReader(), new Engraver(metrics)];
  const [head, tail] = [
    longText(new RandomScores(1), 150),
    longText(new RandomScores(2), 150).replace("# Study\n", ""),
  ];
  const engrave = (note: string) => engraver.engrave(reader.read(`${head}${note} 4D 2E |\n${tail}`).score);
  const before = engrave("4F");
  const old = { ...engraver.work };
  const after = engrave("4G#");
  const { bars, lineEnds, systems, pages } = engraver.work;
  expect(old.lineEnds).toBeGreaterThan(1000);
  expect(bars - old.bars).toBeLessThanOrEqual(2);
  expect(lineEnds - old.lineEnds).toBeLessThan(old.lineEnds / 5);
  expect(systems - old.systems).toBeLessThanOrEqual(3);
  expect(pages - old.pages).toBeLessThanOrEqual(3);
  expect(after.filter((page, index) => page !== before[index])).toHaveLength(pages - old.pages);
});

const LINE = "4C 4D 4E 4F | 8G 8A 4B 2C5 | 4E 4D 2C | 1G |\n";

test("changing one note measures one bar and keeps every other system", () => {
  const [reader, engraver] = [new ScoreReader(), new Engraver(metrics)];
  const text = (note: string) => `# Study\n${LINE.repeat(50)}${note} 4D 2E |\n${LINE.repeat(50)}`;
  const before = systemsOf(engraver.engrave(reader.read(text("4C")).score));
  const { staffBars, bars } = engraver.work;
  const after = systemsOf(engraver.engrave(reader.read(text("4F")).score));
  expect(engraver.work.staffBars - staffBars).toBe(1);
  expect(engraver.work.bars - bars).toBe(1);
  expect(after.filter((one, index) => one.block !== before[index]!.block)).toHaveLength(1);
});

test("a system whose bar number alone has changed is not drawn again", () => {
  const [reader, engraver] = [new ScoreReader(), new Engraver(metrics)];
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

test.each([
  ["score", "paper = a5"],
  ["score", "scale = 1.2"],
  ["score", "font = petaluma"],
  ["score", "bar_numbers = all"],
  ["score", "staff_size = 3"],
  ["score", "hide_rests = false"],
  ["score", "chord_position = below"],
  ["score", "capo = 2"],
  ["score", 'copyright = "Free"'],
  ["chart", "paper = a5"],
  ["chart", "font = petaluma"],
  ["chart", "tuning = ukulele"],
  ["chart", 'copyright = "Free"'],
])("a %s is laid out anew for %s", (layout, option) => {
  const [reader, engraver] = [new ScoreReader(), new Engraver(metrics)];
  const read = (more: string) => reader.read(`# Song { layout = ${layout}${more} }\n"C" 1C | R*3 | 1D\none two`).score;
  const before = pictureOf(engraver.engrave(read("")));
  const score = read(`, ${option}`);
  const after = pictureOf(engraver.engrave(score));
  expect([after === before, after === pictureOf(new Engraver(metrics).engrave(score))]).toEqual([false, true]);
});
