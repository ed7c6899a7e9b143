// From starting the app to its first page, beside an empty Electron window. No debugger is attached to either.
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { ELECTRON_FLAGS } from "../../../scripts/electron-runtime.mjs";
import { ROOT } from "../../../scripts/project.mjs";
import { electronProgram } from "../app.mjs";
import { beside, median } from "../rows.mjs";

const RUNS = 9;

async function timeStart(app, profile) {
  const args = [
    "--require",
    join(import.meta.dirname, "probe.cjs"),
    ...ELECTRON_FLAGS,
    `--user-data-dir=${profile}`,
    app,
  ];
  const program = await electronProgram();
  const started = performance.now();
  const electron = spawn(program, args, { stdio: ["ignore", "pipe", "ignore"], timeout: 60_000 });
  const took = {};
  createInterface(electron.stdout).on("line", (stage) => (took[stage] = performance.now() - started));
  await once(electron, "close");
  if (took.editable === undefined) throw new Error(`${app} showed no page.`);
  return took;
}

export async function benchStart() {
  const folder = fs.mkdtempSync(join(tmpdir(), "nifty-bench-"));
  const [ours, empty] = [[], []];
  try {
    // By turns, so that a busy moment slows both. Each keeps its profile, as it would for a user.
    while (ours.length < RUNS) {
      ours.push(await timeStart(ROOT, join(folder, "ours")));
      empty.push(await timeStart(join(import.meta.dirname, "empty.cjs"), join(folder, "empty")));
    }
  } finally {
    await fs.promises.rm(folder, { recursive: true, force: true, maxRetries: 5 });
  }
  const usual = (runs, stage) => median(runs.map((run) => run[stage]));
  return [
    beside("Start, to the first page", usual(ours, "drawn"), "empty window", usual(empty, "drawn"), 1.8),
    beside("  the first time", ours[0].drawn, "empty window", empty[0].drawn),
    beside("  to the editor", usual(ours, "editable"), "empty window", usual(empty, "drawn")),
  ];
}
