// After any edits, a window shows what a window that has only just opened the same text shows.
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import type { Page } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { longScore } from "../bench/score.mjs";
import { Nifty, picture, scratchFolder } from "./launch.ts";

const [ROUNDS, EDITS] = [2, 20];
const WORDS = [..."48CFA#.~ |", "8E5 8G5 ", "2{C4,E4} ", "\n", "\nla la la\n", "\nAm G7\n", "\n{ key = D }\n", "// "];
const edit = fc.record({
  lines: fc.integer({ min: -4, max: 4 }),
  words: fc.nat(6),
  change: fc.oneof(
    { weight: 3, arbitrary: fc.record({ text: fc.constantFrom(...WORDS) }) },
    fc.record({ key: fc.constantFrom("Backspace", "Delete", "ControlOrMeta+Z", "ControlOrMeta+Shift+K") }),
  ),
});

let nifty: Nifty;
let page: Page;

beforeAll(async () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, "song.nft"), longScore({ bars: 24 }).text);
  ({ nifty, page } = await Nifty.launch({ folder, args: ["song.nft"] }));
});
afterAll(() => nifty?.close());

/** The score at its top and at its foot, and the colours and gutter of the text. */
async function looks(window: Page) {
  const scores = [];
  for (const top of [0, 1e6]) {
    await window.locator("#preview").evaluate((preview, top) => (preview.scrollTop = top), top);
    scores.push(await picture(window));
  }
  const text = await window.evaluate(() =>
    [...document.querySelectorAll(".view-line, .read-as")]
      .map((element) => {
        const spans = [...element.querySelectorAll("span > span")];
        const inks = spans.flatMap((span) => [...span.textContent].map((letter) => letter + span.classList[0]));
        return `${element.getBoundingClientRect().top} ${element.className} ${inks}`;
      })
      .sort(),
  );
  return { scores, text };
}

test.each(Array.from({ length: ROUNDS }, (_, round) => round + 1))("random edits, seed %i", async (seed) => {
  const before = await looks(page);
  await page.keyboard.press("PageDown");
  for (const { lines, words, change } of fc.sample(fc.noBias(edit), { seed, numRuns: EDITS })) {
    const moves = [
      ...Array(Math.abs(lines)).fill(lines > 0 ? "ArrowDown" : "ArrowUp"),
      ...Array(words).fill("ArrowLeft"),
    ];
    await Promise.all(moves.map((key) => page.keyboard.press(key)));
    await ("key" in change ? page.keyboard.press(change.key) : page.keyboard.insertText(change.text));
    await page.keyboard.press("Escape");
  }
  await page.keyboard.press("ControlOrMeta+Home");
  await nifty.menu(page, "save");
  await expect.poll(() => page.locator("#message").textContent()).toBe("Saved song.nft");
  const edited = await looks(page);
  expect(edited.scores).not.toEqual(before.scores);

  const copy = join(nifty.folder, `copy ${seed}.nft`);
  writeFileSync(copy, readFileSync(join(nifty.folder, "song.nft")));
  await nifty.answer(copy);
  const fresh = await nifty.windowFrom(() => nifty.menu(page, "open"));
  await expect.poll(() => looks(fresh)).toEqual(edited);
  await Promise.all([fresh.waitForEvent("close"), nifty.menu(fresh, "close")]);
});
