// The player at real JZZ ports, with a clock that the test moves.
import { setImmediate } from "node:timers/promises";
import fc from "fast-check";
import JZZ from "jzz";
import { afterEach, beforeEach, describe, expect, test } from "vitest";
import { listOutputs, playOnPort } from "../../../main/midi/play-on-port.ts";
import { systemPorts } from "../../../main/midi/system-ports.ts";
import { PortPlayer } from "../../../shared/playback/midi/port-player.ts";
import { addVirtualOutput } from "../../../main/midi/virtual-ports.ts";
import { PLAY_AS_WRITTEN } from "../../../shared/playback/commands.ts";
import { BufferBuilder } from "../../../shared/playback/buffer/buffer-builder.ts";
import { leftOn, manualClock, noteName } from "../../support/midi.ts";

const [PORT, OTHER] = ["Test port", "Other port"];
let clock, player, received, reports, moments, built, buildTime;

const messages = (on = PORT) => received.filter(({ port }) => port === on).map(({ bytes }) => bytes);
/** What has arrived since the last look. */
const log = () =>
  received
    .splice(0)
    .map(({ time, bytes }) => `${Math.round(time)}:${Buffer.from(bytes).toString("hex")}`)
    .join(" ");
const strikes = () => received.filter(({ bytes }) => bytes[0] >> 4 === 9);
const nameOf = ([status, pitch]) => (status === 0x99 ? { 76: "TICK", 77: "tock" }[pitch] : noteName(pitch));
const heard = () =>
  strikes()
    .map(({ time, bytes }) => `${Math.round(time)}:${nameOf(bytes)}`)
    .join(" ");
const tune = () => heard().replace(/\d+:|4/g, "");
const kinds = () => reports.map(({ kind }) => kind);
const at = (bar, start = 0, pass = 0) => ({ bar, start, pass });
const slow = (music) => `{ tempo = 60 }\n${music}`;

async function run(command, port = PORT) {
  await player.run(port, command);
  await setImmediate();
}
const play = (text, practice = {}, from = undefined, port = PORT) =>
  run({ kind: "play", text, practice: { ...PLAY_AS_WRITTEN, ...practice }, from }, port);
const practise = (practice) => run({ kind: "practice", practice: { ...PLAY_AS_WRITTEN, ...practice } });
const plugIn = (port) => addVirtualOutput(port, (bytes) => received.push({ time: clock.now(), port, bytes }));

function setUp(lateness = 0) {
  [clock, received, reports, moments, built, buildTime] = [manualClock(lateness), [], [], [], [], 0];
  const builder = new BufferBuilder();
  const buildBuffer = async (text) => {
    built.push(text);
    clock.stall(buildTime);
    return builder.build(text);
  };
  player = new PortPlayer(systemPorts, clock, buildBuffer, (report) =>
    report.moment ? moments.push(report.moment) : reports.push(report),
  );
}

beforeEach(() => {
  setUp();
  [PORT, OTHER].forEach(plugIn);
});
afterEach(() => {
  player.close();
  for (const port of [PORT, OTHER]) JZZ.removeMidiOut(port);
});

