// Usage: npm run screenshots. Renews the pictures in docs/images.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import os from "node:os";
import path from "node:path";
import { createCanvas, loadImage } from "@napi-rs/canvas";
import { _electron } from "playwright-core";
import { buildStaleTargets } from "./build/stale.mjs";
import { ELECTRON_FLAGS } from "./electron-runtime.mjs";
import { inProject, ROOT, runScript } from "./project.mjs";
import { desktopPackages, openDesktop } from "./setup/desktop.mjs";
import { ensurePackages } from "./setup/install.mjs";

/** Each picture of a page, and the example that it shows. */
const PAGES = { score: "piano-piece", chart: "chord-sheet" };

const NFT = inProject("dist/cli/nft.cjs");

/** The README's own example, without the empty paper below it. */
async function drawExample() {
  const input = /^```nft\n([^]*?)^```/m.exec(fs.readFileSync(inProject("README.md"), "utf8"))?.[1];
  const page = await loadImage(
    execFileSync(process.execPath, [NFT, "-", "-o", "-", "--to", "png", "--dpi", "110"], { input }),
  );
  /** @param {number} height */
  const top = (height) => {
    const context = createCanvas(page.width, height).getContext("2d");
    context.drawImage(page, 0, 0);
    return context;
  };
  const lastInk = top(page.height)
    .getImageData(0, 0, page.width, page.height)
    .data.findLastIndex((value) => value < 255);
  const picture = top(Math.ceil(lastInk / 4 / page.width) + 40).canvas;
  fs.writeFileSync(inProject("docs/images/example.png"), picture.encodeSync("png"));
}

await runScript(async () => {
  ensurePackages(desktopPackages());
  await buildStaleTargets();
  for (const [picture, example] of Object.entries(PAGES)) {
    const files = [inProject(`assets/examples/${example}.nft`), "-o", inProject(`docs/images/${picture}.png`)];
    execFileSync(process.execPath, [NFT, ...files, "--dpi", "110"]);
  }
  await drawExample();
  const desktop = await openDesktop();
  const profile = fs.mkdtempSync(path.join(os.tmpdir(), "nifty-"));
  const args = [...ELECTRON_FLAGS, `--user-data-dir=${profile}`, ROOT];
  const app = await _electron.launch({ executablePath: desktop.executable, args });
  try {
    const page = await app.firstWindow();
    await page.locator(".view-line").first().waitFor();
    await page.waitForTimeout(1000);
    await page.screenshot({ path: inProject("docs/images/app.png") });
  } finally {
    await app.close();
    desktop.close();
    fs.rmSync(profile, { recursive: true, force: true });
  }
});
