import fc from "fast-check";
import { writeMidi as encode } from "midi-file";
import { describe, expect, test } from "vitest";
import { readMidi } from "../../../../shared/formats/midi/read.ts";
import { writeMidi } from "../../../../shared/formats/midi/write.ts";
import { Refusal } from "../../../../shared/formats/refusal.ts";
import { perform } from "../../../../shared/perform/perform.ts";
import { TICKS_PER_QUARTER } from "../../../../shared/perform/performance.ts";
import { readScore } from "../../../../shared/score/reader.ts";
import { scoreOf } from "../../../support/midi.ts";
import { musicOf } from "../../../support/music.ts";

const textOf = (bytes) => readMidi(bytes).text;
const warningsOf = (bytes) => readMidi(bytes).warnings.map(({ message }) => message);
const again = (text) => textOf(writeMidi(scoreOf(text)));
const syllablesOf = (text) =>
  scoreOf(text).bars.flatMap(({ staves }) =>
    staves[0].voices[0].flatMap(({ lyrics = [] }) => lyrics.map((each) => each.text + (each.hyphen ? "+" : ""))),
  );

/** Tracks are lists of [beat, event]. */
function fileOf(tracks, header = {}) {
  const timed = tracks.map((track) => {
    const events = track.map(([beat, event]) => [Math.round(beat * 480), event]).sort((a, b) => a[0] - b[0]);
    const deltas = events.map(([tick, event], index) => ({
      ...event,
      deltaTime: tick - (events[index - 1]?.[0] ?? 0),
    }));
    return [...deltas, { type: "endOfTrack", deltaTime: 0 }];
  });
  return Uint8Array.from(
    encode({ header: { format: 1, ticksPerBeat: 480, ...header }, tracks: timed }, { running: true }),
  );
}
const note = (beat, length, noteNumber, channel = 0) => [
  [beat, { type: "noteOn", channel, noteNumber, velocity: 80 }],
  [beat + length, { type: "noteOff", channel, noteNumber, velocity: 0 }],
];
const tune = (pitches, channel = 0) => pitches.flatMap((pitch, beat) => note(beat, 1, pitch, channel));
const words = (type, list) => list.map((text, beat) => [beat, { type, text }]);
const FOUR = tune([60, 62, 64, 65]);

function random(seed) {
  const values = fc.sample(fc.noBias(fc.integer({ min: 0, max: 1000 })), { seed, numRuns: 2000 });
  return () => values.pop() / 1000;
}

/** A text at 120 a minute, played up to 30 ms off and with notes let go unevenly. `timeOf` bends its time. */
function played(text, seed, timeOf = (beat) => beat) {
  const next = random(seed);
  const events = perform(scoreOf(text)).notes.flatMap(({ tick, end, pitch }) => {
    const on = Math.max(0, timeOf(tick / TICKS_PER_QUARTER) + (next() + next() - 1) * 0.06);
    return note(on, (timeOf(end / TICKS_PER_QUARTER) - on) * (0.8 + 0.22 * next()), pitch);
  });
  return fileOf([events]);
}

const PIANO = `# Piano
##
4E5 8D5 8C5 4{E,G,C} 4G | 12A 12B 12C5 4D5 2{G,B,D} | 16C5 16D5 16E5 16F5 4G5 4.E5 8C5 | 4D5 4B 2{E,G,C} |
##
4C 4G 2{C,G} | 4F2 4F 2G2 | 4C 4E 4G 4E | 4G2 4G 2{C2,C} |
`;

