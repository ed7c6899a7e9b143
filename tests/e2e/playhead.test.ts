// The playhead, the loop and the selection while the song changes, heard at the JZZ port "Nifty log".
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { Nifty, shownText } from "./launch.ts";
import { Listener } from "./listener.ts";

let nifty: Nifty;
let page: Page;
let user: Listener;

beforeAll(async () => {
  ({ nifty, page } = await Nifty.launch());
  user = await Listener.connect(nifty, page);
});
afterAll(() => nifty?.close());

const message = () => expect.poll(() => page.locator("#message").textContent());
const firstHeard = (count: number) => expect.poll(() => user.heard().slice(0, count).join(" "));

async function write(text: string) {
  await nifty.menu(page, "stop");
  if (await user.isLooping()) await user.press("Ctrl+L");
  await nifty.paste(page, text);
  await expect.poll(() => shownText(page)).toBe(text);
  await user.silence();
}

test("another song starts with nothing selected", async () => {
  await user.press("Ctrl+End");
  writeFileSync(join(nifty.folder, "song.nft"), "{ tempo = 400 }\n1C4 | 1D4 |\n1E4");
  await nifty.answer(join(nifty.folder, "song.nft"));
  await nifty.menu(page, "open");
  await expect.poll(() => shownText(page)).toContain("1C4 | 1D4");
  await user.press("Ctrl+Shift+Enter");
  await firstHeard(3).toBe("C4 D4 E4");
});

test("Undo and Redo work while the score has the keyboard, and leave it there", async () => {
  await write("1C4 | 1D4");
  await user.press("Ctrl+J", "End", "Alt+ArrowUp");
  await expect.poll(() => shownText(page)).not.toBe("1C4 | 1D4");
  const raised = await shownText(page);
  await user.press("Ctrl+Z");
  await expect.poll(() => shownText(page)).toBe("1C4 | 1D4");
  await user.press("Ctrl+Shift+Z");
  await expect.poll(() => shownText(page)).toBe(raised);
  expect(await page.evaluate(() => document.activeElement?.id)).toBe("preview");
});

test("a paused playhead keeps its note under a new bar, and the note is heard as it was mended", async () => {
  await write("{ tempo = 10, time = 4/1 }\n4/1C4 | 4/1D4 | 4/1E4");
  await user.press("Ctrl+Shift+Enter");
  await firstHeard(1).toBe("E4");
  await user.press("Ctrl+Enter", "Backspace", "5", "Home");
  await page.keyboard.type("2/1G4 2/1A4 | ");
  await expect.poll(() => user.playheadText()).toEqual(["4/1E5"]);
  await user.silence();
  await user.press("Ctrl+Enter");
  await firstHeard(1).toBe("E5");
});

test("a loop keeps its music under a new bar, and through a click on a note", async () => {
  await write("{ tempo = 400 }\n1C4 | 1D4 | 1E4");
  await user.press(...Array<string>(9).fill("Shift+ArrowLeft"), "Ctrl+L", "Ctrl+Enter");
  await firstHeard(3).toBe("D4 E4 D4");
  await user.press("Home");
  await page.keyboard.insertText("1G4 | ");
  await message().toBe("Looping bars 3–4 on Nifty log");
  await expect.poll(() => user.heard().length).toBeGreaterThan(user.heard().length + 3);
  expect(new Set(user.heard())).toEqual(new Set(["D4", "E4"]));
  await user.press("Ctrl+.");
  await page.mouse.click(...(await user.pointOf(2)));
  await user.press("Ctrl+Enter");
  await message().toBe("Looping bars 3–4 on Nifty log");
});

test("Play from Cursor before a loop leads into it", async () => {
  await write("{ tempo = 400 }\n1C4 | 1D4 | 1E4 | 1F4");
  await user.press("Shift+ArrowLeft", "Ctrl+L", "Home", "Ctrl+Shift+Enter");
  await firstHeard(5).toBe("C4 D4 E4 F4 F4");
});

test("bars are selected in the score by a drag, a Shift+click and Shift+arrows, and the loop shows there", async () => {
  await write("1C4 | 1D4 | 1E4 | 1F4");
  const [first, second, third] = [await user.pointOf(0), await user.pointOf(1), await user.pointOf(2)];
  await user.drag(third, first);
  await expect.poll(() => user.covered("bars", [first, second, third])).toEqual([true, true, true]);
  await user.drag(third, second);
  await user.press("Ctrl+L");
  await message().toBe("Looping bars 2–3");
  await expect.poll(() => user.covered("loop", [first, second, third])).toEqual([false, true, true]);
  await page.mouse.click(...first);
  await page.keyboard.down("Shift");
  await page.mouse.click(...third);
  await page.keyboard.up("Shift");
  await message().toBe("Looping bars 1–3");
  await user.press("Shift+ArrowLeft");
  await expect.poll(() => user.covered("bars", [first, second, third])).toEqual([true, true, false]);
  await user.press("Enter", "Delete");
  await expect.poll(() => shownText(page)).toBe(" | 1E4 | 1F4");
});

test("Play from Cursor in the second verse marks its words", async () => {
  await write("{ tempo = 10, time = 4/1 }\n2/1C4 2/1D4\n1. one two\n2. three four");
  await user.press("Ctrl+Shift+Enter");
  await expect.poll(() => user.playheadText()).toEqual(["2/1D4", "four"]);
});

test("a click in the next repeat plays that twice", async () => {
  await write(
    "{ tempo = 10, time = 4/1 }\n||: 4/1C4 :|| { tempo = 400, time = 4/4 } ||: 1D4 :||\n1. one two\n2. three four",
  );
  const second = await user.pointOf(1);
  await user.press("Enter", "Ctrl+End", "Home", ...Array<string>(4).fill("ArrowRight"), "Ctrl+Shift+Enter");
  await expect.poll(() => user.playheadText()).toEqual(["4/1C4", "three"]);
  await firstHeard(1).toBe("C4");
  user.forget();
  await page.mouse.click(...second);
  await firstHeard(2).toBe("D4 D4");
});

test("Play, Stop and Play again say that the built-in sound is loading, until it has", async () => {
  await write("1C4 :|| x99");
  await page.evaluate(`{
    const [fetchNow, allowed] = [fetch, new Promise((allow) => (window.allowDownload = allow))];
    window.fetch = (url) => allowed.then(() => fetchNow(url));
  }`);
  await page.getByRole("combobox", { name: "MIDI output" }).selectOption("Built-in sound");
  await user.press("Ctrl+Enter", "Ctrl+.", "Ctrl+Enter");
  await message().toBe("Loading the built-in sound…");
  await page.evaluate("allowDownload()");
  await message().toBe("Playing");
});
