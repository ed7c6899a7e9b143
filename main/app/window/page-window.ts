import { join } from "node:path";
import { BrowserWindow, nativeTheme, screen } from "electron";
import { CHANNELS, type HostEvents } from "../../../shared/ipc.ts";
import type { WindowSize } from "../../files/profile.ts";
import { appIcon } from "../icon.ts";
import { showTextMenu } from "../menus.ts";
import { PAGE_URL } from "../security/page-files.ts";

/** How far a new window stands from the one before, so that it does not hide it. */
const CASCADE_OFFSET = 28;

/** How long a page may take to hand over its text, in milliseconds. */
const REPLY_TIMEOUT = 5000;

export interface PageText {
  readonly text: string;
  readonly title: string;
}

function nextBounds({ width, height }: WindowSize): Partial<Electron.Rectangle> {
  const previous = BrowserWindow.getFocusedWindow()?.getNormalBounds();
  const area = (previous ? screen.getDisplayMatching(previous) : screen.getPrimaryDisplay()).workArea;
  const size = { width: Math.min(width, area.width), height: Math.min(height, area.height) };
  if (!previous) return size;
  const [x, y] = [previous.x + CASCADE_OFFSET, previous.y + CASCADE_OFFSET];
  const fits = x + size.width <= area.x + area.width && y + size.height <= area.y + area.height;
  return fits ? { x, y, ...size } : size;
}

/** A sandboxed window that shows the page. */
export class PageWindow {
  readonly window: BrowserWindow;
  /** Kept, since a window that has closed no longer gives it. */
  readonly contents: Electron.WebContents;
  /** The page has its song, and has not crashed or closed since. */
  ready = false;
  private resolveText: ((pageText?: PageText) => void) | undefined;

  constructor(size: WindowSize) {
    this.window = new BrowserWindow({
      ...nextBounds(size),
      minWidth: 640,
      minHeight: 400,
      // Other systems take it from the program.
      icon: process.platform === "linux" ? appIcon() : undefined,
      backgroundColor: nativeTheme.shouldUseDarkColors ? "#26272b" : "#f6f6f7",
      webPreferences: {
        preload: join(__dirname, "preload.cjs"),
        sandbox: true,
        contextIsolation: true,
        nodeIntegration: false,
        spellcheck: false,
        // Chromium would keep the compiled code only once the page had been loaded twice.
        v8CacheOptions: "bypassHeatCheck",
      },
    });
    this.contents = this.window.webContents;
    if (size.maximized) this.window.maximize();
    const onGone = (): void => {
      this.ready = false;
      this.resolveText?.();
    };
    this.contents.on("render-process-gone", onGone);
    this.window.on("closed", onGone);
    this.window.on("page-title-updated", (event) => event.preventDefault());
    this.contents.on("context-menu", () => showTextMenu(this.window));
    // Loading fails only if the window is closed first.
    this.window.loadURL(PAGE_URL).catch(() => undefined);
  }

  send<Name extends keyof HostEvents>(event: Name, payload: HostEvents[Name]): void {
    if (!this.contents.isDestroyed()) this.contents.send(CHANNELS.event, event, payload);
  }

  /** Sends an event that the page answers with its text. Gives nothing if it does not. */
  async askForText<Name extends "textWanted" | "reloaded">(
    event: Name,
    payload: HostEvents[Name],
  ): Promise<PageText | undefined> {
    if (!this.ready) return undefined;
    return new Promise((resolve) => {
      this.resolveText = resolve;
      setTimeout(() => resolve(undefined), REPLY_TIMEOUT).unref();
      this.send(event, payload);
    });
  }

  receiveText(pageText: PageText): void {
    this.resolveText?.(pageText);
  }

  onResize(listener: (size: WindowSize) => void): void {
    const report = (): void => {
      const { width, height } = this.window.getNormalBounds();
      listener({ width, height, maximized: this.window.isMaximized() });
    };
    this.window.on("resize", report).on("maximize", report).on("unmaximize", report);
  }

  bringForward(): void {
    if (this.window.isMinimized()) this.window.restore();
    this.window.show();
  }

  /** Shows the song's name, and whether it is saved, in the platform's way. */
  setTitle(name: string, path: string | undefined, edited: boolean): void {
    if (this.window.isDestroyed()) return;
    if (process.platform !== "darwin") return this.window.setTitle(`${edited ? "• " : ""}${name} – Nifty`);
    this.window.setTitle(name);
    this.window.setRepresentedFilename(path ?? "");
    this.window.setDocumentEdited(edited);
  }
}
