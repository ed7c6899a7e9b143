import path from "node:path";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { electronRuntime, EXECUTABLE } from "../../scripts/electron-runtime.mjs";
import { fetchCondaElectron } from "../../scripts/setup/conda-electron.mjs";
import { fill, scratch } from "./scratch.ts";

const electron = (version: string) => ({ [EXECUTABLE]: "", version });

function source(name: string, version?: string) {
  const folder = scratch();
  const fetch = vi.fn(() => {
    if (!version) throw new Error(`${name} is out of reach.`);
    fill(folder, electron(version));
  });
  return { name, folder, fetch };
}

beforeEach(() => void vi.spyOn(console, "error").mockImplementation(() => {}));
afterEach(() => void vi.unstubAllEnvs());

test("the override comes before any download", () => {
  const folder = scratch(electron("v43.0.1\n"));
  const official = source("official", "45.0.0");
  expect(electronRuntime({ ELECTRON_OVERRIDE_DIST_PATH: folder }, [official])).toEqual({
    folder,
    executable: path.join(folder, EXECUTABLE),
    version: "43.0.1",
  });
  expect(official.fetch).not.toHaveBeenCalled();
});

test("an override with no Electron in it is an error", () => {
  const folder = scratch();
  expect(() => electronRuntime({ ELECTRON_OVERRIDE_DIST_PATH: folder }, [source("official", "45.0.0")])).toThrow(
    `ELECTRON_OVERRIDE_DIST_PATH is ${folder}, which does not hold`,
  );
});

test("the fallback is left alone when the download works", () => {
  const fallback = source("fallback", "41.1.0");
  expect(electronRuntime({}, [source("official", "45.0.0"), fallback]).version).toBe("45.0.0");
  expect(fallback.fetch).not.toHaveBeenCalled();
});

test("once the fallback is on disk, nothing is fetched again", () => {
  const sources = [source("official"), source("fallback", "41.1.0")];
  expect(electronRuntime({}, sources).version).toBe("41.1.0");
  expect(electronRuntime({}, sources).version).toBe("41.1.0");
  for (const { fetch } of sources) expect(fetch).toHaveBeenCalledOnce();
});

test("when every way fails, each gives its reason", () => {
  expect(() => electronRuntime({}, [source("official"), source("fallback")])).toThrow(
    /ELECTRON_OVERRIDE_DIST_PATH: not set.*official is out of reach.*fallback is out of reach/s,
  );
});

test("the fallback says what it lacks", () => {
  vi.stubEnv("PATH", scratch());
  const isSupported = process.platform === "linux" && process.arch === "x64";
  expect(fetchCondaElectron).toThrow(isSupported ? "micromamba, which is not on the PATH" : "Linux x64 only");
});
