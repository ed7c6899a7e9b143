// The work from a key to the score drawn, and the time from choosing a file to its first page.
import { setTimeout } from "node:timers/promises";
import { nextFrame, pictures, press, select, TO_TOP, withApp } from "./app.mjs";
import { applied, EDITS } from "./edits.mjs";
import { piano } from "./inputs.mjs";
import { peerKeystroke } from "./peers.mjs";
import { against, beside, figure, median } from "./rows.mjs";
import { traced } from "./trace.mjs";

const [TURNS, MOST_TURNS] = [7, 30];
/** In milliseconds: longer than any timer that a key sets. */
const AFTERMATH = 500;

const brokeAnew = (systemsRedrawn) => systemsRedrawn > 1;

/** Makes ready for an edit, and gives the key that carries it out. More than a letter is pasted. */
async function keyFor({ app, page }, edit) {
  if (edit.line === 0) {
    await press(page, TO_TOP);
    await nextFrame(page);
    await page.evaluate(() => {
      const preview = document.getElementById("preview");
      preview.scrollTop = (preview.scrollHeight - preview.clientHeight) / 2;
    });
  } else await select(page, edit);
  if (edit.text.length === 1) return edit.text;
  await app.evaluate(({ clipboard }, text) => clipboard.writeText(text), edit.text);
  return "ControlOrMeta+V";
}

/** Gives the work of each turn of one kind of edit, and the lines that it leaves. */
export async function timeEdit(running, { name, at, undone, rebreaks }, lines) {
  const { page, session } = running;
  const redrawn = [];
  const turns = await traced(session, async (span) => {
    for (let turn = 0; turn < TURNS || (rebreaks && !redrawn.some(brokeAnew)); turn++) {
      const edit = at(lines, turn);
      if (!edit || turn === MOST_TURNS) break;
      const key = await keyFor(running, edit);
      await nextFrame(page);
      const before = await pictures(page);
      await setTimeout(100);
      await span(() => press(page, key).then(() => setTimeout(AFTERMATH)));
      if ((await page.locator("#preview[aria-busy=true]").count()) > 0)
        throw new Error(`The work went on for longer than it was counted: ${name}.`);
      redrawn.push((await pictures(page)).filter((picture) => !before.includes(picture)).length);
      if (edit.line > 0 && redrawn.at(-1) === 0) throw new Error(`The picture did not change: ${name}.`);
      if (undone) await press(page, "ControlOrMeta+Z");
      else lines = applied(lines, edit);
    }
  });
  const all = turns.map((turn, index) => ({ ...turn, redrawn: redrawn[index] }));
  // A short score may run out of quarters first.
  const counted = rebreaks && redrawn.some(brokeAnew) ? all.filter((turn) => brokeAnew(turn.redrawn)) : all;
  return { turns: counted, lines };
}

function summary(turns) {
  const round = (value) => Math.round(value * 10) / 10;
  const middle = (field) => round(median(turns.map((turn) => turn[field])));
  return {
    callMs: middle("scriptMs"),
    cpuMs: middle("scriptCpuMs"),
    tasksMs: middle("tasksMs"),
    eachMs: turns.map(({ scriptMs }) => round(scriptMs)),
    redrawn: turns.map(({ redrawn }) => redrawn),
  };
}

/** `callMs` is that of changing a pitch, which is the edit that the peers are timed on. */
export function keystroke(bars) {
  const text = piano(bars);
  return withApp(text, async (running) => {
    const edits = {};
    let lines = text.split("\n");
    for (const [kind, edit] of Object.entries(EDITS)) {
      const timed = await timeEdit(running, edit, lines);
      [edits[kind], lines] = [summary(timed.turns), timed.lines];
    }
    return { bars, callMs: edits.pitch.callMs, firstMs: running.firstMs, edits };
  });
}

export async function benchKeystroke({ peers }) {
  const rows = [];
  let small;
  for (const [bars, times, slipped, opening] of [[32], [320, 20], [3200, 100, 15, 5]]) {
    const [ours, peer] = [await keystroke(bars), peers && peerKeystroke(peers, bars)];
    const size = `${figure(bars)} bars`;
    small ??= ours;
    for (const [kind, { name }] of Object.entries(EDITS)) {
      const [{ callMs }, base] = [ours.edits[kind], small.edits[kind].callMs];
      rows.push(against(`Key, ${size}: ${name}`, callMs, peer?.callMs, kind === "overfill" ? slipped : times));
      if (bars < 3200 || kind === "overfill") continue;
      rows.push(beside("  beside our own", callMs, "32 bars", base, 3));
    }
    rows.push(against(`Key, ${size}: a pitch, with layout and paint`, ours.edits.pitch.tasksMs, peer?.paintMs));
    rows.push(against(`Open, ${size}`, ours.firstMs, peer?.firstMs, opening));
  }
  return rows;
}
