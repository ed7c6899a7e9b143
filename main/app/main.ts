import { join } from "node:path";
import { app, ipcMain } from "electron";
import { CHANNELS } from "../../shared/ipc.ts";
import { namedFiles } from "./command-line.ts";
import { gateway } from "./gateway.ts";
import { setMenus } from "./menus.ts";
import { Playback } from "./playback.ts";
import { confinePages } from "./sandbox.ts";
import { Windows } from "./windows.ts";

const playback = new Playback();
const windows = new Windows(playback);
let readyToQuit = false;

async function start(): Promise<void> {
  ipcMain.handle(
    CHANNELS.request,
    gateway((sender) => windows.handlersOf(sender)),
  );
  setMenus(
    (command, window) => windows.run(command, window),
    (example, window) => windows.openExample(example, window),
  );
  app.setAboutPanelOptions({ applicationName: app.name, applicationVersion: app.getVersion() });
  for (const path of namedFiles(process.argv, process.cwd(), process.defaultApp === true)) {
    await windows.open(path, { mayBeNew: true });
  }
}

async function quit(): Promise<void> {
  if (!(await windows.closeAll())) return;
  await playback.shutdown();
  readyToQuit = true;
  app.quit();
}

function showAWindow(content: "example" | "blank"): void {
  if (windows.count === 0) windows.add(content);
}

confinePages(join(__dirname, "..", "renderer"));

/** Files open one after another. macOS names them in events, which may come before the app is ready. */
let opening = app.whenReady().then(start);
app.on("open-file", (event, path) => {
  event.preventDefault();
  opening = opening.then(() => windows.open(path));
});
void app.whenReady().then(async () => {
  await opening;
  showAWindow("example");
  app.on("activate", () => showAWindow("blank"));
});

app.on("window-all-closed", () => {
  if (process.platform !== "darwin") app.quit();
});

let quitting: Promise<unknown> | undefined;
app.on("before-quit", (event) => {
  if (readyToQuit) return;
  event.preventDefault();
  quitting ??= quit().finally(() => (quitting = undefined));
});
