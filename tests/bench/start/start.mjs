// From starting the app to its first page, beside an empty Electron window. No debugger is attached to either.
import { spawn } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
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
  let took;
  electron.stdout.on("data", (text) => (took ??= text.includes("drawn") ? performance.now() - started : undefined));
  await once(electron, "close");
  if (took === undefined) throw new Error(`${app} showed no page.`);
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
  return [
    beside("Start, to the first page", median(ours), "empty window", median(empty), 1.8),
    beside("  the first time", ours[0], "empty window", empty[0]),
  ];
}
