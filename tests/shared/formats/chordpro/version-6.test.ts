import { expect, test } from "vitest";
import { titleWords } from "../../../../shared/engrave/chart/header.ts";
import { readChordPro, chordProToNft } from "../../../../shared/formats/chordpro/read.ts";
import { writeChordPro } from "../../../../shared/formats/chordpro/write.ts";
import { importFormatOf } from "../../../../shared/formats/import/formats.ts";
import { readScore } from "../../../../shared/score/index.ts";

const textOf = (file: string) => chordProToNft(file).text;
const scoreOf = (file: string) => readScore(textOf(file)).score;
const chordsOf = (file: string) =>
  scoreOf(file)
    .bars.flatMap((bar) => bar.staves[0]?.symbols.map(({ chord }) => chord.name))
    .join(" ");
const warningsOf = (file: string) => chordProToNft(file).warnings.map(({ message }) => message);
const printed = (file: string) => textOf(file).replace(/^\/\/.*\n/gm, "");
const exported = (text: string) => writeChordPro(readScore(text).score);

const CHORUS = "{soc}\n[G]Leave her [C]Johnny\n{eoc}\n";

test.each([
  [`${CHORUS}{transpose: 2}\n{chorus}\n`, "G C A D"],
  [`${CHORUS}{transpose: 2}\n{chorus}\n{chorus}\n{transpose}\n{chorus}\n`, "G C A D A D G C"],
  [`[D]Oh then\n{transpose: 2}\n${CHORUS}{transpose: 2}\n{chorus}\n`, "D A D B E"],
  [`${CHORUS}{transpose: 2}\n`, "G C"],
  [`{transpose: 1s}\n${CHORUS}`, "G# C#"],
  [`{key: G}\n${CHORUS}{transpose: 1s}\n{chorus}\n{transpose}\n[D/F#]Leave her\n`, "G C G# C# D/F#"],
  [`${CHORUS}{transpose: -1f}\n{chorus}\n[Em7/D]Leave her\n`, "G C Gb B Ebm7/Db"],
  ["{soc}\n{sog}\n| G . | C . |\n{eog}\n{eoc}\n{transpose: 3s}\n{chorus}\n", "G C A# D#"],
  ["{transpose: 1s}\n[Do]Leave her [Sol]Johnny\n", "Do# Sol#"],
])("a transposition holds from its place on: %j", (file, chords) => {
  expect(chordsOf(file)).toBe(chords);
});

test("bold and italics become stars, and other markup leaves its words and its chords", () => {
  const file = '{t: <i>Grace</i>}\n{c: <b>Chorus</b>}\n[<b>Am</b>]<span color="red">Leave</span> <b>her [G]now</b>\n';
  expect(textOf(file)).toBe("# *Grace*\n{ layout = chart }\n\n[Chorus]\nAm          G\nLeave **her now**\n");
  expect(warningsOf(file)).toEqual(["styles of marked-up text were left out (2)"]);
});

test.each([
  ["[G]Leave <span weight='bold'>her </span>now", "Leave **her** now", 0],
  ['[G]Leave <span style="italic">her now', "Leave *her now*", 0],
  ["[G]Leave <b>her <i>right</i> now</b>", "Leave **her right now**", 1],
  ["[G]Leave h<b>e</b>r now", "Leave her now", 1],
])("the style of %s", (line, words, warnings) => {
  expect(textOf(line)).toContain(`${words}\n`);
  expect(warningsOf(line)).toHaveLength(warnings);
});

test("bold and italics come back from an export", () => {
  const file = "{title: <i>Grace</i>}\n\n[G]Leave <b>[C]her [D]now</b> and <i>go</i>\n\n<i>Sing it softly</i>\n";
  const { text } = exported(textOf(file));
  for (const line of file.split("\n")) expect(text).toContain(line);
});

test.each([
  ["{key: G}\n{transpose: 1s}\n[C]Leave her [G]Johnny\n", "Key G♯"],
  ["{key: G}\n{transpose: 1f}\n[C]Leave her [G]Johnny\n", "Key A♭"],
  ['{key: "G"}\n{transpose: 1}\n[C]Leave her [G]Johnny\n', "Key A♭"],
])("the key is named as its chord is: %j", (file, label) => {
  expect(titleWords(scoreOf(file), 0, "chart").join()).toContain(label);
});

