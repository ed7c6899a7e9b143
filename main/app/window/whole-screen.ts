import { type BrowserWindow, powerSaveBlocker } from "electron";

/** How to put each window that has the whole screen back as it was. */
const restorers = new WeakMap<BrowserWindow, () => void>();

/** Gives a window the whole screen, with no menu bar, and keeps the screen awake; or ends that. */
export function takeWholeScreen(window: BrowserWindow, on: boolean): void {
  restorers.get(window)?.();
  if (!on) return;
  const { webContents } = window;
  const wasFull = window.isFullScreen();
  const blocker = powerSaveBlocker.start("prevent-display-sleep");
  const restore = (): void => {
    restorers.delete(window);
    powerSaveBlocker.stop(blocker);
    if (window.isDestroyed()) return;
    window.off("closed", restore);
    webContents.off("render-process-gone", restore);
    window.setFullScreen(wasFull);
    window.setMenuBarVisibility(true);
  };
  restorers.set(window, restore);
  window.on("closed", restore);
  webContents.on("render-process-gone", restore);
  window.setFullScreen(true);
  window.setMenuBarVisibility(false);
}
