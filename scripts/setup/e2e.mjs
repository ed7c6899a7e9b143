import { electronRuntime } from "../electron-runtime.mjs";
import { desktopPackages } from "./desktop.mjs";
import { ensurePackages } from "./install.mjs";

/** Vitest's set-up for tests/e2e: fetches what a window needs, once for all of them. */
export default function setUp() {
  ensurePackages(desktopPackages());
  electronRuntime();
}
