import { describe } from "vitest";
import { testClaim } from "../test-claim.ts";

describe("how they are written", () => {
  testClaim("defaults", "4G", {
    meta: {
      time_signature: "4/4",
      key: "C",
      tempo: 100,
      swing: false,
      volume: 100,
      transpose: 0,
      pitch: 0,
      pattern: "block",
      hide_rests: true,
      staff_size: 5,
      layout: "score",
      paper: "a4",
      scale: 1,
      font: "bravura",
      chord_position: "above",
      bar_numbers: "line",
    },
  });
  testClaim("colons, quotes and case", '{ Hide-Rests: false, BARNUMBERS = "all" }\n4G', {
    meta: { hide_rests: false, bar_numbers: "all" },
  });
  testClaim("curly quotes", "{ title = “Air, slow” }\n4G", { meta: { title: "Air, slow" } });
  testClaim("between notes", "1G { bpm = 50 } 1A", { tempos: "0@100 4@50" });
  testClaim("inheritance", "# Air { volume = 70, swing = true }\n# Piano { volume = 60 }\n##\n4G", {
    lastMeta: { volume: 60, swing: true },
    controls: "7=60",
  });
  testClaim("a bad value is ignored", "{ tempo = brisk, key = D }\n4G", {
    meta: { tempo: 100, key: "D" },
    problems: "error:bad-option@1",
  });
  testClaim("other names are metadata", "{ region = Clare, kay = 1 }\n4G", { meta: { region: "Clare" } });
  for (const typed of ["temppo", "tmpo", "tenpo", "tepmo"])
    testClaim(typed, `{ ${typed} = 60 }\n4G`, { problems: "warning:unknown-option@1" });
});

describe("what they do", () => {
  for (const typed of ["title", "subtitle", "artist", "composer", "lyricist", "copyright"])
    testClaim(typed, `{ ${typed} = Trad. }\n4G`, { meta: { [typed]: "Trad." } });
  for (const typed of ["time_signature", "sig", "time", "meter"])
    testClaim(typed, `{ ${typed} = 6/8 }\n4G`, { bars: "3/4" });
  testClaim("meters", "{ sig = C }\n1G { sig = C| } 1G { sig = 2+2+3/8 } 4G", { bars: "1 1 7/8" });
  for (const typed of ["Ab", "C#m", "E dorian"]) testClaim(typed, `{ key = ${typed} }\n4G`, { meta: { key: typed } });
  testClaim("a plain sheet finds its key", "A D E7 A", { meta: { key: "A" } });
  testClaim("a score does when asked", "{ key = auto }\n4F 4A 4Bb 4C 4E 1F", { meta: { key: "F" } });
  testClaim("a tempo in dotted beats", "{ tempo = 4.=80 }\n4G", { tempos: "0@120" });
  testClaim("swing", "{ swing = true }\n8G 8A", { plays: "G4:0.67 A4:0.33" });
  testClaim("an instrument's clef", "# Viola\n4G\n# Cello\n4G", {
    staves: "1:Viola:alto 2:Cello:bass",
    programs: "42 43",
  });
  testClaim("instruments", "# Air\n# X\n4G\n# Y { instrument = 12 }\n4G\n# Z { instrument = banjo, channel = 7 }\n4G", {
    programs: "1 12 106",
    channels: "1 2 7",
  });
  testClaim("transposing spells for the new key", '{ key = D, transpose = 1 }\n"A7/C#" 4F#', {
    meta: { key: "Eb" },
    chords: "Bb7/D",
    plays: "G4",
  });
  testClaim("F# on a tie", "{ key = C, transpose = 6 }\nC N.C.", { meta: { key: "F#" }, chords: "F# N.C." });
  testClaim("transposing keeps the names", "{ transpose = 2 }\nDo Lam", { chords: "Re Sim" });
  testClaim("a transposing instrument", "{ pitch = -9 }\n4C", {
    printed: "A4",
    plays: "C4",
    json: { staves: [{ settings: [{ key: "A" }] }] },
  });
  for (const typed of ["drop d", "D A D G A D"])
    testClaim(typed, `{ tuning = ${typed}, clef = tab }\n4E2`, { frets: "6/2" });
  testClaim("a pattern", "{ pattern = pulse, sig = 2/4 }\nDm", { harmony: "D,F,A D,F,A" });
  testClaim("the page", "{ layout = chart, paper = a5, scale = 0.8, font = petaluma, chord_position = below }\nDm", {
    meta: { layout: "chart", paper: "a5", scale: 0.8, font: "petaluma", chord_position: "below" },
  });
});
