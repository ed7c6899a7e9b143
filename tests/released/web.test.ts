// What the released web page left in a browser, and the links that it made, in real Chromium.
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { download, openSite } from "../e2e/browser.ts";
import { storedText, UNSAVED } from "./stored.ts";

let site: Awaited<ReturnType<typeof openSite>>;
beforeAll(async () => void (site = await openSite()));
afterEach(() => expect(site.faults.splice(0)).toEqual([]));
afterAll(() => site?.close());

/** Opens the page in a browser that holds these records. `save` gives the song's file, whatever the page looks like. */
async function visit(fragment: string, records = {}) {
  const context = await site.visitor();
  await context.addInitScript((records) => location.host && Object.assign(localStorage, records), records);
  const page = await context.newPage();
  await page.goto(site.address + fragment);
  await page.locator("#preview canvas").first().waitFor();
  return { page, save: () => download(page, () => page.keyboard.press("Control+S")) };
}

test("a link gives its whole song", async () => {
  const { save } = await visit(storedText("link.txt"));
  expect((await save()).bytes.toString()).toBe(storedText("song.nft"));
});

test("a draft comes back with its file's name, encoding and line ends, and the settings hold", async () => {
  const { page, save } = await visit("", {
    "nifty:draft:3795824583-226269058": storedText("web-draft.json.txt"),
    "nifty:settings": storedText("web-settings.json.txt"),
  });
  expect(await save()).toEqual({ name: "western.nft", bytes: Buffer.from(UNSAVED.replaceAll("\n", "\r\n"), "latin1") });
  for (const [menu, item] of Object.entries({ View: "Fit Width", Play: "Metronome" })) {
    await page.getByRole("menubar").getByText(menu).click();
    expect(await page.getByRole("menuitemcheckbox", { name: item }).isChecked(), item).toBe(true);
    await page.keyboard.press("Escape");
  }
});
