// The web page in real Chromium. The tests share one tab, and run in order.
import { execFileSync } from "node:child_process";
import { deflateSync } from "node:zlib";
import { createCanvas, loadImage } from "@napi-rs/canvas";
import axe from "axe-core";
import { unzipSync } from "fflate";
import type { Page } from "playwright-core";
import { afterAll, afterEach, beforeAll, expect, test } from "vitest";
import { answer, choose, download, drop, openDraft, openSite, pick, plugIn, stores, tap } from "./browser.ts";
import { outlastTimers, shownText } from "./launch.ts";

const DUET = "# Duet { tempo = 240, paper = a5 }\n# Flute\n4C5 4D5 4E5 4F5\n# Violin\n1G";

let site: Awaited<ReturnType<typeof openSite>>;
let page: Page;

const shows = (text: string, tab = page) => expect.poll(() => shownText(tab)).toBe(text);
const exported = (label: string) => download(page, () => choose(page, "File", "Export", label));
const fetched = (pattern: RegExp) => site.requests.filter((address) => pattern.test(address));
const pdfText = (input: Uint8Array) => execFileSync("pdftotext", ["-", "-"], { input, encoding: "utf8" });
const linkOf = (text: string | Buffer) => `${site.address}#song=1.${deflateSync(text).toString("base64url")}`;

async function write(text: string, tab = page) {
  await tab.locator("#editor").click();
  await tab.keyboard.press("Control+A");
  await tab.keyboard.insertText(text);
  await shows(text, tab);
}

beforeAll(async () => {
  site = await openSite();
  const context = await site.visitor({ permissions: ["clipboard-read", "clipboard-write"] });
  await context.addInitScript(plugIn);
  page = await context.newPage();
  await page.goto(site.address);
  await page.locator("#preview canvas").first().waitFor();
});
afterEach(() => {
  expect(site.faults.splice(0)).toEqual([]);
  expect(site.requests.filter((address) => !address.startsWith(site.address) && !/^blob:/.test(address))).toEqual([]);
});
afterAll(() => site?.close());

test("typing loads no sound bank, exporter or MIDI, and Play sounds", async () => {
  await write("# Held { tempo = 10 }\n# Flute\n1C 1C 1C 1C ");
  await page.keyboard.type("1D");
  await page.locator("#output").hover();
  // Longer than a typed note waits before it sounds.
  await outlastTimers(page, 400);
  expect([fetched(/sf2|job-worker|midi-devices|worklet/), await page.evaluate("rig.asked")]).toEqual([[], 0]);
  await page.locator("#play").click();
  await expect.poll(() => page.evaluate("rig.peak()")).toBeGreaterThan(0.01);
  await page.locator("#stop").click();
  expect(fetched(/sf2/)).toHaveLength(1);
});

test("the menus work from the keyboard, and a screen reader can follow them", async () => {
  await page.locator("#editor").click();
  for (const key of ["F10", "ArrowRight", "ArrowLeft", "e", "ArrowRight"]) await page.keyboard.press(key);
  expect(await page.locator(":focus").innerText()).toBe("PDF\nCtrl+E");
  await page.evaluate(axe.source);
  expect(await page.evaluate("axe.run('#menu, #toolbar').then((it) => it.violations.map(({ id }) => id))")).toEqual([]);
  for (const key of ["Escape", "Escape"]) await page.keyboard.press(key);
  expect(await page.locator("#editor :focus").count()).toBe(1);
  for (const key of ["F10", "ArrowLeft", "Enter", "s", "Enter"]) await page.keyboard.press(key);
  await expect.poll(() => page.title()).toMatch(/^[^•]+ – Nifty$/);
  await openDraft(page, "• Held");
  await shows("# Held { tempo = 10 }\n# Flute\n1C 1C 1C 1C 1D");
});

