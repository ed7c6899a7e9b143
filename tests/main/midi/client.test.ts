import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterAll, afterEach, beforeAll, beforeEach, expect, test, vi } from "vitest";
import { MidiClient } from "../../../main/midi/client.ts";
import { PLAY_AS_WRITTEN } from "../../../shared/playback/commands.ts";
import { leftOn } from "../../support/midi.ts";
import { bundleProcesses, startersIn } from "./processes.ts";

const PORT = "Nifty log";
const folder = mkdtempSync(join(tmpdir(), "nifty-midi-"));
const log = join(folder, "log.jsonl");
const input = join(folder, "input.jsonl");
let client, children, statuses, keys, opened;

const play = (text, port = PORT, player = "first") =>
  client.run(player, port, { kind: "play", text, practice: PLAY_AS_WRITTEN });

const messages = () =>
  readFileSync(log, "utf8")
    .split("\n")
    .slice(0, -1)
    .map((line) => JSON.parse(line).bytes);
const until = (check) => vi.waitFor(check, { timeout: 60_000, interval: 10 });
const sounding = (...notes) => until(() => expect(leftOn(messages())).toEqual(notes));
const reported = (...states) => until(() => expect(statuses.map(({ kind }) => kind)).toEqual(states));

beforeAll(() => bundleProcesses(folder));
beforeEach(() => {
  writeFileSync(log, "");
  [children, statuses, keys, opened] = [[], [], [], []];
  client = new MidiClient(startersIn(folder, children, { NIFTY_MIDI_LOG: log, NIFTY_MIDI_INPUT: input }), {
    pedalled: () => {},
    tried: ({ port }) => opened.push(port),
    report: (player, report) => report.kind === "moment" || statuses.push({ ...report, player }),
    played: (_, { pitch, down }) => keys.push(`${down ? "+" : "-"}${pitch}`),
  });
});
afterEach(() => client.shutdown());
afterAll(() => rmSync(folder, { recursive: true }));

test("the client lists, plays, refuses a missing device, stops, and releases all when shut down", async () => {
  expect((await client.list("outputs")).names).toContain(PORT);

  play("{ tempo = 1200 }\n4C 4D 2E");
  await reported("playing", "ended");
  expect(messages().flatMap(([status, pitch]) => (status === 0x90 ? pitch : []))).toEqual([60, 62, 64]);

  play("1C", "Attic organ");
  await reported("playing", "ended", "failed");
  expect(statuses.splice(0)[2].message).toBe('The MIDI device "Attic organ" is not connected.');

  play("1C*99");
  play("1D*99");
  await sounding("1 D4");
  client.run("first", PORT, { kind: "stop" });
  await reported("playing", "stopped");
  await sounding();

  play("1E!pedal 1E*99");
  await sounding("1 pedal", "1 E4");
  await client.shutdown();
  expect(leftOn(messages())).toEqual([]);
  expect(children[1].exitCode).toBe(0);
});

test("one window plays at a time, and only it can stop its music", async () => {
  play("1C*99");
  await reported("playing");
  play("1D*99", PORT, "second");
  client.run("first", PORT, { kind: "stop" });
  client.leave("first");
  await sounding("1 D4");
  client.leave("second");
  await reported("playing", "stopped", "playing", "stopped");
  expect(statuses.map(({ player }) => player)).toEqual(["first", "first", "second", "second"]);
  await sounding();
});

test("after a crash the device is silenced, the user is told, and play works again", async () => {
  play("1C*99");
  await reported("playing");
  children[0].kill("SIGKILL");
  await reported("playing", "failed");
  expect(statuses[1].message).toMatch(/stopped unexpectedly/);
  play("{ tempo = 1200 }\n1G");
  await reported("playing", "failed", "playing", "ended");
  expect(messages()).toContainEqual([0xb0, 123, 0]);
  expect(messages()).toContainEqual([0x90, 67, 80]);
});

test("a crash during a scan answers that MIDI is unavailable", async () => {
  const outputs = client.list("outputs");
  children[0].kill("SIGKILL");
  expect(await outputs).toEqual({ kind: "unavailable", message: "The MIDI driver stopped unexpectedly." });
  expect(statuses).toEqual([]);
});

test("an input's keys are heard, and those still down come up when listening stops", async () => {
  client.listen(["Nifty input"]);
  expect((await client.list("inputs")).names).toContain("Nifty input");
  await until(() => expect(opened).toEqual(["Nifty input"]));
  writeFileSync(input, "[144,60,80]\n[176,64,127]\n[145,64,1]\n[146,67,9]\n[144,60,0]\n[129,64,64]\n");
  await until(() => expect(keys).toEqual(["+60", "+64", "+67", "-60", "-64"]));
  client.listen([]);
  await until(() => expect(keys.slice(5)).toEqual(["-67"]));
});
