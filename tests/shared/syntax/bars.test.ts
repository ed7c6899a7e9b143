import { describe } from "vitest";
import { testClaim } from "./test-claim.ts";

describe("bar lines", () => {
  testClaim("a line end is none", "2G\n2A", { bars: "1" });
  testClaim("|| fills with rest", "4G || 4A", { plays: "G4 4@A4" });
  testClaim("| counts a short bar", "1G | 4A | 1B", { plays: "G4:4 A4 8@B4:4", problems: "warning:bar-too-short@1" });
  testClaim("and a long one", "1G | 2A 2A 4A | 1B", { problems: "warning:bar-too-long@1" });
  testClaim("no empty bars", "| 1G |\n| 1A | ||", { bars: "1 1" });
  testClaim("voices from the last bar line", "1G | 2A 2B & 1D | 1C", { plays: "G4:4 D4:4 4@A4:2 B4:2 C4:4" });
  testClaim("a voice on its own line", "1G | 1A\n& 1C | 1D", { plays: "C4+G4:4 D4+A4:4" });
  testClaim("breaks", "1G !break 1A !page 1B", { json: { bars: [{ break: "line" }, { break: "page" }, {}] } });
  testClaim("a change of meter", "1G { sig = 2/4 } 1A", { bars: "1 1/2 1/2" });
  testClaim("one odd bar", "1G { bar_length = 1/8 } 8A | 1B", { bars: "1 1/8 1", plays: "G4:4 A4:0.5 B4:4" });
});

describe("repeats and jumps", () => {
  testClaim("from the start, then from the last sign", "1G :|| 1A :||", { order: "G4 G4 A4 A4" });
  testClaim("a start and a count", "1G ||: 1A :|| x3", { order: "G4 A4 A4 A4" });
  testClaim("short signs, back to back", "|: 1G :||: 1A :| 1B :|", { order: "G4 G4 A4 A4 B4 B4" });
  testClaim("three endings", "1G [1.] 1A :|| [2.] 1B :|| [3.] 1C", { order: "G4 A4 G4 B4 G4 C4" });
  testClaim("a shared ending", "1G [1,2.] 1A :|| [3.] 1B", { order: "G4 A4 G4 A4 G4 B4" });
  testClaim("the last ending runs to ||", "1G [1.] 1A :|| [2.] 1B 1C ||", {
    json: { bars: [{}, {}, { ending: { last: false } }, { ending: { last: true } }] },
  });
  testClaim("else for one bar", "1G [1.] 1A :|| [2.] 1B 1C", {
    json: { bars: [{}, {}, { ending: { last: true } }, {}] },
  });
  testClaim("da capo takes no repeat", "1G :|| 1A !fine 1B !dc", { order: "G4 G4 A4 B4 G4 A4" });
  testClaim("and the last ending", "1G [1.] 1A :|| [2.] 1B || 1C !dc", { order: "G4 A4 G4 B4 C4 G4 B4 C4" });
  testClaim("dal segno al coda", "1G !segno 1A !tocoda 1B !ds !coda 1C", { order: "G4 A4 B4 A4 C4" });
  testClaim("signs belong to the score", "# Oboe\n1G\n# Tuba\n{ sig = 2/2, tempo = 60 } 1C2 :||", {
    order: "C2+G4 C2+G4",
    tempos: "0@60",
  });
});

describe("pickups", () => {
  for (const typed of ["4G |", "4G ||:"]) testClaim(typed, `${typed} 1A`, { bars: "1/4 1", plays: "G4 A4:4" });
  testClaim("a staff with a full bar waits", "# Oboe\n4G | 1A\n# Tuba\n2C2 2D2", { plays: "G4 C2:2 1@A4:4 3@D2:2" });
  testClaim("a short last bar", "4G | 1A | 2.B |", { bars: "1/4 1 3/4" });
  testClaim("a short bar at a repeat", "4G | 2.A :||", { plays: "G4 A4:3 G4 A4:3" });
  testClaim("two short bars round a section", "1G | 2.A |\n[Chorus]\n4B | 1C", { bars: "1 3/4 1/4 1" });
  testClaim("two round a repeat", "1G | 2.A :|| 4B | 1C", { bars: "1 3/4 1/4 1" });
});

describe("sections", () => {
  testClaim("one starts a bar", "4G\n[Tag]\n4A", { plays: "G4 4@A4", sections: "2:Tag" });
  testClaim("parts meet, in any case", "# Oboe\n1G\n[Tag]\n1A\n# Tuba\n[TAG]\n1C2", { order: "G4 C2+A4" });
  testClaim("the second use at the second", "# Oboe\n[X]\n1G 1A\n[X]\n1B\n# Tuba\n[X]\n1C2\n[X]\n1D2", {
    order: "C2+G4 A4 D2+B4",
  });
  testClaim("an empty one is the latest again, without its count", "[X]\n1G\n[X] x2\n1A\nla\n[Y]\n1B\n[X]", {
    order: "G4 A4 A4 B4 A4",
    lyrics: "la|la",
  });
});