describe("playing", () => {
  test("a piece arrives byte for byte, on time, and ends", async () => {
    await play("# Flute { tempo = 60, volume = 90 }\n4C 4C 4E");
    clock.advance(7000);
    expect(log()).toBe(
      "0:c049 0:b0075a 0:b04000 0:903c50 1000:803c00 1000:903c50 2000:803c00 2000:904050 3000:804000 4000:b04000",
    );
    expect([kinds(), clock.waiting()]).toEqual([["playing", "ended"], 0]);
  });

  test("starting in the middle first sends program, volume and pedal, then the held note", async () => {
    await play("# Flute\n4C!pedal { instrument = 41, volume = 60 } 2.D & 2r 2r | 1E!/pedal", {}, at(0, 0.5));
    expect(log()).toBe("0:c028 0:b0073c 0:b0407f 0:903e50");
  });

  test.each(["pause", "stop"])("%s releases notes, pedal and bend, and nothing follows", async (kind) => {
    await play("1C!pedal!bend | 1D!/pedal");
    clock.advance(1000);
    expect(leftOn(messages()).sort()).toEqual(["1 C4", "1 bend", "1 pedal"]);
    log();
    await run({ kind });
    clock.advance(9000);
    expect(log()).toBe("1000:803c00 1000:b04000 1000:e00040");
  });

  test("resuming takes up the pedal and the rest of the note", async () => {
    await play(slow("2C!pedal 2D | 1E!/pedal"));
    clock.advance(500);
    await run({ kind: "pause" });
    clock.advance(9500);
    log();
    await run({ kind: "resume" });
    clock.advance(1500);
    expect(log()).toBe("10000:c000 10000:b00764 10000:b0407f 10000:903c50 11500:803c00 11500:903e50");
    expect(kinds()).toEqual(["playing", "paused", "playing"]);
  });

  test("a seek releases all before it sets up the new place", async () => {
    await play(slow("1C!pedal | 1D!/pedal | 1E"));
    log();
    await run({ kind: "seek", to: at(2) });
    expect(log()).toBe("0:803c00 0:b04000 0:c000 0:b00764 0:b04000 0:904050");
  });

  test("one pitch in two voices is held until both have ended", async () => {
    await play(slow("1C & 4r 4C 2r"));
    log();
    clock.advance(4000);
    expect(log()).toBe("1000:803c00 1000:903c50 4000:803c00 4000:b04000");
  });

  test("the moments follow a repeat", async () => {
    await play(slow("2C 2r :||"));
    clock.advance(8000);
    expect(moments).toEqual([at(0), at(0, 0.5), at(0, 0, 1), at(0, 0.5, 1)]);
  });

  test.each([
    ["written out", "8C*7200", {}],
    ["in a loop", "8C*8", { loop: { from: 0, to: 0 } }],
  ])("late timers add up to no drift in an hour, %s", async (_, music, practice) => {
    setUp(7);
    await play(slow(music), practice);
    clock.advance(3_599_999);
    expect(strikes().map(({ time }, index) => Math.round(time - index * 500))).toEqual([0, ...Array(7199).fill(7)]);
  });

  test("after the computer sleeps, the music goes on from where it was", async () => {
    await play(slow("4C 4D 4E 4F"));
    clock.stall(60_000);
    clock.advance(5000);
    expect(heard()).toBe("0:C4 60000:D4 61000:E4 62000:F4");
  });

  test("an audition sounds for a moment, but not over music", async () => {
    const audition = { kind: "audition", audition: { channel: 2, program: 40, pitches: [67] } };
    await run(audition);
    clock.advance(3000);
    expect([log(), clock.waiting()]).toEqual(["0:c128 0:b10764 0:914350 450:814300", 0]);
    await play("1C");
    await run(audition);
    expect(tune()).toBe("C");
  });
});

describe("practice", () => {
  const ENDINGS = "1C ||: 1D | 1E | [1.] 1F :|| [2.] 1G || 1A";
  test.each([
    [ENDINGS, 1, 4, "D E F D E G D E F D"],
    [ENDINGS, 2, 4, "E F E G E F E G E F"],
    [ENDINGS, 1, 3, "D E F D E F D E F D"],
    [ENDINGS, 3, 4, "F G F G F G F G F G"],
    [ENDINGS, 0, 2, "C D E C D E C D E C"],
    [ENDINGS, 4, 99, "G A G A G A G A G A"],
    ["1C | 1D !fine | 1E !dc", 0, 2, "C D E C D C D E C D"],
  ])("in %s, a loop of bars %i to %i plays %s", async (music, from, to, expected) => {
    await play(slow(music), { loop: { from, to } });
    clock.advance(39_000);
    expect(tune()).toBe(expected);
  });

  test.each([
    [0, "C D E E E"],
    [3, "F G E E E"],
  ])("from bar %i, outside a loop, playing goes on until it gets there or ends", async (bar, expected) => {
    await play(slow("1C | 1D | 1E | 1F | 1G"), { loop: { from: 2, to: 2 } }, at(bar));
    clock.advance(19_000);
    expect(tune()).toBe(expected);
  });

  test("a loop that is turned on elsewhere is reached at the next bar line", async () => {
    await play(slow("1C | 1D | 1E | 1F"));
    await practise({ loop: { from: 3, to: 3 } });
    clock.advance(9000);
    expect(tune()).toBe("C F F");
  });

  test("a note that is tied into a loop sounds each time round", async () => {
    await play(slow("2r 1C 2D"), { loop: { from: 1, to: 1 } });
    clock.advance(7000);
    expect(heard()).toBe("0:C4 2000:D4 4000:C4 6000:D4");
  });

  test("a change of speed takes effect in the middle of a note", async () => {
    await play(slow("4C 4D 4E 4F"), { speed: 0.25 });
    clock.advance(6000);
    await practise({ speed: 2 });
    clock.advance(2000);
    expect(heard()).toBe("0:C4 4000:D4 6250:E4 6750:F4");
  });

  test.each([
    ["4/4", "1C", "0:TICK 1000:tock 2000:tock 3000:tock 4000:C4"],
    ["3/4", "4C | 2.r", "0:TICK 1000:tock 2000:tock 3000:TICK 4000:tock 5000:C4"],
    ["6/8", "2.C", "0:TICK 1500:tock 3000:C4"],
    ["6/8", "8C | 2.r", "0:TICK 1500:tock 3000:TICK 4500:tock 5500:C4"],
    ["7/8", "2..C", "0:TICK 1000:tock 2000:tock 3500:C4"],
  ])("the count-in in %s to %s", async (meter, music, expected) => {
    await play(`{ tempo = 60, time = ${meter} }\n${music}`, { countIn: true });
    clock.advance(20_000);
    expect([heard(), leftOn(messages())]).toEqual([expected, []]);
  });

  test("the metronome stresses the first beat after a pickup, until it is turned off", async () => {
    await play(slow("4C | 1D | 1E"), { metronome: true });
    clock.advance(2500);
    await practise({});
    clock.advance(9000);
    expect(heard()).toBe("0:tock 0:C4 1000:TICK 1000:D4 2000:tock 5000:E4");
  });

  const DUET = "# Flute\n1C | 1D\n# Oboe\n1E | 1F";
  const part = (mix) => ({ mute: false, solo: false, volume: 1, ...mix });
  test.each([
    [[part({ mute: true })], [[0x91, 64, 80]]],
    [[part({ solo: true })], [[0x90, 60, 80]]],
    [[part({ volume: 0.5 }), part({ volume: 0 })], [[0x90, 60, 40]]],
  ])("the mix %j", async (parts, expected) => {
    await play(DUET, { parts });
    expect(strikes().map(({ bytes }) => bytes)).toEqual(expected);
  });

  test.each([
    [[], "0:903c50 4000:803c00"],
    [[part({ solo: true })], "0:903c50 2000:803c00"],
    [[part({ mute: true })], "0:903c50 4000:803c00"],
  ])("two singers of one channel who meet on a pitch sound it once, whoever is muted: %j", async (parts, expected) => {
    await play(slow("# Song\n# Choir\n## Soprano\n2C4 2R\n## Alto\n1C4"), { parts });
    clock.advance(4000);
    expect(
      log()
        .match(/\d+:[89]0\w+/g)
        .join(" "),
    ).toBe(expected);
  });

  test("muting a part releases its note at once", async () => {
    await play(DUET);
    log();
    await practise({ parts: [part({ mute: true })] });
    expect(log()).toBe("0:803c00");
  });
});

