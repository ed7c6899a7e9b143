import fc from "fast-check";
import { expect, test } from "vitest";
import { chordProToNft } from "../../../../shared/formats/chordpro/read.ts";
import { writeChordPro } from "../../../../shared/formats/chordpro/write.ts";
import { Refusal } from "../../../../shared/formats/refusal.ts";
import { readBook } from "../../../../shared/score/index.ts";
import { readScore } from "../../../../shared/score/reader.ts";

const scoreOf = (file) => readScore(chordProToNft(file).text).score;
const again = (file) => writeChordPro(scoreOf(file)).text;
const chordsOf = (file) => scoreOf(file).bars.flatMap((bar) => bar.staves[0].symbols.map(({ chord }) => chord.name));

test("a song becomes a tidy sheet", () => {
  const file = "{t: Grace}\n{key: G}\n{define: G frets 3 2 0 0 0 3}\n{soc}\nA[G]mazing [C]grace\n{eoc}\n{chorus}\n";
  expect(chordProToNft(file).text).toBe(
    "# Grace\n{ key = G, layout = chart }\n\nG 320003\n\n[Chorus]\n G      C\nAmazing grace\n\n[Chorus]\n",
  );
  expect(chordsOf(file)).toEqual(["G", "C", "G", "C"]);
});

test("annotations and a grid's margin are not played", () => {
  expect(chordsOf("[*Cm]and [D]onward\n{sog}\nA | C . G . |\n{eog}\n")).toEqual(["D", "C", "G"]);
});

test.each(["A", "4C", "//", " # x", "\\[G\\]", "\\{x}"])("the words %s stay words", (words) => {
  const lines = again(`{title: a {b} "c"}\n${words}\n[G]${words.trim().replace("\\{", "{")}\n`).split("\n");
  expect(lines).toEqual(
    expect.arrayContaining(['{title: a {b} "c"}', words, `[G]${words.trim().replace("\\{", "{")}`]),
  );
});

test("chords over words are left as they are", () => {
  const sheet = "G       Em\nThunder rolls again\n";
  expect(chordProToNft(sheet).text).toBe(sheet);
});

test("an unknown directive gets one warning, with a count", () => {
  expect(chordProToNft("{foo}\n{foo: 1}\n[G]Morning\n").warnings.map(({ message }) => message)).toEqual([
    "unknown {foo} directives became comments (2)",
  ]);
});

test.each(["", "%PDF-1.4", "<?xml?>", "a\0b", "{title: Gra"])("%j is refused", (file) => {
  expect(() => chordProToNft(file)).toThrow(Refusal);
});

test("a melody is written as its chords and words, with what is left out", () => {
  const { text, warnings } = writeChordPro(readScore('"G" 4G 4A "C" 2B |\nMorn-ing comes').score);
  expect(text).toContain("[G]Morning [C]comes");
  expect(warnings[0].message).toMatch(/^notes were left out.*\(3\)$/);
});

test("chords and words come back as they went", () => {
  const word = fc.constantFrom("river", "A", "4C", "//", "Am", "x2", "Chorus:", "été", "&amp;");
  const chord = fc.constantFrom("[G]", "[Am7]", "[D/F#]", "[C]");
  const line = fc
    .array(fc.tuple(chord, word), { minLength: 1, maxLength: 5 })
    .map((all) => all.map((two) => two.join("")).join(" "));
  fc.assert(
    fc.property(fc.array(line, { minLength: 1, maxLength: 4 }), (lines) => {
      const file = `{title: Song}\n{key: G}\n\n{start_of_verse}\n${lines.join("\n")}\n{end_of_verse}\n`;
      expect(again(file)).toBe(file);
    }),
    { seed: 8, numRuns: 100 },
  );
});

test("a change of capo, the tuning and swing go out and come back", () => {
  const sheet =
    "{ tuning = drop d, swing = true, capo = 2, key = G }\nG\nMorning\n{ capo = 4, swing = false }\nG\nEvening";
  const { score } = readScore(sheet);
  const { text, warnings } = writeChordPro(score);
  expect(text).toBe(
    "{capo: 2}\n{meta: tuning drop d}\n{key: G}\n{meta: swing true}\n\n[G]Morning\n\n{capo: 4}\n{meta: swing false}\n[G]Evening\n",
  );
  expect(warnings).toEqual([]);
  const heard = ({ bars }) =>
    bars.map(({ staves: [{ setting, voices }] }) => [
      setting.swing,
      voices[0][0].heads.map(({ midi }) => midi % 12).sort(),
    ]);
  expect(heard(scoreOf(text))).toEqual(heard(score));
  expect(scoreOf(text).staves[0].options.tuning).toEqual(score.staves[0].options.tuning);
});

test("a change inside a line gets a warning", () => {
  const { warnings } = writeChordPro(readScore("Gm { capo = 3 } Cm").score);
  expect(warnings.map(({ message }) => message)).toEqual([expect.stringMatching(/capo.*inside a line.*\(1\)/)]);
});

