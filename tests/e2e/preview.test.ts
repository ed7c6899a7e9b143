// A long score, named on the command line, on a dense screen.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { engraved, Nifty, picture, scratchFolder, shownText } from "./launch.ts";

const note = (step: number) => `4${"CDEFGAB"[step % 7]}`;
const bar = (index: number) => `${[index, index >> 1, index >> 3, index >> 5].map(note).join(" ")} |`;
const SCORE = Array.from({ length: 3200 }, (_, index) => bar(index)).join("\n");

let nifty: Nifty;
let page: Page;

beforeAll(async () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, "long étude.nft"), SCORE);
  ({ nifty, page } = await Nifty.launch({ folder, args: ["--force-device-scale-factor=2", "long étude.nft"] }));
});
afterAll(() => nifty?.close());

const scrollTop = () => page.locator("#preview").evaluate((preview) => Math.round(preview.scrollTop));
const bars = () => expect.poll(() => page.locator("#bars").textContent());

test("a file named on the command line opens", async () => {
  expect(await shownText(page)).toMatch(/^4C 4C 4C 4C \|\n4D 4C/);
  expect(await nifty.title(page)).toBe("long étude.nft – Nifty");
  await bars().toBe("3,200 bars");
  expect(nifty.app.windows()).toHaveLength(1);
});

test("only what is in view has a canvas, with a pixel for each of the screen's", async () => {
  await engraved(page);
  const canvases = await page.locator("#preview canvas").evaluateAll((canvases) =>
    (canvases as HTMLCanvasElement[]).map((canvas) => {
      const { left, top, width } = canvas.getBoundingClientRect();
      return [canvas.width / width, (2 * left) % 1, (2 * top) % 1].map(Math.abs);
    }),
  );
  expect(canvases.length).toBeGreaterThan(1);
  expect(canvases).toEqual(canvases.map(() => [2, 0, 0]));
  expect(await page.locator("#preview :not(option, optgroup)").count()).toBeLessThan(50);
});

test("a keystroke paints the one system that it changed, before its task ends", async () => {
  const work = await page.evaluateHandle(() => {
    const work = { painted: new Set<HTMLCanvasElement>(), byEndOfEvent: 0 };
    const { fillText } = CanvasRenderingContext2D.prototype;
    CanvasRenderingContext2D.prototype.fillText = function (...args) {
      if (this.canvas.closest("#preview")) work.painted.add(this.canvas);
      fillText.apply(this, args);
    };
    // The clock stands still, so that a slow machine puts nothing off.
    const now = performance.now();
    Object.defineProperty(performance, "now", { value: () => now, configurable: true });
    addEventListener("input", () => (work.byEndOfEvent = work.painted.size));
    return work;
  });
  await page.keyboard.press("ArrowRight");
  await page.keyboard.press("Shift+ArrowRight");
  await page.keyboard.type("E");
  await expect.poll(() => shownText(page)).toMatch(/^4E 4C/);
  expect(await work.evaluate(({ painted, byEndOfEvent }) => [painted.size, byEndOfEvent])).toEqual([1, 1]);
  await page.evaluate(() => Reflect.deleteProperty(performance, "now"));
});

test("the preview keeps its place, even through a moment with no score", async () => {
  const atTop = await picture(page);
  await page.locator("#preview").evaluate((preview) => (preview.scrollTop = 9000));
  await expect.poll(async () => (await picture(page)).some(({ top }) => top > 0)).toBe(true);
  const farDown = await picture(page);
  expect(farDown).not.toEqual(atTop);

  await page.keyboard.press("ControlOrMeta+A");
  await page.keyboard.press("Delete");
  await bars().toBe("0 bars");
  await page.keyboard.press("ControlOrMeta+Z");
  await bars().toBe("3,200 bars");
  await engraved(page);
  expect(await scrollTop()).toBe(9000);
  expect(await picture(page)).toEqual(farDown);
});

const markInView = () =>
  page.locator("#preview").evaluate((preview) => {
    const [mark, pane] = [preview.querySelector(".selection > div"), preview].map((one) =>
      one?.getBoundingClientRect(),
    );
    return mark !== undefined && mark.top > pane!.top && mark.bottom < pane!.bottom;
  });

test("the score follows the cursor", async () => {
  await page.keyboard.press("ControlOrMeta+End");
  await expect.poll(markInView).toBe(true);
  expect(await scrollTop()).toBeGreaterThan(20000);
  await page.keyboard.press("ControlOrMeta+Home");
  await expect.poll(scrollTop).toBe(0);
});

test("scrolled away from the cursor, it holds the same music while lines are added above", async () => {
  await page.locator("#preview").evaluate((preview) => (preview.scrollTop = 9000));
  await expect.poll(async () => (await picture(page)).some(({ top }) => top > 0)).toBe(true);
  await nifty.inMain(({ clipboard }) => clipboard.writeText("1C |\n".repeat(200)));
  await page.keyboard.press("ControlOrMeta+V");
  await bars().toBe("3,400 bars");
  await engraved(page);
  expect(await scrollTop()).toBeGreaterThan(9400);
  expect(await markInView()).toBe(false);
  await page.keyboard.press("ControlOrMeta+Z");
  await bars().toBe("3,200 bars");
  await engraved(page);
  expect(await scrollTop()).toBe(9000);

  await page.keyboard.press("ArrowDown");
  await expect.poll(markInView).toBe(true);
});

test("a zoom, and keys typed before its pages have come, end with the cursor's note in view", async () => {
  await page.getByRole("button", { name: "Fit width" }).click();
  await page.getByRole("button", { name: "Zoom in" }).click();
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.type(" 1G");
  await bars().toBe("3,201 bars");
  await engraved(page);
  await expect.poll(markInView).toBe(true);
});