describe("a round trip", () => {
  const pitch = fc.constantFrom("C4", "D4", "Eb4", "F#4", "G4", "A4", "B4", "C5", "{C4,E4,G4}", "{D4,B4}");
  const rhythm = fc.constantFrom(
    "4",
    "8 8",
    "8. 16",
    "16 16 8",
    "12 12 12",
    "6 12",
    "8 8R",
    "4R",
    "16R 8.",
    "20 20 20 20 20",
    "32 32 16 8",
  );
  const beat = fc.tuple(rhythm, fc.array(pitch, { minLength: 5, maxLength: 5 })).map(([lengths, pitches]) =>
    lengths
      .split(" ")
      .map((length, at) => (length.endsWith("R") ? length : length + pitches[at]))
      .join(" "),
  );
  const line = fc.array(beat, { minLength: 11, maxLength: 11 }).map((beats) => `${beats.join(" ")} 4C4`);
  const song = fc.record({
    sig: fc.constantFrom("4/4", "3/4", "2/4", "2/2"),
    key: fc.constantFrom("G", "Eb", "F#m"),
    tempo: fc.integer({ min: 40, max: 200 }),
    program: fc.integer({ min: 1, max: 128 }),
    lyrics: fc.array(fc.constantFrom("la", "mor-ning", "été", "любовь", "A", "4C"), { minLength: 1, maxLength: 2 }),
    lines: fc.tuple(line, line),
  });

  test("keeps notes, tempo, meter, key, programs and lyrics", () => {
    const factsOf = (score) => ({
      music: musicOf(score),
      tempos: score.bars.map(({ tempos }) => tempos),
      settings: score.bars[0].staves.map(({ setting }) => [setting.program, setting.key]),
    });
    const check = ({ sig, key, tempo, program, lyrics, lines: [upper, lower] }) => {
      const text = `# Song { sig = ${sig}, key = ${key}, tempo = ${tempo} }\n# Flute\n${upper} ${upper} ${upper} ${upper}\n> ${lyrics.join(" ")}\n# Other { instrument = ${program} }\n${lower}`;
      const back = readScore(again(text));
      // The song has fewer syllables than notes, which is rightly hinted at.
      expect(back.diagnostics.filter(({ code }) => code !== "too-few-syllables")).toEqual([]);
      expect(factsOf(back.score)).toEqual(factsOf(scoreOf(text)));
    };
    fc.assert(fc.property(song, check), { seed: 8, numRuns: 30 });
  });

  test.each([
    ["a pickup", "{ sig = 3/4, tempo = 84 }\n\n# Flute\n4D | 2G 8B 8G | 2B 4A |"],
    ["changes of meter, key and tempo", "1C | { sig = 6/8, key = D, tempo = 4.=60 } 4D 8E 4.F# |"],
    ["drums", "# Drums\n8{kick,hihat} 8hihat 8{snare,hihat} 8hihat 4kick 4R |"],
    ["two voices", "# Violin\n2E5 2D5 & 4C 4E 4G 4B |"],
    ["two hands", PIANO.slice(0, PIANO.indexOf(" 16C5"))],
    ["a change of instrument", "# Flute\n2C { instrument = oboe } 2D |"],
    ["dynamics", "4C!p 4D 4E 4F | 2G!f 2A | 1B | 4C5 4B 2A!pp |\n1G |"],
    ["the pedal", "4C!pedal 4E 4G 4C5!/pedal |"],
  ])("gives back %s as typed", (name, text) => {
    expect(again(name === "two hands" ? PIANO : text)).toContain(text);
  });

  test("keeps words that look like music", () => {
    const sung = ["A", "4C", "//", "# x", "{b}"];
    const title = 'A {b} "c"';
    const text = textOf(
      fileOf([words("trackName", [title]), [...words("lyrics", sung), ...tune([60, 62, 64, 65, 67])]]),
    );
    expect([scoreOf(text).options.title, syllablesOf(text)]).toEqual([title, sung]);
  });
});

describe("human timing", () => {
  test.each([1, 2, 3, 4, 5, 6, 7, 8])("gives the written rhythm and hands (seed %i)", (seed) => {
    expect(musicOf(scoreOf(textOf(played(PIANO, seed))))).toEqual(musicOf(scoreOf(PIANO)));
  });

  test.each([1, 2, 3])("is followed where there was no click (seed %i)", (seed) => {
    const text = PIANO.replace(/^4.*/gm, "$&\n$&");
    const back = textOf(played(text, seed, (beat) => 1.7 + beat * 1.27 + 0.2 * Math.sin(beat / 4)));
    expect(musicOf(scoreOf(back))).toEqual(musicOf(scoreOf(text)));
    expect(back).toMatch(/tempo = 9[3-6]\b/);
  });

  test("makes a chord of a roll, and a grace note of a crushed one", () => {
    const roll = [60, 64, 67, 72].flatMap((pitch, at) => note(0.01 + at * 0.09, 1.9 - at * 0.09, pitch));
    expect(textOf(fileOf([[...roll, ...note(1.93, 0.06, 73), ...note(2.01, 1.9, 74)]]))).toMatch(
      /2\{C,E,G,C\} 8C#5!grace 2D5 \|/,
    );
  });

  test.each([1, 2, 3])("marks a change of level, and not accents or an uneven touch (seed %i)", (seed) => {
    const next = random(seed);
    const marksAt = (levelAt) => {
      const events = tune(Array(64).fill(60)).map(([beat, event]) => {
        const velocity = Math.round(levelAt(beat) + (beat % 4 ? -4 : 12) + (next() + next() - 1) * 16);
        return [beat, { ...event, velocity }];
      });
      const { bars } = scoreOf(textOf(fileOf([events])));
      return bars.flatMap(({ staves }, bar) =>
        staves[0].voices[0].flatMap(({ marks = [] }) => marks.map((mark) => `${mark} in ${bar + 1}`)),
      );
    };
    expect(marksAt(() => 88)).toEqual([]);
    expect(marksAt((beat) => (beat < 32 ? 50 : 96))).toEqual(["p in 1", "f in 9"]);
  });

  test("evens out a flood of tempos", () => {
    const tempos = Array.from({ length: 256 }, (_, at) => [
      at / 4,
      { type: "setTempo", microsecondsPerBeat: (at < 128 ? 5e5 : 1e6) + (at % 2 ? 9e3 : -9e3) },
    ]);
    const bytes = fileOf([tempos, tune(Array(64).fill(60))]);
    expect(textOf(bytes).match(/tempo = \d+/g)).toEqual(["tempo = 120", "tempo = 60"]);
    expect(warningsOf(bytes)).toEqual(["small changes of tempo were evened out (254)"]);
  });
});

