import { describe } from "vitest";
import { MARKS } from "../../../../shared/music/marks.ts";
import { testClaim } from "../test-claim.ts";

describe("pitch", () => {
  testClaim("accidentals keep their spelling", "4G# 4Ab 4F## 4Bbb 4En", {
    spells: "G# Ab F## Bbb E",
    keys: "68 68 67 69 64",
  });
  testClaim("the octave follows the letter", "4C4 4Cb5 4B#4 4A0", { keys: "60 71 72 21" });
  testClaim("lower case with a length or in a stack", "4g 4bb {d,f#}", { order: "G4 Bb4 D4+F#4" });
  for (const typed of ["length = 1", "letters = notes"]) testClaim(typed, `{ ${typed} }\ng a`, { order: "G4 A4" });
  for (const typed of ["bass", "tenor"]) testClaim(typed, `{ clef = ${typed} }\n4G`, { order: "G3" });
  testClaim("an alto clef is in octave 4", "{ clef = alto }\n4G", { order: "G4" });
  testClaim("a change of clef", "4G { clef = bass } 4G", { order: "G4 G3" });
  testClaim("the nearest octave is within a fourth", "{ octave = nearest }\n4G 4C 4G 4D 4A 4E6 4B", {
    order: "G4 C5 G4 D4 A3 E6 B5",
  });
  testClaim("from a stack's first note", "{ octave = nearest, clef = bass }\n4{C,G,E} 4D", { order: "C3+G3+E4 D3" });
  testClaim("the key alters nothing", "{ key = Bb }\n4B 4Eb 4E", { order: "B4 Eb4 E4" });
  testClaim("follow_key", "{ key = Bb, follow_key = true }\n4B 4En 4E", { order: "Bb4 E4 Eb4" });
  testClaim("stacks rise", "4{A,C,E} 4[F,A,F] 4{D3,B}", { order: "A4+C5+E5 F4+A4+F5 D3+B3" });
  testClaim("one letter in braces is a note", "Bm\n\n{D}", { kinds: "note note", spells: "B,D,F# D" });
});

describe("length", () => {
  testClaim("numbers", "G 2G 4G 8G 16G 32G 64G 128G", { lengths: "1 1/2 1/4 1/8 1/16 1/32 1/64 1/128" });
  testClaim("the staff's length", "{ length = 8 }\nG 4A B", { plays: "G4:0.5 A4 B4:0.5" });
  testClaim("the previous length", "{ length = previous }\n2G A 4B C", { plays: "G4:2 A4:2 B4 C4" });
  testClaim("dotted", "2.G 2G. 2..G", { plays: "G4:3 G4:3 G4:3.5" });
  testClaim("tuplets", "3G*3 6A*3 (12B)*3 20C*5", { bars: "1 1" });
  testClaim("a triplet fills a quarter", "12G 12A 12B 4C", { plays: "G4:0.33 A4:0.33 B4:0.33 C4" });
  testClaim("an incomplete tuplet", "6G 6A", { problems: "warning:incomplete-tuplet@1" });
  testClaim("a dotted note inside a triplet", "12C 8D 24E 2.F |", { lengths: "1/12 1/8 1/24 3/4" });
  testClaim("a triplet that plain notes leave open", "12C 12D 4E 4F 4G |", { problems: "warning:incomplete-tuplet@1" });
  testClaim("any fraction", "5/8G 3/1A", { plays: "G4:2.5 A4:12", lengths: "5/8 3" });
  testClaim("dots before halve, and dots after double", ".G ..G ...G G. G..", { lengths: "1/2 1/4 1/8 2 4" });
  testClaim("from the staff's length", "{ length = 4 }\n.G G.", { lengths: "1/8 1/2" });
  testClaim("on stacks, chords and rests alike", "4.{G,B} 8R\n.Bm 4.A7 8R", { lengths: "3/8 1/8 1/2 3/8 1/8" });
  testClaim("a tie is two entries and one sound", "2G~ 8G", { lengths: "1/2 1/8", plays: "G4:2.5" });
  testClaim("over a bar line and a line end", "1G#~ |\n4G#", { plays: "Ab4:5" });
  testClaim("a tied stack holds what recurs", "4{D,F}~ 4{D,G}", { plays: "D4:2 0@F4 G4" });
  testClaim("one tied note of a stack", "4{D~,F} 4{D,F}", { plays: "D4:2 0@F4 F4" });
  for (const typed of ["4G~ 4A", "4G~ 4R", "4G~"]) testClaim(typed, typed, { problems: "warning:loose-tie@1" });
  testClaim("a note across a bar line is one entry", "2.G 2A", { lengths: "3/4 1/2", plays: "G4:3 A4:2" });
});

