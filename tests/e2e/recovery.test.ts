// The app is killed and started again with one profile. Each test goes on from the one before.
import fs from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { afterAll, expect, test } from "vitest";
import { Nifty, scratchFolder, shownText } from "./launch.ts";

const folder = scratchFolder();
const at = (...names: string[]) => join(folder, ...names);
let nifty: Nifty;
let page: Page;
afterAll(() => nifty?.close());

const backups = (): string[] =>
  (fs.existsSync(at("profile/backups")) ? fs.readdirSync(at("profile/backups")) : [])
    .filter((name) => name.endsWith(".json"))
    .map((name) => JSON.parse(fs.readFileSync(at("profile/backups", name), "utf8")).text);

async function windowOf(name: string) {
  const find = async () => {
    for (const each of nifty.app.windows()) if ((await nifty.title(each)).includes(name)) return each;
  };
  await expect.poll(find).toBeDefined();
  const found = (await find())!;
  await found.locator(".view-line").first().waitFor({ state: "attached" });
  return found;
}

test("a kill while typing loses no window's text, whatever became of its file", async () => {
  for (const name of ["changed.nft", "gone.nft"]) fs.writeFileSync(at(name), "4C\r\n");
  ({ nifty, page } = await Nifty.launch({ folder, args: ["changed.nft", "gone.nft"] }));
  for (const name of ["changed.nft", "gone.nft"]) await (await windowOf(name)).keyboard.insertText("4G ");
  page = await nifty.windowFrom(() => nifty.menu(page, "new"));
  await page.evaluate("nifty.changeSettings({ textSize: 17 })");
  await nifty.inWindow(page, (window) => window.setSize(910, 610));
  await expect.poll(() => fs.readFileSync(at("profile/settings.json"), "utf8")).toContain('"width": 910');
  await expect.poll(backups).toEqual(["4G 4C\n", "4G 4C\n"]);

  const typing = page.keyboard.type("la ".repeat(3000), { delay: 20 }).catch(() => "cut short");
  await expect.poll(() => backups().join()).toContain("la la la la");
  await nifty.kill();
  expect(await typing).toBe("cut short");
  fs.writeFileSync(at("changed.nft"), "1D\n");
  fs.rmSync(at("gone.nft"));

  ({ nifty } = await Nifty.launch({ folder }));
  page = await windowOf("• Untitled");
  expect(await shownText(page)).toMatch(/^la la la la/);
  for (const name of ["• changed.nft", "• gone.nft"]) expect(await shownText(await windowOf(name))).toBe("4G 4C\n");
  expect(await nifty.dialogs(1)).toMatchObject([{ message: "“changed.nft” was changed by another program" }]);
  expect([nifty.app.windows().length, fs.readFileSync(at("changed.nft"), "utf8")]).toEqual([3, "1D\n"]);
});

test("the window's size, the settings and the recent files are remembered", async () => {
  expect(await nifty.inWindow(page, (window) => window.getSize())).toEqual([910, 610]);
  expect(await page.evaluate("nifty.settings()")).toMatchObject({ textSize: 17 });
  const first = await nifty.inMain(
    ({ Menu }) => Menu.getApplicationMenu()!.getMenuItemById("recent")!.submenu!.items[0]!.label,
  );
  expect(first).toMatch(/^gone\.nft/);
});

test("Save and Don’t Save each remove the backup", async () => {
  await nifty.menu(await windowOf("gone.nft"), "save");
  await expect.poll(backups).toHaveLength(2);
  expect(fs.readFileSync(at("gone.nft"), "utf8")).toBe("4G 4C\r\n");
  const changed = await windowOf("changed.nft");
  await nifty.answer("Don’t Save");
  await Promise.all([changed.waitForEvent("close"), nifty.menu(changed, "close")]);
  await expect.poll(backups).toHaveLength(1);
});

test("Open starts beside the latest file", async () => {
  await nifty.dialogs(1);
  await nifty.menu(page, "open");
  expect(await nifty.dialogs(1)).toMatchObject([{ kind: "open", defaultPath: folder }]);
});

test("a large paste is backed up while the page is still reading it", async () => {
  const sheet = "C G Am F\nla la la\n".repeat(300);
  // The page stops in the paste's own task, as it shows the length that it has read.
  const devTools = await page.context().newCDPSession(page);
  await devTools.send("Debugger.enable");
  await page.evaluate(`Object.defineProperty(document.getElementById("bars"), "textContent", {
    configurable: true,
    set() { delete this.textContent; debugger; },
  }) && 0`);
  const paused = new Promise((resolve) => devTools.once("Debugger.paused", resolve));
  const pasting = nifty.paste(page, sheet);
  await paused;
  await expect.poll(backups).toEqual([sheet]);
  await devTools.detach();
  await pasting;
});

test("a crashed page reloads with its text", async () => {
  await nifty.paste(page, "2E 2F");
  await expect.poll(backups).toEqual(["2E 2F"]);
  // Playwright gives up on a page that has crashed, so the main process looks at it.
  await nifty.inWindow(page, async ({ webContents }) => {
    process.kill(webContents.getOSProcessId(), "SIGKILL");
    await new Promise((loaded) => webContents.once("did-finish-load", loaded));
  });
  const shown = () =>
    nifty.inWindow(page, ({ webContents }) =>
      webContents.executeJavaScript("document.querySelector('.view-line')?.textContent"),
    );
  await expect.poll(shown).toMatch(/^2E\s2F$/);
  expect(await nifty.title(page)).toBe("• Untitled – Nifty");
  expect(backups()).toEqual(["2E 2F"]);
});
