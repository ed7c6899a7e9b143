// One sitting of practice, heard at the JZZ port "Nifty log". Each test goes on from where the one before left off.
import { appendFileSync } from "node:fs";
import { join } from "node:path";
import axe from "axe-core";
import type { Page } from "playwright-core";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { drawn, Nifty, outlastTimers, scratchFolder, shownText } from "./launch.ts";

let nifty: Nifty;
let page: Page;
let before = 0;

beforeAll(async () => {
  const folder = scratchFolder();
  vi.stubEnv("NIFTY_MIDI_INPUT", join(folder, "keys"));
  ({ nifty, page } = await Nifty.launch({ folder }));
  vi.unstubAllEnvs();
});
afterAll(() => nifty?.close());

const strikes = () =>
  nifty
    .midi()
    .slice(before)
    .filter(([kind = 0, , velocity = 0]) => kind >> 4 === 9 && velocity > 0);
const pitches = () => strikes().map(([, pitch]) => pitch);
const forget = () => (before = nifty.midi().length);
const message = () => expect.poll(() => page.locator("#message").textContent());
const button = (name: string) => page.getByRole("button", { name, exact: true });
const output = () => page.getByRole("combobox", { name: "MIDI output" });
const midiProcesses = () =>
  nifty.inMain(
    ({ app }) => app.getAppMetrics().filter(({ name, serviceName }) => /midi/i.test(`${name} ${serviceName}`)).length,
  );

async function press(...keys: string[]) {
  for (const key of keys) await page.keyboard.press(key.replace("Ctrl", "ControlOrMeta"));
}

async function write(text: string) {
  await nifty.menu(page, "stop");
  await nifty.paste(page, text);
  await expect.poll(() => shownText(page)).toBe(text);
  await nifty.flushMidi(page);
  forget();
}

async function playThrough(keys = "Ctrl+Enter") {
  await press(keys);
  await expect.poll(pitches).not.toEqual([]);
  await message().toBe("");
}

test("the built-in sound is the default, and MIDI starts when the list is wanted", async () => {
  expect(await output().locator("option").allTextContents()).toEqual(["Built-in sound"]);
  expect(await midiProcesses()).toBe(0);
  await output().hover();
  await output().selectOption("Nifty log");
  expect(await midiProcesses()).toBe(1);
});

test("a typed note sounds, and a paste and an Undo do not", async () => {
  await write("4C 4D");
  await page.keyboard.type(" 4G");
  await expect.poll(pitches).toEqual([67]);
  await press("Ctrl+Z");
  // Longer than a typed note waits before it sounds.
  await outlastTimers(page, 300);
  await nifty.flushMidi(page);
  expect(pitches()).toEqual([67]);
});

test("it plays from the cursor", async () => {
  await write("{ tempo = 400 }\n4C 4D 4E 4F | 4G 4A 2B");
  await press("ArrowLeft", "ArrowLeft", "ArrowLeft", "ArrowLeft");
  await playThrough("Ctrl+Shift+Enter");
  expect(pitches()).toEqual([69, 71]);
});

test("a section loops, and an edit is heard as it goes round", async () => {
  await write("{ tempo = 400 }\n[Verse]\n2C4 2D4\n[Chorus]\n2E4 2F4");
  await press("Ctrl+L", "Ctrl+Enter");
  await message().toBe("Looping bar 2 on Nifty log");
  await expect.poll(() => pitches().slice(0, 4)).toEqual([64, 65, 64, 65]);
  await press("Backspace", "5");
  await expect.poll(pitches).toContain(77);
  await press("Ctrl+L");
  await expect.poll(() => button("Stop").isDisabled()).toBe(true);
});

test("the playhead moves in the score and the text, and a click on a note moves it there", async () => {
  // The last note must hold through the next two tests.
  await write("{ tempo = 10, time = 4/1 }\n4/1C4 | 4/1D4 | 4/1E4 | 4/1F4");
  const left = (marks: string) =>
    page.evaluate((marks) => document.querySelector(marks)?.getBoundingClientRect().left ?? 0, marks);
  const last = (await page.locator(".selection > div").first().boundingBox())!;
  await press("Ctrl+Enter");
  await expect.poll(pitches).toEqual([60]);
  for (const marks of ["#preview .playhead > div", "#editor .playhead"])
    await expect.poll(() => left(marks)).toBeGreaterThan(0);
  const [inScore, inText] = [await left("#preview .playhead > div"), await left("#editor .playhead")];
  await page.mouse.click(last.x + last.width / 2, last.y + last.height / 2);
  await expect.poll(pitches).toEqual([60, 65]);
  await expect.poll(() => left("#preview .playhead > div")).toBeGreaterThan(inScore);
  await expect.poll(() => left("#editor .playhead")).toBeGreaterThan(inText);
});

