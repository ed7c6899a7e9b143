// @ts-check
// Usage: npm run screenshots. Renews the pictures in docs/images.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { _electron } from "playwright-core";
import { buildStaleTargets } from "./build/stale.mjs";
import { ELECTRON_FLAGS } from "./electron-runtime.mjs";
import { inProject, ROOT, runScript } from "./project.mjs";
import { desktopPackages, openDesktop } from "./setup/desktop.mjs";
import { ensurePackages } from "./setup/install.mjs";

/** Each picture of a page, and the example that it shows. */
const PAGES = { score: "piano-piece", chart: "chord-sheet" };

await runScript(async () => {
  ensurePackages(desktopPackages());
  await buildStaleTargets();
  for (const [picture, example] of Object.entries(PAGES)) {
    const files = [inProject(`assets/examples/${example}.nft`), "-o", inProject(`docs/images/${picture}.png`)];
    execFileSync(process.execPath, [inProject("dist/cli/nft.cjs"), ...files, "--dpi", "110"]);
  }
  const desktop = await openDesktop();
  const profile = fs.mkdtempSync(path.join(os.tmpdir(), "nifty-"));
  const args = [...ELECTRON_FLAGS, `--user-data-dir=${profile}`, ROOT];
  const app = await _electron.launch({ executablePath: desktop.executable, args });
  try {
    const page = await app.firstWindow();
    await page.locator("#preview canvas").first().waitFor();
    await page.waitForTimeout(1000);
    await page.screenshot({ path: inProject("docs/images/app.png") });
  } finally {
    await app.close();
    desktop.close();
    fs.rmSync(profile, { recursive: true, force: true });
  }
});
