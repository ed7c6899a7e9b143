// One sitting at the notepad. Each test goes on from where the one before left off.
import { execFileSync } from "node:child_process";
import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { parseMidi } from "midi-file";
import type { Page } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { readScore } from "../../shared/score/reader.ts";
import { Nifty, picture, shownText } from "./launch.ts";

const MELODY = "4C 4D 4E 4G | 2A 2G | 4F 4E 4D 4B3 | 2C 2C5 |";
const PITCHES = [60, 62, 64, 67, 69, 67, 65, 64, 62, 59, 60, 72];
const WORDS = "Kites go up on cold days and we run home at dusk";
const SONG = `# Kite Weather { tempo = 400 }\n${MELODY}\n${WORDS}\n`;
const SHEET = `Harbour Lights

[Intro]
Em  G/D  D  C  x2

[Chorus]
Em          G/D        D      Cmaj7
Lamps along the water, row me home
`;

let nifty: Nifty;
let page: Page;

beforeAll(async () => {
  ({ nifty, page } = await Nifty.launch());
});
afterAll(() => nifty?.close());

const inFolder = (name: string) => join(nifty.folder, name);
const read = (name: string) => (existsSync(inFolder(name)) ? readFileSync(inFolder(name), "utf8") : undefined);
const status = (id: string) => expect.poll(() => page.locator(`#${id}`).textContent());
const title = () => expect.poll(() => nifty.title(page));
const isStrike = ([kind = 0, , velocity = 0]: number[]) => kind >> 4 === 9 && velocity > 0;

function stillSounding(messages: number[][]) {
  const keys = new Set<string>();
  for (const message of messages.filter(([kind = 0]) => kind >> 5 === 4)) {
    const key = `${message[0]! & 15} ${message[1]}`;
    if (isStrike(message)) keys.add(key);
    else keys.delete(key);
  }
  return [...keys];
}

async function exportPdf(name: string) {
  await nifty.answer(inFolder(name));
  await nifty.menu(page, "export:pdf");
  await status("message").toBe(`Exported ${name}`);
  await nifty.dialogs(1);
  return execFileSync("pdftotext", ["-raw", inFolder(name), "-"], { encoding: "utf8" });
}

