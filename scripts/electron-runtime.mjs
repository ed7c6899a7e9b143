import { spawnSync } from "node:child_process";
import fs from "node:fs";
import path from "node:path";
import { inProject, messageOf } from "./project.mjs";
import { condaElectronFolder, fetchCondaElectron } from "./setup/conda-electron.mjs";

/**
 * A place that Electron can come from. `fetch` fills `folder`, or throws the reason why it cannot.
 * @typedef {{ name: string, folder: string, fetch: () => void }} Source
 */

/** The program's path inside a runtime's folder. */
export const EXECUTABLE =
  process.platform === "darwin"
    ? "Electron.app/Contents/MacOS/Electron"
    : `electron${process.platform === "win32" ? ".exe" : ""}`;

/** What Electron must be told on this machine: Chromium refuses to start its sandbox as root. */
export const ELECTRON_FLAGS = process.getuid?.() === 0 ? ["--no-sandbox"] : [];

const OVERRIDE = "ELECTRON_OVERRIDE_DIST_PATH";

/**
 * Finds Electron: the override, then a source that is already on disk, then the first source that can be fetched.
 * @param {NodeJS.ProcessEnv} env
 * @param {readonly Source[]} sources
 */
export function electronRuntime(env = process.env, sources = usualSources()) {
  const override = env[OVERRIDE];
  if (override) {
    if (holdsElectron(override)) return runtimeIn(override);
    throw new Error(`${OVERRIDE} is ${override}, which does not hold Electron's "${EXECUTABLE}" and "version" files.`);
  }
  const ready = sources.find(({ folder }) => holdsElectron(folder));
  if (ready) return runtimeIn(ready.folder);

  const reasons = [`${OVERRIDE}: not set. Set it to a folder with Electron 41 or later unpacked in it.`];
  for (const { name, folder, fetch } of sources) {
    console.error(`Getting Electron from ${name}...`);
    try {
      fetch();
      return runtimeIn(folder);
    } catch (error) {
      reasons.push(`${name}: ${messageOf(error)}`);
    }
  }
  throw new Error(["Nifty found no Electron runtime. Any one of these would do.", ...reasons].join("\n  - "));
}

/** @returns {Source[]} */
function usualSources() {
  return [
    { name: "its official download", folder: inProject("node_modules/electron/dist"), fetch: downloadElectron },
    { name: "conda-forge", folder: condaElectronFolder(), fetch: fetchCondaElectron },
  ];
}

function downloadElectron() {
  const installer = inProject("node_modules/electron/install.js");
  if (!fs.existsSync(installer)) throw new Error("the electron package is not installed. Run `npm ci`.");
  const { status, stderr, error } = spawnSync(process.execPath, [installer], { encoding: "utf8", timeout: 600_000 });
  if (status === 0) return;
  const cause = error?.message ?? /^\w*Error.*/m.exec(stderr)?.[0] ?? `exit code ${status}`;
  throw new Error(`failed (${cause}). It needs a way to Electron's releases, or ELECTRON_MIRROR.`);
}

/** @param {string} folder */
function holdsElectron(folder) {
  return [EXECUTABLE, "version"].every((name) => fs.existsSync(path.join(folder, name)));
}

/** @param {string} folder */
function runtimeIn(folder) {
  const version = fs.readFileSync(path.join(folder, "version"), "utf8").trim().replace(/^v/, "");
  return { folder: path.resolve(folder), executable: path.resolve(folder, EXECUTABLE), version };
}
