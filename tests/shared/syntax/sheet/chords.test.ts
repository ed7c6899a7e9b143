import { describe } from "vitest";
import { testClaim } from "../test-claim.ts";

describe("names", () => {
  for (const typed of ["A", "Amaj", "A major"]) testClaim(typed, `${typed} N.C.`, { harmony: "C#,E,A" });
  for (const typed of ["Bm", "Bmin", "Bmi", "B-", "B minor"]) testClaim(typed, `${typed} N.C.`, { harmony: "D,F#,B" });
  for (const typed of ["Fmaj7", "FM7", "FΔ", "F7M"]) testClaim(typed, typed, { spells: "F,A,C,E", chords: typed });
  for (const typed of ["Am7b5", "Am7(5-)", "Aø"]) testClaim(typed, typed, { spells: "A,C,Eb,G", chords: typed });
  for (const typed of ["Ddim", "D°", "Dº"]) testClaim(typed, typed, { spells: "D,F,Ab" });
  for (const typed of ["Faug", "F+"]) testClaim(typed, typed, { spells: "F,A,C#" });
  for (const typed of ["Asus4", "Asus", "A4"]) testClaim(typed, `Dm ${typed}`, { spells: "D,F,A A,D,E" });
  for (const typed of ["Fadd9", "F2"]) testClaim(typed, `${typed} N.C.`, { harmony: "C,F,G,A" });
  for (const typed of ["A7b9", "A7-9", "A7(b9)"]) testClaim(typed, typed, { spells: "A,C#,E,G,Bb" });
  for (const typed of ["G7(9)", "G7/9", "G9"]) testClaim(typed, typed, { spells: "G,B,D,F,A" });
  testClaim("six-nine and power chords", "F6/9 A5", { spells: "F,A,C,D,G A,E" });
  testClaim("spelled by interval", "Cdim7 D#m", { spells: "C,Eb,Gb,Bbb D#,F#,A#" });
  testClaim("a slash bass is lowest, and not among the notes", "Dm/C A/C#", { lowest: "C C#", spells: "D,F,A A,C#,E" });
  testClaim("no chord", "N.C.", { chords: "N.C.", plays: "", bars: "1" });
  testClaim("an unknown quality is its triad", "Dm A7 Gmaj23", {
    chords: "Dm A7 Gmaj23",
    spells: "D,F,A A,C#,E,G G,B,D",
    problems: "warning:unknown-chord@1",
  });
  testClaim("7+ raises the fifth", "F7+", { spells: "F,A,C#,Eb", problems: "info:seven-plus@1" });
  testClaim("7+ is major in Fa7+", "Fa7+", { spells: "F,A,C,E", problems: "info:seven-plus@1" });
  testClaim("7+ is major in Refrão", "Refrão:\nF7+", { spells: "F,A,C,E", problems: "info:seven-plus@2" });
  testClaim("7+ beside 7M", "F7+ C7M", { spells: "F,A,C,E C,E,G,B", problems: "info:seven-plus@1" });
  testClaim("7+ is major under Tom", "Tom A\nF7+", { spells: "F,A,C,E", problems: "info:seven-plus@2" });
  for (const head of ["Tom: D", "(refrão)", "Hoje não chove"])
    testClaim(`9 is added under ${head}`, `${head}\nD9 Em9 A7(9)`, {
      spells: "D,F#,A,E E,G,B,F# A,C#,E,G,B",
      problems: "info:added-nine@2",
    });
  testClaim("9 has its seventh beside add9", "Tom: D\nD9 Gadd9", { spells: "D,F#,A,C,E G,B,D,A" });
  testClaim("German", "{ chord_names = german }\nB Fis Es d", { spells: "Bb,D,F F#,A#,C# Eb,G,Bb D,F,A" });
  testClaim("an H makes the whole file German", "B Dm\nG/H", { spells: "Bb,D,F D,F,A G,B,D" });
  testClaim("Latin", "Rém La7 SIb", { spells: "D,F,A A,C#,E,G Bb,D,F" });
  testClaim("Cyrillic twins", "\u0410m \u04157 \u0421", { spells: "A,C,E E,G#,B,D C,E,G" });
});

