// The music that is measured. A text is missing if it comes from a folder that is not beside the project.
import { execFileSync, spawnSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { inProject } from "../../scripts/project.mjs";
import { PEERS_FOLDER } from "./peers.mjs";
import { longScore, withMarks } from "./score.mjs";

const SHEETS = inProject("../shared/data/sheets");

/** What a script of the peers' folder writes. */
export const madeBy = (script, ...args) =>
  PEERS_FOLDER &&
  execFileSync(process.execPath, [join(PEERS_FOLDER, script), ...args], { maxBuffer: 2 ** 28 }).toString();

/** The score that the peers are given, where they are present. Otherwise our own, which is as dense. */
export const piano = (bars) => madeBy("make-score.mjs", `${bars}`, "nft") ?? longScore({ bars }).text;

/** Chords, a melody with marks and ties, words, and a band. */
export const song = (bars) => madeBy("make-song.mjs", `${bars}`);

export const MUSIC = { piano, "marked piano": (bars) => withMarks(longScore({ bars }).text), song };

/** The text of a book of `count` real sheets, taken evenly from all songbooks. */
export function realBook(count) {
  if (!fs.existsSync(SHEETS)) return undefined;
  const all = fs.readdirSync(SHEETS).sort();
  const files = Array.from({ length: count }, (_, at) => join(SHEETS, all[Math.floor((at * all.length) / count)]));
  const folder = fs.mkdtempSync(join(tmpdir(), "nifty-bench-"));
  try {
    spawnSync(process.execPath, [inProject("dist/cli/nft.cjs"), ...files, "-o", join(folder, "book.nft")]);
    return fs.readFileSync(join(folder, "book.nft"), "utf8");
  } finally {
    fs.rmSync(folder, { recursive: true });
  }
}
