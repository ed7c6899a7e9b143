// How late notes reach a JZZ port while keys are typed in a 3,200-bar score, beside a bare timer in the same seconds.
// Usage: npm run timing [-- SECONDS]
import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { setTimeout } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { _electron } from "playwright-core";
import { ELECTRON_FLAGS } from "../../scripts/electron-runtime.mjs";
import { ROOT } from "../../scripts/project.mjs";
import { openDesktop } from "../../scripts/setup/desktop.mjs";
import { longScore, TEMPO } from "./score.mjs";

const [SECONDS, KEY_GAP, WITHIN, GOAL] = [Number(process.argv[2] ?? 60), 125, 3, 99];
const BARE_TIMER = `
  const { parentPort } = require("node:worker_threads");
  const [origin, late] = [performance.now(), []];
  const wait = () => {
    const due = origin + (late.length + 1) * 97;
    setTimeout(() => wait(late.push(performance.now() - due)), Math.round(due - performance.now()));
  };
  wait();
  parentPort.once("message", () => parentPort.postMessage(late));`;

const { text, starts } = longScore();
const folder = fs.mkdtempSync(join(tmpdir(), "nifty-timing-"));
const [song, log] = [join(folder, "long.nft"), join(folder, "midi.log")];

function strikes() {
  const lines = fs.readFileSync(log, "utf8").split("\n").slice(0, -1);
  return lines.map((line) => JSON.parse(line)).flatMap(({ time, bytes }) => (bytes[0] >> 4 === 9 ? time : []));
}

/** Prints the figures, and gives the percentage on time. The earliest event counts as on time, so none is early. */
function show(name, offsets) {
  const late = offsets.toSorted((a, b) => a - b).map((offset, _, [earliest]) => offset - earliest);
  const share = (100 * late.filter((each) => each <= WITHIN).length) / late.length;
  const [median, most, worst] = [0.5, 0.99, 1].map((part) => late[Math.ceil(part * late.length) - 1].toFixed(1));
  const spread = `median ${median} ms, 99th percentile ${most} ms, worst ${worst} ms`;
  process.stdout.write(`${name}: ${share.toFixed(1)}% of ${late.length} within ${WITHIN} ms; ${spread}\n`);
  return share;
}

async function startPlaying(app, page) {
  await page.locator("#preview canvas").first().waitFor();
  await page.locator("#output").dispatchEvent("pointerdown");
  await page.locator("#output").selectOption({ label: "Nifty log" });
  await app.evaluate(({ BrowserWindow, Menu }) => {
    Menu.getApplicationMenu().getMenuItemById("play").click({}, BrowserWindow.getAllWindows()[0]);
  });
  for (let tries = 0; strikes().length === 0; tries++) {
    if (tries === 600) throw new Error("No note reached the port.");
    await setTimeout(100);
  }
}

/** Adds bars at the end, which leaves the times of the notes that are playing as they were. */
async function type(page) {
  await page.getByRole("textbox", { name: "Song text" }).focus();
  await page.keyboard.press(process.platform === "darwin" ? "Meta+ArrowDown" : "Control+End");
  const phrase = "4C 4E 4G 4E | 2F 2A | 4G 4B 2D | 1C |\n";
  let count = 0;
  for (const end = Date.now() + SECONDS * 1000; Date.now() < end; count++)
    await Promise.all([page.keyboard.type(phrase[count % phrase.length]), setTimeout(KEY_GAP)]);
  return count;
}

fs.writeFileSync(song, text);
fs.writeFileSync(log, "");
const desktop = await openDesktop();
let app;
try {
  app = await _electron.launch({
    executablePath: desktop.executable,
    args: [...ELECTRON_FLAGS, `--user-data-dir=${join(folder, "profile")}`, ROOT, song],
    env: { ...process.env, NIFTY_MIDI_LOG: log },
  });
  const page = await app.firstWindow();
  await startPlaying(app, page);
  const timer = new Worker(BARE_TIMER, { eval: true });
  timer.unref();
  const keys = await type(page);
  const offsets = strikes().map((time, note) => time - (starts[note] * 60_000) / TEMPO);
  timer.postMessage("done");
  const bare = await new Promise((resolve) => timer.once("message", resolve));
  await timer.terminate();
  process.stdout.write(`${keys} keys typed in ${SECONDS} s\n`);
  if (show("Notes", offsets) < GOAL) process.exitCode = 1;
  show("Bare timer", bare);
} finally {
  // Quitting would ask whether to save.
  await Promise.allSettled([app?.waitForEvent("close"), app?.evaluate(({ app }) => app.exit())]);
  desktop.close();
  await fs.promises.rm(folder, { recursive: true, force: true, maxRetries: 5 });
}
