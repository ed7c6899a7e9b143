// What the web page keeps and saves, in real Chromium. Each test has a browser profile of its own.
import axe from "axe-core";
import type { BrowserContext, Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, beforeEach, expect, test } from "vitest";
import { answer, choose, download, drop, openDraft, openSite, pick, stores } from "./browser.ts";
import { shownText } from "./launch.ts";

let site: Awaited<ReturnType<typeof openSite>>;
let context: BrowserContext;
let page: Page;

const shows = (text: string, tab = page) => expect.poll(() => shownText(tab)).toBe(text);
const reads = (selector: string) => expect.poll(() => page.locator(selector).innerText());
const listed = () => page.locator("#drafts b").allInnerTexts();

async function newTab() {
  const tab = await context.newPage();
  await tab.goto(site.address);
  await tab.locator(".view-line").first().waitFor();
  return tab;
}

async function write(text: string) {
  await page.locator("#editor").click();
  await page.keyboard.press("Control+A");
  await page.keyboard.insertText(text);
  await stores(page, text);
}

beforeAll(async () => void (site = await openSite()));
beforeEach(async () => {
  context = await site.visitor();
  await context.addInitScript("navigator.audioSession = { type: 'auto' }");
  page = await newTab();
});
afterEach(async () => {
  await context.close();
  expect(site.faults.splice(0)).toEqual([]);
});
afterAll(() => site?.close());

test("a new tab starts with the song last changed or picked, never with an idle tab's copy", async () => {
  await write("# Tune\n1C");
  const idle = await newTab();
  await write("# Tune\n1D");
  for (const tab of [idle, page]) await stores(tab, "# Tune\n1C", "# Tune\n1D");
  await idle.reload();
  await shows("# Tune\n1C", idle);
  await idle.goto("about:blank");
  await page.evaluate(() => sessionStorage.clear());
  await page.reload();
  await shows("# Tune\n1D");

  await openDraft(page, "• Tune");
  await shows("# Tune\n1C");
  await page.evaluate(() => sessionStorage.clear());
  await page.reload();
  await shows("# Tune\n1C");
});

test("a downloaded song and twelve opened files are all in Drafts, where each can be seen and deleted", async () => {
  await write("# Mine\n\n4C 4D");
  await reads("#song-name").toBe("• Mine – not saved");
  await download(page, () => page.keyboard.press("Control+S"));
  await reads("#message").toBe("Asked the browser to download Mine.nft");
  await reads("#song-name").toBe("Mine.nft");

  const names = [..."abcdefghijkl"].map((letter) => `${letter}.nft`);
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), choose(page, "File", "Open…")]);
  await chooser.setFiles(names.map((name) => ({ name, mimeType: "text/plain", buffer: Buffer.from("<b>1C") })));
  await reads("#message").toBe("Opened 12 files. The others are in File > Drafts");
  await choose(page, "File", "New");
  await choose(page, "File", "Drafts…");
  expect((await listed()).sort()).toEqual(["Mine.nft", ...names]);
  expect((await page.locator("#drafts samp").allInnerTexts()).slice(-2)).toEqual(["<b>1C", "# Mine\n4C 4D"]);
  await page.evaluate(axe.source);
  expect(await page.evaluate("axe.run('dialog').then((it) => it.violations.map(({ id }) => id))")).toEqual([]);

  await page.getByLabel("Delete a.nft").click();
  await page.getByLabel("Delete Mine.nft").click();
  expect(await answer(page, "Cancel")).toContain("Delete the draft “Mine.nft”?");
  expect((await listed()).sort()).toEqual(["Mine.nft", ...names.slice(1)]);
  await page.getByText("Delete All…").click();
  await answer(page, "Delete");
  await expect.poll(listed).toEqual([]);
});

