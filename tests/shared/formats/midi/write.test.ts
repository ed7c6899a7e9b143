import { expect, test } from "vitest";
import { writeMidi } from "../../../../shared/formats/midi/write.ts";
import { perform } from "../../../../shared/perform/perform.ts";
import { TICKS_PER_QUARTER } from "../../../../shared/perform/performance.ts";
import { beats, scoreOf, tracksOf } from "../../../support/midi.ts";

const write = (text) => writeMidi(scoreOf(text));
const hex = (text) => Buffer.from(write(text)).toString("hex");
const words = ({ text }) => Buffer.from(text, "latin1").toString("utf8");
const list = (text, type, show) =>
  tracksOf(write(text))
    .flat()
    .flatMap((event) => (event.type === type ? `${beats(event.tick)}:${show(event)}` : []));

test("the bytes of a small file", () => {
  const expected = [
    "4d546864 00000006 0001 0002 0d20",
    "4d54726b 0000001f 00ff0301 41 00ff5804 04021808 00ff5902 0000 00ff5103 0927c0 e900ff2f00",
    "4d54726b 00000027 00ff0305 466c757465 00c049 00b00764 00903c50 b440803c00 00903e50 9a20803e00 9a20ff2f00",
  ];
  expect(hex("# A\n# Flute\n2C 4D")).toBe(expected.join("").replaceAll(" ", ""));
});

test("an empty score is a valid file", () => {
  expect(tracksOf(write(""))[0].map(({ type }) => type)).toEqual(["keySignature", "setTempo", "endOfTrack"]);
});

test("each part has a named track with its channel and program, and drums have channel 10", () => {
  const [, ...tracks] = tracksOf(write("# Song\n# Piano\n##\n1C5\n##\n1C3\n# Cello\n1C3\n# Drums\n1kick"));
  expect(tracks.map(([name, program]) => [name.text, program.channel + 1, program.programNumber])).toEqual([
    ["Piano", 1, 0],
    ["Cello", 2, 42],
    ["Drums", 10, 0],
  ]);
});

test.each([
  ["1C", ["0:0/0"]],
  ["{ key = F#m }\n1C | { key = Eb } 1C", ["0:3/1", "4:-3/0"]],
  ["{ key = D dorian }\n1C", ["0:0/0"]],
  ["{ key = G, capo = 2 }\nG Em", ["0:3/0"]],
  ["# Song { key = F }\n# Clarinet { pitch = -2 }\n1F", ["0:-1/0"]],
])("the key of %j is the one that sounds", (text, keys) => {
  expect(list(text, "keySignature", ({ key, scale }) => `${key}/${scale}`)).toEqual(keys);
});

test.each([
  ["{ sig = 3/4 }\n8D | 2.G | 2A |", ["0:1/8", "0.5:3/4"]],
  ["1C | { bar_length = 3/8 } 4.D | 1E | { sig = 6/8 } 2.F", ["0:4/4", "4:3/8", "5.5:4/4", "9.5:6/8"]],
  ["{ sig = 3+2/8 }\n4.C 4D", ["0:5/8"]],
])("the meters of %j put bar lines on ours", (text, meters) => {
  expect(list(text, "timeSignature", (meter) => `${meter.numerator}/${meter.denominator}`)).toEqual(meters);
});

test("tempos count quarter notes, and the slowest fits", () => {
  const text = "{ tempo = 4.=80 }\n1C | { tempo = 4 } 1D!fermata";
  expect(list(text, "setTempo", (tempo) => tempo.microsecondsPerBeat)).toEqual(["0:500000", "4:15000000"]);
});

test("words are UTF-8, and a repeat sings the next verse", () => {
  const text = "# Été 春 🎵\n[Припев]\n2C 2D :||\nré-veil\n100% два";
  expect(list(text, "trackName", words)[0]).toBe("0:Été 春 🎵");
  expect(list(text, "marker", words)).toEqual(["0:Припев", "4:Припев"]);
  expect(list(text, "lyrics", words)).toEqual(["0:ré", "2:veil ", "4:100% ", "6:два "]);
});

test("tuplets land exactly", () => {
  const strikes = tracksOf(write("12C*3 20D*5 28E*7 128F*32"))[1].filter(({ type }) => type === "noteOn");
  const expected = [3, 5, 7, 32].flatMap((count, beat) =>
    Array.from({ length: count }, (_, index) => beat * TICKS_PER_QUARTER + (index * TICKS_PER_QUARTER) / count),
  );
  expect(strikes.map(({ tick }) => tick)).toEqual(expected);
});

test("a long track holds the performance exactly, with notes held over many others", () => {
  const score = scoreOf("(1C3~)*999 1C3\n& (4.E!ppp 8G!fff!pedal 4A!/pedal 4{B,D}!accent)*1000");
  const held = new Map();
  const read = [];
  for (const { type, noteNumber, velocity, tick } of tracksOf(writeMidi(score))[1]) {
    if (type === "noteOn") read.push(held.set(noteNumber, [tick, noteNumber, velocity]).get(noteNumber));
    if (type === "noteOff") held.get(noteNumber).push(tick);
  }
  expect(read).toHaveLength(5001);
  expect(read).toEqual(perform(score).notes.map(({ tick, pitch, velocity, end }) => [tick, pitch, velocity, end]));
});

test("a silence too long for one delta time is split", () => {
  const [, track] = tracksOf(write("1C R*21000 1D"));
  expect(track.findLast(({ type }) => type === "noteOn").tick).toBe(21001 * 4 * TICKS_PER_QUARTER);
  expect(Math.max(...track.map(({ deltaTime }) => deltaTime))).toBeLessThan(2 ** 28);
});
