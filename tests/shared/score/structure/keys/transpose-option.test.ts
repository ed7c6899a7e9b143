import { expect, test } from "vitest";
import { applyEdits } from "../../../../../shared/edit/edits.ts";
import { transposeText } from "../../../../../shared/edit/transpose/transpose.ts";
import { toJson } from "../../../../../shared/formats/json/write.ts";
import { keyName } from "../../../../../shared/music/pitch/key.ts";
import { readScore } from "../../../../../shared/score/reader.ts";

const json = (text, overrides?) => toJson(readScore(text, overrides).score, []);
const chordsOf = ({ staves }) => staves[0].symbols.map(({ chord_name }) => chord_name).join(" ");

test.each([
  ["{ key = G, transpose = Bb }\nG Em C D7", "Bb", 3, "Bb Gm Eb F7"],
  ["{ transpose = E }\nG Em C D7 G", "E", -3, "E C#m A B7 E"],
  ["{ transpose = F# }\nE B C#m A E", "F#", 2, "F# C# D#m B F#"],
  ["{ transpose = Em }\nDm C Dm", "Em", 2, "Em D Em"],
  ["{ key = Dm, transpose = E }\nDm C", "Em", 2, "Em D"],
  ["{ key = F, transpose = Em }\nF Dm", "G", 2, "G Em"],
  ["{ key = C, transpose = D }\nC G7\n{ key = D }\nD A7", "D", 2, "D A7 E B7"],
  ["{ key = G, capo = 2, transpose = C }\nG C", "Bb", 3, "Bb Eb"],
  ["{ key = G, capo = 2 }\nG C\n{ transpose = B }\nG C", "G", 0, "G C A D"],
  ["{ key = C }\nC G7\n{ transpose = Eb }\nC G7\n{ transpose = 0 }\nC G7", "C", 0, "C G7 Eb Bb7 C G7"],
])("transpose takes a key: %j", (text, key, transpose, chords) => {
  expect(json(text).meta).toMatchObject({ key, transpose });
  expect(chordsOf(json(text))).toBe(chords);
});

test("all staves move as far as the song, unless they name a key of their own", () => {
  const text = "# Song { key = C, transpose = D }\n# Flute\n1C\n# Oboe { key = G }\n1G\n# Horn { transpose = F }\n1C";
  expect(json(text).staves.map(({ comp }) => comp[0].pitches[0])).toEqual([62, 69, 65]);
});

test.each([
  ["A", 9],
  ["Gb", 6],
])("transpose = %s names the key that sounds, with the capo on or off", (key, tonic) => {
  const read = (...more) => json("Capo 2\nG C D7 G\nla la la la", [["transpose", key], ...more]);
  const [on, off] = [read(), read(["use_capo", "0"])];
  expect(chordsOf(off).split(" ")[0]).toBe(key);
  expect([on, off].map(({ staves }) => staves[0].comp[0].pitches[0] % 12)).toEqual([tonic, tonic]);
});

test("semitones that are set from outside replace a typed key", () => {
  expect(chordsOf(json("{ key = C, transpose = Eb }\nC G7", [["transpose", "2"]]))).toBe("D A7");
});

test.each([
  ["transpose = 2", ["(Am7)", "End on A", "A tempo"]],
  ["pitch = -2", ["(Am7)", "End on A", "A tempo"]],
  ["transpose = 0", ["(Gm7)", "End on G", "A tempo"]],
])("the chords in remarks follow %s", (option, expected) => {
  const { bars } = readScore(`{ ${option} }\n"(Gm7)" 2G "End on G" 4C "A tempo" 4C`).score;
  expect(bars[0].staves[0].remarks.map(({ text }) => text)).toEqual(expected);
});

test("a line of words that names a chord is said to be left", () => {
  const problems = (by) => readScore(`{ transpose = ${by} }\nG C D7\n\nEnding: end on G`).diagnostics;
  expect(problems(2)).toMatchObject([{ code: "words-not-moved", severity: "info", line: 4, column: 16 }]);
  expect(problems(0)).toEqual([]);
});

test.each([
  ["transpose = Bb", "End on Bb"],
  ["capo = 2, use_capo = 0", "End on A"],
])("a line that is a remark follows %s in a score and a chart, and is not said to be left", (options, expected) => {
  const { score, diagnostics } = readScore(`{ ${options} }\nG C D7 G\n\nEnd on G`);
  expect([score.textAfter[0].text, score.sheet.groups.at(-1).lines[0][0].text]).toEqual([expected, expected]);
  expect(diagnostics).toEqual([]);
});

test("a chart's remarks follow transpose too", () => {
  const { sheet } = readScore("{ transpose = 2 }\nG C D7 (end on G)").score;
  expect(sheet.groups[0].lines[0].at(-1).text).toBe("(end on A)");
});

test.each([
  ["transpose = 2", "E A B7 E", "F# B C#7 F#"],
  ["pitch = -2", "E A B7 E", "F# B C#7 F#"],
  ["pitch = -9", "A D E7 A", "F# B C#7 F#"],
  ["capo = 2, use_capo = 0", "E A B7 E", "F# B C#7 F#"],
  ["transpose = 6", "Am F G Am", "Ebm B Db Ebm"],
  ["transpose = 5", "F A# C7 F", "Bb Eb F7 Bb"],
  ["transpose = Gb", "E B7 E", "Gb Db7 Gb"],
])("under %s, %s has a guitarist's names in a score and a chart", (options, typed, expected) => {
  const text = `{ ${options} }\n${typed}`;
  const chart = readScore(text).score.sheet.groups.flatMap(({ lines }) => lines.flat());
  expect(chordsOf(json(text))).toBe(expected);
  expect(chart.flatMap(({ chord }) => chord?.name ?? []).join(" ")).toBe(expected);
});

test.each(["E A B7/D# C#m D G#7 E", "Am F E7/G# Bdim Dm Am", "F A# C7 D#  F", "G Eb F#dim Cm D7 G", "Hm G Fis7 Hm"])(
  "%s is printed under transpose as it is rewritten",
  (text) => {
    for (let by = -11; by <= 11; by++) {
      const rewritten = applyEdits(text, transposeText(text, readScore(text), by).edits);
      expect(chordsOf(json(text, [["transpose", `${by}`]])), `by ${by}`).toBe(chordsOf(json(rewritten)));
    }
  },
);

test.each(["Gb", "F#"])("a piano stays in %s under a clarinet's chords", (key) => {
  const text = `# Song { key = ${key} }\n# Clarinet { pitch = -2 }\n${key}\n1${key}\n# Piano`;
  const keys = readScore(text).score.bars[0].staves.map(({ setting }) => keyName(setting.key));
  expect(keys.slice(0, 2)).toEqual(["Ab", key]);
});
