import { expect, test } from "vitest";
import { readScore } from "../../../../shared/score/reader.ts";

function onlyDiagnostic(text) {
  const { diagnostics } = readScore(text);
  expect(diagnostics).toHaveLength(1);
  return diagnostics[0];
}

function applyFix(text) {
  const { line, column, length, fix } = onlyDiagnostic(text);
  const replace = (typed) => typed.slice(0, column - 1) + fix?.text + typed.slice(column - 1 + length);
  return text
    .split("\n")
    .map((typed, index) => (index === line - 1 ? replace(typed) : typed))
    .join("\n");
}

function expectFix(typed, fixed) {
  expect(applyFix(typed)).toBe(fixed);
  expect(readScore(fixed).diagnostics).toEqual([]);
}

test.each([
  ["4E4F", "4E 4F"],
  ["2C~2C", "2C~ 2C"],
  ["4E,", "4E"],
  ["4E,4F", "4E 4F"],
  ["C16", "16C"],
  ["4 E", "4E"],
  ["1/4 E", "1/4E"],
  ["4#F", "4F#"],
  ["4Fsharp", "4F#"],
  ["4Bflat", "4Bb"],
  ["e", "E"],
  ["4rest", "4R"],
  ["r", "R"],
  ["2C ~ 2C", "2C~ 2C"],
  ["4E * 2", "4E*2"],
  ["4Ex2", "4E*2"],
  ["(4E 4F)x2", "(4E 4F)*2"],
  ["4E)", "4E"],
  ["4E }", "4E "],
  ["4{CEG}", "4{C,E,G}"],
  ["4C+E+G", "4{C,E,G}"],
  ["4<C E G>", "4{C,E,G}"],
  ["4(C,E,G)", "4{C,E,G}"],
  ["4{C,E,G", "4{C,E,G}"],
  ["4E !staccato", "4E!staccato"],
  ["4E!stacato", "4E!staccato"],
  ["4E!wedge", "4E!staccatissimo"],
  ["4E!loud", "4E!f"],
  ["(4E 4F)!legato", "(4E 4F)!slur"],
  ["4E!slurr 4F!/slur", "4E!slur 4F!/slur"],
  ["4E!dc", "4E !dc"],
  ["D.C.", "!dc"],
  ["4E !fin", "4E !fine"],
  ["[1]", "[1.]"],
  ["{ tempo 96 }", "{ tempo = 96 }"],
])("among notes, %s is fixed as %s", (typed, fixed) => {
  expectFix(`4G3 4A3 4B3 ${typed} 4C5`, `4G3 4A3 4B3 ${fixed} 4C5`);
});

test.each([
  ["{ tempo 96 }", "{ tempo = 96 }"],
  ["{ swing }", "{ swing = true }"],
  ["{ tempo = 96", "{ tempo = 96 }"],
  ["# Air { key = G", "# Air { key = G }"],
  ["{ tempo == 96 }", "{ tempo =96 }"],
  ["{ letters = notes } 4F5#", "{ letters = notes } 4F#5"],
  ["{ letters = notes } 4H", "{ letters = notes } 4B"],
  ["{ tmepo = 96 }", "{ tempo = 96 }"],
  ["{ tempo = 96 key = G }", "{ tempo = 96, key = G }"],
  ["{ tempo = 96; key = G }", "{ tempo = 96, key = G }"],
  ["{ key = F sharp minor }", "{ key = F# minor }"],
  ["{ sig = 3:4 }", "{ sig = 3/4 }"],
  ["{ clef = base }", "{ clef = bass }"],
  ["{ instrument = trumpit }", "{ instrument = trumpet }"],
  ["{ scale = 1,5 }", "{ scale = 1.5 }"],
  ["{ scale = 80% }", "{ scale = 0.8 }"],
  ["{ length = quarter }", "{ length = 4 }"],
  ["{ capo = 2nd }", "{ capo = 2 }"],
  ["# Drums\n4kick 4snar 4kick", "# Drums\n4kick 4snare 4kick"],
])("%j is fixed as %j", (typed, fixed) => {
  expectFix(`${typed}\n4C`, `${fixed}\n4C`);
});

test.each([
  ["1C | 4C 4D 4Q 4F | 1C", "unknown-token", "a letter from A to G"],
  ["4C 4D 0E", "unknown-token", "1, 2, 4, 8"],
  ["4C 4D 4C'", "unknown-token", "C5 is the C above"],
  ["4C 4D 4E!", "unknown-token", "4C!accent"],
  ["4C 4D 4{C,E,Q}", "unknown-token", "from A to G"],
  ['4C 4D "softly 4E', "unknown-token", 'a second "'],
  ["4C 4D!wobble", "unknown-mark", "!staccato"],
  ["4C (4D 4E", "unclosed-group", "put )"],
  ["4C!slur 4D", "unclosed-span", "put !/slur"],
  ["4C 4D!/slur", "unopened-span", "put !slur"],
  ["4C 4D 4Q 4F\nla la la la", "unknown-token", "from A to G"],
  ["4C~ 4Q 4D 4E", "unknown-token", "from A to G"],
  ["12C 12Q 12E 4F", "unknown-token", "from A to G"],
  ["4C (4D\n4E) 4F", "unclosed-group", "put )"],
  ["Am G Cmaj77 F", "unknown-chord", "plain triad"],
  ["4C~ 4D", "loose-tie", "( )"],
  ["12C 12D 4E", "incomplete-tuplet", "groups of 3"],
  ["1C | 2.D | 1E", "bar-too-short", "4R"],
  ["1C | 1D 4D | 1E", "bar-too-long", "shorten a note"],
  ["4kick 4snare 4kick", "drum-outside-drums", "# Drums"],
  ["4C 4D\nla la la", "syllables-left-over", "add notes"],
  ["4C3 4B9", "out-of-range", "G9"],
  ["{ clef = tab }\n4C1", "off-the-neck", "another octave"],
  ["{ sig = 3 }\n4C", "bad-option", "3/4"],
  ["{ volume = 200 }\n4C", "bad-option", "0 to 127"],
  ["{ tempo = }\n4C", "bad-option", "such as 96"],
])("%j has several possible fixes, so it gets a hint and no fix", (text, code, hint) => {
  const diagnostic = onlyDiagnostic(text);
  expect(diagnostic).toMatchObject({ code, hint: expect.stringContaining(hint) });
  expect(diagnostic.fix).toBeUndefined();
});

test("an unreadable note excuses only its own bar", () => {
  const { diagnostics } = readScore("1C | 2D 4Q 4D | 2E | 1F");
  expect(diagnostics.map(({ code, column }) => `${code}@${column}`)).toEqual(["unknown-token@9", "bar-too-short@20"]);
});
