import { spawn, spawnSync } from "node:child_process";
import fs from "node:fs";
import { tmpdir } from "node:os";
import { dirname, join, resolve } from "node:path";
import { onTestFinished } from "vitest";

export const NFT = resolve("dist/cli/nft.cjs");

/** A folder with the given files, in which to run the built command. It is removed after the test. */
export function cliFolder(files: Record<string, string | Uint8Array> = {}) {
  const cwd = fs.mkdtempSync(join(tmpdir(), "nifty-cli-"));
  onTestFinished(() => fs.rmSync(cwd, { recursive: true }));
  const path = (name: string) => join(cwd, name);
  for (const [name, content] of Object.entries(files)) {
    fs.mkdirSync(dirname(path(name)), { recursive: true });
    fs.writeFileSync(path(name), content);
  }
  return {
    path,
    list: (folder = ".") => fs.readdirSync(path(folder)).sort(),
    read: (name: string) => fs.readFileSync(path(name), "utf8"),
    /** Runs a command line that has no quoted spaces. */
    nft: (line: string, options = {}) =>
      spawnSync(process.execPath, [NFT, ...line.split(" ").filter(Boolean)], { cwd, encoding: "utf8", ...options }),
    start(line: string) {
      const child = spawn(process.execPath, [NFT, ...line.split(" ")], { cwd });
      onTestFinished(() => void child.kill());
      let said = "";
      child.stderr.on("data", (chunk) => (said += chunk));
      return { child, said: () => said, exited: new Promise((done) => child.on("close", done)) };
    },
  };
}

/** The pitches of the first staff of a score in JSON. */
export const pitchesOf = (json: string): number[] =>
  JSON.parse(json).staves[0].comp.flatMap((entry: { pitches: number[] }) => entry.pitches);
