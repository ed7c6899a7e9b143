import { spawn } from "node:child_process";
import readline from "node:readline";
import { electronRuntime } from "../electron-runtime.mjs";
import { FOR_DISPLAY, FOR_ELECTRON } from "./packages.mjs";

const IS_LINUX = process.platform === "linux";

/** Whether a window would have nowhere to open. */
export const lacksDisplay = () => IS_LINUX && !process.env.DISPLAY && !process.env.WAYLAND_DISPLAY;

/** The system packages that opening a window takes on this machine. */
export const desktopPackages = () => [...(IS_LINUX ? FOR_ELECTRON : []), ...(lacksDisplay() ? FOR_DISPLAY : [])];

/** Finds Electron and a display, and names both in the environment for this process and its children. */
export async function openDesktop() {
  const { folder, executable } = electronRuntime();
  process.env.ELECTRON_OVERRIDE_DIST_PATH = folder;
  // Terminals inside Electron apps may leave this set, and it would make Electron a plain Node.
  delete process.env.ELECTRON_RUN_AS_NODE;
  const display = lacksDisplay() ? await startVirtualDisplay() : undefined;
  const close = () => {
    if (!display) return;
    display.kill();
    delete process.env.DISPLAY;
  };
  return { executable, close };
}

async function startVirtualDisplay() {
  // With -displayfd, Xvfb picks a free display and prints its number once it is ready.
  const args = ["-displayfd", "1", "-screen", "0", "1600x1000x24", "-nolisten", "tcp", "-noreset"];
  const server = spawn("Xvfb", args, { stdio: ["ignore", "pipe", "ignore"] });
  process.once("exit", () => server.kill());
  const number = await new Promise((resolve, reject) => {
    readline.createInterface(server.stdout).once("line", resolve);
    server.once("error", reject);
    server.once("exit", (code) => reject(new Error(`There is no display, and Xvfb ended with code ${code}.`)));
  });
  process.env.DISPLAY = `:${number}`;
  return server;
}
