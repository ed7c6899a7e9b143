import { expect, test } from "vitest";
import { contentBetween, layOutPreview } from "../../../../renderer/preview/view/preview-layout.ts";
import type { Page } from "../../../../shared/engrave/pages.ts";

const block = { width: 500, height: 100, draw: () => expect.fail("laying out must draw nothing") };
const page: Page = {
  width: 600,
  height: 800,
  blocks: [50.3, 250.3, 450.3, 650.3].map((y) => ({ block, x: 50.2, y, firstBar: 0, barCount: 4 })),
};

const PAGES = { view: "pages", zoom: 1 } as const;

test("pages fill the width and stand one under another", () => {
  const layout = layOutPreview([page, page], { width: 664, height: 500, density: 2 }, PAGES);
  expect(layout).toMatchObject({
    scale: 1,
    height: 1760,
    pages: [
      { left: 32, top: 32, width: 600, height: 800 },
      { left: 32, top: 864 },
    ],
  });
});

test("a page on a wide screen is centred, and not blown up without end", () => {
  expect(layOutPreview([page], { width: 3000, height: 500, density: 1 }, PAGES).pages[0]).toMatchObject({
    left: 950,
    width: 1100,
  });
});

test("only blocks that reach into the view are given, on whole pixels", () => {
  const layout = layOutPreview(Array(500).fill(page), { width: 632, height: 500, density: 1 }, PAGES);
  const { pages, blocks } = contentBetween(layout, 816 * 300 + 700, 816 * 301 + 200);
  expect(pages).toEqual(layout.pages.slice(300, 302));
  expect(blocks).toMatchObject([
    { block, left: 66, top: 816 * 300 + 666 },
    { block, left: 66, top: 816 * 301 + 66 },
  ]);
});

test("no pages, or no width, still give a scale", () => {
  expect(layOutPreview([], { width: 600, height: 500, density: 1 }, PAGES).scale).toBe(1);
  expect(layOutPreview([page], { width: 0, height: 0, density: 1 }, PAGES).scale).toBeGreaterThan(0);
});
