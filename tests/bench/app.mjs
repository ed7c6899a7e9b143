// Starts the built app for a measurement, and works it as a user does.
import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { _electron } from "playwright-core";
import { ELECTRON_FLAGS } from "../../scripts/electron-runtime.mjs";
import { ROOT } from "../../scripts/project.mjs";
import { openDesktop } from "../../scripts/setup/desktop.mjs";

export const TO_TOP = process.platform === "darwin" ? "Meta+ArrowUp" : "Control+Home";
/** In milliseconds: less than it takes to choose a file. */
const BEFORE_OPENING = 1500;

let desktop;

export async function closeDesktop() {
  (await desktop)?.close();
}

export const electronProgram = async () => (await (desktop ??= openDesktop())).executable;

/** Waits until the last page has been laid out. */
export const engraved = (page) =>
  page.waitForFunction(() => document.getElementById("preview").ariaBusy !== "true", null, {
    polling: 20,
    timeout: 300_000,
  });

/**
 * Runs `work` on a new app with a profile of its own. `firstMs` is how long File > Open took to show the first page of
 * `text`, and `wholeMs` to lay out the last.
 */
export async function withApp(text, work) {
  const folder = fs.mkdtempSync(join(tmpdir(), "nifty-bench-"));
  const [song, log] = [join(folder, "long.nft"), join(folder, "midi.log")];
  fs.writeFileSync(song, text);
  fs.writeFileSync(log, "");
  let app;
  try {
    app = await _electron.launch({
      executablePath: await electronProgram(),
      args: [...ELECTRON_FLAGS, `--user-data-dir=${join(folder, "profile")}`, ROOT],
      env: { ...process.env, NIFTY_MIDI_LOG: log },
    });
    const page = await app.firstWindow();
    const faults = [];
    page.on("pageerror", (error) => faults.push(error));
    const session = await page.context().newCDPSession(page);
    await page.locator(".view-line").first().waitFor();
    await setTimeout(BEFORE_OPENING);
    const { chosen, firstMs } = await open(app, page, song);
    // What is left of opening would be counted as part of the work.
    await engraved(page);
    const result = await work({ app, page, session, log, firstMs, wholeMs: Date.now() - chosen });
    if (faults.length > 0) throw faults[0];
    return result;
  } finally {
    // Quitting would ask whether to save.
    await Promise.allSettled([app?.waitForEvent("close"), app?.evaluate(({ app }) => app.exit())]);
    await fs.promises.rm(folder, { recursive: true, force: true, maxRetries: 5 });
  }
}

/** From the dialog's answer, through reading the file, until two frames after the first glyph is painted. */
async function open(app, page, path) {
  const watch = await page.evaluateHandle(() => {
    const frame = () => new Promise(requestAnimationFrame);
    const { prototype } = CanvasRenderingContext2D;
    const { fillText } = prototype;
    const painted = new Promise((done) => {
      prototype.fillText = function (...args) {
        prototype.fillText = fillText;
        done(fillText.apply(this, args));
      };
    });
    return { drawn: painted.then(frame).then(frame).then(Date.now) };
  });
  const chosen = await app.evaluate(
    ({ BrowserWindow, dialog, Menu }, path) =>
      new Promise((done) => {
        dialog.showOpenDialog = async () => (done(Date.now()), { canceled: false, filePaths: [path] });
        Menu.getApplicationMenu().getMenuItemById("open").click({}, BrowserWindow.getAllWindows()[0]);
      }),
    path,
  );
  return { chosen, firstMs: (await watch.evaluate(({ drawn }) => drawn)) - chosen };
}

export const nextFrame = (page) =>
  page.evaluate(() => new Promise((done) => requestAnimationFrame(() => globalThis.setTimeout(done))));

export async function press(page, key, times = 1) {
  await Promise.all(Array.from({ length: times }, () => page.keyboard.press(key)));
}

/** Moves the cursor with the keyboard, and selects `length` letters from there. Lines and columns count from 0. */
export async function select(page, { line, column, length = 0 }) {
  for (let tries = 0; ; tries++) {
    await nextFrame(page);
    const away =
      line + 1 - Number(await page.evaluate(() => document.querySelector(".active-line-number").textContent));
    if (away === 0) break;
    if (tries === 50) throw new Error(`The cursor did not reach line ${line + 1}.`);
    const [far, way] = [Math.abs(away), away > 0 ? "Down" : "Up"];
    await (far > 50 ? press(page, `Page${way}`, Math.floor(far / 50)) : press(page, `Arrow${way}`, far));
  }
  await press(page, "Home");
  await press(page, "ArrowRight", column);
  for (let left = length; left > 0; left--) await press(page, "Shift+ArrowRight");
}

/** A digest of each canvas of the score. */
export const pictures = (page) =>
  page.evaluate(() =>
    [...document.querySelectorAll("#preview canvas")].map((canvas) => {
      const data = canvas.toDataURL();
      let digest = 0;
      for (let at = 0; at < data.length; at++) digest = (digest * 31 + data.charCodeAt(at)) | 0;
      return digest;
    }),
  );
