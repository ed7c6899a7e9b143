import { afterAll, beforeAll, expect, test } from "vitest";
import { Nifty } from "./launch.ts";

let nifty, page;
beforeAll(async () => ({ nifty, page } = await Nifty.launch()));
afterAll(() => nifty.close());

test("the stand hides the menu bar and keeps the screen awake, until it is left", async () => {
  const state = () =>
    nifty.inMain(({ BrowserWindow, powerSaveBlocker }) => ({
      awake: [0, 1, 2].some((id) => powerSaveBlocker.isStarted(id)),
      // The menu bar of macOS is not the window's.
      ...(process.platform !== "darwin" && { menus: BrowserWindow.getAllWindows()[0].isMenuBarVisible() }),
    }));
  const before = await state();
  for (const leave of [() => page.keyboard.press("Escape"), () => nifty.menu(page, "stand")]) {
    await nifty.menu(page, "stand");
    await page.locator("#stand canvas").first().waitFor();
    expect({ menus: false, ...(await state()) }).toEqual({ awake: true, menus: false });
    await leave();
    await expect.poll(state).toEqual({ ...before, awake: false });
  }
  expect(await page.locator("#editor :focus").count()).toBe(1);
});
