// A pasted sheet with more songs added to it, on the stand and off it, in real Electron.
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { afterEach, beforeEach, expect, test } from "vitest";
import { Nifty, picture } from "./launch.ts";

const SHEET = "Title: Ferry\n\nG          C\nRow the boat ashore\nD          G\nOver the water\n";
const FILES = {
  "lamp.cho": "{title: Lamp}\n{key: C}\n[C]Trim the [F]lamp to[G]night, my [C]dear\n",
  "road.txt": "E          A\nLong is the road home\nB7         E\nShort is the day\n",
  "jig.abc": 'X:1\nT:Jig\nM:6/8\nL:1/8\nK:D\n"D"DFA dAF|"A"EGB "D"d3|]\n',
};

let nifty: Nifty;
let page: Page;

const shows = (selector: string) => expect.poll(() => page.locator(selector).textContent());
const layout = () => expect.poll(() => page.locator("#preview .controls [aria-pressed=true]").allTextContents());
const keyAndCapo = () => expect.poll(() => page.locator("#stand .buttons > .stepper output").allTextContents());
const press = (name: string) => page.getByRole("button", { name, exact: true }).click();

async function add(name: keyof typeof FILES) {
  writeFileSync(join(nifty.folder, name), FILES[name]);
  await nifty.answer(join(nifty.folder, name));
  await nifty.menu(page, "addSongs");
  await shows("#key").toBe({ "lamp.cho": "C major", "road.txt": "E major", "jig.abc": "D major" }[name]);
}

async function goToTop() {
  await page.getByRole("textbox", { name: "Song text" }).focus();
  await page.keyboard.press(process.platform === "darwin" ? "Meta+ArrowUp" : "Control+Home");
  await shows("#key").toBe("G major");
}

async function openStand() {
  await nifty.menu(page, "stand");
  await page.locator("#stand[open] canvas").first().waitFor();
}

async function leaveStand() {
  await page.evaluate(`void (window.left = new Promise((done) => stand.addEventListener("close", () => done())))`);
  await page.keyboard.press("Escape");
  await page.evaluate("left");
}

async function exportedWords(name: string) {
  await nifty.answer(join(nifty.folder, name));
  await nifty.menu(page, "export:pdf");
  await shows("#message").toBe(`Exported ${name}`);
  return execFileSync("pdftotext", [join(nifty.folder, name), "-"], { encoding: "utf8" });
}

beforeEach(async () => {
  ({ nifty, page } = await Nifty.launch());
  await nifty.paste(page, SHEET);
  await layout().toEqual(["Chart"]);
});
afterEach(() => nifty.close());

test("a song's key and capo hold on the stand alone, and wait there for it", async () => {
  await add("lamp.cho");
  await add("road.txt");
  await goToTop();
  const before = await exportedWords("before.pdf");
  expect(before).toMatch(/Key G[^]*Key C[^]*Key E/);
  await openStand();
  for (const name of ["Key up", "Key up", "Capo up"]) await press(name);
  await keyAndCapo().toEqual(["+2", "1"]);
  await leaveStand();
  await shows("#key").toBe("G major");
  expect(await exportedWords("after.pdf")).toBe(before);

  await openStand();
  await keyAndCapo().toEqual(["+2", "1"]);
  await leaveStand();
  await nifty.menu(page, "capo:3");
  await openStand();
  await keyAndCapo().toEqual(["+2", "3"]);
  await press("Capo up");
  await leaveStand();
  await shows("#preview select option:checked").toBe("Capo 3");
});

test("a song that is pasted in another's place does not get its key", async () => {
  await openStand();
  await press("Key up");
  await keyAndCapo().toEqual(["+1", "0"]);
  await leaveStand();
  await nifty.paste(page, FILES["road.txt"]);
  await shows("#key").toBe("E major");
  await openStand();
  await keyAndCapo().toEqual(["0", "0"]);
});

test("sheets stay charts and a tune stays on staves, on the stand, in the preview and in a PDF", async () => {
  for (const name of ["lamp.cho", "jig.abc", "road.txt"] as const) await add(name);
  await goToTop();
  await openStand();
  for (const [index, shown] of ["Chart", "Chart", "Score", "Chart"].entries()) {
    await shows("#stand .place").toContain(`Song ${index + 1} of 4`);
    await layout().toEqual([shown]);
    await press("Key up");
    await page.keyboard.press("Space");
  }
  await leaveStand();
  await goToTop();
  await layout().toEqual(["Chart"]);
  const words = await exportedWords("pasted.pdf");

  await nifty.menu(page, "layoutChart");
  expect(await exportedWords("charts.pdf")).not.toBe(words);
  await nifty.menu(page, "layoutAuto");
  await layout().toEqual(["Score"]);
  expect(await exportedWords("asked.pdf")).not.toBe(words);
  await nifty.menu(page, "layoutSheets");
  expect(await exportedWords("sheets.pdf")).toBe(words);
});

test("the preview of a sheet and a tune is that of a book which names their layouts", async () => {
  const book = (options: string) => `# Ferry${options}\nG  C\nRow the boat\n!piece\n# Air\nG7\n4G 4A 2B |\n`;
  const pixels = async () => (await picture(page)).map((canvas) => canvas.pixels);
  await nifty.paste(page, book(""));
  await shows("#bars").toBe("1 bar");
  const guessed = await pixels();
  await nifty.menu(page, "layoutAuto");
  await expect.poll(pixels).not.toEqual(guessed);
  await nifty.paste(page, book(" { layout = chart }"));
  await expect.poll(pixels).toEqual(guessed);
});

test("a song's key and capo outlast another player's page, and a move in the set", async () => {
  await add("lamp.cho");
  await goToTop();
  await openStand();
  for (const name of ["Key up", "Capo up"]) await press(name);
  await keyAndCapo().toEqual(["+1", "1"]);
  await leaveStand();
  await nifty.menu(page, "showFor:numbers");
  await nifty.menu(page, "showFor:written");
  await press("Outline");
  await page.locator("#outline-panel [role=row]", { hasText: "Ferry" }).press("Alt+ArrowDown");
  await expect.poll(() => page.locator("#outline-panel .words").allTextContents()).toEqual(["Lamp", "Ferry"]);
  await openStand();
  await shows("#stand .place").toContain("Song 2 of 2");
  await keyAndCapo().toEqual(["+1", "1"]);
});

test("Chart makes a book's sheets charts, also from a song that is one already", async () => {
  await add("lamp.cho");
  await press("Grid");
  await layout().toEqual(["Grid"]);
  await press("Chart");
  await goToTop();
  await layout().toEqual(["Chart"]);
});

test("the hint of an empty song goes when a file is opened in its place", async () => {
  const next = await nifty.windowFrom(() => nifty.menu(page, "new"));
  const hint = next.locator(".editorPlaceholder");
  await hint.waitFor();
  writeFileSync(join(nifty.folder, "road.txt"), FILES["road.txt"]);
  await nifty.answer(join(nifty.folder, "road.txt"));
  await nifty.menu(next, "open");
  await next.getByText("B7").first().waitFor();
  await hint.waitFor({ state: "hidden" });
  await next.keyboard.press("ControlOrMeta+A");
  await next.keyboard.press("Backspace");
  await hint.waitFor();
});
