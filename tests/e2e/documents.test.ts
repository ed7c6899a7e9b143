// PDF.js tells Node, Electron's utility process and a web worker apart, so each host opens a file of its own.
import fs from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { docxOf, drawLines, paragraphs, pdfOf } from "../shared/formats/document/documents.ts";
import { openSite, pick } from "./browser.ts";
import { Nifty, scratchFolder, shownText } from "./launch.ts";

const LINES = ["G        C", "Warm wind murmurs home"];
const TEXT = `${LINES.join("\n")}\n`;
const pdf = await pdfOf((page) => drawLines(page.font("Courier"), LINES));

test("the app opens a PDF file", async () => {
  const folder = scratchFolder();
  fs.writeFileSync(join(folder, "song.pdf"), pdf);
  const { nifty, page } = await Nifty.launch({ folder });
  try {
    await nifty.answer(join(folder, "song.pdf"));
    const opened = await nifty.windowFrom(() => nifty.menu(page, "open"));
    await expect.poll(() => shownText(opened)).toBe(TEXT);
  } finally {
    await nifty.close();
  }
});

test("the web page opens PDF and Word files", async () => {
  const site = await openSite();
  try {
    const page = await (await site.visitor()).newPage();
    await page.goto(site.address);
    await page.locator("#preview canvas").first().waitFor();
    await pick(page, "song.pdf", Buffer.from(pdf));
    await expect.poll(() => shownText(page)).toBe(TEXT);
    await pick(page, "song.docx", Buffer.from(docxOf(paragraphs(["Wind", "", ...LINES]), "Courier New")));
    await expect.poll(() => shownText(page)).toBe(`Wind\n\n${TEXT}`);
  } finally {
    await site.close();
  }
});
