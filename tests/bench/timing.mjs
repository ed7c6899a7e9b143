// How late notes reach a JZZ port while keys are typed in a 3,200-bar score, beside a bare timer in the same seconds.
import fs from "node:fs";
import { setTimeout } from "node:timers/promises";
import { Worker } from "node:worker_threads";
import { withApp } from "./app.mjs";
import { longScore, TEMPO } from "./score.mjs";

const [KEY_GAP, WITHIN, GOAL] = [125, 3, 99];
const BARE_TIMER = `
  const { parentPort } = require("node:worker_threads");
  const [origin, late] = [performance.now(), []];
  const wait = () => {
    const due = origin + (late.length + 1) * 97;
    setTimeout(() => wait(late.push(performance.now() - due)), Math.round(due - performance.now()));
  };
  wait();
  parentPort.once("message", () => parentPort.postMessage(late));`;

function strikes(log) {
  const lines = fs.readFileSync(log, "utf8").split("\n").slice(0, -1);
  return lines.map((line) => JSON.parse(line)).flatMap(({ time, bytes }) => (bytes[0] >> 4 === 9 ? time : []));
}

/** The earliest event counts as on time, so none is early. */
function lateness(name, offsets, goal) {
  const late = offsets.toSorted((a, b) => a - b).map((offset, _, [earliest]) => offset - earliest);
  const share = (100 * late.filter((each) => each <= WITHIN).length) / late.length;
  return {
    measure: `${name} within ${WITHIN} ms, while typing`,
    ours: `${share.toFixed(1)}% of ${late.length}; worst ${late.at(-1).toFixed(1)} ms`,
    ...(goal && { goal: `${goal}%`, met: share >= goal }),
  };
}

async function startPlaying({ app, page, log }) {
  await page.locator("#output").dispatchEvent("pointerdown");
  await page.locator("#output").selectOption({ label: "Nifty log" });
  await app.evaluate(({ BrowserWindow, Menu }) => {
    Menu.getApplicationMenu().getMenuItemById("play").click({}, BrowserWindow.getAllWindows()[0]);
  });
  for (let tries = 0; strikes(log).length === 0; tries++) {
    if (tries === 600) throw new Error("No note reached the port.");
    await setTimeout(100);
  }
}

/** Adds bars at the end, which leaves the times of the notes that are playing as they were. */
async function type(page, seconds) {
  await page.getByRole("textbox", { name: "Song text" }).focus();
  await page.keyboard.press(process.platform === "darwin" ? "Meta+ArrowDown" : "Control+End");
  const phrase = "4C 4E 4G 4E | 2F 2A | 4G 4B 2D | 1C |\n";
  for (let count = 0, end = Date.now() + seconds * 1000; Date.now() < end; count++)
    await Promise.all([page.keyboard.type(phrase[count % phrase.length]), setTimeout(KEY_GAP)]);
}

export function benchTiming({ argument: seconds = "60" }) {
  const { text, starts } = longScore();
  return withApp(text, async (running) => {
    await startPlaying(running);
    const timer = new Worker(BARE_TIMER, { eval: true });
    timer.unref();
    await type(running.page, Number(seconds));
    const offsets = strikes(running.log).map((time, note) => time - (starts[note] * 60_000) / TEMPO);
    timer.postMessage("done");
    const bare = await new Promise((resolve) => timer.once("message", resolve));
    await timer.terminate();
    return [lateness("Notes played", offsets, GOAL), lateness("  a bare timer's ticks", bare)];
  });
}
