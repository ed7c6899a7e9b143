import { describe } from "vitest";
import { testClaim } from "./test-claim.ts";

describe("lines", () => {
  testClaim("a byte order mark", "\uFEFF4G 4A", { plays: "G4 A4" });
  testClaim("any line end", "4G\r\n4A\r4B\n4C", { entries: [{ line: 1 }, { line: 2 }, { line: 3 }, { line: 4 }] });
  testClaim("any space", "4G\u00A04A\u20034B\u30004C", { plays: "G4 A4 B4 C4" });
  testClaim("a tab goes to a multiple of 8", "Dm\tA7\nup a to hill", { lyrics: "up a to|hill" });
  testClaim("a wide character is two columns and a word", "Dm  A7\n山川海空", { lyrics: "山川|海空" });
  testClaim("sharp and flat signs", "4G♯ 4A♭", { spells: "G# Ab" });
  testClaim("and in chords", "G♯m A♭7", { spells: "G#,B,D# Ab,C,Eb,Gb" });
  testClaim("> forces words", "Dm  A7\n> A B", { chords: "Dm A7", lyrics: "A|B" });
  testClaim("comments", "// 4A\n4G /* 4A\n4A */ 4B // 4A", { plays: "G4 B4", text: "" });
  testClaim("comments on headings and options", "# Reel // old\n{ key = D } // new\n4D", {
    meta: { title: "Reel", key: "D" },
  });
  testClaim("// in quotes", '# Reel { source = "a // b" }\n"c // d" 4D', {
    meta: { source: "a // b" },
    remarks: "c // d",
  });
  testClaim("// in words", "Dm\n\n\nsee https://example.org/a", { text: "see https://example.org/a" });
  testClaim("// among chords", "Dm // A7 //", { chords: "Dm A7" });
  testClaim("an unclosed /*", "# Reel\nnot /* closed\n4G", { text: "not /* closed", plays: "G4" });
  testClaim("a comment after signs that open none", '# Reel { source = "a /* b" }\n// a /* b\n4G /* 4A */ 4B', {
    meta: { source: "a /* b" },
    plays: "G4 B4",
  });
  testClaim("rules, fences and tags", "```\n<pre>[ch]Dm[/ch] <b>A7</b></pre>\n-------\n```", {
    chords: "Dm A7",
    text: "",
  });
  testClaim("HTML entities", "# Reel\nA&flat;m\ncaf&eacute; &frac12; &#150; &#x41; R&amp;B rock&roll;", {
    spells: "Ab,Cb,Eb",
    lyrics: "café ½ – A R&B rock&roll;",
  });
  testClaim("a chord shape", "Dm xx0231\nA7: x02020\n\nDm", {
    chords: "Dm",
    json: { shapes: [{ frets: [-1, -1, 0, 2, 3, 1] }, { chord_name: "A7" }] },
  });
  testClaim("an empty text", "", { plays: "", bars: "" });
});

describe("website options", () => {
  for (const typed of ["Capo 3", "Capo on 3rd fret", "Capo III", "Cejilla: 3"])
    testClaim(typed, `${typed}\nDm`, { meta: { capo: 3 } });
  for (const typed of ["Key: F", "Tom: F", "Tonart: F", "Тональность: F"])
    testClaim(typed, `${typed}\nDm`, { meta: { key: "F" } });
  testClaim("title, artist and tempo", "Title: Reel\nArtist: Trad.\nTempo: 72\nDm", {
    meta: { title: "Reel", artist: "Trad." },
    tempos: "0@72",
  });
  testClaim("a tuning", "Tuning: D A D G B E\n{ clef = tab }\n4D2", { frets: "6/0" });
  testClaim("a value that makes no sense is text", "# Reel\nTempo: brisk\n\nDm", {
    text: "Tempo: brisk",
    tempos: "0@100",
  });
});

