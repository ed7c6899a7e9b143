// Texts past each limit of the language, and large odd ones below the limits.
const MB = 1024 * 1024;

const fill = (unit, size) => unit.repeat(Math.floor(size / unit.length));
const numbered = (count, make) => Array.from({ length: count }, (_, index) => make(index)).join("");
const tab = (row) => [..."eBGDAE"].map((name) => `${name}|${row}\n`).join("");
const json = (bars, staves) => JSON.stringify({ format: 1, bars, staves });
const wholeBars = (count) => Array(count).fill({ length: "1" });
const followers = (count) => numbered(count, (index) => `# Piano ${index} { role = chords }\n`);

const SHEET = "# Over the Water\n\nIntro: Am - G\n\n[Verse]\nAmi    F7+   C/G\n1. Over the water\nDO   SOL\nwe go\n\n";

const [TEXT, STAVES, BARS, NOTES, DEPTH] = ["16 MB", "100 staves", "50,000 bars", "2,000,000 notes", "32 deep"];

/** By name: the limit that the error names, and how to make the text. */
export const PAST_A_LIMIT = {
  "past: text": [TEXT, () => fill("la la\n", 17 * MB)],
  "past: text in two-byte letters": [TEXT, () => fill("ля ля\n", 12 * MB)],
  "past: staves as parts": [STAVES, () => numbered(101, (index) => `# Violin ${index}\n4C\n`)],
  "past: lines": ["500,000 lines", () => fill("la\n", 15 * MB)],
  "past: staves, 200,000 of them": [STAVES, () => "##\n4C\n".repeat(200_000)],
  "past: staves in JSON": [STAVES, () => json([], Array(101).fill({ comp: [] }))],
  "past: bars typed": [BARS, () => "4C 4D 4E 4F |\n".repeat(50_001)],
  "past: bars typed, 15 MB of them": [BARS, () => fill("4C 4D 4E 4F |\n", 15 * MB)],
  "past: bars typed, 1,900,000 notes": [BARS, () => "4C 4D 4E 4F |\n".repeat(475_000)],
  "past: bars on one line": [BARS, () => "1C ".repeat(50_001)],
  "past: bars of a chord sheet": [BARS, () => "Am   G   C   F\nover the water we go\n".repeat(12_501)],
  "past: bars of a chord sheet, 15 MB": [BARS, () => fill("Am   G   C   F\nover the water we go\n", 15 * MB)],
  "past: bars of ChordPro": [BARS, () => "[C]Over the [F]water, [C]over the [G7]sea\n".repeat(13_000)],
  "past: bars of many sheets": [BARS, () => fill(SHEET, 2 * MB)],
  "past: bars by *": [BARS, () => "1C*50001"],
  "past: bars by * of short notes": [BARS, () => "32C*1900000"],
  "past: bars by one length": [BARS, () => "9999/1C*6"],
  "past: bars by recalled sections": [BARS, () => `[Verse]\n${"Am G C F\n".repeat(50)}${"[Verse]\n".repeat(300)}`],
  "past: bars of tab": [BARS, () => tab("-0-2-|".repeat(10)).concat("\n").repeat(5001)],
  "past: bars in JSON": [BARS, () => json(wholeBars(50_001), [{ comp: [] }])],
  "past: notes typed": [NOTES, () => `${"64C ".repeat(64)}\n`.repeat(31_251)],
  "past: notes typed as drums": [NOTES, () => `# Drums\n${`${"64rim ".repeat(64)}\n`.repeat(31_251)}`],
  "past: notes by *": [NOTES, () => "128C*2000001"],
  "past: notes by nested *": [NOTES, () => `${"(".repeat(30)}4C${")*999".repeat(30)}`],
  "past: notes by * on many lines": [NOTES, () => "128C*1000\n".repeat(2001)],
  "past: notes by * on many staves": [NOTES, () => numbered(50, (index) => `# Violin ${index}\n128C*1000000\n`)],
  "past: notes by * in a line of chords above": [NOTES, () => "| Am*999999999 |\n4C 4D 4E 4F"],
  "past: notes by a repeat sign": [NOTES, () => "||: 128C*30000 :|| x99"],
  "past: notes by a repeat sign, just": [NOTES, () => "||: 128C*1000064 :||"],
  "past: notes by counts": [NOTES, () => "[Verse] x99\n128C*256 x99"],
  "past: notes by recalled sections": [NOTES, () => `[Verse]\n128C*12800\n${"[Verse]\n".repeat(200)}`],
  "past: notes by %": [NOTES, () => `128C*128 | ${"% | ".repeat(20_000)}`],
  "past: notes by ties over bar lines": [NOTES, () => numbered(99, (index) => `# Violin ${index}\n9999/1{C,E,G}*5\n`)],
  "past: notes by followers": [NOTES, () => `# Voice\n("Am" 1C "G" 1D)*10000\n${followers(99)}`],
  "past: notes by a band on one sheet": [NOTES, () => `${followers(99)}${"Am G C F\n".repeat(5000)}`],
  "past: notes of tab": [
    NOTES,
    () =>
      tab(`${"0-".repeat(32)}|`)
        .concat("\n")
        .repeat(10_500),
  ],
  "past: notes by a repeat in JSON": [NOTES, () => json([{ length: "1", repeat_times: 1e9 }], [{ comp: [] }])],
  "past: notes by long ones in JSON": [
    NOTES,
    () => json(wholeBars(50_000), Array(100).fill({ comp: [{ pitches: [60], bar: 1, start: "0", length: "50000" }] })),
  ],
  "past: groups": [DEPTH, () => `${"(".repeat(33)}4C 4D${")".repeat(33)}`],
  "past: groups, 100,000 deep": [DEPTH, () => `${"(4C ".repeat(100_000)}`],
};

