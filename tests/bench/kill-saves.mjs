// Kills a process that saves without pause, at seeded random moments, and checks the file after each kill.
// Usage: npm run kill-saves [-- SEED]
import { Buffer } from "node:buffer";
import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import process from "node:process";
import { setTimeout } from "node:timers/promises";
import fc from "fast-check";
import { bundleForNode } from "../../scripts/build/bundle.mjs";
import { writeFiles } from "../../scripts/build/output.mjs";

const [KILLS, LONGEST_WAIT, seed] = [200, 40, Number(process.argv[2] ?? 1)];
const folder = fs.mkdtempSync(join(tmpdir(), "nifty-kills-"));
const [songs, saver] = [join(folder, "songs"), join(folder, "saver.cjs")];
const song = join(songs, "song.nft");
const sources = [join(folder, "old.nft"), join(folder, "new.nft")];
const texts = ["4C 4D 4E 4F |\n".repeat(40_000), "2G 2A |\n".repeat(50_000)].map((text) => Buffer.from(text));
const drafts = () => fs.readdirSync(songs).length - 1;

try {
  await writeFiles(folder, (await bundleForNode("saver", "tests/bench/saver.ts")).files);
  fs.mkdirSync(songs);
  sources.forEach((path, index) => fs.writeFileSync(path, texts[index]));
  fs.writeFileSync(song, texts[0]);
  const count = { old: 0, new: 0, torn: 0, midSave: 0 };
  for (const wait of fc.sample(fc.noBias(fc.nat(LONGEST_WAIT)), { seed, numRuns: KILLS })) {
    const before = new Set(fs.readdirSync(songs));
    const child = spawn(process.execPath, [saver, "Infinity", song, ...sources], {
      stdio: ["ignore", "pipe", "inherit"],
    });
    const ended = once(child, "exit");
    await Promise.race([once(child.stdout, "data"), ended]);
    await setTimeout(wait);
    child.kill("SIGKILL");
    if ((await ended)[1] !== "SIGKILL") throw new Error("The saving process ended by itself");
    const bytes = fs.readFileSync(song);
    count[["old", "new"][texts.findIndex((text) => text.equals(bytes))] ?? "torn"]++;
    if (fs.readdirSync(songs).some((name) => !before.has(name))) count.midSave++;
  }
  spawnSync(process.execPath, [saver, "1", song, ...sources]);
  process.stdout.write(
    `${KILLS} kills, seed ${seed}: ${count.old} wholly old, ${count.new} wholly new, ${count.torn} torn.\n` +
      `${count.midSave} left a draft, and ${drafts()} remain after the next save.\n`,
  );
  if (count.torn > 0 || drafts() > 0 || count.midSave === 0) process.exitCode = 1;
} finally {
  fs.rmSync(folder, { recursive: true });
}
