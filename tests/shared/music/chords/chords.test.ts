import { describe, expect, test } from "vitest";
import { toJson } from "../../../../shared/formats/json/write.ts";
import { readScore } from "../../../../shared/score/reader.ts";

function parse(text, overrides = {}) {
  const { score, diagnostics } = readScore(text, Object.entries(overrides));
  return toJson(score, diagnostics);
}

describe("a quality on C", () => {
  test.each([
    ["C E G", "maj M"],
    ["C Eb G", "m mi min -"],
    ["C G", "5"],
    ["C G D", "5(9) 5add9 5/9 5(add9) 5add2"],
    ["C G Bb", "5(7) 5/7"],
    ["C Eb Gb", "dim ° º m5-"],
    ["C E G#", "aug + 5+ (#5)"],
    ["C F G", "4 sus sus4 (sus4)"],
    ["C D G", "sus2 sus9"],
    ["C E G D", "2 add9 add2 (add9) (2)"],
    ["C Eb G D", "madd9 m(add9) m2"],
    ["C E G F", "add4 add11"],
    ["C E G A", "6"],
    ["C Eb G A", "m6"],
    ["C E G A D", "6/9 6(9) 69 6+9"],
    ["C E G Bb", "7"],
    ["C Eb G Bb", "m7 mi7 -7"],
    ["C E G B", "maj7 Maj7 M7 7M Δ Δ7"],
    ["C Eb G B", "m7M m(maj7) mMaj7 -Δ"],
    ["C F G Bb", "7sus4 7sus 7(4) 7/4 4/7"],
    ["C Eb Gb Bb", "m7b5 m7(b5) m7(5-) m7/5- m7-5 m5-/7 ø"],
    ["C Eb Gb Bbb", "dim7 °7 o7"],
    ["C E G# Bb", "+7 aug7 7(#5) 7/5+ 5+/7"],
    ["C E Gb Bb", "7b5 7/5-"],
    ["C E G Bb D", "9 7(9) 7/9"],
    ["C Eb G Bb D", "m9 min9 -9 m7(9) m7/9"],
    ["C E G B D", "maj9 7M(9) 7M/9 M7add9"],
    ["C E G Bb Db", "7b9 7-9 7(b9) 7(9-) 7/9-"],
    ["C E G Bb D#", "7#9 7(#9) 7(9+) 7/9+"],
    ["C F G Bb D", "9sus4 7(4/9) 9/4"],
    ["C Eb G Bb F", "m7/4 m7(11) m7(add4)"],
    ["C G Bb D F", "11"],
    ["C Eb G Bb D F", "m11 m7(9/11)"],
    ["C E G Bb A", "7(13) 7/13"],
    ["C E G Bb Ab", "7(b13) 7(13-)"],
    ["C E G Bb D A", "13 7(9/13)"],
  ])("is %s when written %s", (notes, qualities) => {
    for (const quality of qualities.split(" ")) {
      const { staves, diagnostics } = parse(`Am C${quality} G`);
      const { chord_name, notes: spelled, pitches } = staves[0].comp[1];
      expect([chord_name, spelled.join(" "), diagnostics]).toEqual([`C${quality}`, notes, []]);
      expect(new Set(pitches.map((midi) => midi % 12)).size).toBe(spelled.length);
    }
  });

  test.each([
    ["Cxyz9", "C E G"],
    ["C1", "C E G"],
    ["Cm1", "C Eb G"],
  ])("that is unknown, as in %s, is its plain triad with a warning", (name, notes) => {
    const { staves, diagnostics } = parse(`Am ${name} G`);
    expect(staves[0].comp[1]).toMatchObject({ chord_name: name, notes: notes.split(" ") });
    expect(diagnostics).toMatchObject([{ severity: "warning", code: "unknown-chord", column: 4 }]);
  });
});

test.each([
  ["C", "C Am N.C. D/F# G7", 1, "Db", "Db Bbm N.C. Eb/G Ab7"],
  ["C", "C Am F G7", 6, "F#", "F# D#m B C#7"],
  ["G", "G Em C D/F#", -3, "E", "E C#m A B/D#"],
  ["C", "Do Lam Fa Sol7", 3, "Eb", "Mib Dom Lab Sib7"],
  ["C", "DO LAm SIb", 2, "D", "RE SIm DO"],
  ["C", "C a H7 B Fis", 2, "D", "D h Cis7 C As"],
  ["Am", "4A 4G# 4F# 4E", 1, "Bbm", "Bb A G F"],
])("in %s, %s moved by %i is in %s: %s", (key, text, transpose, newKey, names) => {
  const { meta, staves } = parse(`{ key = ${key} }\n${text}`, { transpose: `${transpose}` });
  expect([meta.key, staves[0].comp.map((entry) => entry.chord_name ?? entry.notes[0]).join(" ")]).toEqual([
    newKey,
    names,
  ]);
});

describe("accompaniment", () => {
  const hands = (chords) =>
    parse(`# Song\n# Piano\n##\n##\n${chords}`).staves.map(({ comp }) => comp.map((entry) => entry.pitches));

  test("keeps close, and moves no finger by more than a third", () => {
    const [right] = hands("C Am F G7 Em Am Dm7 G C");
    right.forEach((chord, index) => {
      expect(chord.at(-1) - chord[0]).toBeLessThan(12);
      for (const pitch of index ? chord : [])
        expect(Math.min(...right[index - 1].map((before) => Math.abs(before - pitch)))).toBeLessThanOrEqual(4);
    });
  });

  test.each(["", "m7", "9", "13", "7b9", "/E"])("keeps both hands in range on every root of %j", (quality) => {
    const roots = "C Db D Eb E F F# G Ab A Bb B".split(" ");
    const [right, left] = hands(`Am ${roots.map((root) => root + quality).join(" ")}`);
    expect(right.flat().filter((pitch) => pitch < 55 || pitch > 81)).toEqual([]);
    expect(left.flat().filter((pitch) => pitch < 38 || pitch > 51)).toEqual([]);
  });
});

test("symbols over drums are transposed, and so is the staff that follows them", () => {
  const { staves } = parse('# Song\n# Drums\n"C" 4kick\n# Piano { role = chords }', { transpose: "2" });
  expect(staves.map(({ comp }) => comp[0].pitches)).toEqual([[36], [62, 66, 69]]);
});