describe("an edit", () => {
  const edit = (music) => run({ kind: "edit", text: slow(music) });

  test("is heard from the next bar, and no control is sent again", async () => {
    await play(slow("2C 2D | 1E"));
    log();
    await edit("2C 2A | 1G");
    clock.advance(4000);
    expect(log()).toBe("2000:803c00 2000:903e50 4000:803e00 4000:904350");
  });

  test.each([
    ["a bar is added above", "1G | 1C | 1D | 1E", [3, 0, 1, 2], "C D E"],
    ["a bar above is deleted", "1D | 1E", [1, 2], "C D E"],
    ["the bar that is playing is deleted", "1C | 1E", [0, 2], "C D E"],
    ["a bar is added next", "1C | 1D | 1G | 1E", [0, 1, 3, 2], "C D G E"],
  ])("goes on with the same music when %s", async (_, music, barIds, expected) => {
    await play(slow("1C | 1D | 1E"));
    clock.advance(5000);
    await run({ kind: "edit", text: slow(music), barIds });
    clock.advance(20_000);
    expect(tune()).toBe(expected);
  });

  test("made in a pause is heard at once, though Play does not wait for it to be built", async () => {
    await play(slow("2C 2D | 1E"));
    clock.advance(2500);
    await run({ kind: "pause" });
    await Promise.all([edit("2C 2A | 1E"), run({ kind: "resume" })]);
    expect(tune()).toBe("C D A");
  });

  test("can be sought in before it is built", async () => {
    await play(slow("1C | 1D"));
    const added = { kind: "edit", text: slow("1C | 1G | 1D"), barIds: [0, 2, 1] };
    await Promise.all([run(added), run({ kind: "seek", to: at(2) })]);
    expect([tune(), moments.at(-1)]).toEqual(["C G", at(2)]);
  });

  test("that takes out a pedal and a bend undoes them", async () => {
    await play(slow("1C!pedal!bend | 1D | 1E!/pedal"));
    await edit("1C | 1D | 1E");
    clock.advance(4000);
    expect(leftOn(messages())).toEqual(["1 D4"]);
  });

  test("keeps a change of pedal on the bar line", async () => {
    await play(slow("1C!pedal | 1D!pedal | 1E!/pedal"));
    log();
    await edit("1C!pedal | 1G!pedal | 1E!/pedal");
    clock.advance(4500);
    expect(log()).toMatch(/^4000:803c00 4000:b04000 4000:904350 4\d+:b0407f$/);
  });

  test("of a slow score waits its turn, but Play does not", async () => {
    await play(slow("1C*9"));
    buildTime = 100;
    for (const music of ["1D*9", "1E*9", "1F*9"]) await edit(music);
    clock.advance(299);
    await setImmediate();
    expect(built).toHaveLength(2);
    clock.advance(1);
    await setImmediate();
    await play(slow("1G"));
    expect(built).toEqual(["1C*9", "1D*9", "1F*9", "1G"].map(slow));
  });
});