describe("rests and groups", () => {
  testClaim("by name", "4R 2{rest} 4G R", { plays: "3@G4", kinds: "rest rest note rest" });
  testClaim("as dots", "1G . .. ... .... 8A", { lengths: "1 1 1/2 1/4 1/8 1/8" });
  for (const typed of ["R", ".", "{rest}"]) testClaim(typed, `{ sig = 5/4 }\n${typed} 4G`, { plays: "5@G4" });
  testClaim("a numbered whole rest does not fill its bar", "{ sig = 3/4 }\n1R 4G", { plays: "4@G4" });
  testClaim("a silence", "2S 4G", { kinds: "silence note", plays: "2@G4" });
  testClaim("duplication", "R*2 4G*2", { plays: "8@G4 G4" });
  testClaim("nested groups", "(4G (4A)*2)*2", { order: "G4 A4 A4 G4 A4 A4" });
  testClaim("a bar line in a group", "(4G ||)*2", { plays: "G4 4@G4" });
  testClaim("a bare group is a slur", "(4G 4A 4B) (4C 4D)*1", { marks: "slur - /slur - -" });
  testClaim("a group ends on its line", "(4G 4A\n4B", { order: "G4 A4 B4", problems: "error:unclosed-group@1" });
});

describe("marks", () => {
  // These need an ornament, a second note, a group or a second staff.
  const NEEDS_MORE = /^(alternate\d*|(low)?(sharp|flat|natural)|up|down|slurin|slurout|duplet|quadruplet)$/;
  for (const typed of MARKS) {
    const problems = NEEDS_MORE.test(typed) ? "warning:unused-mark@1" : "";
    testClaim(typed, `4G 4A!${typed}`, { marks: `- ${typed}`, problems });
  }
  for (const typed of ["slur", "cresc", "dim", "pedal", "8va", "8vb"])
    testClaim(typed, `4G!${typed} 4A 4B!/${typed}`, { marks: `${typed} - /${typed}`, plays: "G4 A4 B4" });
  testClaim("several on a note", "4G!staccato!p 4A", { marks: "staccato,p -", plays: "G4:0.5 1@A4" });
  testClaim("fingers in a stack", "{D!0,A!5}", { entries: [{ heads: [{ finger: 0 }, { finger: 5 }] }] });
  testClaim("an unknown mark keeps its note", "4G!wobble", { plays: "G4", problems: "error:unknown-mark@1" });
  testClaim("a grace note takes no time", "2G 8B!grace 2A", { lengths: "1/2 0 1/2", bars: "1", order: "G4 B4 A4" });
  testClaim("dynamics are heard", "4G!p 4G 4G!ff 4G!mp", { loudness: "= + -" });
  testClaim("a crescendo is heard", "(4G 4G 4G)!cresc", { loudness: "+ +", marks: "cresc - /cresc" });
  testClaim("a pedal change", "4G!pedal 4A!/pedal!pedal 4B!/pedal", { controls: "7=100 64=127 64=0 64=127 64=0" });
  testClaim("a mark on a group goes on each note", "(4G 4A)!accent", { marks: "accent accent" });
  testClaim("a string", "{ clef = tab }\n4E4 4E4!s2", { frets: "1/0 2/5" });
});
