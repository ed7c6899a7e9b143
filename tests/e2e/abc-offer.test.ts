import { afterAll, beforeAll, expect, test } from "vitest";
import { openSite } from "./browser.ts";
import { shownText } from "./launch.ts";

let site: Awaited<ReturnType<typeof openSite>>;
beforeAll(async () => (site = await openSite()));
afterAll(() => site.close());

test("pasted ABC is converted on request", async () => {
  const context = await site.visitor({ permissions: ["clipboard-read", "clipboard-write"] });
  const page = await context.newPage();
  await page.goto(site.address);
  await page.locator("#editor .view-line").first().click();
  await page.evaluate(() => navigator.clipboard.writeText("X:1\nT:Paper Boats\nL:1/4\nK:G\nGABc|"));
  await page.keyboard.press("Control+A");
  await page.keyboard.press("Control+V");
  await page.getByRole("button", { name: "Convert" }).click();
  await expect.poll(() => shownText(page)).toContain("4G 4A 4B 4C5 |");
  expect(await page.locator("#abc-offer").count()).toBe(0);
});