test.each([
  ["[Bes]one [B]two [Es7]three [Asus4]four [D/Fis]five", "Bb B Eb7 Asus4 D/F#"],
  ["[Ch7]one [C0]two [C07/Es]three", "Cm7b5 Cdim Cdim7/Eb"],
  ["{key: D}\n[1]one [6m]two [5/7]three [b7]four", "D Bm A/C# C"],
  ["[I]one [vi]two [IV]three [V7]four [iii]five", "C Am F G7 Em"],
  ["[1]one verse\n[2]two verses\n[3]three verses", ""],
])("ChordPro's own names for chords are read: %j", (file, chords) => {
  expect(chordsOf(file)).toBe(chords);
});

test("numbered chords are printed as numbers", () => {
  expect(scoreOf("[1]one [4]two [5]three").options.show_chords).toBe("numbers");
});

test("a label may be in quotes, a setting of the program is not sung, and {chord} replaces no shape", () => {
  const shapes = "{define: G frets 3 2 0 0 0 3}\n{chord: G frets 3 5 5 4 3 3}\n";
  expect(printed(`${shapes}{+pdf.chordcolor: red}\n{pagesize: a4}\n{sov: "Verse 1"}\n[G]Leave her\n`)).toMatch(
    /^{ paper = a4, layout = chart }\s+G 320003\s+\[Verse 1\]\nG\nLeave her\n$/,
  );
});

test("escapes are read, and a line that ends with a backslash goes on", () => {
  expect(textOf("{t: Caf\\u00e9 \\u{1F3B8}}\n[G]Leave her \\\n   [C]Johnny\n")).toBe(
    "# Café 🎸\n{ layout = chart }\n\nG         C\nLeave her Johnny\n",
  );
});

test.each([
  ["%{artist}", "Ann; Bob"],
  ["%{artist.-1}", "Bob"],
  ["%{year|in %{}|undated}", "in 1917"],
  ["%{album|on %{}|unreleased}", "unreleased"],
  ["%{year=1918|late|early \\| so}", "early | so"],
  ["%{key_from} up to %{key_actual}", "G up to A"],
])("%s is filled in", (reference, words) => {
  const file = `{artist: Ann}\n{artist: Bob}\n{key: G}\n{transpose: 2}\n{c: Sung ${reference}}\n{year: 1917}\n[G]Leave her\n`;
  expect(textOf(file)).toContain(`Sung ${words}\n`);
});

test("metadata that quotes itself stops growing", () => {
  expect(
    textOf(`{meta: a words}\n${"{meta: a %{a}%{a}%{a}%{a}%{a}%{a}%{a}%{a}%{a}}\n".repeat(10)}`).length,
  ).toBeLessThan(100_000);
});

test.each([
  ["{sov}\n[D]one [G]two [A]three\n{eov}\n{sov}\n[^]four [G7]five [^]six\n{eov}\n", "D G A D G7 A"],
  [`{sov}\n[D]one\n{eov}\n${CHORUS}{sov}\n[^]two\n{eov}\n{soc}\n[^]three\n{eoc}\n`, "D G C D G"],
  ['{start_of_verse cc="D G"}\n[^]one [^]two\n{eov}\n', "D G"],
  ['{sog cc="verse"}\n|: C | D :|\n{eog}\n{sov}\n[^]one [^]two [^]three\n{eov}\n', "C D C D C"],
  ["[D]one [G]two\n\n[^]three [^]four\n", "D G D G"],
])("[^] recalls chords: %j", (file, chords) => {
  expect(chordsOf(file)).toBe(chords);
});

test("a [^] too many gets a warning", () => {
  expect(warningsOf("[^]one [G]two\n")).toEqual(["[^] marks with no chord to recall were left out (1)"]);
});

test("selectors choose for a guitar, and by the song's metadata", () => {
  const file = [
    "{meta: tenor yes}\n{comment-alto: Very softly}\n{comment-tenor: With power}\n{comment-alto!: All others}",
    "{comment-guitar!: Sit out}\n{start_of_verse-soprano}\n{transpose: 2}\n[F]High up\n{end_of_verse}\n[G]Leave her\n",
  ].join("\n");
  expect(printed(file)).toMatch(/With power\nAll others\n/);
  expect(printed(file)).not.toMatch(/softly|Sit out|High/);
  expect(textOf(file)).toContain("// [F]High up");
  expect(chordsOf(file)).toBe("G");
});