test("exports are downloaded, and several files come as a zip", async () => {
  await write(DUET);
  const pdf = await exported("PDF");
  expect([pdf.name, pdfText(pdf.bytes)]).toEqual(["Duet.pdf", expect.stringContaining("Duet")]);
  const parts = unzipSync((await exported("PDF for Each Part")).bytes);
  expect(Object.keys(parts)).toEqual(["Duet-Flute.pdf", "Duet-Violin.pdf"]);
  expect(pdfText(parts["Duet-Violin.pdf"])).toContain("Violin");

  const png = await loadImage((await exported("PNG")).bytes);
  const canvas = createCanvas(png.width, 1000).getContext("2d");
  canvas.drawImage(png, 0, 0);
  const ink = canvas.getImageData(0, 0, png.width, 1000).data.filter((value) => value < 100).length / 3;
  expect([Math.round(png.width / 10), ink > 10_000 && ink < 200_000]).toEqual([175, true]);

  const heads = { SVG: "<svg", JPG: "JFIF", WebP: "WEBP", MIDI: "MThd", WAV: "WAVE", ChordPro: "Duet", JSON: "Duet" };
  for (const [label, head] of Object.entries(heads)) {
    expect((await exported(label)).bytes.toString("latin1", 0, 400), label).toContain(head);
    if (await page.locator("dialog.notice").count()) expect(await answer(page)).toContain("with a warning");
  }
});

test("a long export shows its progress, and can be cancelled", async () => {
  await write("# Drone { tempo = 60 }\n4C*2800");
  await choose(page, "File", "Export", "WAV");
  const message = () => expect.poll(() => page.locator("#message").innerText());
  await message().toMatch(/^Exporting Drone\.wav \(\d+%\)…$/);
  await page.getByRole("button", { name: "Cancel Export" }).click();
  await message().toBe("Export cancelled");
  await expect.poll(() => page.workers().filter((worker) => worker.url().includes("job-worker"))).toEqual([]);
  await write(DUET);
});

test("printing lays out the pages, and takes them away after", async () => {
  await page.evaluate(() => (window.print = () => {}));
  await choose(page, "File", "Print…");
  await page.locator("#print-pages").waitFor({ state: "attached" });
  const info = execFileSync("pdfinfo", ["-"], { input: await page.pdf({ preferCSSPageSize: true }), encoding: "utf8" });
  expect(info).toMatch(/Pages: +1\n/);
  await page.locator("#print-pages").waitFor({ state: "detached" });
});

test("files open from the picker and by a drop, and are saved as they came", async () => {
  await pick(page, "duet.mxl", (await exported("Compressed MusicXML")).bytes);
  await expect.poll(() => page.locator("#message").innerText()).toContain("kept in File > Drafts");
  expect(await shownText(page)).toMatch(/Duet[^]*Violin/);

  await pick(page, "cut.mid", "MThd");
  expect(await answer(page)).toContain("Could not open “cut.mid”");
  await pick(page, "<b>.nft", "%PDF-1.4");
  expect(await answer(page)).toMatch(/“<b>.nft”\s+The PDF file is cut off/);

  const western = Buffer.from("# Schöne Grüße aus München\r\n4C 4D", "latin1");
  await pick(page, "old.nft", western);
  await shows("# Schöne Grüße aus München\n4C 4D");
  expect(await page.locator("#message").innerText()).toContain("Read as Western (Windows-1252), a guess");
  expect(await download(page, () => page.keyboard.press("Control+S"))).toEqual({ name: "old.nft", bytes: western });
  await page.locator("#encoding").click();
  await page.getByLabel("Encoding", { exact: true }).selectOption("windows-1251");
  await answer(page, "Reopen");
  await shows("# Schцne GrьЯe aus Mьnchen\n4C 4D");

  await drop(page, { "dropped.txt": "4E 4F" });
  await shows("4E 4F");
  await choose(page, "Edit", "Select All");
  // The clipboard answers later.
  for (const [item, text] of [
    ["Cut", ""],
    ["Paste", "4E 4F"],
    ["Paste", "4E 4F4E 4F"],
  ]) {
    await choose(page, "Edit", item);
    await shows(text);
  }
});

test("MIDI is asked for only when wanted, and then plays and types", async () => {
  // A note that is typed last sounds a moment later, on whatever output is chosen by then.
  await write(`${DUET}\n// end`);
  await page.evaluate("rig.refuse = true");
  await page.locator("#output").selectOption("Find MIDI devices…");
  expect(await answer(page)).toContain("not allowed to use MIDI");
  await page.evaluate("rig.refuse = false");
  await page.locator("#output").selectOption("Find MIDI devices…");
  await page.locator("#output").selectOption("Piano");
  await page.locator("#play").click();
  const keys = (kind: number) => page.evaluate(`rig.sent.filter(([s]) => s >> 4 === ${kind}).map(([, k]) => k).sort()`);
  await expect.poll(() => keys(8)).toEqual([67, 72, 74, 76, 77]);
  expect(await keys(9)).toEqual([67, 72, 74, 76, 77]);

  await choose(page, "Play", "Mixer and MIDI Input…");
  await page.locator("#input").hover();
  await page.locator("#input").selectOption("Piano");
  await page.keyboard.press("Escape");
  await write("4C ");
  await page.waitForFunction(() => rig.input.onmidimessage);
  await page.evaluate(() => [0x90, 0x80].forEach((status) => rig.input.onmidimessage({ data: [status, 64, 90] })));
  await expect.poll(() => shownText(page)).toMatch(/^4C 4E/);
});

