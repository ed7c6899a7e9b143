import { describe } from "vitest";
import { testClaim } from "../test-claim.ts";

describe("tab", () => {
  testClaim("measured from the first fret", "e|--0---2-3-|-5---|\nB|----------|-----|\nG|----------|-----|", {
    plays: "E4:2 F#4 G4 A4:4",
  });
  testClaim("eighths with no inner bar line", "e|-10--12---|\nB|-------0--|\nG|----------|", {
    plays: "D5:0.5 E5:0.5 B3:0.5",
  });
  testClaim("a line of lengths", "   4. 8 2\ne|-0--2-3-|\nB|--------|\nG|--------|", { plays: "E4:1.5 F#4:0.5 G4:2" });
  testClaim("four strings from G are a bass", "G|-0---|\nD|-----|\nA|-----|\nE|---0-|", { order: "G2 E1" });
  testClaim("names give the tuning", "d|-0---|\nA|-----|\nG|-----|\nD|-----|\nA|-----|\nD|---0-|", { order: "D4 D2" });
  testClaim("with no names, a guitar from the top", "|-0---|\n|-----|\n|---0-|", { order: "E4 G3" });
  testClaim("or the tuning", "{ tuning = ukulele }\n|-0---|\n|-----|\n|-----|\n|---0-|", { order: "A4 G4" });
  testClaim("techniques", "e|-0h2p0-3/5-|\nB|-----------|\nG|-----------|", { marks: "- hammer pull - slide" });
  testClaim("tab under a staff", "{ tab = true }\n4A2", { frets: "5/0", staves: "1::treble" });
});

describe("drums", () => {
  testClaim("names", "# Drums\n4kick 4rim 4snare 4clap 4hihat 4pedalhat 4openhat 4crash 4ride 4tom1 4tom2 4tom3", {
    keys: "36 37 38 39 42 44 46 49 51 50 47 43",
  });
  testClaim("stacks and pitches", "# Kit { instrument = drums }\n## \n4{snare,ride} 4G#3", {
    keys: "38 51 56",
    channels: "10",
  });
  testClaim("a percussion staff", "# Drums\n4kick", { staves: "1:Drums:percussion" });
  testClaim("drum tab", "HH|x-x-x-x-|\nSD|--o---o-|\nBD|o---o---|", {
    order: "C2+F#2 D2+F#2 C2+F#2 D2+F#2",
    channels: "10",
  });
});
