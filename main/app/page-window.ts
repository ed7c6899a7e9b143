import { join } from "node:path";
import { BrowserWindow, nativeTheme, screen } from "electron";
import { CHANNELS, type Events } from "../../shared/ipc.ts";
import { showTextMenu } from "./menus.ts";
import { PAGE_URL } from "./site.ts";

/** How far a new window stands from the one before, so that it does not hide it. */
const CASCADE = 28;

function nextBounds(): Partial<Electron.Rectangle> {
  const previous = BrowserWindow.getFocusedWindow()?.getNormalBounds();
  const area = (previous ? screen.getDisplayMatching(previous) : screen.getPrimaryDisplay()).workArea;
  const size = { width: Math.min(1280, area.width), height: Math.min(820, area.height) };
  if (!previous) return size;
  const [x, y] = [previous.x + CASCADE, previous.y + CASCADE];
  const fits = x + size.width <= area.x + area.width && y + size.height <= area.y + area.height;
  return fits ? { x, y, ...size } : size;
}

/** A sandboxed window that shows the page. */
export class PageWindow {
  readonly window = new BrowserWindow({
    ...nextBounds(),
    minWidth: 640,
    minHeight: 400,
    backgroundColor: nativeTheme.shouldUseDarkColors ? "#26272b" : "#f6f6f7",
    webPreferences: {
      preload: join(__dirname, "preload.cjs"),
      sandbox: true,
      contextIsolation: true,
      nodeIntegration: false,
      spellcheck: false,
    },
  });

  /** Kept, since a window that has closed no longer gives it. */
  readonly contents = this.window.webContents;

  constructor() {
    this.window.on("page-title-updated", (event) => event.preventDefault());
    this.contents.on("context-menu", () => showTextMenu(this.window));
    // Loading fails only if the window is closed first.
    this.window.loadURL(PAGE_URL).catch(() => undefined);
  }

  tell<Name extends keyof Events>(event: Name, payload: Events[Name]): void {
    if (!this.contents.isDestroyed()) this.contents.send(CHANNELS.event, event, payload);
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
