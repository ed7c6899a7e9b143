import type { Page } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { Nifty, shownText } from "./launch.ts";

const SHEET = "Paper Lanterns\n\n[Verse]\nAm      G\nPebbles fall\nC G D\n\nEm G softly";

let nifty: Nifty;
let page: Page;
beforeAll(async () => ({ nifty, page } = await Nifty.launch()));
afterAll(() => nifty.close());

const text = () => expect.poll(() => shownText(page));
const button = (name: string, window = page) => window.getByRole("button", { name, exact: true });
const pressed = (name: string, window = page) => expect.poll(() => button(name, window).getAttribute("aria-pressed"));
/** The signs are in no order in the page, and one may be drawn anew at any time, so they are measured in one step. */
async function clickSign(index: number) {
  const boxes = await page.evaluate(() =>
    [...document.querySelectorAll(".read-as")].map((sign) => sign.getBoundingClientRect().toJSON()),
  );
  const { x, y, width, height } = boxes.sort((a, b) => a.y - b.y)[index];
  await page.mouse.click(x + width / 2, y + height / 2);
}
async function choose(name: string) {
  const row = page.locator(".action-widget .monaco-list-row", { hasText: name });
  const { x, y } = (await row.boundingBox())!;
  // Monaco shields a new list from the pointer until that moves.
  await page.mouse.move(x + 40, y + 8, { steps: 2 });
  await row.click();
}

test("a sheet pasted over the welcome song or into an empty one is a chart, and the choice stays with that song", async () => {
  await nifty.paste(page, SHEET);
  await pressed("Chart").toBe("true");
  await page.keyboard.press("ControlOrMeta+A");
  await page.keyboard.press("Backspace");
  await text().toBe("");
  await pressed("Chart").toBe("false");
  await nifty.paste(page, SHEET);
  await pressed("Chart").toBe("true");
  const next = await nifty.windowFrom(() => nifty.menu(page, "new"));
  await pressed("Score", next).toBe("true");
  await pressed("Chart").toBe("true");
  await page.bringToFront();
  await button("Score").click();
  await pressed("Chart").toBe("false");
});

test("a line's sign offers every kind, one after the other, and Undo takes each back", async () => {
  const kinds = ["notes", "chords", "words", "remark", "section", "title", "artist", "tab", "strum", "typed"];
  const marked = (kind: string) => SHEET.replace("C G D", `C G D  !as-${kind}`);
  for (const kind of kinds) {
    await clickSign(4);
    await choose(kind);
    await text().toBe(marked(kind));
  }
  await page.keyboard.press("Alt+Enter");
  await choose("Let Nifty guess");
  await text().toBe(SHEET);
  for (const before of [...kinds.toReversed().map(marked), SHEET]) {
    await page.keyboard.press("ControlOrMeta+Z");
    await text().toBe(before);
  }
});

test("a click on a section's sign does not fold it", async () => {
  // Monaco finds the folds some time after an edit, and until then shows those of an earlier text.
  await expect.poll(() => page.locator(".codicon-folding-expanded").count()).toBe(1);
  await page.locator(".read-as-section").click();
  await choose("remark");
  await text().toBe(SHEET.replace("[Verse]", "[Verse]  !as-remark"));
});

test("a click on a sign counts even if the sign is drawn anew while the button is down", async () => {
  await nifty.paste(page, "C G");
  await page.locator(".read-as").hover();
  await page.mouse.down();
  await page.keyboard.insertText("\nla la");
  await page.locator(".read-as-chords").waitFor();
  await page.mouse.up();
  await choose("remark");
  await text().toBe("C G  !as-remark\nla la");
});

test("the sign of a line that gave the title and the artist swaps them", async () => {
  await nifty.paste(page, "Wet Week - Anna Wit\n\nG   C\nRain again");
  await page.locator(".read-as-title").click();
  await choose("Swap the title and the artist");
  await text().toBe("Wet Week  !as-title\nAnna Wit  !as-artist\n\nG   C\nRain again");
});
