// The built site in real Chromium, served under a path.
import { readFileSync } from "node:fs";
import { type BrowserContextOptions, chromium, type Locator, type Page } from "playwright-core";
import { serveSite } from "../../scripts/serve.mjs";
import { findCommand } from "../../scripts/setup/commands.mjs";
import { drawn, PATIENCE } from "./launch.ts";

const QUIET = ["--disable-background-networking", "--disable-component-update", "--disable-sync", "--no-pings"];

export async function openSite() {
  const executablePath = process.env.CHROMIUM ?? findCommand("chromium");
  if (!executablePath) throw new Error("Install chromium, or name a Chromium or Chrome in CHROMIUM.");
  const server = await serveSite(0, "/some/where/");
  // With no graphics card, one would be emulated at great cost.
  const browser = await chromium.launch({ executablePath, args: [...QUIET, "--disable-gpu"] });
  /** Page errors, and console errors such as a missing file or a breach of the policy. */
  const faults: string[] = [];
  const requests: string[] = [];

  /** A browser profile of its own. No test can answer Chromium's pickers, so it has none, like Firefox and Safari. */
  async function visitor(options: BrowserContextOptions = {}) {
    // A service worker would fetch the whole site, and hide what the page itself asks for.
    const usual = { viewport: { width: 1200, height: 760 }, serviceWorkers: "block" } as const;
    const context = await browser.newContext({ ...usual, ...options });
    context.setDefaultTimeout(PATIENCE);
    await context.addInitScript("delete window.showOpenFilePicker; delete window.showSaveFilePicker");
    // Without a standing listener, a picker may open before Playwright has begun to watch for it.
    context.on("page", (page) => page.on("filechooser", () => {}));
    context.on("request", (request) => requests.push(request.url()));
    context.on("weberror", (error) => faults.push(String(error.error())));
    context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
    return context;
  }

  async function close() {
    await browser.close();
    await server.close();
  }
  return { address: server.address, faults, requests, visitor, close, closeServer: server.close };
}

/** Goes through the menus: `choose(page, "File", "Export", "PDF")`. */
export async function choose(page: Page, title: string, ...labels: string[]) {
  await page.getByRole("menubar").getByText(title).click();
  for (const label of labels) await page.getByRole("menu").getByText(label, { exact: true }).click();
}

export async function openDraft(page: Page, name: string) {
  await choose(page, "File", "Drafts…");
  await page.locator("#drafts b").getByText(name, { exact: true }).click();
  // A dialog's answer is acted on a frame after the click.
  await page.locator("#drafts").waitFor({ state: "detached" });
}

/** Waits until a tab's copy of the browser's storage, which lags behind another tab's, has each of the texts. */
export const stores = (page: Page, ...texts: string[]) =>
  page.waitForFunction(
    (wanted) => wanted.every((json) => Object.values(localStorage).join().includes(json)),
    texts.map((text) => JSON.stringify(text)),
  );

/** Taps, and waits for the click, which the browser makes of a touch some time after it ends. */
export async function tap(target: Locator, position?: { x: number; y: number }) {
  const page = target.page();
  await page.evaluate(
    "window.clicked = false; addEventListener('click', () => (clicked = true), { capture: true, once: true })",
  );
  await target.tap({ position });
  await page.waitForFunction(() => window.clicked);
  await drawn(page);
}

export async function drop(page: Page, files: Record<string, string>) {
  const dataTransfer = await page.evaluateHandle((files) => {
    const dragged = new DataTransfer();
    for (const [name, text] of Object.entries(files)) dragged.items.add(new File([text], name));
    return dragged;
  }, files);
  await page.dispatchEvent("#editor .view-lines", "drop", { dataTransfer });
}

export async function download(page: Page, start: () => Promise<unknown>) {
  const [file] = await Promise.all([page.waitForEvent("download"), start()]);
  return { name: file.suggestedFilename(), bytes: readFileSync(await file.path()) };
}

export async function pick(page: Page, name: string, content: string | Uint8Array) {
  const [chooser] = await Promise.all([page.waitForEvent("filechooser"), page.keyboard.press("Control+O")]);
  await chooser.setFiles({ name, mimeType: "application/octet-stream", buffer: Buffer.from(content) });
}

/** Reads the page's topmost dialog, and closes it. */
export async function answer(page: Page, button = "OK") {
  const has = page.getByRole("button", { name: button, exact: true });
  const dialog = (await page.locator("dialog.notice", { has }).last().elementHandle())!;
  const words = await dialog.innerText();
  await page.locator("dialog.notice").last().locator(has).click();
  await page.waitForFunction((dialog) => !dialog.isConnected, dialog);
  return words;
}

/** Runs in the page: Web MIDI with one device, and a tap on the speakers. */
export function plugIn() {
  const port = () => ({ name: "Piano", open: async () => {}, close: async () => {} });
  const rig = { asked: 0, refuse: false, sent: [], input: port(), peak: () => 0 };
  const output = { ...port(), send: (bytes) => rig.sent.push([...bytes]) };
  navigator.requestMIDIAccess = async () => {
    rig.asked++;
    if (rig.refuse) throw new DOMException("Denied", "NotAllowedError");
    return { outputs: new Map([["1", output]]), inputs: new Map([["1", rig.input]]) };
  };
  const { connect } = AudioNode.prototype;
  AudioNode.prototype.connect = function (to) {
    const [analyser, samples] = [new AnalyserNode(this.context), new Float32Array(2048)];
    connect.call(this, analyser);
    rig.peak = () => (analyser.getFloatTimeDomainData(samples), Math.max(...samples));
    return connect.call(this, to);
  };
  globalThis.rig = rig;
}
