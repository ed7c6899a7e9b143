// Starts the built app in real Electron, with its native dialogs answered by the test.
import { existsSync, mkdtempSync, readFileSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { _electron, type ElectronApplication, type Page } from "playwright-core";
import { expect, vi } from "vitest";
import { ELECTRON_FLAGS, electronRuntime } from "../../scripts/electron-runtime.mjs";
import type { CommandName } from "../../shared/app/commands.ts";

const ROOT = fileURLToPath(new URL("../..", import.meta.url));

export interface Dialog {
  kind: "open" | "save" | "message";
  message?: string;
  detail?: string;
  defaultPath?: string;
}

declare global {
  var dialogs: { answers: (string | null)[]; shown: Dialog[] };
}

function stubDialogs({ dialog }: typeof import("electron")) {
  globalThis.dialogs = { answers: [], shown: [] };
  const show = (kind: Dialog["kind"], args: unknown[]) => {
    const { message, detail, defaultPath, buttons } = args.at(-1) as Dialog & { buttons?: string[] };
    dialogs.shown.push({ kind, message, detail, defaultPath });
    return { buttons, answer: kind === "message" && !buttons ? null : dialogs.answers.shift() };
  };
  Object.assign(dialog, {
    showOpenDialog: async (...args: unknown[]) => {
      const { answer } = show("open", args);
      return { canceled: !answer, filePaths: answer ? [answer] : [] };
    },
    showSaveDialog: async (...args: unknown[]) => {
      const { answer } = show("save", args);
      return { canceled: !answer, filePath: answer ?? "" };
    },
    showMessageBox: async (...args: unknown[]) => {
      const { answer, buttons = ["Cancel"] } = show("message", args);
      if (!answer) return { response: (args.at(-1) as { cancelId?: number }).cancelId ?? 0 };
      if (!buttons.includes(answer)) throw new Error(`The dialog has no button "${answer}"`);
      return { response: buttons.indexOf(answer) };
    },
  });
}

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
      args: [...appArguments(folder), ...args],
      cwd: folder,
      env: { ...process.env, NIFTY_MIDI_LOG: join(folder, "midi.log") },
      colorScheme: null,
    });
    const nifty = new Nifty(app, folder);
    app.on("window", (page) => void nifty.#watch(page));
    // While the app is starting, its inspector sometimes loses an answer.
    await vi.waitFor(() => app.evaluate(stubDialogs), { timeout: 60_000, interval: 100 });
    return { nifty, page: await nifty.#ready(await app.firstWindow()) };
  }

  /** Gives the window that `action` opens. */
  async windowFrom(action: () => Promise<unknown>) {
    const [page] = await Promise.all([this.app.waitForEvent("window"), action()]);
    return this.#ready(page);
  }

  /** Answers the next dialogs: a path, a button's label, or `null` to cancel. One with no answer is cancelled. */
  answer(...answers: (string | null)[]) {
    return this.app.evaluate((_, answers) => void dialogs.answers.push(...answers), answers);
  }

  /** Waits for `count` dialogs, and gives all that were shown since the last call. */
  async dialogs(count: number) {
    let fresh: Dialog[] = [];
    // Reading changes nothing, so it can be tried again when the inspector loses an answer.
    const read = async () => (fresh = (await this.app.evaluate(() => dialogs.shown)).slice(this.#dialogsSeen)).length;
    await expect.poll(read).toBeGreaterThanOrEqual(count);
    this.#dialogsSeen += fresh.length;
    return fresh;
  }

  /** Clicks an item of the native menu bar. */
  async menu(page: Page, command: CommandName) {
    await this.app.evaluate(
      ({ Menu }, { window, command }) => Menu.getApplicationMenu()!.getMenuItemById(command)!.click({}, window),
      { window: await this.app.browserWindow(page), command },
    );
  }

  async title(page: Page) {
    return (await this.app.browserWindow(page)).evaluate((window) => window.getTitle());
  }

  /** Puts `text` in place of the song by way of the system's clipboard. */
  async paste(page: Page, text: string) {
    await this.app.evaluate(({ clipboard }, text) => clipboard.writeText(text), text);
    await page.getByRole("textbox", { name: "Song text" }).focus();
    await page.keyboard.press("ControlOrMeta+A");
    await page.keyboard.press("ControlOrMeta+V");
  }

  /** The messages that have reached the JZZ port "Nifty log". */
  midi(): number[][] {
    const log = join(this.folder, "midi.log");
    const lines = existsSync(log) ? readFileSync(log, "utf8").split("\n").slice(0, -1) : [];
    return lines.map((line) => JSON.parse(line).bytes);
  }

  /** Kills the app's own process, and leaves its folder for the next launch. */
  async kill() {
    const closed = this.app.waitForEvent("close");
    process.kill(await this.app.evaluate(() => process.pid), "SIGKILL");
    await closed;
  }

  /** Quits, dropping any unsaved text. */
  async close() {
    if (this.app.windows().length > 0) {
      await this.app.evaluate(({ BrowserWindow }) => {
        dialogs.answers = BrowserWindow.getAllWindows().map(() => "Don’t Save");
      });
    }
    await this.app.close();
    rmSync(this.folder, { recursive: true, force: true, maxRetries: 3 });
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
    return page;
  }
}

/** The lines that the editor is showing. Under `evaluateAll`, it could replace one between finding and reading. */
export const shownText = (page: Page) =>
  page.evaluate(() =>
    [...document.querySelectorAll<HTMLElement>(".view-line")]
      .sort((a, b) => a.offsetTop - b.offsetTop)
      .map((line) => line.textContent.replaceAll("\u00a0", " "))
      .join("\n"),
  );

/** The place and the pixels of each canvas of the preview, from the top. */
export const picture = (page: Page) =>
  page.evaluate(() =>
    [...document.querySelectorAll<HTMLCanvasElement>("#preview canvas")]
      .map((canvas) => {
        const { left, top } = canvas.getBoundingClientRect();
        const pixels = [...canvas.toDataURL()].reduce((hash, char) => (hash * 31 + char.charCodeAt(0)) | 0, 0);
        return { left, top, pixels };
      })
      .sort((a, b) => a.top - b.top || a.left - b.left),
  );
