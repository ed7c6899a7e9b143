// Making a book from files, arranging it in the outline, and working on the piece at the cursor.
import fs from "node:fs";
import { join } from "node:path";
import type { Page } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { Nifty, shownText } from "./launch.ts";
import { Listener } from "./listener.ts";

let nifty: Nifty;
let page: Page;
let user: Listener;

function write(name: string, text: string) {
  fs.writeFileSync(join(nifty.folder, name), text);
  return join(nifty.folder, name);
}
const row = (title: string) => page.locator("#outline-panel [role=row]", { hasText: title });
const listed = () => expect.poll(() => page.locator("#outline-panel .words").allTextContents());
const message = () => expect.poll(() => page.locator("#message").textContent());
async function hears(...notes: string[]) {
  user.forget();
  await expect.poll(() => [...new Set(user.heard().slice(-4))].sort()).toEqual(notes);
}

beforeAll(async () => {
  ({ nifty, page } = await Nifty.launch());
  user = await Listener.connect(nifty, page);
});
afterAll(() => nifty?.close());

test("dropped files take the place of the welcome song, and Add Songs appends", async () => {
  const files = [
    write("a.txt", "# Ash\r\n4C 4D :|| x999"),
    write("bad.mxl", "no zip"),
    write("b.cho", "{title: Birch}\n{artist: Trad}\n{start_of_chorus}\n[C]La [G]la\n{end_of_chorus}"),
  ];
  const devtools = await page.context().newCDPSession(page);
  for (const type of ["dragEnter", "dragOver", "drop"] as const)
    await devtools.send("Input.dispatchDragEvent", {
      type,
      x: 200,
      y: 200,
      data: { items: [], files, dragOperationsMask: 1 },
    });
  expect(await nifty.dialogs(1)).toMatchObject([
    { message: "Some files were not added", detail: expect.stringContaining("bad.mxl") },
  ]);
  await message().toBe("Added 2 pieces");
  await nifty.answer(write("c.nft", "# Cedar\n# Flute\n4E 4F :|| x999"));
  await nifty.menu(page, "addSongs");
  await message().toBe("Added 1 piece");
  await user.press("Ctrl+Shift+O");
  await listed().toEqual(["Ash", "Birch", "Cedar"]);
});

test("the outline opens, finds and moves pieces, and Undo takes a move back", async () => {
  await user.press("ArrowUp", "ArrowRight");
  await listed().toEqual(["Ash", "Birch", "Chorus", "Cedar"]);
  await user.press("ArrowLeft", "Alt+ArrowUp");
  await listed().toEqual(["Birch", "Ash", "Cedar"]);
  await message().toBe("Moved “Birch” to 1 of 3");
  await row("Cedar").dragTo(row("Birch"));
  await listed().toEqual(["Cedar", "Birch", "Ash"]);
  await user.press("Ctrl+Z");
  await listed().toEqual(["Birch", "Ash", "Cedar"]);
  await user.press("Ctrl+Z");
  await listed().toEqual(["Ash", "Birch", "Cedar"]);
  await page.keyboard.type("ced");
  await listed().toEqual(["Cedar"]);
  await user.press("Enter");
  await listed().toEqual(["Ash", "Birch", "Cedar"]);
});

test("commands take the piece at the cursor, and one that is playing goes on when the cursor or the piece moves", async () => {
  await user.press("Ctrl+U", "Ctrl+U", "Ctrl+Shift+F", "Ctrl+Enter");
  await hears("F#4", "G4");
  await row("Ash").click();
  await user.press("ArrowDown", "Alt+ArrowUp");
  await expect.poll(() => shownText(page)).toMatch(/4(C#|Db) 4D :/);
  await row("Ash").dragTo(row("Cedar"));
  await listed().toEqual(["Birch", "Cedar", "Ash"]);
  await hears("F#4", "G4");
  expect(await page.locator("#mixer span").allTextContents()).toEqual(["Flute"]);
  await user.press("Ctrl+L");
  await hears("C#4", "D4");
  expect(await page.locator("#mixer span").allTextContents()).not.toEqual(["Flute"]);
  await user.press("Ctrl+L", "Ctrl+Enter");
  await row("Cedar").click();
  await user.press("Ctrl+Enter");
  await hears("F#4", "G4");
  await user.press("Ctrl+.");
});

test("a second title's fix makes a book, and one of 500 pieces is searched and arranged", async () => {
  await nifty.paste(page, "# Ash\nC  G\nRow on\n\n# Oak\nD  A\nRow home");
  await page.locator("#problems-tab").click();
  await page.getByRole("button", { name: "Fix: Start a new piece here" }).click();
  await page.locator("#outline-tab").click();
  await listed().toEqual(["Ash", "Oak"]);

  await nifty.paste(
    page,
    Array.from({ length: 500 }, (_, at) => `!piece\n# Song ${at + 1}\nC  G\nRow on\n`).join("\n"),
  );
  await page.getByRole("searchbox", { name: "Find a piece" }).fill("song 499");
  await listed().toEqual(["Song 499"]);
  await user.press("Alt+Home", "Escape");
  await expect.poll(() => row("Song").first().textContent()).toBe("1Song 499");
  expect(await row("Song").count()).toBeLessThan(40);
});
