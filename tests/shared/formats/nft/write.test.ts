import { readFileSync } from "node:fs";
import fc from "fast-check";
import { expect, test } from "vitest";
import { writeNft } from "../../../../shared/formats/nft/write.ts";
import { readScore } from "../../../../shared/score/reader.ts";
import { isPlausible, musicOf } from "../../../support/music.ts";
import { songText } from "../../../support/random-text.ts";
import { SONG_FILES } from "../../../support/examples.ts";

const rewritten = (text) => writeNft(readScore(text).score);

test("text that is tidy already is written as it was typed", () => {
  const text = `# River { key = G, sig = 3/4, tempo = 84 }
{ composer = "Traditional" }

# Voice
4D | "G" 2G (8B 8G) | 2B!f 4A | 2.G~ | 2.G :||
The riv-er _ runs a-way

# Piano
##
4R | R*4 |

##
4R | 2.{G2,D} & 4S 2B | R*3 |
`;
  expect(rewritten(text)).toBe(text);
});

test("the options of a bar share one pair of braces", () => {
  const text = "1C | { sig = 6/8, key = D, tempo = 90 } 2.D |\n";
  expect(rewritten(text)).toBe(text);
});

test.each(SONG_FILES)("%s is the same music when written out", (name) => {
  const text = readFileSync(`assets/examples/${name}`, "utf8");
  const { score, diagnostics } = readScore(rewritten(text));
  expect(diagnostics).toEqual([]);
  expect(musicOf(score)).toEqual(musicOf(readScore(text).score));
});

test("any song is the same music when written out", () => {
  const law = fc.property(songText, (text) => {
    fc.pre(isPlausible(readScore(text).score));
    expect(musicOf(readScore(rewritten(text)).score)).toEqual(musicOf(readScore(text).score));
  });
  fc.assert(law, { seed: 8, numRuns: 120, endOnFailure: true });
});

const WORDS = [
  "A",
  "歌曲",
  "4C",
  "//",
  "# x",
  "Am",
  "Chorus:",
  "x2",
  "2.",
  "a-b",
  "_",
  "*",
  "|",
  "/*",
  "*/",
  "<b>",
  "&amp;",
  "[G]",
  "{a=b}",
  '"',
  "\\",
];

test.each(WORDS)("%s stays words in a lyric, a title, a name and a remark", (word) => {
  const { score } = readScore('# Song\n# Voice\n"dolce" 2C 2D |\nla la');
  const [bar] = score.bars;
  const [staff] = bar.staves;
  const notes = staff.voices[0].map((note) => ({ ...note, lyrics: [{ ...note.lyrics[0], text: word }] }));
  const text = writeNft({
    ...score,
    options: { ...score.options, title: word, composer: word },
    staves: [{ ...score.staves[0], name: word, partName: word }],
    bars: [{ ...bar, staves: [{ ...staff, voices: [notes], remarks: [{ ...staff.remarks[0], text: word }] }] }],
  });
  const { options, staves, bars } = readScore(text).score;
  const [{ voices, remarks }] = bars[0].staves;
  const found = [
    options.title,
    options.composer,
    staves[0].name,
    remarks[0].text,
    ...voices[0].map(({ lyrics }) => lyrics[0].text),
  ];
  expect(found).toEqual(Array(6).fill(word));
});