describe("sections", () => {
  for (const typed of [
    "Verse 2",
    "OUTRO",
    "Estribillo",
    "Refrão",
    "Ritornello",
    "Couplet",
    "Strophe",
    "Sloka",
    "Куплет",
  ])
    testClaim(typed, `${typed}:\nDm`, { sections: `1:${typed}` });
  testClaim("in brackets, bare, and before chords", "[Odd bit]\nDm\n(Solo)\nA7\nBRIDGE\nGm\nOutro: Dm A7", {
    sections: "1:Odd bit 2:Solo 3:BRIDGE 4:Outro",
    bars: "1 1 1 1 1",
  });
  testClaim("a letter in brackets is a rehearsal letter", "[B]\n4G", { sections: "1:B" });
  testClaim("unless the file has chords in its words", "[Dm]rain on [A7]slate\n[B]", {
    chords: "Dm A7 B",
    sections: "",
  });
  testClaim("or it has others beside it", "[D] [A]", { chords: "D A" });
});

describe("music or words?", () => {
  for (const typed of ["A cold wind", "Mi casa", "Am I late"])
    testClaim(typed, `# Reel\nDm\n\n\n${typed}`, { text: typed, chords: "Dm" });
  testClaim("half, with two chords, is music", "Dm A7 very soft", { chords: "Dm A7", remarks: "very soft" });
  testClaim("remarks and signs do not count", "Dm - - (hold it a long time) x2", { chords: "Dm" });
  testClaim("a bad token leaves the rest of its line", "4G 4Z 4B 4A", {
    plays: "G4 B4 A4",
    problems: "error:unknown-token@1",
  });
  testClaim("a list of verses and choruses is only printed", "# Reel\nV1 C1 V2 C2 C3\n\nDm", {
    text: "V1 C1 V2 C2 C3",
  });
  testClaim("dots alone are not rests among chords", "Dm\n\n...\n\nA7", { bars: "1 1" });
  testClaim("but they are among notes", "1G\n..\n2A", { plays: "G4:4 6@A4:2" });
});

describe("chords or notes?", () => {
  testClaim("1: letters = chords", "{ letters = chords }\n4D 4A5", { chords: "D A5" });
  testClaim("1: letters = notes", "{ letters = notes }\nD7 A", { order: "D7 A4" });
  for (const typed of ["Bm", "A/E", "Amaj", "N.C."]) testClaim(`2: ${typed}`, `D5 ${typed}`, { chords: `D5 ${typed}` });
  for (const typed of ["{A,E}", "A!accent", "A0", "A1", "A3", "A8", "4A5"])
    testClaim(`3: ${typed}`, `D7 ${typed}`, { chords: "", kinds: "note note" });
  testClaim("4: a 7 or a 9", "2D 2A9", { chords: "D A9" });
  testClaim("5: lengths", "2D 2A", { plays: "D4:2 A4:2" });
  testClaim("5: long lengths on a staff of chords", "Bm\n2D 2A", { chords: "Bm D A" });
  testClaim("5: but not with a bar line", "Bm\n2D 2A |", { chords: "Bm" });
  testClaim("5: long lengths spaced over words", "2D      2A\nrain is on the roof", { chords: "D A" });
  testClaim("6: spaced over words", "D    A\nrain falls", { chords: "D A" });
  testClaim("6: indented over notes", " D\n4F# 4A", { chords: "D", plays: "F#4 A4" });
  testClaim("7: a length is set", "{ length = 4 }\nBm\nD A", { chords: "Bm" });
  testClaim("7: an octave is set", "{ octave = 5 }\n[Verse]\nD A", { order: "D5 A5" });
  testClaim("8: the staff has chords", "D A\nBm", { chords: "D A Bm" });
  testClaim("8: the staff has notes", "[Verse]\nD A\n4B", { order: "D4 A4 B4" });
  testClaim("9: a letter for each syllable", "E D C D E\nrain up-on the roof", { order: "E4 D4 C4 D4 E4" });
  testClaim("10: lyrics", "D A\nrain on the roof", { chords: "D A" });
  testClaim("10: a section", "[Verse]\nD A", { chords: "D A" });
  testClaim("10: a capo", "Capo 1\nD A", { chords: "D A" });
  testClaim("10: a count", "D A x2", { chords: "D A" });
  testClaim("10: nothing else", "D A5", { plays: "D4:4 A5:4" });
  testClaim("quoted words do not count", '"Bm" D A', { order: "D4 A4" });
});
