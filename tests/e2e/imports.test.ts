// Files of other formats, made by `nft` and opened in the app.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { inProject } from "../../scripts/project.mjs";
import { Nifty, scratchFolder, shownText } from "./launch.ts";

const folder = scratchFolder();
const at = (name: string) => join(folder, name);
const nft = (...args: string[]) =>
  execFileSync(process.execPath, [inProject("dist/cli/nft.cjs"), "-q", ...args], { cwd: folder, encoding: "utf8" });
let nifty: Nifty;
let first: Page;

beforeAll(async () => {
  fs.writeFileSync(at("song.nft"), "# Evening\nC     G\n4C 4D 4E 4F | 1G\nlow light on the hill\n");
  ({ nifty, page: first } = await Nifty.launch({ folder }));
});

afterAll(() => nifty.close());

async function open(name: string) {
  await nifty.answer(at(name));
  await nifty.menu(first, "open");
}

test.each(["song.mxl", "song.mid", "song.cho"])("%s opens as unsaved text in a new window", async (name) => {
  nft("song.nft", "-o", name);
  const page = await nifty.windowFrom(() => open(name));
  const text = nft(name, "-o", "-", "--to", "nft");
  expect(text).toContain("light");
  await expect.poll(() => shownText(page)).toBe(text);
  await expect.poll(() => nifty.title(page)).toBe("• song – Nifty");
  await page.locator("#preview canvas").first().waitFor();
  await nifty.dialogs(1);
});

test("a dropped file opens, with a message for what was lost, and its save goes to a new file", async () => {
  const source = "{title: Dropped}\n{image: a.png}\n{image: b.png}\n[Am]Down it [E]came\n";
  fs.writeFileSync(at("dropped.cho"), source);
  const devtools = await first.context().newCDPSession(first);
  const data = { items: [], files: [at("dropped.cho")], dragOperationsMask: 1 };
  const page = await nifty.windowFrom(async () => {
    for (const type of ["dragEnter", "dragOver", "drop"] as const)
      await devtools.send("Input.dispatchDragEvent", { type, x: 200, y: 200, data });
  });
  await expect.poll(() => shownText(page)).toContain("Down it came");
  expect(await nifty.dialogs(1)).toMatchObject([{ kind: "message", detail: expect.stringContaining("(2)") }]);

  await nifty.answer(at("kept.nft"));
  await nifty.menu(page, "save");
  await expect.poll(() => fs.existsSync(at("kept.nft"))).toBe(true);
  expect(fs.readFileSync(at("dropped.cho"), "utf8")).toBe(source);
  expect(await nifty.dialogs(1)).toMatchObject([{ defaultPath: at("dropped.nft") }]);
});

test("a song with unreadable bytes says so when it opens, and asks before a save replaces them", async () => {
  const bytes = Buffer.from("# Été\n1C\n// Café").subarray(0, -1);
  fs.writeFileSync(at("damaged.nft"), bytes);
  await open("damaged.nft");
  expect((await nifty.dialogs(2))[1]?.message).toBe("Some of “damaged.nft” could not be read");
  await nifty.menu(first, "save");
  expect(await nifty.dialogs(1)).toMatchObject([{ message: "Save over “damaged.nft”?" }]);
  expect(fs.readFileSync(at("damaged.nft"))).toEqual(bytes);
});

test("a cut-off file gets one message with its cause, and no window", async () => {
  nft("song.nft", "-o", "whole.musicxml");
  fs.writeFileSync(at("cut.musicxml"), fs.readFileSync(at("whole.musicxml")).subarray(0, 700));
  const windows = nifty.app.windows().length;
  await open("cut.musicxml");
  const [, ...messages] = await nifty.dialogs(2);
  expect(messages).toMatchObject([
    { message: expect.stringContaining("cut.musicxml"), detail: expect.stringMatching(/cut off/i) },
  ]);
  expect(nifty.app.windows()).toHaveLength(windows);
});
