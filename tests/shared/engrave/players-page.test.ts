import { describe, expect, test } from "vitest";
import { Engraver } from "../../../shared/engrave/engraver.ts";
import { keysOf } from "../../../shared/engrave/ink/keyboard-diagram.ts";
import type { Page } from "../../../shared/engrave/pages.ts";
import { readChord } from "../../../shared/music/chords/chord-name.ts";
import { readScore, ScoreReader } from "../../../shared/score/index.ts";
import { findCollisions } from "./support/collisions.ts";
import { engrave, inkOf, metrics, pictureOf, systemsOf, wordsOf } from "./support/pages.ts";

const SHEET = `Intro: G C

[Verse 1]
 G             C          G
Amazing grace,   how sweet the sound
     Em             D
That saved a wretch like me

[Verse 2]
'Twas grace that taught my heart to fear
And grace my fears relieved
`;
const TUNE = `[A]
     G           | C    D     | Em | D
4D | 4G 4A 4B 4G | 2C5 2A | 1B | 1A |
G | C
1G | 1E |
[B]
    G  | C
||: 1G | 1E |
     D
[1.] 1F# :||
     G
[2.] 1G |
`;
const song = (options: string, music = SHEET): readonly Page[] => engrave(`# Song { ${options} }\n${music}`);
const factsOf = (pages: readonly Page[]): string => wordsOf(pages, "credit").join("").replace(/\s+/g, " ");
const barsByLine = (pages: readonly Page[]): number[] => systemsOf(pages).map(({ barCount }) => barCount);

describe.each(["score", "chart", "grid"])("a %s", (layout) => {
  test("says whose page it is", () => {
    expect(factsOf(song(`layout = ${layout}, key = Bb, use_capo = 3`, "Bb F"))).toBe("Key B♭ · Capo 3 · G shapes");
    expect(factsOf(song(`layout = ${layout}, pitch = -2`))).toContain("B♭ part");
  });

  test("counts numbers from the key that holds", () => {
    const pages = song(`layout = ${layout}, key = G, show_chords = numbers`, "G Em\n{ key = D }\nG A");
    expect(wordsOf(pages, "chord")).toEqual(["1", "6m", "4", "5"]);
  });
});

test.each(["", ", use_capo = 2", ", show_chords = numbers"])("under a capo, Key is the key that sounds%s", (more) => {
  expect(factsOf(song(`layout = chart, capo = 2${more}`, "G C D7 G"))).toContain("Key A · Capo 2 · G shapes");
});

test("so is the key of a part that reads no shapes, and a new key", () => {
  expect(factsOf(song("layout = chart, key = G, capo = 2", "# Piano\nG C D7 G"))).toBe("Key A · Capo 2");
  const pages = song("layout = grid, key = G, capo = 2", "G C\n{ key = A }\nA D");
  expect(wordsOf(pages, "remark").join(" ")).toBe("Key B · Capo 2 · A shapes");
});

test("a grid keeps the remarks that have a line of their own, and no lyrics", () => {
  const picture = pictureOf(song("layout = grid", "G C D7 G\nAmazing grace\nhow sweet the sound\n\nEnd on G"));
  expect(picture).toContain("End on G");
  expect(picture).not.toContain("sweet");
});

test("a capo that the player does not use is not printed", () => {
  expect(pictureOf(song("layout = chart, use_capo = 0", "Capo 2\nG C\nla la\nCapo 4\nG C\nla la"))).not.toContain(
    "Capo",
  );
});

test("the lyrics layout has words and sections alone", () => {
  const pages = song("layout = lyrics");
  expect([...inkOf(pages, "chord"), ...inkOf(pages, "diagram")]).toEqual([]);
  expect(wordsOf(pages, "section")).toEqual(["Intro", "Verse 1", "Verse 2"]);
  expect(wordsOf(pages, "lyric").join(" ")).toContain("Amazing grace, how sweet the sound That saved a wretch like me");
  const tune = song("layout = lyrics", "G | C\n||: 2G 2A | 1B :||\nShi-ning star");
  expect([wordsOf(tune, "lyric").join(" "), inkOf(tune, "chord"), inkOf(tune, "barline")]).toEqual([
    "Shining star",
    [],
    [],
  ]);
});

