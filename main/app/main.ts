// The desktop app's main process. Each song has a sandboxed window (`window/`), whose page asks for all that it cannot
// do itself (`security/` checks each request), such as opening, saving and printing (`file-actions/`).
import { join } from "node:path";
import { app, ipcMain, Menu } from "electron";
import * as v from "valibot";
import { CHANNELS } from "../../shared/ipc.ts";
import { finishStoring } from "../files/stored-file.ts";
import { filesInArguments } from "./command-line.ts";
import { createRequestRouter, isAppFrame } from "./security/request-router.ts";
import { setMenus } from "./menus.ts";
import { MidiService } from "./midi-service.ts";
import { confinePages } from "./security/sandbox.ts";
import type { WindowContent } from "./window/song-state.ts";
import { BLANK, Windows } from "./window/windows.ts";

const midi = new MidiService();
const windows = new Windows(midi, app.getPath("userData"));
const launchFiles = filesInArguments(process.argv, process.cwd(), process.defaultApp === true);

const pathsSchema = v.array(v.string());
/** What a second launch hands to the first. */
const launchSchema = v.object({ named: pathsSchema });

async function openFiles(paths: readonly string[]): Promise<void> {
  for (const path of paths) await windows.open(path, { mayBeNew: true });
}

async function start(): Promise<void> {
  const routeRequest = createRequestRouter((sender) => windows.handlersOf(sender));
  ipcMain.handle(CHANNELS.request, routeRequest);
  ipcMain.on(CHANNELS.drop, ({ sender, senderFrame }, paths) => {
    if (isAppFrame(senderFrame) && v.is(pathsSchema, paths)) void windows.openDropped(paths, sender);
  });
  // The first window does not wait for the menu bar, which is built while its page's process starts.
  app.once("browser-window-created", () => setImmediate(() => setMenus(windows)));
  app.setAboutPanelOptions({ applicationName: app.name, applicationVersion: app.getVersion() });
  await windows.restore();
  await openFiles(launchFiles);
}

function ensureWindow(content: WindowContent): void {
  if (windows.count === 0) windows.add(content);
}

function openWindows(): void {
  // Files open one after another. macOS names them in events, which may come before the app is ready.
  let opening = app.whenReady().then(start);
  app.on("open-file", (event, path) => {
    event.preventDefault();
    opening = opening.then(() => windows.open(path));
  });
  app.on("second-instance", (_event, _argv, _folder, launch) => {
    const paths = v.is(launchSchema, launch) ? launch.named : [];
    opening = opening.then(async () => {
      await openFiles(paths);
      if (paths.length === 0) windows.bringForward();
      ensureWindow(BLANK);
    });
  });
  void app.whenReady().then(async () => {
    await opening;
    ensureWindow({});
    app.on("activate", () => ensureWindow(BLANK));
  });
}

function askBeforeQuitting(): void {
  let readyToQuit = false;
  let quitting: Promise<unknown> | undefined;
  async function quit(): Promise<void> {
    if (!(await windows.closeAll())) return;
    await Promise.all([midi.client.shutdown(), finishStoring()]);
    readyToQuit = true;
    app.quit();
  }
  app.on("window-all-closed", () => {
    if (process.platform !== "darwin") app.quit();
  });
  app.on("before-quit", (event) => {
    if (readyToQuit) return;
    event.preventDefault();
    quitting ??= quit().finally(() => (quitting = undefined));
  });
}

// A second launch hands over its files by their full paths, since Chromium reorders the arguments that it passes on.
if (app.requestSingleInstanceLock({ named: launchFiles })) {
  // Electron would otherwise build a menu bar of its own, before ours.
  Menu.setApplicationMenu(null);
  confinePages(join(__dirname, "..", "renderer"));
  openWindows();
  askBeforeQuitting();
} else app.exit();
