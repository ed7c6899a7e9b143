// Usage: npm start [FILE]
import { spawn } from "node:child_process";
import { once } from "node:events";
import { buildStaleTargets } from "./build/stale.mjs";
import { ELECTRON_FLAGS } from "./electron-runtime.mjs";
import { ROOT, runScript } from "./project.mjs";
import { desktopPackages, lacksDisplay, openDesktop } from "./setup/desktop.mjs";
import { ensurePackages } from "./setup/install.mjs";

await runScript(async () => {
  ensurePackages(desktopPackages());
  await buildStaleTargets();
  if (lacksDisplay()) console.error("There is no display, so Nifty opens on a virtual one. Ctrl+C ends it.");
  const desktop = await openDesktop();
  try {
    // npm runs scripts from the checkout, but a file is named from where the command was typed.
    const cwd = process.env.INIT_CWD ?? process.cwd();
    const args = [ROOT, ...ELECTRON_FLAGS, ...process.argv.slice(2)];
    const app = spawn(desktop.executable, args, { cwd, stdio: "inherit" });
    for (const signal of /** @type {const} */ (["SIGINT", "SIGTERM"])) process.on(signal, () => app.kill(signal));
    const [code, signal] = await once(app, "exit");
    if (signal) throw new Error(`Electron was ended by ${signal}.`);
    process.exitCode = code;
  } finally {
    desktop.close();
  }
});