test.each(['{start_of_grid label="Intro" shape="4x4"}', '{sog: 1+4x4 label="Intro"}', "{sog 4x4 Intro}"])(
  "the label of %s stands before its chords",
  (start) => expect(textOf(`${start}\n| G . C . |\n{eog}\n`)).toContain("[Intro]\n| G / C / |"),
);

test("a definition may copy another, replace one, or print under another name", () => {
  const file =
    "{define: G frets 3 2 0 0 0 3}\n{define: G frets 3 2 0 0 3 3}\n{define: Gx copy G display G5}\n[G]Leave [Gx]her\n";
  expect(textOf(file)).toContain("\n\nG 320033\nG5 320033\n\n");
  expect(chordsOf(file)).toBe("G G5");
});

test("paper and diagrams are options, and another program's directives get no warning", () => {
  const file = "{pagetype: letter}\n{diagrams: off}\n{x_app_pedal: 3}\n[G]Leave her\n";
  expect(scoreOf(file).options).toMatchObject({ paper: "letter", diagrams: false });
  expect(warningsOf(file)).toEqual([]);
});

test("a .chord file is ChordPro", () => {
  expect(importFormatOf("song.chord", new Uint8Array())).toBe("chordpro");
});

test("export keeps bar lines out of words", () => {
  const { text } = exported("| G   C | D     |\nLeave her Johnny now");
  expect(text).toContain("[*|]Le[G]ave [C]her [*|][D]Johnny");
  expect(chordsOf(text)).toBe("G C D");
  const crowded = exported("| G C | D |\nHallelujah now");
  expect(crowded.text).not.toContain("*|");
  expect(crowded.warnings[0]?.message).toMatch(/lost their bar lines/);
});

test.each(["some <b>bold</b> words", "fully %{artist} words", "some \\u00e9 words", "some words \\"])(
  "the words %s come back from an export",
  (words) => expect(textOf(exported(`G\nMorning\n\n> ${words}\n\nC\nEvening`).text)).toContain(`${words}\n`),
);

test("a block of ABC is played, and the song goes on in its own key and meter", async () => {
  const abc = "{start_of_abc: Intro}\nscale=0.8\nX:1\nM:2/4\nL:1/4\nK:D\nDF|\\\nA2|\n\n{end_of_abc}\n";
  const { text, warnings } = await readChordPro(`{key: G}\n{time: 3/4}\n${abc}[G]Leave her\n`);
  const { score, diagnostics } = readScore(text);
  expect([...warnings, ...diagnostics]).toEqual([]);
  expect(score.bars.map(({ meter, staves }) => `${meter.name} ${staves[0]?.setting.key.fifths}`)).toEqual([
    "2/4 2",
    "2/4 2",
    "3/4 1",
  ]);
  expect(score.bars[0]?.staves[0]?.voices[0]?.map(({ heads }) => heads[0]?.midi)).toEqual([62, 66]);
});

test("a song that names no key does not take that of its block of ABC", async () => {
  const line = "[F]Leave her [Bb]Johnny [C7]leave [F]her\n";
  const { text } = await readChordPro(`${line}{start_of_abc}\nL:1/4\nK:D\nDFA2|\n{end_of_abc}\n${line}`);
  const { score, diagnostics } = readScore(text);
  expect(score.bars.map(({ staves }) => staves[0]?.setting.key.fifths)).toEqual([-1, -1, -1, -1, 2, -1, -1, -1, -1]);
  expect(diagnostics).toEqual([]);
});

test("a block of ABC with several staves is kept as comments", async () => {
  const { text, warnings } = await readChordPro(
    "{start_of_abc}\nX:1\nK:C\nV:1\nC8|\nV:2\nE8|\n{end_of_abc}\n[G]Leave her\n",
  );
  expect(text).toContain("// V:2\n");
  expect(warnings.map(({ message }) => message)).toEqual([expect.stringMatching(/several staves became comments/)]);
});

test("a tune with a pickup fits in mid-song", async () => {
  const { text } = await readChordPro(
    "[G]Leave her\n{start_of_abc}\nM:6/8\nK:G\nD|GBd g2|]\n{end_of_abc}\n[C]Johnny\n",
  );
  expect(text).toContain("5/8R 8D |");
  expect(readScore(text).diagnostics).toEqual([]);
});

test("a comment that reads as a remark is not forced to be sung", () => {
  expect(textOf("[G]Leave her\n\n{comment: Repeat the chorus and fade out}\n")).toMatch(/^Repeat the chorus/m);
});