test("each {transpose} adds to the last, and an empty one takes it back", () => {
  const file = "{key: G}\n{transpose: 2}\n[G]one\n{transpose: 3}\n[G]two\n{transpose}\n[G]three\n";
  expect(chordsOf(file)).toEqual(["A", "C", "A"]);
  expect(chordsOf(again(file))).toEqual(["A", "C", "A"]);
});

test("several songs are a book, and each has none of the settings of the one before", () => {
  const file = "{t: One}\n{time: 3/4}\n{transpose: 2}\n[G]first\n{ns}\n{t: Two}\n{artist: Trad.}\n[G]second\n";
  const { text, warnings } = chordProToNft(file);
  const said = ({ score: { options, bars } }) => [options.title, options.artist, bars[0].meter.name, options.transpose];
  expect(readBook(text).pieces.map(said)).toEqual([
    ["One", undefined, "3/4", 2],
    ["Two", "Trad.", "4/4", 0],
  ]);
  expect(warnings).toEqual([]);
});

test("tab is played, and comes back with its frets", () => {
  const rows = ["e|0---3---|", "B|--1---0-|", ...["G", "D", "A", "E"].map((name) => `${name}|--------|`)];
  const file = `{sot}\n${rows.join("\n")}\n{eot}\n`;
  const notesOf = (one) =>
    scoreOf(one).bars[0].staves[0].voices[0].flatMap(({ length, heads }) => heads.map(({ midi }) => [length.d, midi]));
  expect(notesOf(file)).toEqual([64, 60, 67, 59].map((midi) => [8, midi]));
  expect(notesOf(again(file))).toEqual(notesOf(file));
});

test("{meta} gives credits, settings and metadata, but never another option", () => {
  const file =
    "{meta: artist Trad.}\n{meta: key D}\n{meta: mood calm}\n{meta: clef bass}\n{meta: tuning odd}\n[D]Morning\n";
  const { options, bars } = scoreOf(file);
  expect([options.artist, bars[0].staves[0].setting.key.fifths, bars[0].staves[0].setting.clef]).toEqual([
    "Trad.",
    2,
    "treble",
  ]);
  expect(again(file)).toContain("{meta: mood calm}\n{meta: clef bass}\n{meta: tuning odd}\n");
});

test("{chord} with frets is a shape, and without them nothing", () => {
  const file = "{chord: Bm base-fret 2 frets x 1 3 3 2 1}\n{chord: G}\n[Bm]Morning\n";
  expect(scoreOf(file).shapes.map(({ chord, frets }) => [chord.name, frets])).toEqual([["Bm", [-1, 2, 4, 4, 3, 2]]]);
  expect(chordsOf(file)).toEqual(["Bm"]);
});

test.each([
  ["16 MB", () => "a".repeat(17 * 2 ** 20)],
  ["16 MB", () => `{soc}\n# ${"a".repeat(2 ** 20)}\n{eoc}\n${"{chorus}\n".repeat(20)}`],
  ["50,000 bars", () => `${"[G]".repeat(60)}\n`.repeat(850)],
])("a file past the limit of %s is refused", (limit, make) => {
  expect(() => chordProToNft(make())).toThrow(limit);
});

test("an opening line that is the title's words stays", () => {
  const file = "{title: Thunder rolls}\nThunder rolls\n[G]over the hill\n";
  expect(scoreOf(file).bars[0].textBefore.map(({ text }) => text)).toEqual(["Thunder rolls"]);
});

const SOLO = "SOLO\n      ~~~\ne|--0--2--|\nB|--1--3--|\nG|--0--2--|\nD|--2--0--|\n";

test.each([
  ["over", "   G       C\n   Down by the mill"],
  ["among", "[G]Down by the [C]mill"],
])("a stray directive leaves a sheet with chords %s its words its title, labels and columns", (_, verse) => {
  const file = `Wet Week by Anna Wit\n\n{c: Chorus}\n${verse}\n\n${SOLO}`;
  const { options, bars } = scoreOf(file);
  expect([options.title, options.artist]).toEqual(["Wet Week", "Anna Wit"]);
  expect(bars.flatMap(({ section }) => section ?? [])).toEqual(["Chorus", "SOLO"]);
  expect(chordProToNft(file).text).toContain(`Down by the mill\n\n${SOLO}`);
});

test("words stay under their chords in a sheet with directives", () => {
  const verse = "    G       C\n    Down by the mill\n";
  expect(chordProToNft(`{t: Wet Week}\n${verse}`).text).toContain(verse);
});

test("words that lead into bracketed chords are no title", () => {
  expect(scoreOf("Oh Anna\n[G]Down by the [C]mill\n{c: softly}\n").options.title).toBe("");
});

test("signs over a block of tab keep their column", () => {
  expect(chordProToNft(`{t: Wet Week}\n{sot}\n${SOLO}{eot}\n`).text).toContain("\n      ~~~\ne|");
});

test("a sheet with no title keeps its labels beside a stray directive", () => {
  const { bars } = scoreOf(`[G]Down by the [C]mill\n{c: softly}\n\n${SOLO}`);
  expect(bars.flatMap(({ section }) => section ?? [])).toEqual(["SOLO"]);
});
