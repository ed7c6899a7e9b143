// The real MIDI process, bundled and run under Node. Electron's side of it is driven in the end-to-end tests.
import { fork } from "node:child_process";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { build } from "vite";
import { afterAll, afterEach, beforeAll, beforeEach, expect, test, vi } from "vitest";
import { MidiClient } from "../../main/midi/client.ts";
import { leftOn } from "../support/midi.ts";

const PORT = "Nifty log";
const folder = mkdtempSync(join(tmpdir(), "nifty-midi-"));
const log = join(folder, "log.jsonl");
let client, children, statuses;

const messages = () =>
  readFileSync(log, "utf8")
    .split("\n")
    .slice(0, -1)
    .map((line) => JSON.parse(line).bytes);
const until = (check) => vi.waitFor(check, { timeout: 15_000, interval: 10 });
const sounding = (...notes) => until(() => expect(leftOn(messages())).toEqual(notes));
const reported = (...states) => until(() => expect(statuses.map(({ state }) => state)).toEqual(states));

function start() {
  const NODE_PATH = createRequire(import.meta.url)
    .resolve("jzz/package.json")
    .replace(/jzz.package\.json$/, "");
  const child = fork(join(folder, "start.cjs"), { env: { ...process.env, NODE_PATH, NIFTY_MIDI_LOG: log } });
  children.push(child);
  return Object.assign(child, { postMessage: (request) => child.send(request) });
}

beforeAll(async () => {
  const ssr = fileURLToPath(new URL("../../main/midi/process.ts", import.meta.url));
  const output = { format: "cjs", entryFileNames: "midi.cjs" };
  await build({
    configFile: false,
    logLevel: "error",
    ssr: { noExternal: true, external: ["jzz"] },
    build: { ssr, outDir: folder, emptyOutDir: false, rolldownOptions: { output } },
  });
  writeFileSync(
    join(folder, "start.cjs"),
    `process.parentPort = {
      on: (event, listener) => process.on(event, (data) => listener({ data })),
      postMessage: (reply) => process.send(reply),
    };
    require("./midi.cjs");`,
  );
}, 60_000);
beforeEach(() => {
  writeFileSync(log, "");
  [children, statuses] = [[], []];
  client = new MidiClient(start, (status) => statuses.push(status));
});
afterEach(() => client.shutdown());
afterAll(() => rmSync(folder, { recursive: true }));

test("one process lists, plays, refuses a missing device, stops, and releases all when shut down", async () => {
  expect((await client.listOutputs()).names).toContain(PORT);

  client.play("{ tempo = 1200 }\n1B | 4C 4D 2E", PORT, { fromBar: 1, overrides: [["transpose", "2"]] });
  await reported("playing", "ended");
  expect(messages().flatMap(([status, pitch]) => (status === 0x90 ? pitch : []))).toEqual([62, 64, 66]);

  client.play("1C", "Attic organ");
  await reported("playing", "ended", "failed");
  expect(statuses.splice(0)[2].message).toBe('The MIDI device "Attic organ" is not connected.');

  client.play("1C*99", PORT);
  client.play("1D*99", PORT);
  await sounding("1 D4");
  client.stop();
  await reported("playing", "stopped");
  await sounding();

  client.play("1E!pedal 1E*99", PORT);
  await sounding("1 pedal", "1 E4");
  await client.shutdown();
  expect(leftOn(messages())).toEqual([]);
  expect(children.map(({ exitCode }) => exitCode)).toEqual([0]);
}, 60_000);

test("after a crash the device is silenced, the user is told, and play works again", async () => {
  client.play("1C*99", PORT);
  await reported("playing");
  children[0].kill("SIGKILL");
  await reported("playing", "failed");
  expect(statuses[1].message).toMatch(/stopped unexpectedly/);
  client.play("{ tempo = 1200 }\n1G", PORT);
  await reported("playing", "failed", "playing", "ended");
  expect(messages()).toContainEqual([0xb0, 123, 0]);
  expect(messages()).toContainEqual([0x90, 67, 80]);
}, 60_000);

test("a crash during a scan answers that MIDI is unavailable", async () => {
  const outputs = client.listOutputs();
  children[0].kill("SIGKILL");
  expect(await outputs).toEqual({ kind: "unavailable", message: "The MIDI driver stopped unexpectedly." });
  expect(statuses).toEqual([]);
});
