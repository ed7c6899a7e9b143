import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import fs from "node:fs";
import process from "node:process";
import { expect, test } from "vitest";
import { cliFolder, NFT } from "./nft.ts";

function stage(text) {
  const { path } = cliFolder({ "song.nft": text });
  const options = { cwd: path("."), env: { ...process.env, NIFTY_MIDI_LOG: path("log") }, encoding: "utf8" };
  const lines = () => (fs.existsSync(path("log")) ? fs.readFileSync(path("log"), "utf8").split("\n").slice(0, -1) : []);
  return {
    run: (...args) => spawnSync(process.execPath, [NFT, ...args], options),
    start: (...args) => spawn(process.execPath, [NFT, ...args], options),
    sent: () => lines().map((line) => JSON.parse(line).bytes),
  };
}

test("ports lists the outputs", () => {
  expect(stage("").run("ports")).toMatchObject({ status: 0, stdout: expect.stringContaining("Nifty log\n") });
});

test("play sends the song to the port whose name is given in part, and ends by itself", () => {
  const { run, sent } = stage("# Song { tempo = 600 }\n# Flute\n4C 4E 2G\n# Cello\n1C");
  expect(run("play", "song.nft", "--port", "nifty", "--mute", "cello", "--set", "transpose=2").status).toBe(0);
  expect(sent().flatMap(([status, pitch]) => (status >> 4 === 9 ? pitch : []))).toEqual([62, 66, 69]);
});

test("a port that is not there is named, with those that are", () => {
  const { status, stderr } = stage("4C").run("play", "song.nft", "--port", "Moog");
  expect([status, stderr]).toEqual([1, expect.stringMatching(/no MIDI output is called "Moog".*"Nifty log"/)]);
});

test("Ctrl+C releases the notes and the pedal", async () => {
  const { start, sent } = stage("{ tempo = 10 }\n8/1C!pedal 1D!/pedal");
  const child = start("play", "song.nft", "--port", "Nifty log");
  await expect.poll(sent).toContainEqual([0x90, 60, 80]);
  child.kill("SIGINT");
  expect(await once(child, "exit")).toEqual([130, null]);
  expect(sent().slice(-2)).toEqual([
    [0x80, 60, 0],
    [0xb0, 64, 0],
  ]);
});