test("Pause releases the note, and Play strikes it again", async () => {
  forget();
  await button("Pause").click();
  await expect
    .poll(() =>
      nifty
        .midi()
        .slice(before)
        .some(([kind, pitch]) => kind === 0x80 && pitch === 65),
    )
    .toBe(true);
  await button("Play").click();
  await expect.poll(pitches).toEqual([65]);
});

test("a change of output goes on from the same note", async () => {
  forget();
  await output().selectOption("Built-in sound");
  await output().selectOption("Nifty log");
  await expect.poll(pitches).toEqual([65]);
  await button("Stop").click();
  await expect.poll(() => page.locator("#editor .playhead, #preview .playhead > div").count()).toBe(0);
});

test("with the built-in sound, score and text scroll to the playhead, and it follows a jump back", async () => {
  await output().selectOption("Built-in sound");
  // A loop holds the playhead at the foot, and a slow tempo at the top.
  await nifty.paste(page, `{ tempo = 10 }\n${"1C4 !break\n".repeat(60)}{ tempo = 400 } 1D4 :||`);
  await press(...Array<string>(5).fill("Shift+ArrowLeft"), "Ctrl+L");
  await message().toBe("Looping bar 61");
  await page.locator("#preview").evaluate((pane) => pane.scrollTo(0, 0));
  await drawn(page);
  const scrolled = () => page.locator("#preview").evaluate((pane) => pane.scrollTop);
  await press("Ctrl+Shift+Enter");
  await expect.poll(scrolled).toBeGreaterThan(1000);
  await press("Ctrl+L");
  await expect.poll(scrolled).toBeLessThan(1000);
  await expect.poll(() => shownText(page)).not.toContain("1D4");
  await press("Ctrl+.");
  await output().selectOption("Nifty log");
});

test("a part stays muted when another is put before it, under a count-in and the metronome", async () => {
  await write("# Round { tempo = 400 }\n\n# Alto\n1E4\n# Bass\n1C3");
  await button("Practice").click();
  await button("Mute Alto").click();
  await page.getByLabel("Count in").check();
  await press("Escape", "Ctrl+Shift+T");
  await write("# Round { tempo = 400 }\n\n# Soprano\n1G4\n# Alto\n1E4\n# Bass\n1C3");
  await playThrough();
  const heard = strikes().map(([kind, pitch]) => (kind === 0x99 ? "click" : pitch));
  expect(heard.slice(0, 4)).toEqual(Array(4).fill("click"));
  expect(heard.slice(4).sort()).toEqual([48, 67, ...Array(4).fill("click")]);
});

test("the speed has limits, and the open panel is accessible", async () => {
  await nifty.menu(page, "mixer");
  await page.getByRole("slider", { name: "Speed" }).fill("30");
  await press("Ctrl+[", "Ctrl+[");
  expect(await page.locator("#practice-word").textContent()).toBe("25%");
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate<axe.AxeResults>(`axe.run("#toolbar", { preload: false })`);
  expect(violations.map(({ id }) => id)).toEqual([]);
  await press("Escape");
});

test("devices are remembered, and one that is absent says so and stays chosen", async () => {
  await page.evaluate("nifty.changeSettings({ output: 'Old piano', input: 'Old piano' })");
  const first = page;
  page = await nifty.windowFrom(() => nifty.menu(first, "new"));
  await write("4C 4D");
  await press("Ctrl+Enter");
  await message().toContain("“Old piano” is not connected");
  await expect.poll(() => output().locator("option:checked").textContent()).toBe("Old piano (not connected)");
});

test("keys played on a JZZ input are typed at the cursor", async () => {
  await button("Practice").click();
  await page.getByRole("combobox", { name: "MIDI input" }).selectOption("Nifty input");
  await message().toBe("Listening to Nifty input");
  const send = (kind: number, ...keys: number[]) =>
    appendFileSync(join(nifty.folder, "keys"), keys.map((key) => `${kind} ${key} 64\n`).join(""));
  await page.evaluate("nifty.on('midiKey', ({ pitch }) => (window.lastKey = pitch))");
  for (const kind of [144, 128]) send(kind, 64);
  send(144, 67, 71);
  // Keys that are held together for this long are a chord, however far apart they went down.
  await page.waitForFunction(() => window.lastKey === 71);
  await outlastTimers(page, 200);
  send(128, 67, 71);
  await expect.poll(() => shownText(page)).toBe("4C 4D 4E 4{G,B}");
});
