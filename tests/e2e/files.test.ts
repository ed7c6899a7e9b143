// One sitting with files that other programs and the disk interfere with. Each test goes on from the one before.
import { execFile, execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import { basename, join } from "node:path";
import { promisify } from "node:util";
import type { Page } from "playwright-core";
import { afterAll, beforeAll, expect, onTestFinished, test } from "vitest";
import { electronRuntime } from "../../scripts/electron-runtime.mjs";
import { appArguments, Nifty, scratchFolder, shownText } from "./launch.ts";

const folder = scratchFolder();
const at = (name: string) => join(folder, name);
const read = (name: string) => fs.readFileSync(at(name), "utf8");
let nifty: Nifty;
let page: Page;

/** In one step, or the app might find the file empty. */
function write(name: string, text: string | Buffer) {
  fs.writeFileSync(at("next"), text);
  fs.renameSync(at("next"), at(name));
}

/** Root may write in any folder, unless it gives that right up. */
function asOrdinaryUser() {
  const { executable } = electronRuntime();
  if (process.getuid?.() !== 0) return executable;
  const script = `#!/bin/sh\nexec setpriv --bounding-set=-dac_override --inh-caps=-dac_override "${executable}" "$@"\n`;
  fs.writeFileSync(at("electron.sh"), script, { mode: 0o755 });
  return at("electron.sh");
}

beforeAll(async () => {
  write("song.nft", "4C 4D\n4E 4F\n");
  fs.mkdirSync(at("profile"));
  write("profile/settings.json", '{"version": 1, "sett');
  ({ nifty, page } = await Nifty.launch({ folder, args: ["song.nft"], executable: asOrdinaryUser() }));
});
afterAll(() => nifty?.close());

const text = () => expect.poll(() => shownText(page));
const title = () => expect.poll(() => nifty.title(page));
const recent = () =>
  nifty.inMain(({ Menu }) =>
    Menu.getApplicationMenu()!
      .getMenuItemById("recent")!
      .submenu!.items.map(({ label }) => label.split(" – ")[0]),
  );

async function saveAs(name: string) {
  await nifty.answer(at(name));
  await nifty.menu(page, "saveAs");
  await nifty.dialogs(1);
  await title().toBe(`${basename(name)} – Nifty`);
  // The page hears of the save, and the list of recent files is stored, after the title has changed.
  await expect.poll(() => page.locator("#message").textContent()).toBe(`Saved ${basename(name)}`);
  await expect.poll(() => read("profile/settings.json")).toContain(basename(name));
}

test("a damaged settings file gives way to the defaults", async () => {
  expect(await page.evaluate("nifty.settings()")).toMatchObject({ zoom: 1 });
  await expect.poll(() => read("profile/settings.json")).toContain("song.nft");
});

test("a clean song follows its file, and keeps the cursor and Undo", async () => {
  await page.keyboard.press("ArrowDown");
  await page.keyboard.press("ArrowRight");
  write("song.nft", "# New\n4C 4D\n4E 4F\n");
  await text().toBe("# New\n4C 4D\n4E 4F\n");
  await title().toBe("song.nft – Nifty");
  await page.keyboard.insertText(".");
  await text().toBe("# New\n4C 4D\n4.E 4F\n");
  await nifty.menu(page, "undo");
  await nifty.menu(page, "undo");
  await text().toBe("4C 4D\n4E 4F\n");
  await nifty.menu(page, "redo");
  await title().toBe("song.nft – Nifty");
  write("song.nft", "4G\n");
  await text().toBe("4G\n");
  expect(await nifty.dialogs(0)).toEqual([]);
});

test("with unsaved text, a file that is only touched asks nothing", async () => {
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.insertText("4A");
  write("song.nft", "4G\n");
  await nifty.menu(page, "save");
  await expect.poll(() => read("song.nft")).toBe("4G\n4A");
  await title().toBe("song.nft – Nifty");
  expect(await nifty.dialogs(0)).toEqual([]);
});

test("a changed file asks, and so does a save over it", async () => {
  await page.keyboard.insertText(" 4B");
  await nifty.answer("Keep My Text");
  write("song.nft", "1C\n");
  expect(await nifty.dialogs(1)).toMatchObject([{ message: "“song.nft” was changed by another program" }]);
  await nifty.menu(page, "save");
  expect(await nifty.dialogs(1)).toMatchObject([{ message: "Replace the changed “song.nft”?" }]);
  expect(read("song.nft")).toBe("1C\n");
  await nifty.answer("Replace");
  await nifty.menu(page, "save");
  await title().toBe("song.nft – Nifty");
  expect(read("song.nft")).toBe("4G\n4A 4B");

  await page.keyboard.insertText(" 4C");
  await nifty.answer("Reload");
  write("song.nft", "1D\n");
  await text().toBe("1D\n");
  await title().toBe("song.nft – Nifty");
  expect(await nifty.dialogs(2)).toHaveLength(2);
});

test("a deleted file leaves the text unsaved, until it is back or saved", async () => {
  for (const mend of [() => write("song.nft", "1D\n"), () => nifty.menu(page, "save")]) {
    fs.rmSync(at("song.nft"));
    await title().toBe("• song.nft – Nifty");
    await mend();
    await title().toBe("song.nft – Nifty");
  }
  expect(read("song.nft")).toBe("1D\n");
});

async function expectSaveToFail(place: string, cause: RegExp) {
  await nifty.menu(page, "save");
  expect(await nifty.dialogs(1)).toMatchObject([{ detail: expect.stringMatching(cause) }]);
  expect([fs.readdirSync(at(place)), read(`${place}/${place}.nft`)]).toEqual([[`${place}.nft`], "1D\n"]);
  await title().toBe(`• ${place}.nft – Nifty`);
  await nifty.menu(page, "undo");
  await title().toBe(`${place}.nft – Nifty`);
}

test("a read-only folder leaves the old file whole and the text unsaved", async () => {
  fs.mkdirSync(at("locked"));
  await saveAs("locked/locked.nft");
  fs.chmodSync(at("locked"), 0o555);
  onTestFinished(() => fs.chmodSync(at("locked"), 0o755));
  await page.keyboard.insertText("2E");
  await expectSaveToFail("locked", /do not have permission/);
});

test("so does a full disk", async () => {
  fs.mkdirSync(at("full"));
  const mounted = spawnSync("mount", ["-t", "tmpfs", "-o", "size=4k", "tmpfs", at("full")]).status === 0;
  onTestFinished(async () => {
    if (!mounted) return;
    execFileSync("umount", ["--lazy", at("full")]);
    // The song's file goes with the disk, and that news must not arrive during the next test's save.
    await expect.poll(() => page.locator("#message").textContent()).toBe("full.nft was deleted or moved");
  });
  await saveAs("full/full.nft");
  // A second letter would be backed up later, when that too would fail.
  await page.keyboard.insertText("E");
  await expect.poll(() => fs.readdirSync(at("profile/backups")).join()).toMatch(/^[^.,]+\.json$/);
  if (!mounted) {
    const pid = await nifty.inMain(() => process.pid);
    execFileSync("prlimit", [`--pid=${pid}`, "--fsize=4:"]);
    onTestFinished(() => void execFileSync("prlimit", [`--pid=${pid}`, "--fsize=unlimited:"]));
  }
  await expectSaveToFail("full", mounted ? /The disk is full/ : /too large for the disk/);
});

test("the page cannot read or write a path that the user did not choose", async () => {
  await nifty.menu(page, "redo");
  await saveAs("chosen.nft");
  write("other.nft", "1F");
  const path = JSON.stringify(at("other.nft"));
  for (const call of [`open(${path})`, `save("", "", ${path})`, `changeSettings({ recent: [${path}] })`]) {
    await expect(page.evaluate(`nifty.${call}`)).rejects.toThrow("wrong shape");
  }
  await page.evaluate(`nifty.save(${JSON.stringify(read("chosen.nft"))}, ${path})`);
  await page.evaluate((path) => {
    const dataTransfer = new DataTransfer();
    dataTransfer.items.add(Object.assign(new File([], path), { path }));
    document.body.dispatchEvent(new DragEvent("drop", { dataTransfer, bubbles: true }));
  }, at("other.nft"));
  for (const address of [`file://${at("other.nft")}`, `/${"..%2f".repeat(12)}${at("other.nft")}`]) {
    expect(
      await page.evaluate(
        (address) =>
          fetch(address).then(
            ({ ok }) => ok,
            () => false,
          ),
        address,
      ),
    ).toBe(false);
  }
  expect(JSON.stringify(await page.evaluate("nifty.start()"))).not.toContain(folder);
  expect([read("other.nft"), nifty.app.windows().length]).toEqual(["1F", 1]);
  expect(await recent()).not.toContain("other.nft");
  // The refusals are logged.
  await expect.poll(() => nifty.faults.join()).toContain("ERR_FILE_NOT_FOUND");
  nifty.faults.length = 0;
});

test("a dropped file opens, and can be reopened in another encoding", async () => {
  write("dropped.nft", Buffer.from("Frère Jacques", "latin1"));
  const devtools = await page.context().newCDPSession(page);
  const data = { items: [], files: [at("dropped.nft")], dragOperationsMask: 1 };
  page = await nifty.windowFrom(async () => {
    for (const type of ["dragEnter", "dragOver", "drop"] as const) {
      await devtools.send("Input.dispatchDragEvent", { type, x: 200, y: 200, data });
    }
  });
  await text().toBe("Frère Jacques");
  await expect.poll(() => page.locator("#message").textContent()).toContain("Read as Western (Windows-1252), a guess");
  await nifty.inMain(({ Menu }) => {
    Menu.prototype.popup = function () {
      this.items.find(({ label }) => label.includes("1251"))!.click();
    };
  });
  await nifty.menu(page, "reopenWithEncoding");
  await text().toBe("Frиre Jacques");
  await expect.poll(() => page.locator("#encoding").textContent()).toContain("1251");
  await title().toBe("dropped.nft – Nifty");
});

test("a second launch opens its file in the first, and ends", async () => {
  const launch = () =>
    promisify(execFile)(electronRuntime().executable, [...appArguments(folder), "other.nft"], { cwd: folder });
  page = await nifty.windowFrom(launch);
  await text().toBe("1F");
});

test("Open Recent lists the latest first, and opens them", async () => {
  expect((await recent()).slice(0, 3)).toEqual(["other.nft", "dropped.nft", "chosen.nft"]);
  page = await nifty.windowFrom(() =>
    nifty.inMain(({ Menu }) => {
      const { items } = Menu.getApplicationMenu()!.getMenuItemById("recent")!.submenu!;
      items.find(({ label }) => label.startsWith("song.nft"))!.click();
    }),
  );
  await title().toBe("song.nft – Nifty");
});

test("the menu's ticks are those of the focused window", async () => {
  const ticked = () => nifty.inMain(({ Menu }) => Menu.getApplicationMenu()!.getMenuItemById("outline")!.checked);
  await page.evaluate("nifty.changeSettings({ panel: 'outline' })");
  await expect.poll(ticked).toBe(true);
  await nifty.inWindow(nifty.app.windows()[0]!, (window) => window.focus());
  await expect.poll(ticked).toBe(false);
});
