import { expect, test } from "vitest";
import { fitPages, fitScroll, type Fit, type Music, type Screen } from "../../../renderer/stand/fit.ts";

const PHONE = { width: 292, height: 580 };
const LAPTOP = { width: 1080, height: 620 };

/** Verses of four lines, each `length` points long. A line that wraps is twice as tall. */
function sheet(verses: number, length: number, lineHeight = 28): Music {
  const blocksAt = (width: number) => {
    const height = lineHeight * Math.ceil(length / width);
    return Array.from({ length: verses * 4 }, (_, line) => ({
      block: { width, height, draw: () => ({ operations: [], notes: [] }) },
      x: 0,
      y: 24 + line * height + Math.floor(line / 4) * 12,
      firstBar: line,
      barCount: 1,
    }));
  };
  return { blocksAt, hasLines: true };
}

const linesOf = ({ pages }: Fit) => pages.map((blocks) => blocks.map(({ firstBar }) => firstBar));
const columnsOf = ({ pages }: Fit) => new Set(pages[0].map(({ x }) => x)).size;
const isOnScreen = ({ pages, zoom }: Fit, { width, height }: Screen) =>
  pages
    .flat()
    .every(({ x, y, block }) => (x + block.width) * zoom < width + 0.01 && (y + block.height) * zoom < height);

test("a short song fills the screen, and one step larger would not fit", () => {
  const fit = fitPages(sheet(2, 250), LAPTOP);
  const largest = LAPTOP.height / (8 * 28 + 12 + 20);
  expect([fit.pages.length, columnsOf(fit)]).toEqual([1, 1]);
  expect(fit.zoom).toBeGreaterThan(largest / 1.05);
  expect(fit.zoom).toBeLessThanOrEqual(largest);
});

test("columns save a turn on a wide screen, unless the lines would wrap in them", () => {
  const [short, long] = [fitPages(sheet(6, 250), LAPTOP), fitPages(sheet(6, 700), LAPTOP)];
  expect([short.pages.length, columnsOf(short), long.pages.length, columnsOf(long)]).toEqual([1, 2, 2, 1]);
});

test("smaller type is used on a tablet if it saves every turn", () => {
  const tablet = { width: 615, height: 830 };
  const [fitting, long] = [fitPages(sheet(7, 450), tablet), fitPages(sheet(9, 450), tablet)];
  expect([fitting.pages.length, fitting.zoom < 1, long.pages.length, long.zoom > 1.15]).toEqual([1, true, 2, true]);
});

test("pages turn between verses", () => {
  expect(linesOf(fitPages(sheet(8, 250), PHONE)).map(([first]) => first)).toEqual([0, 16]);
});

test.each([0, 1, 7, 40, 400])("every line of %i verses is on a screen, once and in order", (verses) => {
  for (const screen of [PHONE, LAPTOP, { width: 630, height: 230 }])
    for (const music of [sheet(verses, 250), sheet(verses, 700), sheet(verses, 100, 900)]) {
      const fit = fitPages(music, screen);
      expect(linesOf(fit).flat()).toEqual(Array.from({ length: verses * 4 }, (_, line) => line));
      expect([fit.pages.length > 0, isOnScreen(fit, screen)]).toEqual([true, true]);
    }
});

test("music that scrolls is one column, with its lines whole", () => {
  const fit = fitScroll(sheet(9, 700), LAPTOP);
  expect([fit.pages.length, columnsOf(fit), fit.pages[0][0].block.height]).toEqual([1, 1, 28]);
  expect(fit.zoom).toBeGreaterThan(LAPTOP.width / 700 / 1.05);
});
