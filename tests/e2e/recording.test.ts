// Tapping and recording in one sitting. Each test goes on from where the one before left off.
import { appendFileSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Midi } from "@tonejs/midi";
import type { Page } from "playwright-core";
import { afterAll, beforeAll, expect, test, vi } from "vitest";
import { Nifty, scratchFolder, shownText } from "./launch.ts";

let nifty: Nifty;
let page: Page;

/** Runs in the page, ahead of the app: lets a test set the clock, and do so just before the app hears a MIDI event. */
function installClock() {
  const running = performance.now.bind(performance);
  const clock = (globalThis.clock = {
    /** Stops it, and counts `seconds` from then. Gives the time of day. */
    stop() {
      Object.assign(clock, { origin: running(), seconds: 0 });
      performance.now = () => clock.origin + 1000 * clock.seconds;
      return Date.now();
    },
  });
  const listen = () => ["midiKey", "playerReport"].forEach((name) => nifty.on(name, (event) => clock[name]?.(event)));
  document.addEventListener("readystatechange", listen, { once: true });
}

beforeAll(async () => {
  const folder = scratchFolder();
  vi.stubEnv("NIFTY_MIDI_INPUT", join(folder, "keys"));
  ({ nifty, page } = await Nifty.launch({ folder }));
  vi.unstubAllEnvs();
  await page.addInitScript(installClock);
  await page.reload();
  await page.locator(".view-line").first().waitFor();
});
afterAll(() => nifty?.close());

const text = () => expect.poll(() => shownText(page));
const lit = () => expect.poll(() => page.locator("#dock .display b").textContent());
const message = () => expect.poll(() => page.locator("#message").textContent());
const send = (message: string) => appendFileSync(join(nifty.folder, "keys"), `${message}\n`);

async function open(command: "tapTiming" | "record") {
  await nifty.menu(page, command);
  await page.locator("#dock").waitFor();
}

/** A list of devices is filled when the pointer comes to it. */
async function choose(name: string, device: string) {
  await page.getByRole("combobox", { name }).hover();
  await page.getByRole("combobox", { name }).selectOption(device);
}

/** Stops the page's clock, and gives a function that presses or releases a key at a time from then. */
async function timedKeys() {
  const [session, now] = [await page.context().newCDPSession(page), await page.evaluate<number>("clock.stop()")];
  return (type: "rawKeyDown" | "keyUp", key: string, code: string, seconds: number) =>
    session.send("Input.dispatchKeyEvent", { type, key, code, timestamp: now / 1000 + seconds });
}

const SHEET = `Down the Lane

[Verse 1]
G        C    G
Down the lane we wander
Em         D
under the evening sky

[Chorus]
C   D     G
Oh, carry me home

[Verse 2]
G      C       G
Up the hill we clamber
Em       D
watching swallows fly`;

test("a tapped verse and chorus give the exported MIDI file its times, and Undo takes them back", async () => {
  await nifty.paste(page, SHEET);
  await text().toBe(SHEET);
  await open("tapTiming");
  let key = await timedKeys();
  for (const beat of [0, 1, 2, 3]) await key("rawKeyDown", " ", "Space", beat / 2);
  key = await timedKeys();
  await page.keyboard.press("Enter");
  // At 120 a minute, after the count-in, and a little uneven.
  const tap = (beat: number) => key("rawKeyDown", " ", "Space", 3 + beat / 2 + 0.02 * Math.sin(7 * beat));
  for (const beat of [0, 2, 2.5]) await tap(beat);
  await lit().toBe("Em");
  await page.keyboard.press("Backspace");
  await lit().toBe("G");
  for (const beat of [4, 8, 14, 16, 19, 20, 28]) await tap(beat);
  await page.keyboard.press("Enter");
  await message().toBe("Timed 3 lines, and 2 more with the same chords.");

  const file = join(nifty.folder, "song.mid");
  await nifty.answer(file);
  await nifty.menu(page, "export:mid");
  await expect.poll(() => existsSync(file)).toBe(true);
  const times = new Midi(readFileSync(file)).tracks.flatMap(({ notes }) => notes.map(({ time }) => time));
  expect([...new Set(times)]).toEqual([0, 2, 4, 8, 14, 16, 19, 20, 28, 30, 32, 36, 42].map((beat) => beat / 2));
  await page.keyboard.press("ControlOrMeta+Z");
  await text().toBe(SHEET);
});