describe("files", () => {
  test("with no key are spelled in the one that their notes are in", () => {
    expect(textOf(fileOf([tune([63, 65, 67, 68, 70, 72, 74, 63])]))).toMatch(/key = Eb,[^]*4Eb 4F 4G 4Ab \| 4Bb/);
    expect(textOf(fileOf([tune([62, 64, 65, 67, 69, 70, 73, 62])]))).toMatch(/key = Dm,[^]*4Bb 4C#5/);
  });

  test("of format 0 have a part for each channel, and those of format 2 play their tracks in turn", () => {
    expect(
      scoreOf(textOf(fileOf([[...FOUR, ...tune([36], 9)]], { format: 0 }))).staves.map(({ name }) => name),
    ).toEqual(["Piano", "Drums"]);
    expect(textOf(fileOf([FOUR, FOUR], { format: 2 }))).toContain("4C 4D 4E 4F | 4C 4D 4E 4F |");
  });

  test("may count in frames, or be wrapped in RIFF", () => {
    const bytes = fileOf([FOUR]);
    const riff = [...Buffer.from("RIFF\0\0\0\0RMIDdata"), bytes.length, 0, 0, 0, ...bytes];
    expect(textOf(Uint8Array.from(riff))).toContain("4C 4D 4E 4F |");
    expect(textOf(fileOf([FOUR], { framesPerSecond: 24, ticksPerFrame: 20 }))).toContain("2C 2D | 2E 2F |");
  });

  test("give karaoke words to the tune, in their encoding", () => {
    const sung = ["\\\xc4\xee\xe1", "\xf0\xee\xe5", " \xf3\xf2", "\xf0\xee", "/\xef\xf0\xe8\xe2\xe5\xf2"];
    const header = [[0, { type: "text", text: "@TMorning" }]];
    const text = textOf(fileOf([[...header, ...words("text", sung)], tune([60, 62, 64, 65, 67]), note(0, 4, 40, 1)]));
    expect([scoreOf(text).options.title, syllablesOf(text)]).toEqual([
      "Morning",
      ["Доб+", "рое", "ут+", "ро", "привет"],
    ]);
  });

  test("put the voice that is sung first, though another is higher", () => {
    const notes = [...note(0, 1, 62), ...note(1, 3, 60), ...note(2, 2, 72)];
    expect(textOf(fileOf([[...words("lyrics", ["good", "night"]), ...notes]]))).toContain(
      "4D 2.C & 2S 2C5 |\ngood night",
    );
  });

  test("that are cut off anywhere say so", () => {
    const bytes = fileOf([FOUR, FOUR]);
    for (let length = 1; length < bytes.length; length++)
      expect(() => readMidi(bytes.subarray(0, length))).toThrow(/cut off/);
  });

  test.each([
    [/not a MIDI file/, Buffer.from("<html></html> and so on")],
    [/no notes/, fileOf([[]])],
    [/format 7/, fileOf([FOUR], { format: 7 })],
    [/50,000 bars/, fileOf([[...FOUR, ...note(500_000, 1, 60)]])],
    [/100 staves/, fileOf(Array.from({ length: 101 }, () => FOUR))],
  ])("are refused with %s", (cause, bytes) => {
    expect(() => readMidi(bytes)).toThrow(cause);
  });

  test("with a damaged byte are read without errors, or refused", () => {
    const bytes = writeMidi(scoreOf(PIANO));
    const check = (at, value) => {
      let text;
      try {
        text = textOf(Uint8Array.from(bytes).with(at, value));
      } catch (error) {
        expect(error).toBeInstanceOf(Refusal);
        return;
      }
      expect(readScore(text).diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
    };
    fc.assert(fc.property(fc.nat(bytes.length - 1), fc.nat(255), check), { seed: 8, numRuns: 200 });
  });
});

test("nine notes to a beat are a tuplet", () => {
  expect(again("36C 36D 36E 36F 36G 36A 36B 36C5 36D5 2.E5 |")).toContain("36C 36D 36E 36F 36G 36A 36B 36C5 36D5 2.E5");
});
