// The web page in real Firefox. Playwright drives only its own build of it, so Puppeteer does, by WebDriver BiDi.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { join } from "node:path";
import { launch } from "puppeteer-core";
import { expect, onTestFinished, test } from "vitest";
import { serveSite } from "../../scripts/serve.mjs";
import { findCommand } from "../../scripts/setup/commands.mjs";
import { PATIENCE, scratchFolder, shownText } from "./launch.ts";

const SONG = "# Fox\n4C 4D 4E 4F";

test("Firefox loads the page, takes typing, draws, exports, saves and keeps the draft", async () => {
  const executablePath = process.env.FIREFOX ?? findCommand("firefox-esr") ?? findCommand("firefox");
  if (!executablePath) throw new Error("Install firefox-esr, or name a Firefox in FIREFOX.");
  const folder = scratchFolder();
  onTestFinished(() => fs.rmSync(folder, { recursive: true }));
  const server = await serveSite(0, "/some/where/");
  onTestFinished(() => server.close());
  const extraPrefsFirefox = {
    "browser.download.folderList": 2,
    "browser.download.dir": folder,
    "browser.download.alwaysOpenPanel": false,
    "pdfjs.disabled": true,
  };
  const browser = await launch({ browser: "firefox", executablePath, extraPrefsFirefox, timeout: 90_000 });
  onTestFinished(() => browser.close());

  const page = await browser.newPage();
  page.setDefaultTimeout(PATIENCE);
  const faults: string[] = [];
  page.on("pageerror", (error) => faults.push(String(error)));
  page.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  await page.setViewport({ width: 1200, height: 760 });
  await page.goto(server.address);
  await page.waitForSelector("#preview canvas");

  async function choose(...labels: string[]) {
    for (const label of labels)
      await page.locator(`::-p-xpath(//*[@role="menuitem"][(. | span)[. = "${label}"]])`).click();
  }
  async function downloaded(name: string) {
    await expect.poll(() => fs.statSync(join(folder, name)).size).toBeGreaterThan(0);
    return fs.readFileSync(join(folder, name));
  }
  const textOf = (selector: string) => page.$eval(selector, (element) => element.textContent);

  await choose("File", "New");
  await page.keyboard.type(SONG);
  await expect.poll(() => shownText(page)).toBe(SONG);
  expect([await textOf("#problems"), await textOf("#bars")]).toEqual(["No problems", "1 bar"]);
  const hasInk = (canvases: HTMLCanvasElement[]) =>
    canvases.some((each) => each.getContext("2d")?.getImageData(0, 0, each.width, each.height).data.some(Boolean));
  await expect.poll(() => page.$$eval("#preview canvas", hasInk)).toBe(true);

  await choose("File", "Export", "PDF");
  expect(execFileSync("pdftotext", ["-", "-"], { input: await downloaded("Fox.pdf") }).toString()).toContain("Fox");
  await choose("File", "Export", "PNG");
  expect((await downloaded("Fox.png")).toString("latin1", 1, 4)).toBe("PNG");
  await choose("File", "Save");
  expect((await downloaded("Fox.nft")).toString()).toBe(SONG);

  await page.reload();
  await expect.poll(() => shownText(page)).toBe(SONG);
  expect([await textOf("#song-name"), faults]).toEqual(["Fox.nft", []]);
});
