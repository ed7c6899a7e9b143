// The window round the text and the score: status bar, divider, panels, keyboard and accessibility.
import axe from "axe-core";
import type { Page } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { CHANNELS } from "../../shared/ipc.ts";
import { drawn, Nifty, shownText } from "./launch.ts";

const SONG = `# Air { key = D, sig = 3/4, tempo = 72 }
# Voice
[Verse]
4D 4E!stacato 4F# |
[Chorus]
4A 4Q 4G |`;

let nifty: Nifty;
let page: Page;

async function resize(width: number, height: number) {
  await nifty.inWindow(page, (window, size) => window.setContentSize(size.width, size.height), { width, height });
  await page.waitForFunction((width) => innerWidth === width, width);
  await drawn(page);
}

beforeAll(async () => {
  ({ nifty, page } = await Nifty.launch());
  await resize(900, 600);
  await nifty.paste(page, SONG);
});
afterAll(() => nifty?.close());

const text = (selector: string) => expect.poll(() => page.locator(selector).allInnerTexts());
const press = async (...keys: string[]) => {
  for (const key of keys) await page.keyboard.press(key);
};
const area = () =>
  page.evaluate(
    () => document.activeElement?.closest("#toolbar, #editor, #panel, #divider, #preview, #status-bar")?.id,
  );
const CURRENT = "#panel [role=row][aria-selected=true]:visible";

test("the status bar follows the cursor", async () => {
  await press("ControlOrMeta+End");
  await text("#position, #key, #meter, #tempo, #encoding").toEqual([
    "Bar 2, beat 2",
    "D major",
    "3/4",
    "♩ = 72",
    "UTF-8",
  ]);
  await press("Home");
  await text("#position").toEqual(["Bar 2, beat 1"]);
});

test("the outline follows the cursor, and leads to a section", async () => {
  await page.getByRole("button", { name: "Outline" }).click();
  await text("#outline-panel .words").toEqual(["Air", "Voice", "Verse", "Chorus"]);
  await text(`${CURRENT} .words`).toEqual(["Chorus"]);
  await page.getByRole("row", { name: "Verse" }).click();
  await press("ArrowDown");
  await text("#position").toEqual(["Bar 1, beat 1"]);
  await press("ControlOrMeta+Home");
  await text(`${CURRENT} .words`).toEqual(["Air"]);
});

test("F6 goes round the areas, and Escape closes the panel", async () => {
  for (const next of ["panel", "divider", "preview", "status-bar", "toolbar", "editor"]) {
    await press("F6");
    expect(await area()).toBe(next);
  }
  await press("ControlOrMeta+F", "Escape");
  expect(await page.locator("#panel").isVisible()).toBe(true);
  await press("F6", "Escape");
  expect([await page.locator("#panel").isVisible(), await area()]).toEqual([false, "editor"]);
  await press("ControlOrMeta+Shift+O", "Shift+F6", "End", "Escape", "Shift+F6");
  expect([await page.locator("#panel").isVisible(), await area()]).toEqual([false, "toolbar"]);
});

test("the divider moves by pointer and by keyboard", async () => {
  const width = () => expect.poll(() => page.locator("#editor").evaluate((editor: HTMLElement) => editor.offsetWidth));
  await page.mouse.move(416, 200);
  await page.mouse.down();
  await page.mouse.move(542, 220);
  await page.mouse.up();
  await width().toBe(540);
  await page.locator("#divider").press("ArrowLeft");
  await width().toBe(522);
  await press("Home", "ArrowLeft");
  await width().toBe(180);
  await page.locator("#divider").dblclick();
  await width().toBe(414);
});

test.each(["light", "dark"] as const)("axe finds nothing serious in %s, with each panel open", async (colorScheme) => {
  await page.emulateMedia({ colorScheme });
  await page.evaluate(axe.source);
  for (const panel of ["outline", "problems", "cheatSheet"] as const) {
    await nifty.menu(page, panel);
    await page.locator(`#${panel}-panel`).waitFor();
    const { violations } = await page.evaluate<axe.AxeResults>(
      `axe.run({ resultTypes: ["violations"], preload: false })`,
    );
    const serious = violations.filter(({ impact }) => impact === "serious" || impact === "critical");
    expect(
      serious.flatMap(({ id, nodes }) => nodes.map((node) => `${id}: ${node.html} ${node.failureSummary}`)),
    ).toEqual([]);
  }
});

test("an example is inserted on lines of its own, as one step of Undo", async () => {
  await page.getByRole("textbox", { name: "Song text" }).focus();
  await press("ControlOrMeta+End", "ArrowLeft");
  await page.getByRole("button", { name: "Twin-kle" }).click();
  await expect.poll(() => shownText(page)).toBe(`${SONG}\n\n4C 4C 4G 4G ||\nTwin-kle, twin-kle`);
  await press("ControlOrMeta+Z");
  await expect.poll(() => shownText(page)).toBe(SONG);
});

test("a problem leads to its text, and its fix works from the keyboard", async () => {
  await page.locator("#problems").click();
  await page.getByRole("row", { name: "4Q" }).locator(".words").click();
  await text(".detail:visible").toEqual([expect.stringContaining("a letter from A to G")]);
  await press("Delete");
  await expect.poll(() => shownText(page)).toContain("4A  4G |");
  await page.getByRole("row", { name: "4Q" }).waitFor({ state: "detached" });
  await press("F6", "Home", "Tab", "Enter");
  await expect.poll(() => shownText(page)).toContain("4E!staccato 4F#");
  expect(await area()).toBe("panel");
});

test("of thousands of problems, only those in view are in the page", async () => {
  await nifty.paste(page, "4C 4D 4E 4F!stacato |\n".repeat(2000));
  await text("#problems").toEqual(["2,000 errors"]);
  await page.locator('[aria-rowcount="2000"]').waitFor();
  await press("F6", "End");
  await text(`${CURRENT} .aside`).toEqual(["line 2000"]);
  expect(await page.locator("#problems-panel [role=row]").count()).toBeLessThan(20);
  await page.locator(`${CURRENT} button`).click();
  await text("#problems").toEqual(["1,999 errors"]);
});

test("a short message leaves key, meter and tempo in sight, and a long one takes their place", async () => {
  // A slow reading blanks them until the frame after it.
  await text("#tempo").toEqual(["♩ = 100"]);
  for (const name of ["Air.pdf", "A very long name ".repeat(9)]) {
    await nifty.inWindow(page, ({ webContents }, args) => webContents.send(...args), [CHANNELS.event, "adding", name]);
    await text("#message").toEqual([`Opening ${name}…`]);
    expect(await page.locator("#tempo").isVisible()).toBe(name === "Air.pdf");
  }
});

test.each([900, 640])("nothing is cut off or overlaps at a width of %i", async (width) => {
  await resize(width, 600);
  for (const bar of ["#toolbar", "#status-bar", ".panel-head"]) {
    const edges = await page
      .locator(`${bar} :is(button, select):visible`)
      .evaluateAll((controls) =>
        controls
          .map((control) => control.getBoundingClientRect())
          .flatMap(({ left, right }) => [left, right].map(Math.round)),
      );
    expect([0, ...edges, width]).toEqual([0, ...edges, width].sort((a, b) => a - b));
  }
});

test("a new window has the same panel and divider", async () => {
  await page.locator("#divider").press("ArrowRight");
  const other = await nifty.windowFrom(() => nifty.menu(page, "new"));
  expect(await other.locator("#divider").getAttribute("aria-valuenow")).toBe("48");
  expect(await other.getByRole("tabpanel").innerText()).toBe("No problems in this song.");
});
