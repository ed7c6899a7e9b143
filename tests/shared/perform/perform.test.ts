import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { performersOf } from "../../../shared/perform/performers.ts";
import { MARKS, SPANS } from "../../../shared/music/marks.ts";
import { perform } from "../../../shared/perform/perform.ts";
import { secondsAt } from "../../../shared/perform/time/ticks.ts";
import { readScore } from "../../../shared/score/reader.ts";
import { beats, noteName, performText, scoreOf, showNotes } from "../../support/midi.ts";

const plays = (text) => showNotes(performText(text).notes);
const pitches = (text) => performText(text).notes.map(({ pitch }) => noteName(pitch));
const velocities = (text) => performText(text).notes.map(({ velocity }) => velocity);
const controls = (text, kind) =>
  performText(text).controls.flatMap((each) => (each.kind === kind ? `${beats(each.tick)}=${each.value}` : []));

test.each([
  ["plain notes are held in full", "4C 4R 2E", "0@C4:1 2@E4:2"],
  ["a tie over the bar line", "2C 2D~ | 2D 2D", "0@C4:2 2@D4:4 6@D4:2"],
  ["one note of a stack tied", "2{C~,E} 2{C,E}", "0@C4:4 0@E4:2 2@E4:2"],
  ["a tie is broken by the repeat", "||: 2C 2D~ :|| 1D", "0@C4:2 2@D4:2 4@C4:2 6@D4:6"],
  ["staccato, portato and marcato", "4C!staccato 4D!staccato!tenuto 2E!marcato", "0@C4:0.5 1@D4:0.75 2@E4:1.5"],
  ["staccato shortens only the end of a tie", "2C~ 2C!staccato", "0@C4:3"],
  ["staccatissimo, which wins over staccato", "2C!staccatissimo 2D!staccato!staccatissimo", "0@C4:0.5 2@D4:0.5"],
  ["staccatissimo with a tenuto is a portato", "1C!staccatissimo!tenuto", "0@C4:3"],
  ["staccatissimo shortens only the end of a tie", "2C~ 2C!staccatissimo", "0@C4:2.5"],
  ["a breath", "2C!breath 2D", "0@C4:1.5 2@D4:2"],
  ["swing", "{ swing = true }\n8C 8D 8R 8E 2F", "0@C4:0.67 0.67@D4:0.33 1.67@E4:0.33 2@F4:2"],
  ["triplets do not swing", "{ swing = true }\n12C 12D 12E 2.F", "0@C4:0.33 0.33@D4:0.33 0.67@E4:0.33 1@F4:3"],
  ["a pickup swings", "{ swing = true }\n8C 8D 8E | 1F |", "0@C4:0.5 0.5@D4:0.67 1.17@E4:0.33 1.5@F4:4"],
  ["a grace note comes before the beat", "1C | 16D!grace 1E", "0@C4:3.88 3.88@D4:0.12 4@E4:4"],
  ["a grace note at the start falls on it", "16D!grace 1E", "0@D4:0.12 0.12@E4:3.88"],
  ["a rolled chord", "1{C,E,G}!arpeggio", "0@C4:4 0.07@E4:3.93 0.13@G4:3.87"],
  ["a unison is struck once", "1C & 2C 2E", "0@C4:4 2@E4:2"],
  ["a held pitch is struck again, and not cut short", "1C & 4E 4C 2E", "0@C4:1 0@E4:1 1@C4:3 2@E4:2"],
  ["two staves share their keys", "# Piano\n##\n1C4\n##\n4R 4C4 2R", "0@C4:1 1@C4:3"],
])("%s", (_, text, heard) => {
  expect(plays(text)).toBe(heard);
});

test("a note points at its written note and at the pass through its bar", () => {
  const score = scoreOf("1C ||: 1D :||");
  const { notes } = perform(score);
  expect(notes.map(({ bar }) => `${bar.index}/${bar.pass}`)).toEqual(["0/0", "1/0", "1/1"]);
  expect(notes[2].note).toBe(score.bars[1].staves[0].voices[0][0]);
});

describe("ornaments", () => {
  test("take their neighbours from the key", () => {
    expect(pitches("{ key = G }\n1E!turn")).toEqual(["F#4", "E4", "D4", "E4"]);
    expect(pitches("1C5!mordent")).toEqual(["C5", "B4", "C5"]);
    expect(pitches("8B!trill")).toEqual(["B4", "C5", "B4", "C5", "B4"]);
    expect(pitches("4C!tremolo")).toEqual(Array(8).fill("C4"));
  });

  test("a trill runs on through a tie", () => {
    const last = performText("1C~!trill | 1C").notes.at(-1);
    expect([beats(last.end), beats(last.tick) > 7.8]).toEqual([8, true]);
  });
});

describe("tempo", () => {
  const onsets = (text) => {
    const { notes, tempos, end } = performText(text);
    return [...notes.map(({ tick }) => tick), end].map((tick) => secondsAt(tempos, tick));
  };

  test("changes inside a bar, and goes back with a repeat", () => {
    expect(onsets("{ tempo = 60 }\n2C { tempo = 120 } 2D :||")).toEqual([0, 2, 3, 5, 6]);
  });

  test("a fermata holds every staff, from the last note under it", () => {
    expect(onsets("{ tempo = 60 }\n1C!fermata & 2E 2G | 1D")).toEqual([0, 0, 2, 6, 10]);
  });
});

