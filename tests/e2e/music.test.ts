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

test("under a capo, Transpose to Key goes by the key that sounds", async () => {
  const song = "Capo 2\nG   C   D7  G\nRow me over now";
  await nifty.paste(page, song);
  await shows(song);
  await page.keyboard.press("ControlOrMeta+T");
  await page.getByRole("heading", { name: "Transpose from A to" }).waitFor();
  await page.getByRole("button", { name: "B♭ A♭ shapes" }).click();
  await shows("Capo 2\nAb  Db  Eb7 Ab\nRow me over now");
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

test("steps of transposing can be taken back to the letter", async () => {
  const song = "F# G#m C#\nOh I   go";
  await nifty.paste(page, song);
  await shows(song);
  await page.keyboard.press("ControlOrMeta+U");
  await shows("G  Am  D\nOh I   go");
  for (const key of "UDD") await page.keyboard.press(`ControlOrMeta+${key}`);
  await shows(song);
});

test("Replace minds case, and no shortcut edits the song from its box or from behind a dialog", async () => {
  await nifty.paste(page, "{ clef = bass }\n4F 4G");
  await page.keyboard.press("ControlOrMeta+T");
  await page.getByRole("dialog", { name: "Transpose to key" }).waitFor();
  await page.keyboard.press("ControlOrMeta+U");
  await page.getByRole("button", { name: "Cancel" }).click();
  await page.locator("#key-dialog").waitFor({ state: "detached" });
  await page.keyboard.press("ControlOrMeta+R");
  await page.getByRole("textbox", { name: "Find", exact: true }).fill("F");
  await page.keyboard.press("ControlOrMeta+U");
  await page.getByRole("textbox", { name: "Replace", exact: true }).fill("F#");
  await page.getByRole("button", { name: /^Replace All/ }).click();
  await shows("{ clef = bass }\n4F# 4G");
  await page.keyboard.press("Escape");
});

test("a completion replaces the whole word, and Ctrl+/ comments the line out", async () => {
  await nifty.paste(page, "4C!stacatto");
  for (const key of [...Array(4).fill("ArrowLeft"), "Control+Space"]) await page.keyboard.press(key);
  await page.locator(".suggest-widget").getByText("staccato", { exact: true }).click();
  await shows("4C!staccato");
  await page.keyboard.press("ControlOrMeta+/");
  await shows("// 4C!staccato");
});

test("Align Bar Lines tidies note lines", async () => {
  await nifty.paste(page, "1C | 1D |\n2E 2F | 1G |");
  await shows("1C | 1D |\n2E 2F | 1G |");
  await nifty.menu(page, "alignBarLines");
  await shows("1C    | 1D |\n2E 2F | 1G |");
});
