// Installs all that the tests need. It is a program of its own so that the checks can run meanwhile.
import { electronRuntime } from "../electron-runtime.mjs";
import { runScript } from "../project.mjs";
import { desktopPackages } from "./desktop.mjs";
import { ensurePackages } from "./install.mjs";
import { FOR_TESTS } from "./packages.mjs";

await runScript(() => {
  if (process.platform === "linux") ensurePackages([...desktopPackages(), ...FOR_TESTS]);
  if (process.argv.includes("--electron")) electronRuntime();
});