test("a grid has equal cells, none for a pickup, and its repeats and endings", () => {
  const pages = song("layout = grid", TUNE);
  const cells = inkOf(pages, "barline").filter(({ box }) => box.right - box.left > 20);
  expect(cells).toHaveLength(10);
  expect(new Set(cells.map(({ box }) => Math.round(box.right - box.left))).size).toBe(1);
  expect(barsByLine(pages)).toEqual([5, 2, 4]);
  expect([inkOf(pages, "repeat-dot").length, wordsOf(pages, "ending-number")]).toEqual([4, ["1.", "2."]]);
});

test("bars_per_line counts no pickup, and starts again at a section", () => {
  expect(barsByLine(song("bars_per_line = 4", TUNE))).toEqual([5, 2, 4]);
  expect(barsByLine(song("bars_per_line = 3, layout = grid", TUNE))).toEqual([4, 3, 3, 1]);
});

test("a line that cannot hold its bars is halved", () => {
  expect(Math.max(...barsByLine(song("bars_per_line = 16", "16C*256")))).toBeLessThanOrEqual(4);
});

test("diagrams are for the instrument that is named, in a score too", () => {
  const ink = (options: string): number => inkOf(song(options, "C   Cmaj\nla  la"), "diagram").length;
  expect([ink("layout = chart, diagrams = false"), ink("layout = score")]).toEqual([0, 0]);
  // Five lines across, and each string with its dot, ring or cross.
  expect([ink("diagrams = guitar"), ink("diagrams = ukulele")]).toEqual([5 + 2 * 6, 5 + 2 * 4]);
  expect(ink("diagrams = piano")).toBeGreaterThan(20);
  expect(keysOf(readChord("D7/F#", { naming: "english", plusIsMajor: false })!)).toEqual([6, 9, 12, 14]);
});

test("pages takes the largest type that fits, within its bounds", () => {
  const titleSize = (pages: readonly Page[]): number =>
    inkOf(pages, "title").map((one) => (one.kind === "path" ? 0 : one.size))[0]!;
  const share = (pages: readonly Page[]): number => titleSize(pages) / titleSize(song("key = C", "1C"));
  const music = "4C 4D 4E 4F |\n".repeat(130);
  expect(song("key = C", music)).toHaveLength(2);
  const fitted = song("pages = 1", music);
  expect(fitted).toHaveLength(1);
  expect(song(`scale = ${(share(fitted) + 0.05).toFixed(2)}`, music)).toHaveLength(2);
  expect(share(song("pages = 1", "1C"))).toBeCloseTo(1.6);
  expect(share(song("pages = 1", music.repeat(3)))).toBeCloseTo(0.7);
});

test("note_names names each note that is struck, from the top", () => {
  const pages = song("note_names = true", "4C 4{E G} 2B~ | 2B 2R");
  expect(wordsOf(pages, "note-name")).toEqual(["C", "G", "E", "B"]);
  expect(findCollisions(pages)).toEqual([]);
  expect(wordsOf(song("note_names = true, show_chords = latin", "2C 2G"), "note-name")).toEqual(["Do", "Sol"]);
});

test("verse_chords shows the first verse's chords over one that has none", () => {
  const chords = (flag: boolean, sheet = SHEET): string =>
    wordsOf(song(`layout = chart, diagrams = false, verse_chords = ${flag}`, sheet), "chord").join(" ");
  expect(chords(false)).toBe("G C G C G Em D");
  expect(chords(true)).toBe("G C G C G Em D G C G Em D");
  expect(chords(true, SHEET.replace(/\[.*\n/g, ""))).toBe(chords(true));
  expect(chords(true, SHEET.replace("Verse 2", "Bridge"))).toBe(chords(false));
});

test.each([
  "layout = grid",
  "layout = lyrics",
  "bars_per_line = 2, note_names = true",
  "pages = 1, show_chords = roman",
  "use_capo = auto",
])("with %s, edits give what a fresh start gives", (options) => {
  const [reader, engraver] = [new ScoreReader(), new Engraver(metrics)];
  for (const music of [TUNE, TUNE.replace("1B", "1Bb"), TUNE.replace("1B", "1Ebm"), TUNE.replace("Em", "Ab"), SHEET]) {
    const text = `# Song { ${options} }\n${music}`;
    const withoutLines = (pages: readonly Page[]): string => pictureOf(pages).replace(/"line":\d+/g, "");
    expect(withoutLines(engraver.engrave(reader.read(text).score))).toBe(
      withoutLines(new Engraver(metrics).engrave(readScore(text).score)),
    );
  }
});