const line = (unit, before = "", after = "") => [MB, (size) => before + fill(unit, size) + after];
const lines = (unit) => [16 * MB - 16, (size) => fill(unit, size)];
const openers = (unit) => [100_000, (count) => unit.repeat(count)];

/** By name: the full size, and how to make the text at any size. */
export const LARGE = {
  "line: notes": line("16C 16D "),
  "line: slurred notes": line("(16C 16D) "),
  "line: grace notes": line("8C!grace ", "", "4D"),
  "line: voices": line("4C & ", "", "4D"),
  "line: symbols in one bar": line('"Am" 64C ', "{ bar_length = 9999/1 } "),
  "line: options": line("{ tempo = 90 } 64C "),
  "line: metadata": [MB, (size) => `{ ${numbered(size / 16, (index) => `field${index} = 1, `)} }`],
  "line: chords": line("| Am G C F Am G C F Am G C F "),
  "line: chords in one bar": line("Am G ", "| ", "|"),
  "line: chords over words": [MB, (size) => `${fill("Am".padEnd(24), size)}\n${fill("over the water ", size)}`],
  "line: chords over notes": [MB, (size) => `${fill("Am".padEnd(24), size)}\n${fill("16C ", size)}`],
  "line: chords among words": line("[Am]over the water we go "),
  "line: words": line("over the water "),
  "line: Cyrillic words": line("над рекой "),
  "line: lyrics": line("wa-ter ", "4C 4D\n"),
  "line: one word": line("a"),
  "line: digits": line("1"),
  "line: spaces": line(" ", "Am", "x"),
  "line: tab": [MB, (size) => tab(fill("-0-2-3-5-|", size / 6))],
  "line: tab with no bar line": [MB, (size) => tab(fill("-0-2", size / 6))],
  "line: dots": line(".", "4C "),
  "line: dotted rests": line("..... ", "4C "),
  "line: dashes": line("-", "", "x"),
  "line: quotes": line('"', "4C "),
  "line: quoted words": line('"so" ', "4C ", "4D"),
  "line: bar lines": line("| ", "4C "),
  "line: mistakes": line("16C 16D 4Q "),
  "line: heading": line("a ", "# "),
  "line: tags": line("<b>a</b>&amp;"),
  "lines: blank": lines("\n"),
  "lines: spaces": lines(" \r\n"),
  "lines: short words": [500_000, (count) => "la\n".repeat(count)],
  "lines: words": lines("and over the water we go, to the town on the hill\n"),
  "lines: comments": lines("// over the water, and on to the town\n"),
  "lines: sections": openers("[Verse]\n"),
  "lines: verses": [100_000, (count) => `4C 4D\n${"la la\n".repeat(count)}`],
  "lines: voices": [100_000, (count) => `4C 4D\n${"& 4E\n".repeat(count)}`],
  "lines: options": [100_000, (count) => numbered(count, (index) => `{ field${index} = 1 }\n`)],
  "lines: one unfinished bar": openers("8C!grace\n"),
  ...Object.fromEntries(
    ["(", "[", "{", "/* ", "<"].flatMap((opener) => [
      [`unclosed: ${opener} on one line`, openers(opener)],
      [`unclosed: ${opener} on a line each`, openers(`${opener}\n`)],
    ]),
  ),
  "unclosed: { with a name": openers("{ a = "),
  "unclosed: [ with a chord": openers("[Am "),
};