describe("dynamics", () => {
  test.each([
    ["last until the next", "4C 4C!p 4C 4C!ff", [80, 50, 50, 112]],
    ["an accent and sfz are for one note, and fp leaves piano", "4C!accent 4C!sfz 4C!fp 4C", [98, 116, 96, 50]],
    ["a hairpin aims at the dynamic after it", "4C!pp!cresc 4C 4C!/cresc 4C!f", [36, 56, 76, 96]],
    ["a hairpin with no goal keeps what it reached", "4C!dim 4C 4C!/dim 4C", [80, 68, 56, 56]],
    ["a repeat starts as written", "2C!p 2C!f :||", [50, 96, 50, 96]],
    ["the left hand follows the right", "# Piano\n##\n1C5!pp\n##\n1C3", [36, 36]],
    ["another part does not", "# Flute\n1C5!pp\n# Cello\n1C3", [36, 80]],
    ["slurred notes are joined softly", "(4C 4D 4E) 4F", [80, 74, 74, 80]],
  ])("%s", (_, text, expected) => {
    expect(velocities(text)).toEqual(expected);
  });
});

describe("controls", () => {
  test("the pedal is changed just after the new note, and ends up", () => {
    expect(controls("2C!pedal 2D!/pedal!pedal | 2E!/pedal 2F", "pedal")).toEqual(["0=127", "2=0", "2.13=127", "6=0"]);
  });

  test("a repeat lifts a pedal that is not written there", () => {
    expect(controls("2C 2D!pedal :|| 1E!/pedal", "pedal")).toEqual(["2=127", "4=0", "6=127", "12=0"]);
  });

  test("programs and volumes change where they are typed", () => {
    const text = "# Flute { volume = 90 }\n2C { instrument = 41, volume = 60 } 2D";
    expect(controls(text, "program")).toEqual(["0=73", "2=40"]);
    expect(controls(text, "volume")).toEqual(["0=90", "2=60"]);
  });

  test("a quieter staff on the same channel is played more softly", () => {
    const text = "# Piano\n##\n1C5\n## { volume = 50 }\n1C3";
    expect([controls(text, "volume"), velocities(text)]).toEqual([["0=100"], [40, 80]]);
  });

  test("a bend rises a tone and is undone, and a slide arrives from the note before", () => {
    const bend = controls("# Guitar\n2G!bend 2A", "bend");
    expect([bend[0], ...bend.slice(-2)]).toEqual(["0=0", "0.3=8191", "2=0"]);
    const slide = controls("# Guitar\n2A 2G!slide", "bend");
    expect([slide[0], slide.at(-1)]).toEqual(["2=8191", "2.13=0"]);
  });
});

test("whatever the marks, notes are valid, in order, and never overlap their own pitch", () => {
  const mark = fc.constantFrom(...MARKS, "grace", ...SPANS, ...SPANS.map((span) => `/${span}`));
  const note = fc
    .tuple(
      fc.constantFrom("1", "2.", "4", "8", "12", "128"),
      fc.constantFrom("C", "D", "C~", "{C,D}", "R"),
      fc.array(mark, { maxLength: 2 }),
    )
    .map(([length, pitch, marks]) => [length + pitch, ...marks].join("!"));
  const item = fc.oneof({ arbitrary: note, weight: 4 }, fc.constantFrom("&", "||", ":||", "[1.]", "!dc"));
  fc.assert(
    fc.property(fc.array(item, { maxLength: 16 }), fc.boolean(), (items, swing) => {
      const { notes, end } = perform(readScore(`{ swing = ${swing} }\n4C ${items.join(" ")}`).score);
      const free = new Map();
      const faults = notes.filter((each, index) => {
        const key = `${each.channel} ${each.pitch}`;
        const early = each.tick < Math.max(free.get(key) ?? 0, notes[index - 1]?.tick ?? 0);
        free.set(key, each.end);
        const whole = [each.tick, each.end, each.velocity].every(Number.isInteger);
        return early || !whole || each.end <= each.tick || each.end > end || each.velocity < 1 || each.velocity > 127;
      });
      expect(showNotes(faults)).toBe("");
    }),
    { seed: 1, numRuns: 400 },
  );
});

test("a choir's named staves are mixed apart, and a piano's hands together", () => {
  const score = readScore("# Song\n# Choir\n## Soprano\n1E\n## Alto\n1C\n# Piano\n##\n1C\n##\n1C").score;
  expect(performersOf(score)).toMatchObject({ names: ["Soprano", "Alto", "Piano"], ofStaff: [[0], [1], [2], [2]] });
});

test.each([
  ["# Choir\n##", "##"],
  ["# Soprano/Alto", "# Tenor and Bass { clef = bass }"],
])("each voice of a hymn on two staves can be heard alone: %j", (upper, lower) => {
  const { score } = readScore(`# Song\n${upper}\n2G 2A | 2{C,E} 2F |\n& 2E 2S |\n${lower}\n1G | 1A |\n& 1C | 1R |`);
  const alone = performersOf(score).names.map((name, performer, names) => {
    const { notes } = perform(score, { levels: names.map((_, other) => Number(other === performer)) });
    return `${name} ${notes.map(({ pitch }) => pitch).join(" ")}`;
  });
  expect(alone).toEqual(["Soprano 67 69 64 65", "Alto 64 69 60 65", "Tenor 55 57", "Bass 48"]);
  expect(perform(score).notes).toHaveLength(9);
});
