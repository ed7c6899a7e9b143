// The habits of songbooks from several countries, each in a few lines of our own.
import { describe, expect, test } from "vitest";
import { applyEdits } from "../../../../shared/edit/edits.ts";
import { transposeText } from "../../../../shared/edit/transpose/transpose.ts";
import { parse } from "../../../../shared/library/index.ts";
import { readScore, ScoreReader } from "../../../../shared/score/reader.ts";
import { barsOf, chordsOf, countsOf, kindsOf, sectionsOf, TAB } from "../read-sheet.ts";

const SUNG = "G       C\nRain on rooftops";
const wordsOf = (text: string) =>
  barsOf(text)
    .flatMap((bar) => bar.staves[0].voices[0].flatMap(({ lyrics }) => lyrics?.[0]?.text ?? []))
    .join(" ");
const optionsOf = (text: string) => readScore(text).score.options;

test.each([
  ["Tin Roofs\nThe Ferry Band", "Tin Roofs", "The Ferry Band"],
  ["Tin Roofs\n\nby Anna de Wit", "Tin Roofs", "Anna de Wit"],
  ["Кровля\n(Паром)", "Кровля", "Паром"],
  ["Tin Roofs\nSlowly", "Tin Roofs", undefined],
  ["Tin Roofs\nPlay it with a pick", "Tin Roofs", undefined],
  ["Tin Roofs\nFirst Album\nArtist: Ferry", "Tin Roofs", "Ferry"],
  ["see https://example.com\nTin Roofs", "Tin Roofs", undefined],
  ["Tytuł: Dachy\nWykonawca: Prom", "Dachy", "Prom"],
])("the title and artist of %j", (head, title, artist) => {
  const options = optionsOf(`${head}\n\n${SUNG}`);
  expect([options.title, options.artist]).toEqual([title, artist]);
});

test.each([
  [`Refräng:\n${SUNG}`, "Refräng"],
  [`${SUNG}\n\nQuiet part:\n${SUNG}`, "Quiet part"],
  ["Mellanspel: Am F G", "Mellanspel"],
  ["Intro(x2):|Am|F|", "Intro"],
  [`${SUNG}\n\nOut\n${SUNG}`, "Out"],
  [`Zwrotka 1\n${SUNG}\n\nUvod\nAm F\n\nRefr.\n${SUNG}`, "Zwrotka 1,Uvod,Refr"],
  [`Song\n\nC H O R U S\n${SUNG}`, "C H O R U S"],
  [`Am\nShe said:\n${SUNG}`, ""],
  [`Am\nOut\n${SUNG}`, ""],
  ["1C\nAmen:\n1D", ""],
])("the sections of %j", (text, names) => {
  expect(sectionsOf(text).join()).toBe(names);
});

test.each([
  "(x2, very gently)",
  "(solo de guitarra muy lento)",
  "*slowly*",
  "(2 razy, wolniej)",
  "Repeat the first verse twice",
  "Down down up up down",
])("%s is not sung", (remark) => expect(kindsOf(`D  Bm  G\n${remark}`)).toBe("chords text"));

test.each([
  ["Em\nBm (D-U-D D-U)", "Em Bm"],
  ["Em7  A7   let these two ring on", "Em7 A7"],
  ["D, D, D-U, D\n\nEm C", "Em C"],
  ["Batida: B B CC B C\n\nEm C", "Em C"],
  ["B--T--3--\n\nEm C", "Em C"],
])("the chords of %j", (text, chords) => expect(chordsOf(text)).toBe(chords));

test("a note that is added by its letter moves with its chord", () => {
  const text = "G(add A)   D\nRain on rooftops";
  expect(parse(text).diagnostics).toEqual([]);
  expect(applyEdits(text, transposeText(text, readScore(text), 2).edits)).toMatch(/^A\(add B\) +E\n/);
});

describe("options after the first chords", () => {
  test("are the song's", () => {
    const text = `C  F\nTime signature 3/4\n\n${SUNG}\n\nKapo na 3 progu\n\n${SUNG}`;
    expect(parse(text).meta).toMatchObject({ capo: 3, time_signature: "3/4" });
  });

  test("are changes once words have been sung, or if they were given before", () => {
    expect(parse(`Capo 1\n${SUNG}\n\nCapo 3\nTempo: 60\n${SUNG}`).meta).toMatchObject({ capo: 1, tempo: 100 });
  });
});

test.each([
  ["G  C  D  Em", 1],
  ["Bb  Eb  F  Gm", -2],
])("with Key: Bb and Capo 3, %s has a signature of %i", (chords, fifths) => {
  expect(barsOf(`Key: Bb\nCapo 3\n${chords}`)[0].staves[0].setting.key.fifths).toBe(fifths);
});

describe("chords after the words", () => {
  const thirds = (text: string) =>
    barsOf(text).flatMap((bar) =>
      bar.staves[0].symbols.map(
        ({ chord }) => `${chord.name}:${"CDEFGAB"[chord.tones[1].step]}${chord.tones[1].alter}`,
      ),
    );

  test("follow a bar line, and small letters are minor", () => {
    expect(thirds("Deszcz na dachu | G D\nWiatr na moście | e h")).toEqual(["G:B0", "D:F1", "e:G0", "h:D0"]);
  });

  test("need no wide gap where the sheet always has them", () => {
    const text = "a C\nDeszcz na dachu\t\ta C\nWiatr na starym moście  d E\nCicho a G\nIdzie noc i ja a ty";
    expect([chordsOf(text), thirds(text)[0]]).toEqual(["a C a C d E a G", "a:C0"]);
  });
});

test("bar lines among the words share out the bars", () => {
  const text = "| [G]one [C]two | [D]three |";
  expect([barsOf(text).length, wordsOf(text)]).toEqual([2, "one two three"]);
});

describe("words that are sung again", () => {
  test.each([
    ["G       C\n//Rain on rooftops//", [2], 2],
    ["//[G]Rain on [C]rooftops//\nAm", [2], 3],
    ["Em\n///Rain on\nC\nrooftops///", [3], 2],
    ["G        C\n[: Rain on rooftops :]", [2], 2],
    ["Em\n/: Rain on\nC\nrooftops :/", [2], 2],
  ])("%j", (text, counts, bars) => {
    expect([countsOf(text), barsOf(text).length, wordsOf(text)]).toEqual([counts, bars, "Rain on rooftops"]);
  });

  test("are comments among notes, or with no end", () => {
    expect(kindsOf("1C\n// slow //")).toBe("notes comment");
    expect(kindsOf("Am  F\n// slow")).toBe("chords comment");
  });

  test("are found as they are typed", () => {
    const reader = new ScoreReader();
    reader.read("Am  F\n//Rain/");
    expect(reader.read("Am  F\n//Rain//").lines.map(({ kind }) => kind)).toEqual(["chords", "lyrics"]);
  });
});

test.each([
  "e--------\nB--T--3--\nG--7B9---\nD--------",
  "--0--T--2--\n--1--S--3--\n-----------",
  "Mi--0--2--\nSi--1--3--\nSol-0--2--",
])("%j is tab", (tab) => expect(new Set(kindsOf(tab).split(" "))).toEqual(new Set(["tab"])));

test("chords a blank line over their tab are its names", () => {
  expect(barsOf(`  Am   C\n\n${TAB}`)).toHaveLength(1);
});

test("a part with a pattern reads bare letters as chords", () => {
  expect(chordsOf("# Song\n# Guitar { pattern = strum }\n| G | C |")).toBe("G C");
});
