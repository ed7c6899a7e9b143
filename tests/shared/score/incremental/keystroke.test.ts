// An ordinary keystroke does little work, and gives what a fresh start would. LAW_RUNS and LAW_SEED try more.
import fc from "fast-check";
import { expect, test } from "vitest";
import { toJson } from "../../../../shared/formats/json/write.ts";
import { notesOnLine } from "../../../../shared/score/query/locate.ts";
import { readScore, ScoreReader } from "../../../../shared/score/reader.ts";
import { passageText } from "../../../support/random-text.ts";

const hand = (bar) => `${bar} | ${bar} | ${bar} | ${bar} |\n`.repeat(50);
const PIANO = `# Study\n# Piano\n##\n2G4 4A4 4B4 |\n${hand("4C4 4D4 4E4 4F4")}##\n1G2 |\n${hand("2C3 2{E3,G3}")}`;

test.each([
  ["a pitch is changed", PIANO.replace("4A4", "4F#4"), 1],
  ["a quarter is split", PIANO.replace("4A4", "8A4 8A4"), 1],
  ["a note in a line of four bars is changed", PIANO.replace("2C3", "2D3"), 4],
  ["a comment is put at the top", `// slowly\n${PIANO}`, 0],
  ["a blank line is put between two lines of notes", PIANO.replace("4B4 |", "4B4 |\n"), 0],
])("when %s, one line is scanned and only its bars are rewritten", (_, text, rewritten) => {
  const reader = new ScoreReader();
  const before = reader.read(PIANO).score.bars;
  const scanned = reader.linesScanned;
  const { bars } = reader.read(text).score;
  expect(reader.linesScanned - scanned).toBe(1);
  expect(reader.fullPasses).toEqual({ lines: 1, bars: 1 });
  expect(bars).toHaveLength(201);
  expect(bars.filter((bar, index) => bar !== before[index])).toHaveLength(rewritten);
});

const stanza = (chords) => `${chords}\n2G4 2A4 | 1B4 | 2A4 2G4 | 1D4 |\nover the wa-ter we go\n`;
const STANZAS = ["G         C", "Em        Am7   D7", "C/E", "Bm        Em"].map(stanza);
const BAND = "# Guitar { role = chords }\n# Bass\n# Drums\n";
const songOf = (stanzas) => `# Song\n# Voice\n${stanzas.join("\n")}\n${BAND}`;

test.each([
  ["a chord", "Am7", "E7 ", 1],
  ["a word", "over", "under", 1],
  ["a note", "1B4", "1C5", 1],
  ["a chord that changes the file's names", "Am7", "Hm7", 2],
  ["chords that change the key", "G         C", "E7  Am  E7  Am  E7  Am  E7  Am  E7  Am  E7  Am", 2],
  ["words that get a count", "we go", "we go  x2", 2],
  ["words that become chords", "over the wa-ter we go", "Am  Dm", 2],
])("in a song that finds its key, retyping %s", (_, from, to, passes) => {
  const [reader, song] = [new ScoreReader(), songOf(STANZAS).replace("Song", "Song { key = auto }")];
  reader.read(song);
  expect(seen(reader.read(song.replace(from, to)))).toBe(seen(readScore(song.replace(from, to))));
  expect(reader.fullPasses.lines).toBe(passes);
});

test.each([
  ["{ tempo = 96 }", 1],
  ["{ tempo = 60, volume = 40 }", 1],
  ["{ length = 4 }", 2],
  ["{ title = Ferry }", 2],
])("options among the music are retyped as %s", (options, passes) => {
  const [reader, song] = [new ScoreReader(), (line) => songOf(STANZAS.toSpliced(2, 0, line))];
  reader.read(song("{ tempo = 90 }"));
  expect(seen(reader.read(song(options)))).toBe(seen(readScore(song(options))));
  expect(reader.fullPasses.lines).toBe(passes);
});