test("the count-in is shown, and a tap that is early for its end strikes the first chord", async () => {
  await open("tapTiming");
  await page.getByRole("spinbutton", { name: "Tempo" }).fill("60");
  const key = await timedKeys();
  await page.keyboard.press("Enter");
  await lit().toBe("Counting in");
  await page.evaluate("clock.seconds = 2.6");
  await lit().toBe("Counting in 1 2 3");
  await page.evaluate("clock.seconds = 4.5");
  await lit().toBe("G");
  for (const seconds of [3.5, 3.9, 6.5, 8.5, 12.5]) await key("rawKeyDown", " ", "Space", seconds);
  await page.keyboard.press("Enter");
  await message().toBe("Timed 1 line, and 1 more with the same chords. Still untimed: 3 lines, from line 7.");
  await text().toMatch(/^\{ tempo = 60 \}\n[^]*!beats 2 2 4\nDown the lane/);
  await page.keyboard.press("ControlOrMeta+Z");
  await text().toBe(SHEET);
});

test("a pedal taps too, and Escape changes nothing", async () => {
  await page.getByRole("button", { name: "Practice", exact: true }).click();
  await choose("MIDI input", "Nifty input");
  await message().toBe("Listening to Nifty input");
  await page.keyboard.press("Escape");
  await open("tapTiming");
  await page.getByRole("spinbutton", { name: "Tempo" }).fill("300");
  await page.evaluate("clock.stop()");
  await page.keyboard.press("Enter");
  await page.evaluate("clock.seconds = 1.5");
  send("176 64 127\n176 64 0");
  await lit().toBe("C");
  await page.keyboard.press("Escape");
  await expect.poll(() => page.locator("#dock").count()).toBe(0);
  await text().toBe(SHEET);
});

test("a JZZ input records over the chords that are playing, and Undo takes that back", async () => {
  const song = "{ sig = 2/4, tempo = 30 }\nAm F\n";
  await page.keyboard.press("Escape");
  await choose("MIDI output", "Nifty log");
  await nifty.paste(page, song);
  await text().toBe(song);
  await open("record");
  const before = nifty.midi().length;
  await page.evaluate(() => {
    clock.stop();
    // The first report is on time. The others come an hour late, and must not move the beat.
    clock.playerReport = ({ kind }) => kind === "moment" && (clock.seconds = 3600 * clock.reports++);
    clock.midiKey = () => (clock.seconds = clock.keyTimes.shift());
    Object.assign(clock, { reports: 0, keyTimes: [0, 2, 2, 4, 4, 8] });
  });
  await page.keyboard.press("Enter");
  const hasChord = () =>
    nifty
      .midi()
      .slice(before)
      .some(([status]) => status === 144);
  await expect.poll(hasChord).toBe(true);
  await lit().toBe("Recording");
  for (const pitch of [69, 71, 72]) send(`144 ${pitch} 80\n128 ${pitch} 0`);
  await page.waitForFunction(() => clock.keyTimes.length === 0);
  await page.keyboard.press("Enter");
  await text().toBe("{ sig = 2/4, tempo = 30 }\nAm F  !beats 2 2\n4A 4B | 2C5 |");
  await page.keyboard.press("ControlOrMeta+Z");
  await text().toBe(song);
});

test("the computer's keys are a piano", async () => {
  const song = "{ sig = 2/4, tempo = 20 }\n";
  await nifty.paste(page, song);
  await text().toBe(song);
  await open("record");
  const key = await timedKeys();
  await key("rawKeyDown", "Enter", "Enter", 0);
  for (const [beat, letter] of ["a", "t"].entries()) {
    await key("rawKeyDown", letter, `Key${letter.toUpperCase()}`, 6.5 + 3 * beat);
    await key("keyUp", letter, `Key${letter.toUpperCase()}`, 9.4 + 3 * beat);
  }
  await page.keyboard.press("Enter");
  await text().toBe(`${song}4C 4F# |`);
});