test("several dropped files, of any format, are added as pieces, and so is one from Add Songs", async () => {
  await write("# Mine\n1C");
  await drop(page, {
    "a.txt": "# Ash\n1D",
    "empty.txt": "",
    "bad.mxl": "no zip",
    "b.cho": "{title: Birch}\n[C]La [G]la",
  });
  expect(await answer(page, "OK")).toContain("Could not open “bad.mxl”");
  await reads("#message").toBe("Added 2 pieces. 1 file was empty");
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), choose(page, "File", "Add Songs…")]);
  await chooser.setFiles({ name: "Cedar.nft", mimeType: "text/plain", buffer: Buffer.from("1E\r\n") });
  await expect
    .poll(() => shownText(page))
    .toMatch(/^# Mine\n1C\n\n!piece\n# Ash\n1D\n\n!piece\n# Birch[^]*!piece\n\{ title = "Cedar" \}\n1E\n$/);
});

test("an import keeps its file's name, and a slow one waits for a song begun since", async () => {
  let release = () => {};
  const held = new Promise<void>((resolve) => (release = resolve));
  await context.route(/job-worker/, (route) => held.then(() => route.continue()));
  await pick(page, "Old Tune.cho", "{title: Other}\n[C]La [G]la");
  await reads("#message").toBe("Opening Old Tune.cho…");
  await write("# Begun\n1E");
  release();
  await reads("#set-aside span").toBe("“Old Tune.nft” is ready, and is kept in File > Drafts.");
  expect(await shownText(page)).toBe("# Begun\n1E");
  await page.locator("#set-aside").getByText("Open").click();
  await reads("#song-name").toBe("• Old Tune.nft – not saved");
  expect((await download(page, () => choose(page, "File", "Export", "MIDI"))).name).toBe("Old Tune.mid");
});

test("with the browser's pickers, a song is saved in place, and only then called saved", async () => {
  // The pickers choose real files, of the folder that the browser keeps for the site.
  await page.evaluate(async () => {
    const folder = await navigator.storage.getDirectory();
    const at = (name) => folder.getFileHandle(name, { create: true });
    const choices = [undefined, "Mine.nft"];
    window.showOpenFilePicker = async () => [await at("theirs.nft")];
    window.showSaveFilePicker = async () =>
      at(choices.shift() ?? (await Promise.reject(new DOMException("", "AbortError"))));
    window.read = async (name) => (await (await at(name)).getFile()).text();
    window.put = async (name, text) => new Blob([text]).stream().pipeTo(await (await at(name)).createWritable());
  });
  const holds = (name: string) => expect.poll(() => page.evaluate(`read("${name}")`));
  const save = () => page.keyboard.press("Control+S");
  await write("1C");
  await save();
  await reads("#song-name").toBe("• Untitled – not saved");
  await save();
  await reads("#message").toBe("Saved Mine.nft");
  await write("1D");
  await page.locator("#message").evaluate((message) => {
    window.saves = 0;
    new MutationObserver(() => window.saves++).observe(message, { attributeFilter: ["title"] });
  });
  await save();
  await save();
  // The file has its text before either save has ended, and each ends with a message.
  await expect.poll(() => page.evaluate("saves")).toBe(2);
  await reads("#song-name").toBe("Mine.nft");
  await holds("Mine.nft").toBe("1D");

  await page.evaluate(`put("theirs.nft", "1E\\r\\n")`);
  await page.keyboard.press("Control+O");
  await shows("1E\n");
  await write("1F\n");
  await page.evaluate(`put("theirs.nft", "changed")`);
  await save();
  expect(await answer(page, "Cancel")).toContain("Replace the changed “theirs.nft”?");
  await holds("theirs.nft").toBe("changed");
  await save();
  await answer(page, "Replace");
  await holds("theirs.nft").toBe("1F\r\n");

  await openDraft(page, "Mine.nft");
  await write("1G");
  await page.evaluate(() => {
    FileSystemFileHandle.prototype.createWritable = () => Promise.reject(new DOMException("", "NotAllowedError"));
  });
  await save();
  expect(await answer(page)).toMatch(/Could not save “Mine.nft”\s+The browser was not allowed/);
  await reads("#song-name").toBe("• Mine.nft – not saved");
  // What lets an iPhone play in silent mode.
  expect(await page.evaluate("navigator.audioSession.type")).toBe("playback");
});
