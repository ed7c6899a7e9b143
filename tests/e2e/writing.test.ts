import type { Page } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { TOKEN_COLOUR_IDS } from "../../renderer/editor/theme/token-colours.ts";
import type { TokenKind } from "../../shared/edit/language/highlight.ts";
import { Nifty, shownText } from "./launch.ts";

let nifty: Nifty;
let page: Page;

beforeAll(async () => {
  ({ nifty, page } = await Nifty.launch());
});
afterAll(() => nifty.close());

const text = () => expect.poll(() => shownText(page));
const inked = (kind: TokenKind) => `.mtk${TOKEN_COLOUR_IDS[kind]}`;
const coloured = (kind: TokenKind) => expect.poll(() => page.locator(inked(kind)).allTextContents());
const suggestions = () => page.locator(".suggest-widget.visible .monaco-list-row .label-name");
const press = async (...keys: string[]) => {
  for (const key of keys) await page.keyboard.press(key);
};
async function write(song: string) {
  await nifty.paste(page, song);
  await text().toBe(song);
}
async function takeFix(title: RegExp) {
  await page.locator(".action-widget").getByText(title).waitFor();
  await press("Enter");
}

test("a line changes colour and gutter sign when the line under it makes it chords", async () => {
  await write("C  G\n");
  await expect
    .poll(() => page.locator(".read-as-notes").getAttribute("title"))
    .toBe("Read as notes, but that is a guess. Click to change");
  await page.keyboard.type("la-la");
  await coloured("lyric").toEqual(["la-la"]);
  await expect.poll(() => page.locator(".read-as-chords").count()).toBe(1);
  await coloured("note").toEqual([]);
});

test("a line that is retyped is coloured anew, and its neighbour keeps its colours", async () => {
  await write("2F#|\n4C|4D");
  await press("Shift+ArrowLeft", "D");
  await coloured("note").toEqual(["F#", "C", "D"]);
  await press("Backspace", "R", "|", "8", "E");
  await coloured("note").toEqual(["F#", "C", "E"]);
  await coloured("rest").toEqual(["R"]);
  await press("Backspace", "Backspace", "Backspace", "Backspace", "G");
  await coloured("note").toEqual(["F#", "C", "G"]);
  await coloured("rest").toEqual([]);
});

test("both ends of a long file are coloured", async () => {
  await nifty.paste(page, `Em\n${"// filler\n".repeat(3000)}Am`);
  await coloured("chord").toEqual(["Am"]);
  await press("ControlOrMeta+Home");
  await coloured("chord").toEqual(["Em"]);
});

test("a quick fix mends a slip, is undone in one step, and flips a line", async () => {
  await write("{ temmpo = 90 }");
  await page.locator('#editor [class*="codicon-"][class*="ightbulb"], #editor .lightBulbWidget').first().waitFor();
  await press("Alt+Enter");
  await takeFix(/Change to tempo/);
  await text().toBe("{ tempo = 90 }");
  await press("ControlOrMeta+Z");
  await text().toBe("{ temmpo = 90 }");

  await write("C G D");
  await nifty.menu(page, "quickFix");
  await takeFix(/chords/i);
  await expect.poll(() => page.locator(".read-as-chords").count()).toBe(1);
});

test("Tab completes an option and its value, and Enter is always a new line", async () => {
  await write("{ ");
  await page.keyboard.type("cle");
  await expect.poll(() => suggestions().allTextContents()).toEqual(["clef"]);
  await press("Tab");
  await expect.poll(() => suggestions().allTextContents()).toContain("bass");
  await page.keyboard.type("al");
  await expect.poll(() => suggestions().allTextContents()).toEqual(["alto"]);
  await press("Tab");
  await page.keyboard.type(" }\n4C!stac");
  await expect.poll(() => suggestions().allTextContents()).toEqual(["staccato", "staccatissimo"]);
  await press("Enter");
  await text().toBe("{ clef = alto }\n4C!stac\n");
});

test("chords are typed as they are, and the song's own come first when asked for", async () => {
  await write("Gsus2 Em\n");
  await page.keyboard.type("G\tC\nG", { delay: 30 });
  await text().toBe("Gsus2 Em\nG       C\nG");
  await press("Control+Space");
  await expect.poll(async () => (await suggestions().allTextContents()).slice(0, 3)).toEqual(["Gsus2", "G", "Gm"]);
  await press("Escape");
});

test("a hover shows a chord's notes and diagram, and a note's bar and beat", async () => {
  await write("Am\n\n2C 2D | 4E 2.F#");
  await page.locator(inked("chord")).hover();
  await page.getByRole("img", { name: "Frets: x 0 2 2 1 0" }).waitFor();
  await page.getByText("A C E").waitFor();
  await press("Escape");
  await page.locator(".monaco-hover:visible").waitFor({ state: "hidden" });
  await page.locator(inked("note"), { hasText: "F#" }).hover();
  await expect
    .poll(() => page.locator(".monaco-hover:visible").allInnerTexts().then(String))
    .toMatch(/F♯4\s+bar 3, beat 2/);
  await page.mouse.move(0, 0);
});

test("sections still fold after an edit that leaves their lines as they were", async () => {
  await write("[Verse]\nEm G\n[Chorus]\nAm G");
  await nifty.menu(page, "foldAll");
  await text().toBe("[Verse]\n[Chorus]");
  await nifty.menu(page, "unfoldAll");
  await text().toBe("[Verse]\nEm G\n[Chorus]\nAm G");
  await press("ControlOrMeta+End", "7");
  await text().toBe("[Verse]\nEm G\n[Chorus]\nAm G7");
  await nifty.menu(page, "foldAll");
  await text().toBe("[Verse]\n[Chorus]");
  await nifty.menu(page, "unfoldAll");
  await text().toBe("[Verse]\nEm G\n[Chorus]\nAm G7");
});

test("sections fold, comments toggle, and words are replaced", async () => {
  const song = "[Verse]\nEm G\n[Chorus]\nAm G";
  await write(song);
  await page.locator(".codicon-folding-expanded").nth(1).waitFor({ state: "attached" });
  await press("ControlOrMeta+Home", "ControlOrMeta+K");
  await text().toBe("[Verse]\n[Chorus]\nAm G");
  await nifty.menu(page, "foldAll");
  await text().toBe("[Verse]\n[Chorus]");
  await nifty.menu(page, "unfoldAll");
  await text().toBe(song);

  await press("ControlOrMeta+End", "ControlOrMeta+/");
  await text().toBe("[Verse]\nEm G\n[Chorus]\n// Am G");
  await press("ControlOrMeta+/");
  await text().toBe(song);

  await nifty.menu(page, "replace");
  await page.getByRole("textbox", { name: "Find" }).fill("G");
  await page.getByRole("textbox", { name: "Replace" }).fill("D7");
  await page.getByRole("button", { name: /^Replace All/ }).click();
  await text().toBe(song.replaceAll("G", "D7"));
  await press("Escape");
});

test("the text's size follows the setting", async () => {
  await nifty.menu(page, "textLarger");
  await expect
    .poll(() => page.locator(".view-lines").evaluate((lines) => getComputedStyle(lines).fontSize))
    .toBe("14px");
});
