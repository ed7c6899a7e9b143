// The site fetches the fonts of other scripts when a song needs them, and keeps them for use offline.
import { execFileSync } from "node:child_process";
import { afterAll, expect, test } from "vitest";
import { choose, download, openSite, pick } from "./browser.ts";

const site = await openSite();
afterAll(() => site.close());

test("a song's fonts are fetched when it is opened, and its PDF is whole with no connection", async () => {
  const page = await (await site.visitor({ serviceWorkers: "allow" })).newPage();
  const stored = () =>
    page.evaluate(async () => {
      const requests = await (await caches.open("nifty-fonts")).keys();
      return requests.map(({ url }) => url.split("/").at(-1)).sort();
    });
  await page.goto(site.address);
  await page.locator("#preview canvas").first().waitFor();
  await expect.poll(() => page.evaluate(() => navigator.serviceWorker.controller !== null)).toBe(true);
  expect(site.requests.filter((url) => /(Hebrew|Arabic|Devanagari|Thai|JP|KR|SC)_\w+\.ttf$/.test(url))).toEqual([]);

  await pick(page, "song.nft", "{ layout = chart }\n[C]さくら [G]さくら\n\n[Am]הבה [E]נגילה\n");
  await expect
    .poll(stored)
    .toEqual(["NotoSerifHebrew_400Regular.ttf", "NotoSerifHebrew_700Bold.ttf", "NotoSerifJP_400Regular.ttf"]);

  await site.closeServer();
  const { bytes } = await download(page, () => choose(page, "File", "Export", "PDF"));
  const words = execFileSync("pdftotext", ["-", "-"], { input: bytes, encoding: "utf8" });
  expect(words).toContain("さくら");
  expect(words).toContain("נגילה");
  expect(site.faults).toEqual([]);
});
