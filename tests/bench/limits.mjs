// Measures the built `nft` command on files past each limit, and on large odd ones below the limits.
// It needs GNU time, and counts CPU time so that a busy machine will do.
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

function measure(folder, text) {
  const [file, figures] = [join(folder, text.startsWith('{"format"') ? "in.json" : "in.nft"), join(folder, "time")];
  fs.writeFileSync(file, text);
  const command = ["timeout", PATIENCE, process.execPath, "dist/cli/nft.cjs", "check", file];
  const { status, stderr } = spawnSync("time", ["-qf", "%U %S %M", "-o", figures, ...command], { maxBuffer: 2 ** 30 });
  const [user, system, kilobytes] = fs.readFileSync(figures, "utf8").split(" ").map(Number);
  const said = stderr.subarray(0, 2000).toString();
  return { seconds: user + system, megabytes: kilobytes / 1024, said, ended: status <= 1 && !/^ +at /m.test(said) };
}

const figures = ({ seconds, megabytes }) => `${seconds.toFixed(2)} s, ${megabytes.toFixed(0)} MB`;

function refusal(folder, [name, [limit, make]]) {
  const run = measure(folder, make());
  const isRefused = run.ended && run.said.includes(`limit of ${limit}`);
  return {
    measure: name,
    ours: isRefused ? figures(run) : `not refused: ${run.said.split("\n")[0].slice(-70)}`,
    goal: `refused in ${MOST_SECONDS} s, ${MOST_MEGABYTES} MB`,
    met: isRefused && run.seconds <= MOST_SECONDS && run.megabytes <= MOST_MEGABYTES,
  };
}

function growth(folder, [name, [size, make]]) {
  const [quarter, whole] = [measure(folder, make((SCALE * size) / 4)), measure(folder, make(SCALE * size))];
  const times = whole.seconds / quarter.seconds;
  return {
    measure: name,
    ours: whole.ended ? figures(whole) : "did not end well",
    peer: figures(quarter),
    ratio: `${times.toFixed(1)}×`,
    goal: `at most ${MOST_GROWTH}× a quarter of it`,
    met: whole.ended && times <= MOST_GROWTH,
  };
}

export function benchLimits({ argument: pattern = "" }) {
  const wanted = (texts) => Object.entries(texts).filter(([name]) => new RegExp(pattern).test(name));
  const folder = fs.mkdtempSync(join(tmpdir(), "nifty-limits-"));
  try {
    return [
      ...wanted(PAST_A_LIMIT).map((text) => refusal(folder, text)),
      ...wanted(LARGE).map((text) => growth(folder, text)),
    ];
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}
