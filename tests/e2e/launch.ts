// Starts the built app in real Electron, with its native dialogs answered by the test.
import { existsSync, mkdtempSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import type { BrowserWindow } from "electron";
import { _electron, type ElectronApplication, type JSHandle, type Page } from "playwright-core";
import { expect, vi } from "vitest";
import { ELECTRON_FLAGS, electronRuntime } from "../../scripts/electron-runtime.mjs";
import type { CommandName } from "../../shared/app/commands.ts";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));
const STUB_DIALOGS = fileURLToPath(new URL("stub-dialogs.cjs", import.meta.url));
/** In milliseconds: how long to wait for anything, before taking it that it will never come. */
export const PATIENCE = 60_000;
/** The MIDI channel that `flushMidi` keeps for itself. */
const FLUSH_CHANNEL = 16;

export interface Dialog {
  kind: "open" | "save" | "message";
  message?: string;
  detail?: string;
  defaultPath?: string;
}

declare global {
  var dialogs: { answers: (string | null)[]; shown: Dialog[] };
}

/**
 * Node's inspector runs a call in the middle of whatever the app is doing, and loses a result that is ready at once if
 * garbage is collected before that ends. Put off until then, the call does neither.
 */
const deferred = <Work>(work: Work) =>
  new Function("...args", `return Promise.resolve().then(() => (${work})(...args))`) as Work;

/** A new, empty folder. `Nifty.close` removes the one that it was launched in. */
export const scratchFolder = () => realpathSync(mkdtempSync(join(tmpdir(), "nifty-e2e-")));

/** What Electron needs to run the app with its profile in `folder`. */
export const appArguments = (folder: string) => [...ELECTRON_FLAGS, `--user-data-dir=${join(folder, "profile")}`, ROOT];

export class Nifty {
  /** Page errors, console errors and so policy violations, from every window. `close` fails if there are any. */
  readonly faults: string[] = [];
  readonly app: ElectronApplication;
  readonly folder: string;
  readonly #watched = new Map<Page, Promise<void>>();
  readonly #windows = new Map<Page, JSHandle<BrowserWindow>>();
  #dialogsSeen = 0;

  private constructor(app: ElectronApplication, folder: string) {
    this.app = app;
    this.folder = folder;
  }

