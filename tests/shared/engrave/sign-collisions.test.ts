// Each sign in crowded music: short notes, stacks, two voices, words and chords, on a wide page and a narrow one.
import { expect, test } from "vitest";
import { HEAD_SHAPES } from "../../../shared/music/marks.ts";
import { readScore } from "../../../shared/score/reader.ts";
import { findCollisions } from "./support/collisions.ts";
import { engrave, inkOf } from "./support/pages.ts";

/** Bars in which each `@` stands for the marks. */
const CROWDED = [
  '"Am7" 16C#5@ 16Db5@ 16A5@ 16G#3@ 8{E,F,A#}@ 8Bb@ "rit." 4.{C5@,D5}!staccato 8E5@!accent |',
  "one two three four five six seven eight",
  "8F#@ 8R 4G5@!fermata (8A@ 8B@) 4C5@~ | 2C5 2{G@,B,D5@} |",
  "4E5@ 8D#5@ 8C5@ 2B@ & 4D5@ 8G@ 8Bb@ 2A@ | 1{C#@,D@}!f |",
].join("\n");
const marked = (marks: string, heading = "") => `${heading}\n${CROWDED.replaceAll("@", marks)}`;

/** On a staff alone, over tab, and in tab alone, where the sign may be another. */
const onGuitar = (name: string, marks: string, role: string, roleInTab = role) => [
  [name, role, marked(marks)],
  [`${name} over tab`, roleInTab, marked(marks, "# Guitar { tab = true }")],
  [`${name} in tab`, roleInTab, marked(marks, "# Guitar { clef = tab }")],
];

const HITS = "| (16F7 16Bb7#9 8F7 8R 8Ebmaj7 4.F#m7b5 8B7~)!hit | (2B7 12C7 12R 12D7 4E7!fermata)!hit | C7 / F7 G7 |";
const ALTERNATING = "(4C# 4Eb)@ (8{C5,D5} 8G#5)@ (16E 16Gb5)@ 8R | (2A3 2C6)@ | (4E5 4G5)@ 2R & (4C 4Bb)@ (4D 4F)@ |";
const BASS = "{ clef = bass }\n";

test.each([
  ...onGuitar("bends", "!bend3", "technique", "bend"),
  ...onGuitar("releases", "!bend1!release", "technique", "bend"),
  ...onGuitar("pre-bends", "!prebend!release", "technique", "bend"),
  ...onGuitar("harmonics", "!harmonic", "notehead", "fret"),
  ...onGuitar("ghost notes", "!ghost", "ghost", "fret"),
  ...onGuitar("palm muting", "!palmmute", "technique-line"),
  ...onGuitar("let-ring", "!letring", "technique-line"),
  ...onGuitar("tapping", "!tap", "technique"),
  ...onGuitar("several techniques", "!tap!bend!ghost!letring!palmmute", "technique"),
  ["slashes", "slash", `# Rhythm { role = lead }\n${HITS}`],
  ["slashes that are played", "slash", `# Guitar\n${HITS}`],
  ["bar repeats", "rest", '"G7" 8C 8D 4E 2F & 1A3 | % | "softly" % | { sig = 1/8 } 8C | % | % :||'],
  ["cue notes", "notehead", marked("!cue")],
  ...HEAD_SHAPES.filter((shape) => shape !== "headless").map((shape) => [
    `${shape} heads`,
    "notehead",
    marked(`!${shape}`),
  ]),
  ["trills with accidentals", "articulation", marked("!trill!sharp")],
  ["turns with accidentals", "articulation", marked("!turn!flat!lowsharp")],
  ["mordents with accidentals", "articulation", marked("!uppermordent!natural")],
  ...["", "8", "16"].map((speed) => [
    `two-note tremolos ${speed}`,
    "beam",
    ALTERNATING.replaceAll("@", `!alternate${speed}`),
  ]),
  [
    "figured bass",
    "figure",
    `${BASS}"_#6/4/3" 16C2!p "_b7/b5" 16D "_4+/2" 8E2 "_6/4" "_5/#" "_(6)" 4G2 "_-" (4A 4B)!cresc |\none two three four five six`,
  ],
  [
    "analysis",
    "figure",
    `${BASS}"_g: vii°7" 16C2!p "_V65/V" 16D "_Ger6" 8E2!pedal "_I6/4" "_V7" 4G2 "_bVII" "_6/4" 2A!/pedal | "_V43/iv" 1C |`,
  ],
])("nothing collides with %s", (_, role, text) => {
  expect(readScore(text).diagnostics.filter(({ severity }) => severity === "error")).toEqual([]);
  for (const view of [{}, { width: 300 }]) {
    const pages = engrave(text, view);
    expect(inkOf(pages, role).length).toBeGreaterThan(1);
    expect(findCollisions(pages)).toEqual([]);
  }
});