test("a band that follows edited chords plays what it would from scratch", () => {
  const piece = fc.constantFrom(...STANZAS, "1C4 |", "2C4 |", "{ capo = 2 }", "{ time = 3/4 }", "[A]", "Am  F", "");
  const edit = fc.tuple(fc.nat(8), fc.nat(1), fc.array(piece, { maxLength: 1 }));
  const follows = (edits) => {
    const [reader, stanzas] = [new ScoreReader(), [...STANZAS, ...STANZAS]];
    reader.read(songOf(stanzas));
    for (const [at, removed, added] of edits) {
      stanzas.splice(at, removed, ...added);
      expect(seen(reader.read(songOf(stanzas)))).toBe(seen(readScore(songOf(stanzas))));
    }
  };
  fc.assert(fc.property(fc.array(edit, { minLength: 5, maxLength: 5 }), follows), {
    seed: Number(process.env.LAW_SEED ?? 1),
    numRuns: Number(process.env.LAW_RUNS ?? 5),
  });
}, 300_000);

const bar = fc.constantFrom(
  ...["4C4 4D4 4E4 4F4 |", "2G4 2A4", "1C4~", "2C4 2C4!slur", "1D4!/slur |", "4G4 |", "4.E4 4F4", "% |", "2C4 4D4 :||"],
);
const notes = fc.array(bar, { minLength: 1, maxLength: 3 }).map((bars) => bars.join(" "));
const other = fc.constantFrom("", "// aside", "# Flute", "# Piano", "##", "[A]", "[B]", "la la la", "G  C", "& 1E4");
const sung = notes.map((melody) => `Am  D7\n${melody}\nla la la`);
const line = fc.oneof(
  { weight: 4, arbitrary: notes },
  { weight: 2, arbitrary: other },
  { weight: 1, arbitrary: sung },
  { weight: 1, arbitrary: fc.constant("{ tempo = 90 }") },
  { weight: 1, arbitrary: passageText },
);
const retypings = [
  [/(?<=\d\.?)[A-G]/, "B"],
  [/(?<=\d\.?)[A-G](?=\S*[ |]*$)/, "C"],
  [/\b4([A-G]\d?)/, "8$1 8$1"],
  [/\b2([A-G]\d?)/, "4$1"],
  [/(?<=\d[A-G]\d)(?=[ |]*$)/, "~"],
  [/(?<=\d[A-G]\d)/, "!8va"],
  [/(?<=\d[A-G]\d)/, " 4Q"],
  [/^Am|^la/, "Em"],
  [/ = 9/, " = x"],
  [/ = 9/, " = 7"],
  [/D7|la$/, "Bm lo"],
  [/^/, '"Am" '],
  [/ \|/, ""],
  [/$/, " x2"],
  [/^/, "\n"],
  [/^/, "// note\n"],
  [/$/, "\n"],
  [/\/\/ /, "// more "],
] as const;
const retyping = fc.tuple(fc.nat(), fc.constantFrom(...retypings, undefined));

function seen({ score, diagnostics, lines }) {
  const located = lines.map((_, index) => notesOnLine(score, index + 1).map(({ bar, place }) => [bar, place.from]));
  return JSON.stringify([toJson(score, diagnostics), lines.map(({ kind }) => kind), located]);
}

test("a reader that has followed small edits agrees with a fresh one", () => {
  const numRuns = Number(process.env.LAW_RUNS ?? 50);
  let shortCuts = 0;
  const follows = (first: string[], edits) => {
    const reader = new ScoreReader();
    let text = first.join("\n");
    reader.read(text);
    const steps = edits.map(([at, change]) => {
      const [lines, passes, before] = [text.split("\n"), reader.fullPasses.bars, text];
      const index = at % lines.length;
      text = lines.toSpliced(index, 1, ...(change ? [lines[index].replace(change[0], change[1])] : [])).join("\n");
      const kept = seen(reader.read(text));
      shortCuts += Number(text !== before && reader.fullPasses.bars === passes);
      return [text, kept];
    });
    for (const [text, kept] of steps) expect(kept).toBe(seen(readScore(text)));
  };
  fc.assert(fc.property(fc.array(line, { minLength: 4 }), fc.array(retyping, { minLength: 6 }), follows), {
    seed: Number(process.env.LAW_SEED ?? 1),
    numRuns,
  });
  expect(shortCuts).toBeGreaterThan(numRuns);
}, 300_000);
