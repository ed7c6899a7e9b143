import { describe } from "vitest";
import { row } from "./row.ts";

describe("lines", () => {
  row("a byte order mark", "\uFEFF4G 4A", { plays: "G4 A4" });
  row("any line end", "4G\r\n4A\r4B\n4C", { entries: [{ line: 1 }, { line: 2 }, { line: 3 }, { line: 4 }] });
  row("any space", "4G\u00A04A\u20034B\u30004C", { plays: "G4 A4 B4 C4" });
  row("a tab goes to a multiple of 8", "Dm\tA7\nup a to hill", { lyrics: "up a to|hill" });
  row("a wide character is two columns and a word", "Dm  A7\n山川海空", { lyrics: "山川|海空" });
  row("sharp and flat signs", "4G♯ 4A♭", { spells: "G# Ab" });
  row("and in chords", "G♯m A♭7", { spells: "G#,B,D# Ab,C,Eb,Gb" });
  row("> forces words", "Dm  A7\n> A B", { chords: "Dm A7", lyrics: "A|B" });
  row("comments", "// 4A\n4G /* 4A\n4A */ 4B // 4A", { plays: "G4 B4", text: "" });
  row("comments on headings and options", "# Reel // old\n{ key = D } // new\n4D", {
    meta: { title: "Reel", key: "D" },
  });
  row("// in quotes", '# Reel { source = "a // b" }\n"c // d" 4D', { meta: { source: "a // b" }, remarks: "c // d" });
  row("// in words", "Dm\n\n\nsee https://example.org/a", { text: "see https://example.org/a" });
  row("// among chords", "Dm // A7 //", { chords: "Dm A7" });
  row("an unclosed /*", "# Reel\nnot /* closed\n4G", { text: "not /* closed", plays: "G4" });
  row("rules, fences and tags", "```\n<pre>[ch]Dm[/ch] <b>A7</b></pre>\n-------\n```", { chords: "Dm A7", text: "" });
  row("a chord shape", "Dm xx0231\nA7: x02020\n\nDm", {
    chords: "Dm",
    json: { shapes: [{ frets: [-1, -1, 0, 2, 3, 1] }, { chord_name: "A7" }] },
  });
  row("an empty text", "", { plays: "", bars: "" });
});

describe("website options", () => {
  for (const typed of ["Capo 3", "Capo on 3rd fret", "Capo III", "Cejilla: 3"])
    row(typed, `${typed}\nDm`, { meta: { capo: 3 } });
  for (const typed of ["Key: F", "Tom: F", "Tonart: F", "Тональность: F"])
    row(typed, `${typed}\nDm`, { meta: { key: "F" } });
  row("title, artist and tempo", "Title: Reel\nArtist: Trad.\nTempo: 72\nDm", {
    meta: { title: "Reel", artist: "Trad." },
    tempos: "0@72",
  });
  row("a tuning", "Tuning: D A D G B E\n{ clef = tab }\n4D2", { frets: "6/0" });
  row("a value that makes no sense is text", "# Reel\nTempo: brisk\n\nDm", { text: "Tempo: brisk", tempos: "0@100" });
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
    row(typed, `${typed}:\nDm`, { sections: `1:${typed}` });
  row("in brackets, bare, and before chords", "[Odd bit]\nDm\n(Solo)\nA7\nBRIDGE\nGm\nOutro: Dm A7", {
    sections: "1:Odd bit 2:Solo 3:BRIDGE 4:Outro",
    bars: "1 1 1 1 1",
  });
  row("a letter in brackets is a rehearsal letter", "[B]\n4G", { sections: "1:B" });
  row("unless the file has chords in its words", "[Dm]rain on [A7]slate\n[B]", { chords: "Dm A7 B", sections: "" });
  row("or it has others beside it", "[D] [A]", { chords: "D A" });
});

describe("music or words?", () => {
  for (const typed of ["A cold wind", "Mi casa", "Am I late"])
    row(typed, `# Reel\nDm\n\n\n${typed}`, { text: typed, chords: "Dm" });
  row("half, with two chords, is music", "Dm A7 very soft", { chords: "Dm A7", remarks: "very soft" });
  row("remarks and signs do not count", "Dm - - (hold it a long time) x2", { chords: "Dm" });
  row("a bad token leaves the rest of its line", "4G 4Z 4B 4A", {
    plays: "G4 B4 A4",
    problems: "error:unknown-token@1",
  });
  row("a list of verses and choruses is only printed", "# Reel\nV1 C1 V2 C2 C3\n\nDm", { text: "V1 C1 V2 C2 C3" });
  row("dots alone are not rests among chords", "Dm\n\n...\n\nA7", { bars: "1 1" });
  row("but they are among notes", "1G\n..\n2A", { plays: "G4:4 6@A4:2" });
});

describe("chords or notes?", () => {
  row("1: letters = chords", "{ letters = chords }\n4D 4A5", { chords: "D A5" });
  row("1: letters = notes", "{ letters = notes }\nD7 A", { order: "D7 A4" });
  for (const typed of ["Bm", "A/E", "Amaj", "N.C."]) row(`2: ${typed}`, `D5 ${typed}`, { chords: `D5 ${typed}` });
  for (const typed of ["{A,E}", "A!accent", "A0", "A1", "A3", "A8", "4A5"])
    row(`3: ${typed}`, `D7 ${typed}`, { chords: "", kinds: "note note" });
  row("4: a 7 or a 9", "2D 2A9", { chords: "D A9" });
  row("5: lengths", "2D 2A", { plays: "D4:2 A4:2" });
  row("5: long lengths on a staff of chords", "Bm\n2D 2A", { chords: "Bm D A" });
  row("5: but not with a bar line", "Bm\n2D 2A |", { chords: "Bm" });
  row("5: long lengths spaced over words", "2D      2A\nrain is on the roof", { chords: "D A" });
  row("6: spaced over words", "D    A\nrain falls", { chords: "D A" });
  row("6: indented over notes", " D\n4F# 4A", { chords: "D", plays: "F#4 A4" });
  row("7: a length is set", "{ length = 4 }\nBm\nD A", { chords: "Bm" });
  row("7: an octave is set", "{ octave = 5 }\n[Verse]\nD A", { order: "D5 A5" });
  row("8: the staff has chords", "D A\nBm", { chords: "D A Bm" });
  row("8: the staff has notes", "[Verse]\nD A\n4B", { order: "D4 A4 B4" });
  row("9: a letter for each syllable", "E D C D E\nrain up-on the roof", { order: "E4 D4 C4 D4 E4" });
  row("10: lyrics", "D A\nrain on the roof", { chords: "D A" });
  row("10: a section", "[Verse]\nD A", { chords: "D A" });
  row("10: a capo", "Capo 1\nD A", { chords: "D A" });
  row("10: a count", "D A x2", { chords: "D A" });
  row("10: nothing else", "D A5", { plays: "D4:4 A5:4" });
  row("quoted words do not count", '"Bm" D A', { order: "D4 A4" });
});
