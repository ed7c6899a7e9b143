// The stand, phones and the offline page, in real Chromium.
import { deflateSync } from "node:zlib";
import axe from "axe-core";
import type { Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { choose, download, openSite, plugIn, tap } from "./browser.ts";
import { drawn, shownText } from "./launch.ts";

const PHONE = { viewport: { width: 390, height: 844 }, isMobile: true, hasTouch: true };
const VERSE = "G            C\nRow the boat ashore\nD            G\nOver the water\n".repeat(2);
const BOOK = `# Tonight { layout = chart }

!piece
# Long { key = G }
${Array.from({ length: 8 }, () => VERSE).join("\n")}
!piece
# Short { key = G }
${VERSE}`;

let site: Awaited<ReturnType<typeof openSite>>;

const linkOf = (text: string) => `${site.address}#song=1.${deflateSync(text).toString("base64url")}`;
const says = (page: Page, words: string | RegExp) =>
  expect.poll(() => page.locator("#stand[open] .place").innerText()).toMatch(words);
const standButton = (page: Page, name: string) => page.locator("#stand").getByRole("button", { name, exact: true });
const boxesOf = (page: Page, selector: string) =>
  page.locator(selector).evaluateAll((all) => all.map((one) => one.getBoundingClientRect().toJSON() as DOMRect));

const shownFor = (page: Page) => page.locator("#preview select option:checked").textContent();
const pressed = (page: Page, name: string) =>
  expect.poll(() => page.getByRole("button", { name, exact: true }).getAttribute("aria-pressed"));

/** Copies the page's link, and closes the page. */
async function copiedLink(page: Page) {
  await choose(page, "File", "Copy Link");
  await page.getByText("Link copied").waitFor();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await page.context().close();
  return link;
}

/** Runs in the page: counts the wake locks that are held. */
function countWakeLocks() {
  globalThis.awake = 0;
  if (navigator.wakeLock)
    navigator.wakeLock.request = async () => (globalThis.awake++, { release: async () => globalThis.awake-- });
}

async function visit(address: string, options: Parameters<typeof site.visitor>[0]) {
  const context = await site.visitor(options);
  for (const script of [plugIn, countWakeLocks]) await context.addInitScript(script);
  const page = await context.newPage();
  await page.goto(address);
  await page.locator("#preview canvas").first().waitFor();
  return page;
}

beforeAll(async () => void (site = await openSite()));
afterEach(() => expect(site.faults.splice(0)).toEqual([]));
afterAll(() => site?.close());

test("on a phone the music fits the width, clear of the buttons, and the text is another tab", async () => {
  const page = await visit(`${linkOf(BOOK)}.`, PHONE);
  const inFront = () => page.evaluate(() => document.elementFromPoint(200, 400)?.closest("section")?.id);
  const [[pane], [controls]] = [await boxesOf(page, "#preview"), await boxesOf(page, "#preview .controls")];
  expect([await inFront(), pane.width, pane.height > 600]).toEqual(["preview", 390, true]);
  expect([controls.width, controls.bottom - pane.bottom].map(Math.round)).toEqual([390, expect.closeTo(0, -1)]);
  expect(await page.getByRole("button", { name: "Fit width" }).getAttribute("aria-pressed")).toBe("true");

  await tap(page.getByRole("tab", { name: "Text" }));
  await page.keyboard.type("// ");
  expect([await inFront(), await shownText(page)]).toEqual(["editor", expect.stringMatching(/^\/\/ # Tonight/)]);
  await tap(page.getByRole("tab", { name: "Music" }));
  expect([await inFront(), await page.locator("#editor :focus").count()]).toEqual(["preview", 0]);
  await choose(page, "File", "New");
  await expect.poll(inFront).toBe("editor");
  await page.context().close();
});

test("on a phone's stand, taps and swipes turn through the book, and the music scrolls", async () => {
  const page = await visit(linkOf(BOOK), PHONE);
  const touch = await page.context().newCDPSession(page);
  const tapMusic = (x: number) => tap(page.locator("#stand .music"), { x, y: 300 });
  /** The times are given, so that it is a quick flick on any machine. */
  async function swipe(from: number, to: number) {
    const now = Date.now() / 1000;
    const finger = (type: string, secondsAgo: number, ...touchPoints: { x: number; y: number }[]) =>
      touch.send("Input.dispatchTouchEvent", { type, touchPoints, timestamp: now - secondsAgo });
    await finger("touchStart", 0.03, { x: from, y: 300 });
    await finger("touchMove", 0.015, { x: to, y: 310 });
    await finger("touchEnd", 0);
  }
  await tap(page.getByRole("button", { name: "Stand" }));
  await says(page, /^Song 1 of 2 · Page 1 of 2$/);
  await drawn(page);
  const [music] = await boxesOf(page, "#stand .music");
  const lines = await boxesOf(page, "#stand canvas");
  expect(lines.filter(({ left, right, bottom }) => left < 0 || right > 390 || bottom > music.bottom)).toEqual([]);

  await tapMusic(300);
  await says(page, "Page 2 of 2 · Next: Short");
  await swipe(100, 20);
  await says(page, /^Song 2 of 2$/);
  await swipe(200, 350);
  await says(page, "Song 1 of 2 · Page 2 of 2");
  await tapMusic(30);
  await says(page, "Page 1 of 2");

  await tap(standButton(page, "More"));
  const buttons = await boxesOf(page, "#stand button");
  expect(
    buttons.filter(({ left, right, width, height }) => left < 0 || right > 390 || Math.min(width, height) < 44),
  ).toEqual([]);
  await tap(standButton(page, "Dark"));
  expect(await page.locator("#stand").evaluate((it) => getComputedStyle(it).backgroundColor)).toBe("rgb(0, 0, 0)");
  await tap(standButton(page, "Pace up"));
  expect(await page.getByRole("group", { name: "Pace" }).locator("output").innerText()).toBe("7");
  await tap(standButton(page, "Scroll"));
  // A turn ends the wait at the top.
  for (const x of [300, 30]) await tapMusic(x);
  const [line] = await page.locator("#stand canvas").last().elementHandles();
  const { y } = (await line.boundingBox())!;
  await expect.poll(async () => (await line.boundingBox())?.y).toBeLessThan(y - 3);
  await page.context().close();
});

test("keys and pedals turn the pages, the screen stays awake, and the text is safe", async () => {
  const page = await visit(linkOf(BOOK), { viewport: { width: 620, height: 760 } });
  await choose(page, "Play", "Mixer and MIDI Input…");
  await page.locator("#input").selectOption("Find MIDI devices…");
  await page.locator("#input").selectOption("Piano");
  await page.keyboard.press("Escape");
  await page.waitForFunction(() => rig.input.onmidimessage);
  const send = (...messages: number[][]) =>
    page.evaluate((all) => all.forEach((data) => rig.input.onmidimessage({ data })), messages);
  const pedal = (controller: number) => send([0xb0, controller, 127], [0xb0, controller, 0]);
  const state = () => page.evaluate("[Boolean(document.fullscreenElement), awake]");

  await page.keyboard.press("Control+Shift+Y");
  await says(page, "Song 1 of 2 · Page 1 of 2");
  await page.keyboard.press("Enter");
  expect(await state()).toEqual([true, 1]);
  await page.evaluate(axe.source);
  expect(await page.evaluate("axe.run('#stand').then((it) => it.violations.map(({ id }) => id))")).toEqual([]);
  for (const [on, back] of [
    ["Space", "ArrowLeft"],
    ["PageDown", "PageUp"],
    ["ArrowDown", "ArrowUp"],
    ["ArrowRight", "Shift+Space"],
  ]) {
    await page.keyboard.press(on);
    await says(page, "Song 2");
    await page.keyboard.press(back);
    await says(page, "Song 1");
  }
  await pedal(64);
  await says(page, "Song 2");
  await pedal(67);
  await says(page, "Song 1");
  // A pianist's sustain pedal turns nothing, and the keys type nothing.
  await send([0x90, 60, 90], [0x80, 60, 0]);
  await pedal(64);
  await says(page, "Song 1");
  await pedal(66);
  await says(page, "Song 2");
  await page.keyboard.press("Control+U");

  await page.keyboard.press("Escape");
  await expect.poll(state).toEqual([false, 0]);
  expect(await page.title()).not.toContain("•");
  await page.keyboard.press("Control+Shift+Y");
  await says(page, "Song 2");
  await page.evaluate(() => document.exitFullscreen());
  await page.locator("#stand").waitFor({ state: "hidden" });
  await page.context().close();
});

test("the key and the capo stay with their song on the stand, and a link has the view from before", async () => {
  const page = await visit(linkOf(BOOK), { ...PHONE, permissions: ["clipboard-read", "clipboard-write"] });
  const chosen = () => page.locator("#stand .buttons > .stepper output").allInnerTexts();
  const picture = () => page.locator("#stand .music").screenshot();
  await tap(page.getByRole("button", { name: "Stand" }));
  await says(page, "Page 1 of 2");
  const written = await picture();
  for (const name of ["Key up", "Key up"]) await tap(standButton(page, name));
  const raised = await picture();
  await tap(standButton(page, "Capo up"));
  expect([await chosen(), raised.equals(written), raised.equals(await picture())]).toEqual([["+2", "1"], false, false]);

  for (const key of ["Space", "Space"]) await page.keyboard.press(key);
  await says(page, "Song 2");
  expect(await chosen()).toEqual(["0", "0"]);
  await page.keyboard.press("ArrowLeft");
  expect(await chosen()).toEqual(["+2", "1"]);
  await tap(standButton(page, "Leave the stand"));
  await expect.poll(() => page.locator("#key").innerText()).toBe("G major");
  expect([await shownFor(page), await page.title()]).toEqual(["As Written", expect.not.stringContaining("•")]);

  await choose(page, "View", "Layout", "Score");
  const other = await visit(`${await copiedLink(page)}).`, {});
  await pressed(other, "Score").toBe("true");
  expect([await other.locator("#key").innerText(), await shownFor(other)]).toEqual(["G major", "As Written"]);
  await other.context().close();
});

test("a link keeps sheets as charts", async () => {
  const page = await visit(linkOf(VERSE), { permissions: ["clipboard-read", "clipboard-write"] });
  await choose(page, "View", "Layout", "Sheets as Charts");
  const other = await visit(await copiedLink(page), {});
  await pressed(other, "Chart").toBe("true");
  await other.context().close();
});

test("Show For names the key that a link brings, and As Written undoes it", async () => {
  const view = JSON.stringify({ layout: "auto", showFor: "written", capo: "written", keyShift: 2 });
  const page = await visit(`${site.address}#song=2.${deflateSync(`${view}\n${BOOK}`).toString("base64url")}`, {});
  const state = () => expect.poll(async () => [await page.locator("#key").innerText(), await shownFor(page)]);
  await state().toEqual(["A major", "Key +2"]);
  await page.getByRole("combobox", { name: "Show for" }).selectOption({ label: "As Written" });
  await state().toEqual(["G major", "As Written"]);
  await page.context().close();
});

test("the page installs, and with its server gone it opens, exports, sounds and shows the stand", async () => {
  const context = await site.visitor({ ...PHONE, serviceWorkers: "allow" });
  await context.addInitScript(plugIn);
  const page = await context.newPage();
  // The worker is held back until the sound has come, as it is when Play is pressed at once.
  await page.addInitScript(() => {
    const register = navigator.serviceWorker.register.bind(navigator.serviceWorker);
    navigator.serviceWorker.register = (url) => new Promise(() => (globalThis.register = () => register(url)));
  });
  async function play(tab: Page) {
    await tap(tab.locator("#play"));
    await expect.poll(() => tab.evaluate("rig.peak()")).toBeGreaterThan(0.01);
    await tap(tab.locator("#stop"));
  }
  await page.goto(linkOf("# Held { tempo = 10 }\n# Flute\n1C 1C 1C 1C"));
  await page.locator("#preview canvas").first().waitFor();
  await play(page);
  await page.evaluate("register()");
  const stored = "caches.open('nifty-sound').then((it) => it.keys()).then((it) => it.length)";
  await expect.poll(() => page.evaluate(stored)).toBe(1);
  const { installabilityErrors } = await (await context.newCDPSession(page)).send("Page.getInstallabilityErrors");
  // Each of a test's profiles is a private one.
  expect(installabilityErrors.map(({ errorId }) => errorId).filter((id) => id !== "in-incognito")).toEqual([]);
  await page.close();

  await site.closeServer();
  await context.setOffline(true);
  const offline = await context.newPage();
  await offline.goto(`${site.address}?from=home`);
  await expect.poll(() => offline.title()).toBe("Held – Nifty");
  await play(offline);
  const pdf = await download(offline, () => choose(offline, "File", "Export", "PDF"));
  expect(pdf.bytes.toString("latin1", 0, 5)).toBe("%PDF-");
  await tap(offline.getByRole("button", { name: "Stand" }));
  await offline.locator("#stand canvas").first().waitFor();
});
