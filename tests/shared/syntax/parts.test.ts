import { describe } from "vitest";
import { testClaim } from "./test-claim.ts";

describe("titles and headings", () => {
  testClaim("the first heading is the title", "# Air { tempo = 66 }\n4G", {
    meta: { title: "Air", tempo: 66 },
    staves: "1::treble",
  });
  for (const typed of ["Flute", "Violin 2", "Soprano"])
    testClaim(typed, `# ${typed}\n4G`, { staves: `1:${typed}:treble` });
  testClaim("music before a heading is a part", "4G\n# Echo\n4A", { staves: "1::treble 2:Echo:treble" });
  testClaim("a Meta heading", '# Meta { title = "Air" }\n4G', { meta: { title: "Air" } });
  testClaim("a repeated title is dropped", "# Air\nAir\n\n4G", { text: "" });
  testClaim("a first line of text is the title", "Slow air\n\n4G", { meta: { title: "Slow air" }, text: "" });
  testClaim("staves of a part", "# Piano\n## Right\n4G\n##\n4G", {
    staves: "1:Right:treble 1:Piano:bass",
    order: "G3+G4",
  });
  testClaim("a name used again continues", "# Oboe\n1G\n# Tuba\n1C2\n# Oboe\n1A", {
    order: "C2+G4 A4",
    channels: "1 2",
  });
  testClaim("section words as headings", "# Air\n## Verse\nDm\n## Chorus\nA7", {
    sections: "1:Verse 2:Chorus",
    staves: "1::treble",
  });
  testClaim("remarks as headings", "# Air\nDm\n# play softly\nA7", { text: "play softly", bars: "1 1" });
});

describe("one sheet for the band", () => {
  testClaim("default roles", "# Air\n# Voice\n# Guitar\n# Bass\n# Drums\nDm", {
    roles: "lead chords bass drums",
    channels: "2 3 10",
  });
  testClaim("a lead's notes sound and its chords do not", "{ role = lead }\nDm\n\n1G4", {
    plays: "4@G4:4",
    kinds: "slash note",
  });
  testClaim("a bass plays the bass note", "{ role = bass }\nDm A/C#", { harmony: "D C#" });
  testClaim("a role of rest", "# Air\n# Piano\n# Organ { role = rest }\nDm", { channels: "1" });
  testClaim("symbols are on the top staff", "# Air\n# Voice\n# Piano\nDm A7", { symbolCounts: "2 0" });
  testClaim("note lines go to the first staff", "# Air\n# Flute\n# Bass\nDm\n\n1G4", {
    harmony: "D G",
    kinds: "slash note",
  });
  testClaim("a bass and drums follow unasked", "# Air\nDm\n# Bass\n# Drums", { channels: "1 2 10" });
  testClaim("a capo raises the sound", "Capo 2\nDm", { chords: "Dm", harmony: "E,G,B" });
  testClaim("other parts print what sounds", "# Air { capo = 2 }\n# Guitar\n# Piano\nDm", {
    chords: "Dm",
    lastChords: "Em",
    symbolCounts: "1 1",
    harmony: "E,G,B",
  });
  testClaim("a follower sounds with its leader", "# Piano\nEm\n# Guitar { role = chords, capo = 2 }", {
    lastChords: "Dm",
    harmony: "E,G,B",
  });
});
