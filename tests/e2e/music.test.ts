import { afterAll, beforeAll, expect, test } from "vitest";
import { Nifty, shownText } from "./launch.ts";

let nifty, page;
beforeAll(async () => ({ nifty, page } = await Nifty.launch()));
afterAll(() => nifty.close());

const shows = (text) => expect.poll(() => shownText(page)).toBe(text);

test("Transpose rewrites the song, and one Undo takes it back", async () => {
  const song = "Key: G\nG       D/F#\nThunder rolls";
  await nifty.paste(page, song);
  await shows(song);
  await page.keyboard.press("ControlOrMeta+U");
  await shows("Key: Ab\nAb      Eb/G\nThunder rolls");
  await page.keyboard.press("ControlOrMeta+Z");
  await shows(song);
});

test("Transpose to Key asks for the key", async () => {
  await page.keyboard.press("ControlOrMeta+T");
  await page.getByRole("button", { name: "B♭", exact: true }).click();
  await shows("Key: Bb\nBb      F/A\nThunder rolls");
});

test("Alt+Up and Alt+Down move the note at the cursor", async () => {
  await nifty.paste(page, "4C 4B");
  await shows("4C 4B");
  await page.keyboard.press("Alt+ArrowUp");
  await page.keyboard.press("Alt+ArrowUp");
  await shows("4C 4C#5");
  await page.keyboard.press("Home");
  await page.keyboard.press("Alt+ArrowDown");
  await shows("4B3 4C#5");
});

test("Align Bar Lines tidies note lines", async () => {
  await nifty.paste(page, "1C | 1D |\n2E 2F | 1G |");
  await shows("1C | 1D |\n2E 2F | 1G |");
  await nifty.menu(page, "alignBarLines");
  await shows("1C    | 1D |\n2E 2F | 1G |");
});
