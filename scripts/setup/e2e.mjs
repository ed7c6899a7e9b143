// @ts-check
import { desktopPackages, openDesktop } from "./desktop.mjs";
import { ensurePackages } from "./install.mjs";

/**
 * Vitest's set-up for tests/e2e: gives them Electron and a display.
 * @returns {Promise<() => void>} the tear-down
 */
export default async function setUp() {
  ensurePackages(desktopPackages());
  return (await openDesktop()).close;
}