describe("time", () => {
  testClaim("a bar in any meter", "{ sig = 7/8 }\nDm A7", { lengths: "7/8 7/8" });
  testClaim("chord_length", "{ chord_length = 2 }\nDm A7", { lengths: "1/2 1/2" });
  testClaim("a shared bar", "| Dm A7 | Gm |", { lengths: "1/2 1/2 1" });
  for (const typed of ["/", ".", "-"]) testClaim(typed, `| Dm ${typed} ${typed} A7 |`, { symbols: "Dm@1:0 A7@1:3/4" });
  testClaim("earlier chords get spare beats", "| Dm Gm A7 |", { lengths: "1/2 1/4 1/4" });
  testClaim("dotted beats", "{ sig = 9/8 }\n| Dm A7 |", { lengths: "3/4 3/8" });
  testClaim("repeat signs share nothing", "||: Dm A7 :||", { bars: "1 1", harmony: "D,F,A C#,E,G,A D,F,A C#,E,G,A" });
  testClaim("% repeats a bar", "| Dm A7 | % |", { chords: "Dm A7 Dm A7" });
  testClaim("a line ends its bar", "2Dm\nA7", { symbols: "Dm@1:0 A7@2:0" });
  testClaim("a rest among chords", "Dm R A7", { symbols: "Dm@1:0 A7@3:0" });
});

describe("what websites add", () => {
  for (const typed of ["x3", "x 3", "3x", "(x3)", "×3"])
    testClaim(typed, `Dm A7 ${typed}`, { json: { bars: [{ repeat_start: true }, { repeat_times: 3 }] } });
  testClaim("a count after the words", "Dm\nrain falls x2", { lyrics: "rain falls", harmony: "D,F,A D,F,A" });
  testClaim("a count after a section", "Chorus x2\nDm\nC", { harmony: "D,F,A C,E,G D,F,A C,E,G" });
  testClaim("a count inside a count", "[Chorus] x2\nDm x2\nC", {
    chords: "Dm Dm C",
    harmony: "D,F,A D,F,A C,E,G D,F,A D,F,A C,E,G",
  });
  for (const typed of [
    "(Dm) A",
    "Dm* A",
    "Dm, A",
    "Dm - A",
    "Dm / / A",
    "Dm-A",
    "Dm -> A",
    "Dm(A)",
    "Dm... A",
    "Dm A ...",
  ])
    testClaim(typed, typed, { chords: "Dm A", bars: "1 1" });
  for (const typed of ["[Dm]rain on [A]slate", "(Dm)rain on (A)slate"])
    testClaim(typed, typed, { chords: "Dm A", lyrics: "rain on|slate" });
});

describe("over a melody", () => {
  testClaim("a quoted chord is a silent symbol", '"Dm" 2F "gently" 2A', {
    symbols: "Dm@1:0",
    remarks: "gently",
    plays: "F4:2 A4:2",
  });
  testClaim("each goes to the note under it, or the next", "Dm   A7\n4F 4G 2A", {
    symbols: "Dm@1:0 A7@1:1/2",
    order: "F4 G4 A4",
  });
  testClaim("a blank line parts them", "Dm\n\n1F", { bars: "1 1" });
  testClaim("with bar lines they keep their own time", "| Dm A7 |\n4G | 1A |", { symbols: "Dm@2:0 A7@2:1/2" });
  testClaim("over tab", "  Dm\ne|-1---|\nB|-3---|\nG|-2---|", { chords: "Dm", order: "A3+D4+F4" });
  testClaim("a symbol lasts until the next", '# Air\n"Dm" R R "C" R\n# Piano { role = chords }', {
    harmony: "D,F,A D,F,A C,E,G",
  });
});
