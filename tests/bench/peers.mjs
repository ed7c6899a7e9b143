// The peers' own benchmark, which is kept beside the project and is not part of it.
import { execFileSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inProject } from "../../scripts/project.mjs";

const BESIDE = inProject("../shared/bench");
export const PEERS_FOLDER = process.env.NIFTY_PEERS ?? (fs.existsSync(BESIDE) ? BESIDE : undefined);
/** The others take from twice to ten times as long. */
export const FASTEST_PEER = "alphatab-noworker";

const run = (folder, ...args) => execFileSync(process.execPath, args, { cwd: folder, encoding: "utf8" });

/** A writable copy with its packages installed, or nothing. `NIFTY_PEERS` names one that is ready. */
export function installPeers() {
  if (PEERS_FOLDER !== BESIDE) return PEERS_FOLDER;
  const copy = fs.mkdtempSync(join(tmpdir(), "nifty-peers-"));
  process.once("exit", () => fs.rmSync(copy, { recursive: true, force: true }));
  // File by file, so that the copy of a read-only folder can be written to.
  for (const file of fs.readdirSync(BESIDE, { withFileTypes: true }).filter((entry) => entry.isFile()))
    fs.writeFileSync(join(copy, file.name), fs.readFileSync(join(BESIDE, file.name)), { mode: 0o755 });
  const shell = process.platform === "win32";
  execFileSync("npm", ["install", "--no-audit", "--no-fund"], { cwd: copy, stdio: ["ignore", 2, 2], shell });
  return copy;
}

/** Gives `callMs`, `paintMs` and `firstMs`. */
export function peerKeystroke(peers, bars) {
  const result = JSON.parse(run(peers, "keystroke-peers.mjs", FASTEST_PEER, `${bars}`));
  if (result.callMs === undefined) throw new Error(`${FASTEST_PEER} failed at ${bars} bars: ${result.error}`);
  return result;
}
