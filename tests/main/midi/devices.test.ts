// Devices as each system's driver shows them, through the real JZZ.
import { mkdtempSync, readFileSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, expect, test, vi } from "vitest";
import { MidiClient } from "../../../main/midi/client.ts";
import { PLAY_AS_WRITTEN } from "../../../shared/playback/commands.ts";
import { bundleProcesses, startersIn } from "./processes.ts";

const BUSY = 'The MIDI device "Piano" could not be opened. Another program may be using it.';
const folder = mkdtempSync(join(tmpdir(), "nifty-devices-"));
let client, children, events;

const until = (check) => vi.waitFor(check, { timeout: 60_000, interval: 10 });
const happened = (...expected) => until(() => expect(events).toEqual(expected));
const play = (port, text = "1C*99") => client.run("window", port, { kind: "play", text, practice: PLAY_AS_WRITTEN });
const pressKey = () => writeFileSync(join(folder, "key"), "");
const calls = (name) =>
  readFileSync(join(folder, "calls.jsonl"), "utf8")
    .split("\n")
    .slice(0, -1)
    .map((line) => JSON.parse(line))
    .filter(({ call }) => call === name);

function plugIn(...devices) {
  writeFileSync(join(folder, "next.json"), JSON.stringify(devices));
  renameSync(join(folder, "next.json"), join(folder, "devices.json"));
}

/** Waits until the scanner has looked again. One scan asks for outputs and for inputs. */
async function scannedAgain() {
  const before = calls("scan").length;
  await until(() => expect(calls("scan").length).toBeGreaterThan(before + 2));
}

function startOn(system, ...devices) {
  plugIn(...devices);
  writeFileSync(join(folder, "calls.jsonl"), "");
  [children, events] = [[], []];
  vi.spyOn(process, "platform", "get").mockReturnValue(system);
  const env = { STAND_IN_SYSTEM: system, STAND_IN_FOLDER: folder };
  const standIn = ["--require", join(import.meta.dirname, "jazz-midi-stand-in.cjs")];
  client = new MidiClient(startersIn(folder, children, env, standIn), {
    report: (_, { kind, message }) => kind === "moment" || events.push(message ?? kind),
    played: (_, { pitch, down }) => events.push(`${down ? "+" : "-"}${pitch}`),
    pedalled: () => {},
    tried: ({ problem }) => events.push(problem ?? "listening"),
  });
}

beforeAll(() => bundleProcesses(folder));
afterEach(async () => {
  await client.shutdown();
  await until(() => expect(children.every((child) => child.exitCode !== null || child.signalCode)).toBe(true));
  vi.restoreAllMocks();
});
afterAll(() => rmSync(folder, { recursive: true }));

test("on macOS, a keyboard plugged in after the first scan is listed, played on and heard", async () => {
  startOn("darwin", { name: "Synth" });
  expect((await client.list("outputs")).names).toEqual(["Synth"]);
  play("Synth");
  await happened("playing");

  plugIn({ name: "Synth" }, { name: "Piano" });
  expect((await client.list("outputs")).names).toEqual(["Synth", "Piano"]);
  play("Piano");
  await happened("playing", "playing");
  client.listen(["Piano"]);
  await happened("playing", "playing", "listening");
  pressKey();
  await happened("playing", "playing", "listening", "+60");

  events.length = 0;
  plugIn({ name: "Synth" });
  await client.list("outputs");
  await until(() => expect(events.toSorted()).toEqual(["-60", 'The MIDI device "Piano" was disconnected.']));
});

test.each(["linux", "win32"])("on %s, a busy input is reported once, and the music goes on", async (system) => {
  startOn(system, { name: "Synth" }, { name: "Piano", busy: true });
  play("Synth");
  await happened("playing");
  client.listen(["Piano"]);
  await happened("playing", BUSY);
  await scannedAgain();
  expect(calls("openInput")).toHaveLength(1);

  plugIn({ name: "Synth" }, { name: "Piano" });
  client.listen(["Piano"]);
  await happened("playing", BUSY, "listening");
  pressKey();
  await happened("playing", BUSY, "listening", "+60");
});

test("the process that keeps time never scans while it plays, and outlives a scanner that crashes", async () => {
  startOn("linux", { name: "Synth" });
  play("Synth");
  await happened("playing");
  const scansByPlayer = () => calls("scan").filter(({ pid }) => pid === children[0].pid).length;
  const toOpen = scansByPlayer();
  await scannedAgain();
  children[1].kill("SIGKILL");
  await scannedAgain();
  expect(events).toEqual(["playing"]);

  plugIn();
  await happened("playing", 'The MIDI device "Synth" was disconnected.');
  expect(scansByPlayer()).toBe(toOpen);
});

test("an input whose process dies lets go of its keys, and is opened again", async () => {
  startOn("linux", { name: "Piano" });
  client.listen(["Piano"]);
  await happened("listening");
  pressKey();
  await happened("listening", "+60");
  children[1].kill("SIGKILL");
  await happened("listening", "+60", "-60", "listening");
  pressKey();
  await happened("listening", "+60", "-60", "listening", "+60");
});