  /** Starts the app in `folder`, with a profile of its own, and waits until the first window shows its song. */
  static async launch({
    folder = scratchFolder(),
    args = [] as string[],
    executable = electronRuntime().executable,
  } = {}) {
    const app = await _electron.launch({
      executablePath: executable,
      args: ["--require", STUB_DIALOGS, ...appArguments(folder), ...args],
      cwd: folder,
      env: { ...process.env, NIFTY_MIDI_LOG: join(folder, "midi.log") },
      colorScheme: null,
    });
    app.context().setDefaultTimeout(PATIENCE);
    const nifty = new Nifty(app, folder);
    app.on("window", (page) => void nifty.#watch(page));
    return { nifty, page: await nifty.#ready(await app.firstWindow({ timeout: PATIENCE })) };
  }

  /** Runs a function in the main process. */
  inMain<Result, Given>(work: (electron: typeof import("electron"), given: Given) => Result, given?: Given) {
    return this.app.evaluate(deferred(work), given);
  }

  /** Runs a function in the main process, on the window of a page. */
  async inWindow<Result, Given>(page: Page, work: (window: BrowserWindow, given: Given) => Result, given?: Given) {
    return (await this.window(page)).evaluate(deferred(work), given);
  }

  /** The window of a page, to hand to `inMain`. */
  async window(page: Page) {
    // This call is Playwright's own and cannot be deferred, but it changes nothing and so can be made again.
    const find = () => this.app.browserWindow(page);
    if (!this.#windows.has(page)) this.#windows.set(page, await vi.waitFor(find, { timeout: PATIENCE }));
    return this.#windows.get(page)!;
  }

  /** Gives the window that `action` opens. */
  async windowFrom(action: () => Promise<unknown>) {
    const [page] = await Promise.all([this.app.waitForEvent("window", { timeout: PATIENCE }), action()]);
    return this.#ready(page);
  }

  /** Answers the next dialogs: a path, a button's label, or `null` to cancel. One with no answer is cancelled. */
  answer(...answers: (string | null)[]) {
    return this.inMain((_, answers) => void dialogs.answers.push(...answers), answers);
  }

  /** Waits for `count` dialogs, and gives all that were shown since the last call. */
  async dialogs(count: number) {
    let fresh: Dialog[] = [];
    const read = async () => (fresh = (await this.inMain(() => dialogs.shown)).slice(this.#dialogsSeen)).length;
    await expect.poll(read).toBeGreaterThanOrEqual(count);
    this.#dialogsSeen += fresh.length;
    return fresh;
  }

  /** Clicks an item of the native menu bar, and waits until the page has had it, since a key could overtake it. */
  async menu(page: Page, command: CommandName) {
    await page.evaluate(`{
      if (!window.onCommand) nifty.on("command", () => onCommand());
      void (window.commandCame = new Promise((resolve) => (window.onCommand = resolve)));
    }`);
    await this.inMain(
      ({ Menu }, { window, command }) => Menu.getApplicationMenu()!.getMenuItemById(command)!.click({}, window),
      { window: await this.window(page), command },
    );
    if (command === "close") return;
    await page.evaluate("commandCame");
    await drawn(page);
  }

  title(page: Page) {
    return this.inWindow(page, (window) => window.getTitle());
  }

  /** Puts `text` in place of the song by way of the system's clipboard. */
  async paste(page: Page, text: string) {
    await this.inMain(({ clipboard }, text) => clipboard.writeText(text), text);
    await page.getByRole("textbox", { name: "Song text" }).focus();
    await page.keyboard.press("ControlOrMeta+A");
    await page.keyboard.press("ControlOrMeta+V");
    await drawn(page);
  }

  /** The messages that have reached the JZZ port "Nifty log". */
  midi(): number[][] {
    return this.#midiLog().filter(([status = 0]) => (status & 15) + 1 !== FLUSH_CHANNEL);
  }

  /** Waits until the log has all that a page has asked for, by sending a note after it. Nothing may be playing. */
  async flushMidi(page: Page) {
    const struck = () => this.#midiLog().filter(([status]) => status === 0x8f + FLUSH_CHANNEL).length;
    const before = struck();
    const command = { kind: "audition", audition: { channel: FLUSH_CHANNEL, program: 0, pitches: [0] } };
    await page.evaluate(`nifty.runPlayerCommand("Nifty log", ${JSON.stringify(command)})`);
    await expect.poll(struck, { interval: 10 }).toBeGreaterThan(before);
  }

  #midiLog(): number[][] {
    const log = join(this.folder, "midi.log");
    const lines = existsSync(log) ? readFileSync(log, "utf8").split("\n").slice(0, -1) : [];
    return lines.map((line) => JSON.parse(line).bytes);
  }

  /** Kills the app's own process, and leaves its folder for the next launch. */
  async kill() {
    const closed = this.app.waitForEvent("close", { timeout: PATIENCE });
    process.kill(await this.inMain(() => process.pid), "SIGKILL");
    await closed;
  }

  /** Quits, dropping any unsaved text. */
  async close() {
    if (this.app.windows().length > 0) {
      await this.inMain(({ BrowserWindow }) => {
        dialogs.answers = BrowserWindow.getAllWindows().map(() => "Don’t Save");
      });
    }
    await this.app.close();
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 10 });
    expect(this.faults).toEqual([]);
  }

  #watch(page: Page) {
    const listen = async () => {
      const logged = (message: { type(): string; text(): string }) => {
        if (message.type() === "error") this.faults.push(message.text());
      };
      page.on("pageerror", (error) => this.faults.push(error.stack ?? error.message));
      page.on("console", logged);
      // The page may have begun before anyone was listening.
      (await page.consoleMessages()).forEach(logged);
      this.faults.push(...(await page.pageErrors()).map((error) => error.stack ?? error.message));
    };
    if (!this.#watched.has(page)) this.#watched.set(page, listen());
    return this.#watched.get(page);
  }

  async #ready(page: Page) {
    await this.#watch(page);
    await page
      .locator(".view-line")
      .first()
      .waitFor({ state: "attached" })
      .catch((error) => expect.fail([error.message, ...this.faults].join("\n")));
    await drawn(page);
    return page;
  }
}

/** Waits for a frame. The editor, the panels and the playhead show a change only then, and so do scrolls and resizes. */
export const drawn = (page: Page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => setTimeout(done))));

/** Waits until the page's own timers have fired, if they are set for `milliseconds` or less. */
export const outlastTimers = (page: Page, milliseconds: number) =>
  page.evaluate((milliseconds) => new Promise((done) => setTimeout(done, milliseconds)), milliseconds);

/** The lines that the editor is showing. Under `evaluateAll`, it could replace one between finding and reading. */
export async function shownText(page: Page) {
  await drawn(page);
  return page.evaluate(() =>
    [...document.querySelectorAll<HTMLElement>(".view-line")]
      .sort((a, b) => a.offsetTop - b.offsetTop)
      .map((line) => line.textContent.replaceAll("\u00a0", " "))
      .join("\n"),
  );
}

/** Waits until the last page has been laid out, and what is in view is painted. */
export const engraved = (page: Page) => page.locator("#preview:not([aria-busy=true])").waitFor({ state: "attached" });

/** The place and the pixels of each canvas of the preview, from the top. */
export async function picture(page: Page) {
  await drawn(page);
  await engraved(page);
  return page.evaluate(() =>
    [...document.querySelectorAll<HTMLCanvasElement>("#preview canvas")]
      .map((canvas) => {
        const { left, top } = canvas.getBoundingClientRect();
        const pixels = [...canvas.toDataURL()].reduce((hash, char) => (hash * 31 + char.charCodeAt(0)) | 0, 0);
        return { left, top, pixels };
      })
      .sort((a, b) => a.top - b.top || a.left - b.left),
  );
}