test("it opens with the example: text on the left, and its score on the right", async () => {
  expect(await shownText(page)).toMatch(/^# Amazing Grace/);
  await status("problems").toBe("No problems");
  await status("bars").toBe("16 bars");
  await title().toMatch(/^Untitled/);
  const editor = (await page.locator("#editor").boundingBox())!;
  const canvases = await picture(page);
  expect(canvases.length).toBeGreaterThan(1);
  expect(canvases.every(({ left }) => left >= editor.x + editor.width)).toBe(true);
});

test("the page has no Node, and stays where it is", async () => {
  expect(await page.evaluate(() => ["require", "process"].filter((name) => name in window))).toEqual([]);
  expect(await page.evaluate(() => window.open("other.html"))).toBeNull();
  const policy = await page.evaluate(async () => (await fetch("index.html")).headers.get("content-security-policy"));
  expect(policy).toBe("default-src 'self'; script-src 'self' 'wasm-unsafe-eval'; style-src 'self' 'unsafe-inline'");
  await expect(page.evaluate("nifty.save('4C', 'Song', 'song.nft')")).rejects.toThrow("wrong shape");
});

test("typing changes the canvas, and Undo changes it back", async () => {
  await nifty.paste(page, "4C 4D 4E");
  await status("bars").toBe("1 bar");
  const before = await picture(page);
  await page.keyboard.type(" 4G");
  expect(await picture(page)).not.toEqual(before);
  await nifty.menu(page, "undo");
  await expect.poll(() => picture(page)).toEqual(before);
});

test("a mistake is underlined where it is, with a hint, and the rest still shows", async () => {
  await nifty.paste(page, "4C 4D 4Q 4F");
  await status("problems").toBe("1 error");
  await status("bars").toBe("1 bar");
  const line = (await page.locator(".view-line > span").boundingBox())!;
  const underline = (await page.locator(".squiggly-error").boundingBox())!;
  const columns = [underline.x - line.x, underline.width].map((width) => Math.round((11 * width) / line.width));
  expect(columns).toEqual([6, 2]);
  await page.mouse.move(underline.x + underline.width / 2, underline.y + underline.height / 2, { steps: 3 });
  const { message, hint } = readScore("4C 4D 4Q 4F").diagnostics[0]!;
  await expect.poll(() => page.locator(".marker.hover-contents").innerText()).toContain(`${message}\n${hint}`);
  await page.mouse.move(0, 0);
});

test("a pasted chord sheet becomes a score with its symbols, words, sections and repeats", async () => {
  await nifty.paste(page, SHEET);
  await status("bars").toBe("8 bars");
  await status("problems").toBe("No problems");
  const printed = (await exportPdf("sheet.pdf")).replace(/\s/g, "");
  for (const words of ["HarbourLights", "Intro", "Chorus", "Em", "G/D", "Cmaj7", "Lampsalong", "thewater,", "home"]) {
    expect(printed).toContain(words);
  }
});

test("Save asks for a name once, and the file is the text", async () => {
  await nifty.paste(page, SONG);
  await status("bars").toBe("4 bars");
  await nifty.answer(inFolder("kite"));
  await page.keyboard.press("ControlOrMeta+S");
  await status("message").toBe("Saved kite.nft");
  expect((await nifty.dialogs(1))[0]?.defaultPath).toMatch(/Kite Weather\.nft$/);
  expect(read("kite.nft")).toBe(SONG);
  await title().toBe("kite.nft – Nifty");

  await page.keyboard.type("// one");
  await title().toBe("• kite.nft – Nifty");
  await page.getByRole("button", { name: "Save" }).click();
  await title().toBe("kite.nft – Nifty");
  expect(read("kite.nft")).toBe(`${SONG}// one`);
  expect(await nifty.dialogs(0)).toEqual([]);
});

test("Save As moves to a new file, and one that fails says why and leaves the text unsaved", async () => {
  await page.keyboard.type(" two");
  await nifty.answer(inFolder("nowhere/copy.nft"));
  await nifty.menu(page, "saveAs");
  expect((await nifty.dialogs(2))[1]).toMatchObject({
    message: "Could not save “copy.nft”",
    detail: expect.stringContaining("no such file or folder"),
  });
  await title().toBe("• kite.nft – Nifty");

  await nifty.answer(inFolder("copy.nft"));
  await nifty.menu(page, "saveAs");
  await title().toBe("copy.nft – Nifty");
  expect([read("kite.nft"), read("copy.nft")]).toEqual([`${SONG}// one`, `${SONG}// one two`]);
  await nifty.dialogs(1);
});

test("the PDF has every notehead and word, in embedded fonts, and no picture", async () => {
  const printed = await exportPdf("kite.pdf");
  const heads = (glyph: string) => printed.split(glyph).length - 1;
  expect({ black: heads("\ue0a4"), half: heads("\ue0a3") }).toEqual({ black: 8, half: 4 });
  expect(printed.split(/[^A-Za-z]+/)).toEqual(expect.arrayContaining(["Kite", "Weather", ...WORDS.split(" ")]));
  const file = readFileSync(inFolder("kite.pdf"), "latin1");
  expect(file).toMatch(/\/FontFile[23]/);
  expect(file).not.toContain("/Subtype /Image");
});

test("the MIDI file has the pitches in order", async () => {
  await nifty.answer(inFolder("kite.mid"));
  await nifty.menu(page, "export:mid");
  await status("message").toBe("Exported kite.mid");
  await nifty.dialogs(1);
  const events = parseMidi(readFileSync(inFolder("kite.mid"))).tracks.flat();
  expect(events.flatMap((event) => (event.type === "noteOn" ? event.noteNumber : []))).toEqual(PITCHES);
});

test("Play sends the exact pitches, in order, to the chosen JZZ port", async () => {
  await page.getByRole("combobox", { name: "MIDI output" }).hover();
  await page.getByRole("combobox", { name: "MIDI output" }).selectOption("Nifty log");
  await page.getByRole("button", { name: "Play" }).click();
  const struck = () => nifty.midi().flatMap((message) => (isStrike(message) ? message[1] : []));
  await expect.poll(struck).not.toEqual([]);
  await status("message").toBe("");
  expect(struck()).toEqual(PITCHES);
  expect(stillSounding(nifty.midi())).toEqual([]);
});

test("Stop leaves no note sounding", async () => {
  await nifty.paste(page, "{ tempo = 10 }\n8/1{C,E,G}");
  await status("bars").toBe("8 bars");
  await page.keyboard.press("ControlOrMeta+Enter");
  await expect.poll(() => stillSounding(nifty.midi())).toEqual(["0 60", "0 64", "0 67"]);
  await status("message").toBe("Playing on Nifty log");
  await page.getByRole("button", { name: "Stop" }).click();
  await expect.poll(() => stillSounding(nifty.midi())).toEqual([]);
  await expect.poll(() => page.getByRole("button", { name: "Stop" }).isDisabled()).toBe(true);
});

test("New opens an empty window, which a file then takes over and keeps in its own encoding", async () => {
  const first = page;
  page = await nifty.windowFrom(() => nifty.menu(first, "new"));
  expect(await shownText(page)).toBe("");
  writeFileSync(inFolder("old.nft"), "C    G\r\nFrère Jacques\r\n", "latin1");
  await nifty.answer(inFolder("old.nft"));
  await nifty.menu(page, "open");
  await expect.poll(() => shownText(page)).toBe("C    G\nFrère Jacques\n");
  await status("encoding").toContain("1252");
  await page.keyboard.press("ControlOrMeta+End");
  await page.keyboard.insertText("déjà");
  await nifty.menu(page, "save");
  await status("message").toBe("Saved old.nft");
  expect(readFileSync(inFolder("old.nft"), "latin1")).toBe("C    G\r\nFrère Jacques\r\ndéjà");
  await nifty.dialogs(1);
});

test("closing with unsaved text asks first: Cancel keeps the window, and Save writes the file", async () => {
  await page.keyboard.insertText(" ♭");
  await title().toBe("• old.nft – Nifty");
  await nifty.inWindow(page, (window) => window.close());
  expect(await nifty.dialogs(1)).toMatchObject([{ message: "Save the changes to “old.nft”?" }]);
  expect(await shownText(page)).toContain("déjà ♭");

  await nifty.answer("Save", "Save as UTF-8");
  await Promise.all([page.waitForEvent("close"), nifty.menu(page, "close")]);
  expect(read("old.nft")).toBe("C    G\r\nFrère Jacques\r\ndéjà ♭");
  await nifty.dialogs(2);
});

test("quitting asks too, and Don’t Save leaves the file as it was", async () => {
  const first = nifty.app.windows()[0]!;
  await nifty.inMain(({ app }) => app.quit());
  expect(await nifty.dialogs(1)).toMatchObject([{ message: "Save the changes to “copy.nft”?" }]);

  await nifty.answer(inFolder("kite.nft"));
  page = await nifty.windowFrom(() => nifty.menu(first, "open"));
  await nifty.answer("Don’t Save");
  await Promise.all([first.waitForEvent("close"), nifty.menu(first, "close")]);
  expect(read("copy.nft")).toBe(`${SONG}// one two`);
  expect(await shownText(page)).toBe(`${SONG}// one`);
});
