// A library such as PDF.js tells Node, Electron's utility process and a web worker apart, so each host opens files of its own.
import fs from "node:fs";
import { join } from "node:path";
import { exporter, importer } from "@coderline/alphatab";
import { expect, test } from "vitest";
import { docxOf, drawLines, paragraphs, pdfOf } from "../shared/formats/document/documents.ts";
import { answer, openSite, pick } from "./browser.ts";
import { Nifty, scratchFolder, shownText } from "./launch.ts";

const LINES = ["G        C", "Warm wind murmurs home"];
const TEXT = `${LINES.join("\n")}\n`;
const pdf = await pdfOf((page) => drawLines(page.font("Courier"), LINES));
const guitarPro = new exporter.Gp7Exporter().export(importer.ScoreLoader.loadAlphaTex("0.6.4 5.2 0.1 12.4"));

const CHORDPRO = Buffer.from("{title: Frère Jacques}\n[G]Dormez-vous\n", "latin1");

test("the app opens PDF, Guitar Pro and ABC files, and ChordPro in a chosen encoding", async () => {
  const folder = scratchFolder();
  fs.writeFileSync(join(folder, "song.pdf"), pdf);
  const { nifty, page } = await Nifty.launch({ folder });
  try {
    await nifty.answer(join(folder, "song.pdf"));
    const opened = await nifty.windowFrom(() => nifty.menu(page, "open"));
    await expect.poll(() => shownText(opened)).toBe(TEXT);
    for (const [name, content, text] of [
      ["riff.gp", guitarPro, "tab = true"],
      ["reel.abc", "X:1\nT:Reel\nM:4/4\nL:1/4\nK:G\nGABc|\n", "4G 4A 4B 4C5"],
    ]) {
      fs.writeFileSync(join(folder, name), content);
      await nifty.answer(join(folder, name));
      const window = await nifty.windowFrom(() => nifty.menu(page, "open"));
      await expect.poll(() => shownText(window)).toContain(text);
    }
    fs.writeFileSync(join(folder, "old.cho"), CHORDPRO);
    await nifty.answer(join(folder, "old.cho"));
    const old = await nifty.windowFrom(() => nifty.menu(page, "open"));
    await expect.poll(() => shownText(old)).toContain("# Frère Jacques");
    await nifty.inMain(({ Menu }) => {
      Menu.prototype.popup = function () {
        this.items.find(({ label }) => label.includes("1251"))!.click();
      };
    });
    await nifty.menu(old, "reopenWithEncoding");
    await expect.poll(() => shownText(old)).toContain("# Frиre Jacques");
  } finally {
    await nifty.close();
  }
});

test("the web page opens PDF, Word and Guitar Pro files, and ChordPro in a chosen encoding", async () => {
  const site = await openSite();
  try {
    const page = await (await site.visitor()).newPage();
    await page.goto(site.address);
    await page.locator("#preview canvas").first().waitFor();
    await pick(page, "song.pdf", Buffer.from(pdf));
    await expect.poll(() => shownText(page)).toBe(TEXT);
    await pick(page, "song.docx", Buffer.from(docxOf(paragraphs(["Wind", "", ...LINES]), "Courier New")));
    await expect.poll(() => shownText(page)).toBe(`Wind\n\n${TEXT}`);
    await pick(page, "riff.gp", Buffer.from(guitarPro));
    await expect.poll(() => shownText(page)).toContain("tab = true");
    await pick(page, "old.cho", CHORDPRO);
    expect(await answer(page)).toContain("Reopen with Encoding");
    await page.locator("#encoding").click();
    await page.getByLabel("Encoding", { exact: true }).selectOption("windows-1251");
    await answer(page, "Reopen");
    await expect.poll(() => shownText(page)).toContain("# Frиre Jacques");
  } finally {
    await site.close();
  }
});
