// A book in the preview and the editor, in real Electron.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test } from "vitest";
import { engraved, Nifty, scratchFolder, shownText } from "./launch.ts";

const piece = (number: number): string =>
  `!page\n!piece\n# Tune ${number}\n${"4C 4D 4E 4F |\n".repeat(number)}${number === 30 ? "4C 4D 4Q 4F |\n" : ""}`;
const BOOK = `# Tunes\n${Array.from({ length: 30 }, (_, at) => piece(at + 1)).join("")}`;

test("the contents lead to a piece, where the cursor, clicks, colours and problems are that piece's", async () => {
  const folder = scratchFolder();
  writeFileSync(join(folder, "tunes.nft"), BOOK);
  const { nifty, page } = await Nifty.launch({ folder, args: ["tunes.nft"] });
  try {
    const status = (id: string) => expect.poll(() => page.locator(id).textContent());
    await status("#problems").toBe("1 error");
    await engraved(page);
    const fromTop = async (selector: string) => {
      const boxes = await page
        .locator(selector)
        .evaluateAll((all) => all.map((one) => one.getBoundingClientRect().toJSON()));
      return boxes.sort((a, b) => a.top - b.top);
    };
    // The title and the heading stand over the rows.
    const row = (await fromTop("#preview canvas"))[2 + 11];
    await page.mouse.click(row.left + 20, row.top + row.height / 2);
    await status("#bars").toBe("12 bars");
    await expect.poll(() => shownText(page)).toContain("# Tune 12");

    await page.locator("#preview").focus();
    await page.keyboard.press("Home");
    await page.keyboard.press("ArrowLeft");
    await status("#bars").toBe("11 bars");
    await page.keyboard.press("ArrowRight");
    await status("#bars").toBe("12 bars");
    const mark = page.locator("#preview .selection > *");
    await expect.poll(() => mark.count()).toBe(1);
    const note = (await mark.boundingBox())!;

    await page.keyboard.press("End");
    await page.mouse.click(note.x + note.width / 2, note.y + note.height / 2);
    await page.keyboard.press("Enter");
    await page.keyboard.type("4Q");
    await status("#problems").toBe("2 errors");
    expect(await shownText(page)).toContain("# Tune 12\n4Q 4D");
    await page.locator(".squiggly-error").first().waitFor({ state: "attached" });
    const colourOf = (text: string) =>
      page.locator(".view-line span span", { hasText: text }).first().getAttribute("class");
    expect(await colourOf("!piece")).toBe(await colourOf("Tune"));
  } finally {
    await nifty.close();
  }
});

test("the pieces of a long book fold inside, though they are read after it is shown", async () => {
  const folder = scratchFolder();
  const tunes = Array.from({ length: 120 }, (_, at) => `!piece\n# Tune ${at}\n[Verse]\n${"4C 4D 4E 4F |\n".repeat(8)}`);
  writeFileSync(join(folder, "tunes.nft"), tunes.join(""));
  const { nifty, page } = await Nifty.launch({ folder, args: ["tunes.nft"] });
  onTestFinished(() => nifty.close());
  await page.keyboard.press("ControlOrMeta+End");
  const verseFolds = () =>
    page.evaluate(() => {
      const margins = [...document.querySelectorAll(".read-as-section")].map((sign) => sign.parentElement!);
      return [...new Set(margins.map((margin) => margin.querySelector(".codicon-folding-expanded") !== null))];
    });
  await expect.poll(() => shownText(page)).toContain("# Tune 119");
  await expect.poll(verseFolds).toEqual([true]);
});
