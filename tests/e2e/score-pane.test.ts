// The score pane: marking, clicking, walking, speaking, and the ways to view a song.
import type { Page } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { drawn, Nifty, picture, shownText } from "./launch.ts";

const DUET =
  "# Duet\n\n# Flute\n4C 4D 4E 4F | 2G 2A | 4B 4F# 2G |\nla la la la sing a-long with me\n\n# Cello\n1C3 | 2D3 2E3 | 1G3 |";
const SHEET = "C          G\nRow gently down the stream\nF        C\nMerrily we go";

let nifty: Nifty;
let page: Page;

beforeAll(async () => void ({ nifty, page } = await Nifty.launch()));
afterAll(() => nifty?.close());

const spoken = () => expect.poll(() => page.locator("#preview [aria-live]").textContent());
const marks = () => page.locator("#preview .selection > div");
const button = (name: string) => page.locator("#preview").getByRole("button", { name });
const focused = () => page.locator("#preview").evaluate((pane) => pane === document.activeElement);
const press = async (...keys: string[]) => {
  for (const key of keys) await page.keyboard.press(key);
};
const middle = ({ x, y, width, height }: { x: number; y: number; width: number; height: number }) =>
  [x + width / 2, y + height / 2] as const;

test("an empty song says how to begin", async () => {
  await press("ControlOrMeta+A", "Delete");
  await page.getByText("Your score appears here").waitFor();
  await nifty.paste(page, DUET);
  await page.getByText("Your score appears here").waitFor({ state: "hidden" });
  await spoken().toBe("bar 3, beat 1, G 3, whole");
});

test("the cursor's note is marked, and so is each note of a selection", async () => {
  expect(await marks().count()).toBe(1);
  await press("Shift+Home");
  await expect.poll(() => marks().count()).toBe(4);
  await press("ControlOrMeta+Home");
  await expect.poll(() => marks().count()).toBe(0);
});

test("arrow keys walk the notes, each is spoken, and Enter goes to its text", async () => {
  await press("ControlOrMeta+J");
  expect(await focused()).toBe(true);
  await press("ArrowRight");
  await spoken().toBe("bar 1, beat 1, C 4, quarter");
  await press("End", "ArrowLeft");
  await spoken().toBe("bar 3, beat 2, F sharp 4, quarter");
  await press("ArrowDown");
  await spoken().toBe("Cello, bar 3, beat 1, G 3, whole");
  await press("ArrowLeft", "ArrowUp");
  await spoken().toBe("Flute, bar 2, beat 3, A 4, half");
  await press("Enter");
  expect(await focused()).toBe(false);
  await page.keyboard.type("2B");
  await expect.poll(() => shownText(page)).toContain("| 2G 2B | 4B");
});

test("clicking a note or a syllable selects its text", async () => {
  await nifty.paste(page, "4C 4D 4E 4F |\none two three four");
  await spoken().toBe("bar 1, beat 4, F 4, quarter, four");
  const [note, word] = [(await marks().nth(0).boundingBox())!, (await marks().nth(1).boundingBox())!];
  await press("ControlOrMeta+Home");
  await page.mouse.click(...middle(word));
  expect(await focused()).toBe(true);
  await press("Enter");
  await page.keyboard.type("fore");
  await page.mouse.dblclick(...middle(note));
  await page.keyboard.type("4G");
  await expect.poll(() => shownText(page)).toBe("4C 4D 4E 4G |\none two three fore");
});

test("in a chart, clicking a chord or one word selects its text", async () => {
  await nifty.paste(page, SHEET);
  await spoken().toMatch(/C chord/);
  const score = await picture(page);
  await button("Chart").click();
  expect(await button("Chart").getAttribute("aria-pressed")).toBe("true");
  expect(await picture(page)).not.toEqual(score);
  await press("ControlOrMeta+Home");
  await spoken().toMatch(/^bar 1, beat 1, C chord/);
  const { x, y, width, height } = (await marks().first().boundingBox())!;
  await page.mouse.dblclick(x + width + 12, y + height * 0.72);
  await page.keyboard.type("softly");
  await expect.poll(() => shownText(page)).toContain("Row softly down");
  await page.mouse.dblclick(x + 6, y + height * 0.28);
  await page.keyboard.type("D");
  await expect.poll(() => shownText(page)).toMatch(/^D +G\n/);
  await nifty.menu(page, "layoutAuto");
  await expect.poll(() => button("Chart").getAttribute("aria-pressed")).toBe("false");
});

test("Show for changes the page and not the text", async () => {
  const select = page.getByRole("combobox", { name: "Show for" });
  await nifty.paste(page, SHEET);
  await press("ControlOrMeta+Home");
  await spoken().toMatch(/C chord/);
  const written = await picture(page);
  for (const label of ["B♭ Instruments", "Capo 3", "Numbers", "Words Only"]) {
    await select.selectOption({ label });
    expect(await picture(page)).not.toEqual(written);
  }
  expect(await shownText(page)).toBe(SHEET);
  await button("Grid").click();
  expect(await select.inputValue()).toBe("showFor:written");
  await nifty.menu(page, "capo:2");
  await expect.poll(() => select.inputValue()).toBe("capo:2");
  await nifty.menu(page, "showFor:written");
  await nifty.menu(page, "layoutAuto");
  await expect.poll(() => button("Grid").getAttribute("aria-pressed")).toBe("false");
});

test("zooming in scrolls sideways in pages, and breaks lines anew when the score fits the width", async () => {
  async function spare() {
    await drawn(page);
    return page.locator("#preview").evaluate((pane) => pane.scrollWidth - pane.clientWidth);
  }
  await nifty.paste(page, "4C 4D 4E 4F | 2G 2A |\n".repeat(4));
  expect(await spare()).toBe(0);
  await press(...Array<string>(4).fill("ControlOrMeta+="));
  expect(await button("reset zoom").textContent()).toBe("175%");
  expect(await spare()).toBeGreaterThan(100);
  await button("Fit width").click();
  expect(await spare()).toBe(0);
  const lines = (await picture(page)).length;
  await press("ControlOrMeta+0");
  expect((await picture(page)).length).toBeLessThan(lines);
  await nifty.menu(page, "viewPages");
  await expect.poll(() => button("Fit width").getAttribute("aria-pressed")).toBe("false");
});

test("Ctrl and the wheel zoom about the pointer", async () => {
  await press("ArrowUp", "ArrowUp", "End");
  const [x, y] = middle((await marks().first().boundingBox())!);
  await page.mouse.move(x, y);
  await page.keyboard.down("Control");
  // The browser would make one turn of several that came in one frame.
  for (const zoom of ["113%", "128%", "145%", "165%"]) {
    await page.mouse.wheel(0, -120);
    await expect.poll(() => button("reset zoom").textContent()).toBe(zoom);
  }
  await page.keyboard.up("Control");
  await drawn(page);
  const [newX, newY] = middle((await marks().first().boundingBox())!);
  expect(Math.abs(newX - x)).toBeLessThan(15);
  expect(Math.abs(newY - y)).toBeLessThan(5);
});
