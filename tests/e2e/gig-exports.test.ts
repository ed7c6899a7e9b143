// What a band leader and a choir export from the real app.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { Nifty, shownText } from "./launch.ts";

let nifty: Nifty;
let page: Page;
beforeAll(async () => ({ nifty, page } = await Nifty.launch()));
afterAll(() => nifty.close());

const written = (pattern: RegExp) =>
  expect.poll(() => fs.readdirSync(nifty.folder).filter((name) => pattern.test(name)));

async function paste(text: string) {
  await nifty.paste(page, text);
  await expect.poll(() => shownText(page)).toBe(text);
}

test("a book's PDF has every piece, as Show For shows it", async () => {
  await paste(
    "# Gig { layout = chart }\n!piece\n# Rain { key = G }\nG  Em\nla la\n!piece\n# Snow { key = C }\nC  Am\nlo lo",
  );
  await page.getByRole("combobox", { name: "Show for" }).selectOption({ label: "B♭ Instruments" });
  await nifty.answer(join(nifty.folder, "gig.pdf"));
  await nifty.menu(page, "export:pdf");
  await written(/^gig\.pdf$/).toHaveLength(1);
  const words = execFileSync("pdftotext", [join(nifty.folder, "gig.pdf"), "-"], { encoding: "utf8" });
  expect(words).toMatch(/Gig[^]*Rain[^]*part[^]*Key A[^]*Snow[^]*Key D[^]*Bm/);
});

test("each voice gets a practice track", async () => {
  await paste("# Amen\n# Soprano\n1C5 |\nla\n# Bass\n1C3 |\nla");
  await nifty.answer(join(nifty.folder, "amen.wav"));
  await nifty.menu(page, "export:practice");
  await written(/\.wav$/).toEqual(["amen-Bass.wav", "amen-Soprano.wav"]);
});
