import fc from "fast-check";
import JZZ from "jzz";
import { afterEach, beforeEach, expect, test, vi } from "vitest";
import { playOnPort } from "../../main/midi/player.ts";
import { addVirtualOutput, listOutputs, openOutput } from "../../main/midi/ports.ts";
import { QUARTER } from "../../shared/perform/performance.ts";
import { Transport } from "../../shared/perform/transport.ts";
import { leftOn, manualClock, performText } from "../support/midi.ts";

const name = "Test port";
let clock, received, statuses;

const messages = () => received.map(({ bytes }) => bytes);
const log = () => received.map(({ time, bytes }) => `${Math.round(time)} ${Buffer.from(bytes).toString("hex")}`);
const strikes = () => received.filter(({ bytes }) => bytes[0] >> 4 === 9).map(({ time }) => time);
const play = (text, beat = 0) =>
  playOnPort({ performance: performText(text), tick: beat * QUARTER, name }, clock, (status) => statuses.push(status));

beforeEach(() => {
  [clock, received, statuses] = [manualClock(), [], []];
  addVirtualOutput(name, (bytes) => received.push({ time: clock.now(), bytes }));
});
afterEach(() => JZZ.removeMidiOut(name));

test("a piece arrives byte for byte, on time, and ends", async () => {
  await play("# Flute { tempo = 60, volume = 90 }\n4C 4C 4E");
  clock.advance(4000);
  expect(log()).toEqual([
    ...["0 c049", "0 b0075a", "0 b04000", "0 903c50"],
    ...["1000 803c00", "1000 903c50", "2000 803c00", "2000 904050", "3000 804000", "4000 b04000"],
  ]);
  expect(statuses).toEqual([{ state: "playing", port: name, seconds: 4 }, { state: "ended" }]);
  expect(clock.waiting()).toBe(0);
});

test("starting in the middle first sends program, volume and pedal, then the held note", async () => {
  await play("# Flute\n4C!pedal { instrument = 41, volume = 60 } 2.D | 1E!/pedal", 2);
  expect(log()).toEqual(["0 c028", "0 b0073c", "0 b0407f", "0 903e50"]);
});

test("stop releases notes, pedal and bend, and nothing follows", async () => {
  const stop = await play("1C!pedal!bend | 1D!/pedal");
  clock.advance(1000);
  expect(leftOn(messages()).sort()).toEqual(["1 C4", "1 bend", "1 pedal"]);
  stop();
  stop();
  expect([leftOn(messages()), clock.waiting()]).toEqual([[], 0]);
  expect(statuses.map(({ state }) => state)).toEqual(["playing", "stopped"]);
});

test("late timers do not add up to drift", async () => {
  clock = manualClock(7);
  await play("{ tempo = 60 }\n8C*400");
  clock.advance(200_000);
  expect(strikes().map((time, index) => Math.round(time - index * 500))).toEqual([0, ...Array(399).fill(7)]);
});

test("after the computer sleeps, the music goes on from where it was", async () => {
  await play("{ tempo = 60 }\n4C 4D 4E 4F");
  clock.stall(60_000);
  clock.advance(5000);
  expect(strikes()).toEqual([0, 60_000, 61_000, 62_000]);
});

test("a device that vanishes stops playback with a message", async () => {
  await play("1C*9");
  JZZ.removeMidiOut(name);
  clock.advance(1000);
  await vi.waitFor(() => expect(statuses).toHaveLength(2));
  expect(statuses[1]).toEqual({ state: "failed", message: 'The MIDI device "Test port" was disconnected.' });
  expect([leftOn(messages()), clock.waiting()]).toEqual([[], 0]);
});

test("each listing is a new scan, and a port is opened only by its name", async () => {
  expect((await listOutputs()).names).toContain(name);
  await expect(openOutput("0")).rejects.toThrow('"0" is not connected');
  JZZ.removeMidiOut(name);
  expect((await listOutputs()).names ?? []).not.toContain(name);
});

test("random playing, pausing and seeking leaves nothing on", async () => {
  const performance = performText("# Piano\n2C!pedal 2D!trill & 1C | 1E!/pedal!bend :||\n# Drums\n8hihat*16");
  const transport = new Transport(clock, await openOutput(name), () => {});
  const step = fc.tuple(fc.constantFrom("seek", "pause", "wait"), fc.nat(performance.end), fc.nat(3000));
  fc.assert(
    fc.property(fc.array(step, { maxLength: 8 }), (steps) => {
      received = [];
      for (const [action, tick, wait] of steps) {
        if (action === "seek") transport.play(performance, tick);
        if (action === "pause") transport.play(performance, transport.stop());
        clock.advance(wait);
      }
      transport.stop();
      expect(leftOn(messages())).toEqual([]);
    }),
    { seed: 1, numRuns: 100 },
  );
});
