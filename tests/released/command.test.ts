// Command lines written against release 0.1.0, with every flag. Wording and looks may change; these results may not.
import fs from "node:fs";
import midiFile from "midi-file";
import { expect, test } from "vitest";
import { cliFolder, pitchesOf } from "../main/cli/nft.ts";
import { storedBytes, storedScore } from "./stored.ts";

const FILES = {
  "duet.nft": "# Duet { tempo = 600, paper = a5 }\n# Flute\n2C5 2E5\n# Cello\n1G2\n",
  "tune.txt": "4C 4D 2E\n",
  "long.nft": "4C 4D 4E 4F 4G | 1C |\n",
  "wrong.nft": "4C 4D 4Q 4F\n",
};

const FORMATS = ["pdf", "svg", "png", "jpg", "webp", "mid", "wav", "musicxml", "mxl", "json", "nft"];

test.each<[string, number, string[]]>([
  ...FORMATS.map((format) => [`duet.nft -o out.${format}`, 0, [`out.${format}`]]),
  ["duet.nft --to chordpro", 0, ["duet.cho"]],
  ["duet.nft tune.txt --to mid --out-dir .", 0, ["duet.mid", "tune.mid"]],
  ["duet.nft --output out.svg --debug-boxes --quiet", 0, ["out.svg"]],
  ["duet.nft --to mid --part flute", 0, ["duet-Flute.mid"]],
  ["duet.nft --to mid --parts", 0, ["duet-Cello.mid", "duet-Flute.mid"]],
  ["check duet.nft long.nft", 0, []],
  ["check wrong.nft", 1, []],
  ["wrong.nft -o out.mid", 1, []],
  ["wrong.nft -o out.mid --keep-going", 1, ["out.mid"]],
  ["missing.nft tune.txt --to mid", 1, ["tune.mid"]],
  ["duet.nft", 2, []],
  ["duet.nft -o out.mid --no-such-flag", 2, []],
  ["duet.nft -o out.mid --set tempo=never", 2, []],
  ["duet.nft -o out.png --dpi 0", 2, []],
])("nft %s exits with %i and writes %j", (line, status, written) => {
  const { nft, list } = cliFolder(FILES);
  expect([nft(line).status, list().filter((name) => !(name in FILES))]).toEqual([status, written]);
});

test.each([
  ["-h", /--output/],
  ["--help", /--output/],
  ["-v", /^nft \d+\.\d+\.\d+/],
  ["--version", /^nft \d+\.\d+\.\d+/],
  ["tune.txt -o - --to nft --transpose -2", /^4Bb3 4C 2D\n$/],
])("nft %s prints %s", (line, output) => {
  expect(cliFolder(FILES).nft(line)).toMatchObject({ status: 0, stdout: expect.stringMatching(output) });
});

test("a pipe turns the stored song into the stored JSON", () => {
  const { stdout } = cliFolder().nft("- -o - --to json", { input: storedBytes("song.nft") });
  expect(JSON.parse(stdout)).toMatchObject(storedScore("song"));
});

test.each(["json", "musicxml", "mxl", "mid"])(
  "--set changes a score, and its %s is read by the extension",
  (format) => {
    const { nft } = cliFolder(FILES);
    nft(`tune.txt -o out.${format} --set transpose=2 --set tempo=60`);
    expect(pitchesOf(nft(`out.${format} -o - --to json`).stdout)).toEqual([62, 64, 66]);
  },
);

test.each(["--mute Flute", "--solo Cello"])("%s leaves the cello alone", (flag) => {
  const { stdout } = cliFolder(FILES).nft(`duet.nft -o - --to mid ${flag}`, { encoding: "buffer" });
  const events = midiFile.parseMidi(stdout).tracks.flat();
  expect(events.flatMap((event) => (event.type === "noteOn" ? event.noteNumber : []))).toEqual([43]);
});

test("--dpi sets a picture's size", () => {
  const { stdout } = cliFolder(FILES).nft("duet.nft -o - --to png --dpi 100", { encoding: "buffer" });
  const width = stdout.readUInt32BE(16);
  expect(Math.abs(width - (148 / 25.4) * 100)).toBeLessThan(1);
});

test("a diagnostic has its place, severity and code, and -q keeps a warning back", () => {
  const { nft } = cliFolder(FILES);
  expect(nft("check long.nft").stderr).toMatch(/^long\.nft:1:13: warning: .* \[bar-too-long\]$/m);
  expect(nft("check long.nft -q").stderr).toBe("");
});

test("ports lists an output, and play --port plays on it", () => {
  const { nft, path, read } = cliFolder(FILES);
  const env = { ...process.env, NIFTY_MIDI_LOG: path("log") };
  expect(nft("ports", { env }).stdout).toContain("Nifty log\n");
  expect(nft("play duet.nft --port nifty --solo Cello", { env }).status).toBe(0);
  expect(read("log")).toMatch(/\[1(4[4-9]|5\d),43,/);
});

test("--watch writes again after a save", async () => {
  const { start, path, read } = cliFolder(FILES);
  start("tune.txt -o out.json --watch");
  const written = expect.poll(() => pitchesOf(read("out.json")), { timeout: 30_000 });
  await written.toEqual([60, 62, 64]);
  fs.writeFileSync(path("tune.txt"), "1G\n");
  await written.toEqual([67]);
});
