import { expect, test } from "vitest";
import { BookEngraver, Engraver, type Page, type ScreenView } from "../../../shared/engrave/index.ts";
import { BookReader, readBook, readScore, ScoreReader } from "../../../shared/score/index.ts";
import type { Steps } from "../../../shared/util/steps.ts";
import { metrics, pictureOf, systemsOf, wordsOf } from "./support/pages.ts";
import { RandomScores } from "./support/random-score.ts";

const BARS = ["4C 4D 4E 4F |", "(8G 8A 4B) 2C5 |", "1r |", "16E 16F 16G 16Bb 4r 2A3 |", "2F# 2G!f |"];
const pick = <Item>(random: RandomScores, items: readonly Item[]) => items[random.below(items.length)]!;
const notes = (random: RandomScores) => Array.from({ length: 4 }, () => pick(random, BARS)).join(" ");
const sung = (random: RandomScores) =>
  `${pick(random, ["C", "Am", "F"])}      G7\nover the hills ${"and far away ".repeat(random.below(8))}`;

function tune(bars: number) {
  const random = new RandomScores(1);
  return Array.from({ length: bars / 4 }, () => `${notes(random)}\n`).join("");
}

/** Takes steps until the work ends or `isEnough` says so, and counts them. */
function take(steps: Steps<unknown>, isEnough: (taken: number) => boolean) {
  let taken = 0;
  while (!isEnough(taken) && !steps.next().done) taken++;
  return taken;
}

const barsOn = (pages: readonly Page[]) => systemsOf(pages).reduce((sum, { barCount }) => sum + barCount, 0);

test.each<[string, typeof notes, string, ScreenView]>([
  ["score", notes, "", {}],
  ["score on a set number of pages", notes, ", pages = 2", {}],
  ["score with set lines", notes, ", bars_per_line = 3", { width: 500 }],
  ["chart", sung, "", { layout: "chart" }],
  ["grid", sung, "", { layout: "grid" }],
])("a %s that is edited while it is engraved ends as from a fresh start", (name, line, options, view) => {
  const [random, reader, engraver] = [new RandomScores(name.length), new ScoreReader(), new Engraver(metrics)];
  const lines = Array.from({ length: 16 }, () => line(random));
  const edited = () => {
    const added = pick(random, [
      line(random),
      line(random),
      line(random),
      "[Trio]",
      "4G |",
      "1C | !fine",
      "Some words.",
    ]);
    lines.splice(pick(random, [0, random.below(lines.length)]), random.below(2), added);
    return reader.read(`# Study { composer = Anon${options} }\n${lines.join("\n")}`).score;
  };
  for (let round = 0; round < 8; round++) {
    for (let dropped = 0; dropped < 4; dropped++) {
      const most = random.below(pick(random, [8, 40, 120]));
      take(engraver.engraveInSteps(edited(), view), (taken) => taken === most);
    }
    const score = edited();
    const [pages, fresh] = [engraver, new Engraver(metrics)].map((one) => pictureOf(one.engrave(score, view)));
    expect(pages === fresh, `round ${round}`).toBe(true);
  }
});

test("wherever the steps that bring in a pickup are dropped, the bars are numbered rightly", () => {
  const reader = new ScoreReader();
  const [plain, led] = [reader.read(tune(24)).score, reader.read(`4G |\n${tune(24)}`).score];
  const fresh = [plain, led].map((score) => wordsOf(new Engraver(metrics).engrave(score), "bar-number"));
  for (let most = 0; most < 24; most++) {
    const engraver = new Engraver(metrics);
    engraver.engrave(plain);
    take(engraver.engraveInSteps(led), (taken) => taken === most);
    expect(wordsOf(engraver.engrave(most % 2 ? led : plain), "bar-number")).toEqual(fresh[most % 2]);
  }
});

test("a step measures one bar or stacks one system at most", () => {
  const engraver = new Engraver(metrics);
  const { work } = engraver;
  take(engraver.engraveInSteps(readScore(tune(100)).score), (taken) => {
    expect(work.bars + work.systems).toBeLessThanOrEqual(taken);
    return false;
  });
  expect(work.systems).toBeGreaterThan(10);
});

test("starting again from the opening repeats nothing that was measured or stacked", () => {
  const book = readBook(`${tune(400)}1C | !fine`);
  const [stopped, fresh] = [new BookEngraver(metrics), new BookEngraver(metrics)];
  const showOpening = (one: BookEngraver) =>
    one.engrave(book, {}, { focus: 0, isWanted: () => true, shownScore: () => undefined });
  const { work } = stopped.engraver;
  for (const isEnough of [() => work.bars > 300, () => work.systems > 80]) {
    showOpening(stopped);
    take(stopped.engraveInSteps(book), isEnough);
  }
  showOpening(fresh);
  expect(pictureOf(stopped.engrave(book)) === pictureOf(fresh.engrave(book))).toBe(true);
  expect([work.bars, work.systems]).toEqual([fresh.engraver.work.bars, fresh.engraver.work.systems]);
});

test("a long song gets its opening first, unless the screen shows more already", () => {
  const [book, engraver] = [readBook(tune(400)), new BookEngraver(metrics)];
  const after = (shown: string) => {
    const shownScore = () => readScore(shown).score;
    return [barsOn(engraver.engrave(book, {}, { focus: 0, isWanted: () => true, shownScore })), engraver.waiting];
  };
  expect(after("1C |")).toEqual([expect.toSatisfy((bars) => bars > 40 && bars < 128), [0]]);
  expect(after(tune(200))).toEqual([400, []]);
});

test("a long piece of a book waits after its opening, and then gets the pages of a fresh start", () => {
  const [book, engraver] = [new BookReader().read(`1C |\n!piece\n${tune(400)}`), new BookEngraver(metrics)];
  const first = engraver.engrave(book, {}, { focus: 1, isWanted: () => true, shownScore: () => undefined });
  expect([barsOn(first) < 130, engraver.waiting]).toEqual([true, [1]]);
  expect(pictureOf(engraver.engrave(book)) === pictureOf(new BookEngraver(metrics).engrave(book))).toBe(true);
});