describe("devices", () => {
  test("playing on another releases everything on the first", async () => {
    await play("1C!pedal | 1D | 1E!/pedal");
    await play("1C!pedal | 1D | 1E!/pedal", {}, at(1), OTHER);
    expect(received.slice(-6).map(({ port }) => port)).toEqual([PORT, PORT, OTHER, OTHER, OTHER, OTHER]);
    expect([leftOn(messages()), leftOn(messages(OTHER))]).toEqual([[], ["1 pedal", "1 D4"]]);
  });

  test("one that vanishes stops playback with a message, and plays again when it is back", async () => {
    await play("1C*9");
    JZZ.removeMidiOut(PORT);
    clock.advance(1000);
    await setImmediate();
    expect(reports.slice(1)).toEqual([{ kind: "failed", message: 'The MIDI device "Test port" was disconnected.' }]);
    expect([leftOn(messages()), clock.waiting()]).toEqual([[], 0]);
    plugIn(PORT);
    await play("1D");
    expect(leftOn(messages())).toEqual(["1 D4"]);
  });

  test("each listing is a new scan, and a port is opened only by its name", async () => {
    expect((await listOutputs()).names).toContain(PORT);
    await expect(systemPorts.openOutput("0")).rejects.toThrow('"0" is not connected');
    JZZ.removeMidiOut(PORT);
    expect((await listOutputs()).names).not.toContain(PORT);
  });

  test("playOnPort ends, stops or fails, and leaves nothing on", async () => {
    const play = (text, port = PORT) => playOnPort(new BufferBuilder().build(text), port);
    expect([await play("{ tempo = 1200 }\n2D 2E").finished, tune()]).toEqual(["ended", "D E"]);
    const long = play("1C*99");
    await expect.poll(() => leftOn(messages())).toEqual(["1 C4"]);
    long.stop();
    expect([await long.finished, leftOn(messages())]).toEqual(["stopped", []]);
    await expect(play("1C", "Attic organ").finished).rejects.toThrow("not connected");
  });
});

test("random play, pause, seek, loop, edit and speed leave no note on and no pedal down", async () => {
  const text = fc.constantFrom(
    "# Piano\n2C!pedal 2D!trill & 1C | 1E!/pedal!bend :||\n# Drums\n8hihat*16",
    "4G ||: 2C!pedal 1D 2E | [1.] 1F!slide :|| [2.] 1G!fermata",
    "{ time = 6/8 }\n# Flute\n2.C!bend\n# Cello\n2.C!pedal | 2.D",
    "",
  );
  const moment = fc.record({ bar: fc.nat(5), start: fc.constantFrom(0, 0.3, 0.5, 9), pass: fc.nat(2) });
  const practice = fc.record({
    speed: fc.constantFrom(0.25, 0.7, 1, 2),
    loop: fc.option(fc.record({ from: fc.nat(3), to: fc.nat(5) }), { nil: undefined, freq: 2 }),
    countIn: fc.boolean(),
    metronome: fc.boolean(),
    parts: fc.array(fc.record({ mute: fc.boolean(), solo: fc.boolean(), volume: fc.nat(2) }), { maxLength: 2 }),
  });
  const kind = fc.constantFrom("play", "pause", "resume", "resume", "seek", "edit", "practice", "stop");
  const step = fc.record({ kind, text, practice, from: moment, to: moment, wait: fc.nat(3000) });
  await fc.assert(
    fc.asyncProperty(fc.array(step, { minLength: 4, maxLength: 14 }), async (steps) => {
      setUp();
      for (const [index, step] of steps.entries()) {
        await run(index === 0 ? { ...step, kind: "play" } : step);
        clock.advance(step.wait);
        if (kinds().at(-1) !== "playing") expect(leftOn(messages())).toEqual([]);
      }
      // With no loop it must come to its end unaided.
      await practise({});
      await run({ kind: "resume" });
      clock.advance(60_000);
      await setImmediate();
      expect([leftOn(messages()), clock.waiting()]).toEqual([[], 0]);
    }),
    { seed: 1, numRuns: 150 },
  );
}, 30_000);
