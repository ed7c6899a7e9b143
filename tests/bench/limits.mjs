// Measures the built `nft` command on files past each limit, and on large odd ones below the limits.
// Usage: node tests/bench/limits.mjs [PATTERN]. It needs GNU time, and counts CPU time so that a busy machine will do.
import { spawnSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { LARGE, PAST_A_LIMIT } from "../support/large-texts.mjs";

const [MOST_SECONDS, MOST_MEGABYTES] = [2, 500];
/** Four times the size should take four times as long. The square of it would be sixteen. */
const MOST_GROWTH = 7;
/** Seconds after which a run is given up, and the share of each large text to read. */
const SCALE = Number(process.env.SCALE ?? 1);
const PATIENCE = process.env.PATIENCE ?? "20";

const wanted = ([name]) => new RegExp(process.argv[2] ?? "").test(name);
const folder = fs.mkdtempSync(join(tmpdir(), "nifty-limits-"));

function measure(text) {
  const [file, figures] = [join(folder, text.startsWith('{"format"') ? "in.json" : "in.nft"), join(folder, "time")];
  fs.writeFileSync(file, text);
  const command = ["timeout", PATIENCE, process.execPath, "dist/cli/nft.cjs", "check", file];
  const { status, stderr } = spawnSync("time", ["-qf", "%U %S %M", "-o", figures, ...command], { maxBuffer: 2 ** 30 });
  const [user, system, kilobytes] = fs.readFileSync(figures, "utf8").split(" ").map(Number);
  const said = stderr.subarray(0, 2000).toString();
  return { seconds: user + system, megabytes: kilobytes / 1024, said, ended: status <= 1 && !/^ +at /m.test(said) };
}

function report(name, { seconds, megabytes }, isMet, more = "") {
  const figures = `${seconds.toFixed(2).padStart(6)} s ${megabytes.toFixed(0).padStart(5)} MB`;
  process.stdout.write(`${isMet ? "ok  " : "MISS"} ${name.padEnd(44)} ${figures} ${more}\n`);
  if (!isMet) process.exitCode = 1;
}

try {
  for (const [name, [limit, make]] of Object.entries(PAST_A_LIMIT).filter(wanted)) {
    const run = measure(make());
    const isRefused = run.ended && run.said.includes(`limit of ${limit}`);
    const isMet = isRefused && run.seconds <= MOST_SECONDS && run.megabytes <= MOST_MEGABYTES;
    report(name, run, isMet, isRefused ? "" : `not refused: ${run.said.split("\n")[0].slice(-70)}`);
  }
  for (const [name, [size, make]] of Object.entries(LARGE).filter(wanted)) {
    const [quarter, whole] = [measure(make((SCALE * size) / 4)), measure(make(SCALE * size))];
    const growth = whole.seconds / quarter.seconds;
    const more = whole.ended ? `${growth.toFixed(1)} times a quarter of it` : "did not end well";
    report(name, whole, whole.ended && growth <= MOST_GROWTH, more);
  }
} finally {
  fs.rmSync(folder, { recursive: true });
}