test("a link carries the song, and a bad one is refused", async () => {
  await choose(page, "File", "New");
  await write("# Песня <i>\n4C 4D");
  await choose(page, "File", "Copy Link");
  await page.getByText("Link copied").waitFor();
  const link = await page.evaluate(() => navigator.clipboard.readText());
  await write("# Mine\n1A");
  const bad = [
    [link.slice(0, -3), "damaged or cut short"],
    [link.replace("song=2", "song=3"), "newer Nifty"],
    [linkOf(Buffer.alloc(17 * 2 ** 20, "C ")), "limit of 16 MB"],
  ];
  for (const [address, cause] of bad) {
    await page.goto(address);
    expect([await answer(page), await shownText(page)]).toEqual([expect.stringContaining(cause), "# Mine\n1A"]);
  }
  await page.goto(link);
  await shows("# Песня <i>\n4C 4D");
  expect(page.url()).toBe(site.address);
});

test("each of two tabs keeps its draft over a reload, with the settings", async () => {
  await choose(page, "View", "Fit Width");
  const other = await page.context().newPage();
  await other.goto(linkOf("# Linked\n1B"));
  await shows("# Linked\n1B", other);
  await openDraft(other, "• Mine");
  await openDraft(page, "• Mine");
  await write("# Theirs\n1G", other);
  await page.reload();
  await shows("# Mine\n1A");
  await other.keyboard.type(" 1F");
  await other.reload();
  await shows("# Theirs\n1G 1F", other);
  await other.close();
  await stores(page, "# Theirs\n1G 1F");
  await openDraft(page, "• Theirs");
  await shows("# Theirs\n1G 1F");
  await page.getByRole("menubar").getByText("View").click();
  expect(await page.getByRole("menuitemcheckbox", { name: "Fit Width" }).isChecked()).toBe(true);
  await page.keyboard.press("Escape");
});

test("a full storage is said, and then text is not dropped without asking", async () => {
  await page.evaluate(() => {
    for (let size = 2 ** 22, count = 0; size >= 1; count++) {
      try {
        localStorage.setItem(`${count}`, "x".repeat(size));
      } catch {
        size /= 2;
      }
    }
  });
  await pick(page, "Long", `4C\n// ${"la ".repeat(3000)}`);
  await expect.poll(() => page.title()).toBe("Long – Nifty");
  await page.keyboard.type(" ");
  expect(await page.locator("#not-kept:visible").innerText()).toContain("storage is full");
  await choose(page, "File", "New");
  expect([await answer(page, "Cancel"), await page.title()]).toEqual([
    expect.stringContaining("Discard “Long”?"),
    "• Long – Nifty",
  ]);
  await choose(page, "File", "New");
  await answer(page, "Discard");
  await shows("");
});

test("a phone has every control in reach, and a newer version's data is left alone", async () => {
  const context = await site.visitor({ viewport: { width: 360, height: 700 }, isMobile: true, hasTouch: true });
  const newer = { "nifty:settings": '{"version":2,"zoom":"big"}', "nifty:draft:x": '{"version":2,"text":"1C"}' };
  await context.addInitScript((records) => location.host && Object.assign(localStorage, records), newer);
  const phone = await context.newPage();
  await phone.goto(site.address);
  expect(await answer(phone)).toContain("from a newer Nifty");
  await tap(phone.getByRole("menubar").getByText("Play"));
  const outside = await phone.locator(":is(#toolbar, #menu) :is(button, select):visible").evaluateAll((controls) =>
    controls.filter((control) => {
      const { left, right, height } = control.getBoundingClientRect();
      return left < 0 || right > 360 || height < 40;
    }),
  );
  expect(outside).toEqual([]);
  await tap(phone.getByRole("menuitemcheckbox", { name: "Metronome" }));
  expect(await phone.locator("#message").innerText()).toContain("Settings are not being kept");
  expect(await phone.evaluate(() => ({ ...localStorage }))).toMatchObject(newer);
});
