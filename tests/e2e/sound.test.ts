// The built-in sound in the real app, heard through an analyser on whatever is connected to the speakers.
import type { Page } from "playwright-core";
import { afterAll, beforeAll, expect, test } from "vitest";
import { Nifty } from "./launch.ts";

declare global {
  var ear: { analyser?: AnalyserNode; fetched: string[]; closed: number; answer?: () => Promise<Response> };
}

const held = (note: string) => `# Held { tempo = 120 }\n# Flute\n${`1${note} | `.repeat(100)}`;

let nifty: Nifty;
let page: Page;

function listen() {
  globalThis.ear = { fetched: [], closed: 0 };
  const { close } = AudioContext.prototype;
  AudioContext.prototype.close = function () {
    ear.closed++;
    return close.call(this);
  };
  const { fetch } = window;
  window.fetch = (address, options) => {
    ear.fetched.push(String(address));
    return ear.answer?.() ?? fetch(address, options);
  };
  const connect = AudioNode.prototype.connect as (this: AudioNode, to: AudioNode) => AudioNode;
  Object.assign(AudioNode.prototype, {
    connect(this: AudioNode, to: AudioNode) {
      connect.call(this, (ear.analyser = new AnalyserNode(this.context, { fftSize: 8192, smoothingTimeConstant: 0 })));
      return connect.call(this, to);
    },
  });
}

/** The highest sample of the last sixth of a second, and the MIDI number of its strongest frequency. */
const heard = () =>
  page.evaluate(() => {
    const { analyser } = ear;
    if (!analyser) return { peak: 0 };
    const [samples, spectrum] = [new Float32Array(analyser.fftSize), new Float32Array(analyser.frequencyBinCount)];
    analyser.getFloatTimeDomainData(samples);
    analyser.getFloatFrequencyData(spectrum);
    const peak = Math.max(...samples.map(Math.abs));
    const hertz = (spectrum.indexOf(Math.max(...spectrum)) * analyser.context.sampleRate) / analyser.fftSize;
    return { peak, pitch: peak > 0.02 ? Math.round(69 + 12 * Math.log2(hertz / 440)) : undefined };
  });
const pitch = async () => (await heard()).pitch;
const peak = async () => (await heard()).peak;
const banksFetched = () => page.evaluate(() => ear.fetched.filter((address) => address.endsWith(".sf2")).length);
const stopButton = () => page.getByRole("button", { name: "Stop" });

async function stop() {
  await nifty.menu(page, "stop");
  await expect.poll(peak).toBeLessThan(1e-4);
}

beforeAll(async () => {
  ({ nifty, page } = await Nifty.launch());
  await page.evaluate(listen);
});
afterAll(() => nifty.close());

test("nothing is loaded before the first use", async () => {
  await nifty.paste(page, held("A5"));
  await page.locator("#preview canvas").first().waitFor();
  const loaded = await page.evaluate(() => performance.getEntriesByType("resource").map(({ name }) => name));
  expect([...loaded, ...page.workers().map((worker) => worker.url())].join()).not.toMatch(/sf2|worklet|buffer-worker/);
  expect(await banksFetched()).toBe(0);
});

test.each([
  ["missing", 404],
  ["damaged", 200],
])("a %s bank is reported", async (_, status) => {
  const before = await banksFetched();
  await page.evaluate((status) => void (ear.answer = async () => new Response("<html>", { status })), status);
  await nifty.menu(page, "play");
  await expect.poll(() => page.evaluate(() => ear.closed)).toBe(before + 1);
  await page.getByText("The built-in instruments could not be loaded").first().waitFor();
  await expect.poll(() => stopButton().isDisabled()).toBe(true);
});

test("Stop while it is loading keeps it silent, and then it sleeps", async () => {
  const before = await banksFetched();
  const gate = await page.evaluateHandle(() => {
    const gate = { open() {} };
    const opened = new Promise<void>((resolve) => (gate.open = resolve));
    ear.answer = async () => {
      await opened;
      ear.answer = undefined;
      return fetch("sound/GeneralUser.sf2");
    };
    return gate;
  });
  await nifty.menu(page, "play");
  await expect.poll(banksFetched).toBe(before + 1);
  await stop();
  await expect.poll(() => stopButton().isDisabled()).toBe(true);
  await gate.evaluate((gate) => gate.open());
  await expect.poll(() => page.evaluate(() => ear.analyser?.context.state)).toBe("suspended");
  expect(await peak()).toBe(0);
});

test("it plays the written pitch, follows an edit, and Stop ends it", async () => {
  await nifty.menu(page, "play");
  await expect.poll(pitch).toBe(81);
  await nifty.paste(page, held("E5"));
  await expect.poll(pitch).toBe(76);
  await stop();
});

test("the cursor moves through the score", async () => {
  const left = () =>
    page.evaluate(() => document.querySelector("#preview .playhead > div")?.getBoundingClientRect().left);
  await nifty.paste(page, `# Scale { tempo = 160 }\n${"4C 4D 4E 4F | ".repeat(100)}`);
  await nifty.menu(page, "play");
  // It may first be seen at the end of a line.
  let leftmost = Infinity;
  async function advance() {
    const now = (await left()) ?? leftmost;
    leftmost = Math.min(leftmost, now);
    return now - leftmost;
  }
  await expect.poll(advance).toBeGreaterThan(0);
  await stop();
});

test("a loud band does not clip", async () => {
  const names = ["Trumpet", "Trombone", "Horn", "Piano", "Organ", "Violin", "Cello", "Clarinet", "Oboe", "Guitar"];
  const parts = names.map((name) => `# ${name}\n${"!fff 4{C3,G3,C4,E,G,C5} ".repeat(32)}:|| x10\n`);
  await nifty.paste(page, `# Loud { tempo = 240 }\n${parts.join("")}`);
  await nifty.menu(page, "play");
  await expect.poll(peak).toBeGreaterThan(0.8);
  for (let count = 0; count < 20; count++) expect(await peak()).toBeLessThan(1);
  await stop();
});
